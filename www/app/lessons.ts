// The one owner of an open lesson: its place, the work done in its parts, and every move through it.
// It drives `State`, which knows only the part that is on the stage.
import type { Link, ReadLink } from "../link.js";
import type { Act, LessonControls } from "../modes/page-state.js";
import { CUT, FADE } from "../picture/animation/change.js";
import { linkedFills } from "../problem/palette.js";
import { isSameInput } from "../problem/problem.js";
import type { Work } from "../problem/work.js";
import { isBuiltIn } from "../story/lesson/built-in.js";
import type { LessonLink } from "../story/lesson/link-keys.js";
import { type Lesson, type LessonPart, LONGEST_LESSON } from "../story/lesson/parse.js";
import { partText } from "../story/lesson/problems.js";
import type { Position } from "../story/position.js";
import { letterOf } from "../ui/key-press.js";
import { SAMPLE_LESSON } from "../words/built-in-lesson.js";
import { OPENING } from "../words/examples.js";
import { LESSON_EDITOR } from "../words/lesson.js";
import { LessonDraft } from "./lesson-draft.js";
import { labelsOfParts } from "./lesson-labels.js";
import type { State } from "./state.js";
import { linkOf, openLink, stageLinkOf } from "./state-link.js";

/** Some clickers send only arrows. */
const CLICKER: Record<string, -1 | 1> = { PageUp: -1, PageDown: 1, ArrowLeft: -1, ArrowRight: 1 };

export class Lessons implements LessonControls {
  lesson: Lesson | undefined;
  index = 0;
  readonly draft = new LessonDraft();
  /** The beat that the lesson has reached, which stays while another problem is on the stage. */
  private position: Position = {};
  /** By the index of the part. */
  private saved = new Map<number, Work>();

  constructor(private readonly state: State) {}

  get part(): LessonPart | undefined {
    return this.lesson && this.state.storyMode.part;
  }

  /** Another problem is on the stage. */
  get isAway(): boolean {
    return this.lesson !== undefined && !this.part;
  }

  /** All that the address holds. */
  get link(): Link {
    const draft = this.draft.text?.slice(0, LONGEST_LESSON + 1);
    return { ...linkOf(this.state), lesson: this.lessonLink, colors: this.colors, draft };
  }

  /** What is handed out, which has no work from other parts or modes. */
  get stageLink(): Link {
    const link = stageLinkOf(this.state);
    const lesson = this.lessonLink;
    if (!lesson || !link.input) return link;
    // While a lesson is being written, the stage is only where the cursor is.
    if (this.draft.text !== undefined) {
      const colors = linkedFills(() => labelsOfParts(this.lesson));
      return { input: link.input, colors, lesson: { lesson: lesson.lesson, index: 0 } };
    }
    const { position } = this.state.storyMode;
    return { ...position, ...link, colors: this.colors, lesson: { ...lesson, saved: undefined } };
  }

  /** Takes note of the stage. Call it after every change. */
  follow(): void {
    const { state, index } = this;
    if (this.part) {
      const { step = 0, show } = state.storyMode.position;
      this.position = { step, show };
    }
    // Typing the part's own problem again starts with no work, which must not replace what was done.
    const { work } = state;
    if (this.part || (this.hasProblemOnStage(index) && (work.packing || work.answers)))
      this.saved.set(index, work);
  }

  /** It does not redraw. */
  applyLink(link: ReadLink): void {
    const { lesson, index = 0, back, saved } = link.lesson ?? {};
    this.lesson = lesson;
    this.index = index;
    this.position = back ?? {};
    this.saved = new Map(saved);
    this.draft.open(link.draft, lesson);
    openLink(this.state, link, back ? undefined : lesson?.parts[index]);
    if (!back) this.follow();
  }

  workIn(index: number): Work {
    return this.saved.get(index) ?? {};
  }

  setWork(index: number, work: Work): void {
    this.saved.set(index, work);
    if (index === this.index && this.hasProblemOnStage(index)) this.state.setWork(work);
  }

  open(lesson: Lesson): void {
    if (lesson === this.lesson && this.isAway) return void this.comeBack();
    this.lesson = lesson;
    this.saved.clear();
    this.draft.close();
    this.openPart(0);
  }

  openPart(index: number, atEnd = false): void {
    this.state.page.newHistoryEntry();
    this.show(index, (beats) => beats.at(atEnd ? -1 : 0));
  }

  comeBack(): void {
    this.state.page.newHistoryEntry();
    this.state.fields.isExpanded = false;
    this.show(this.index, () => this.state.storyMode.beatAt(this.position));
  }

  close(): void {
    this.state.page.newHistoryEntry();
    this.lesson = undefined;
    this.saved.clear();
    this.draft.close();
    this.state.showWholeStory();
  }

  /** Past an end of the story lies the next part, or the beat that was left for this problem. */
  beyondStory(by: -1 | 1): Act {
    if (this.isAway) return () => this.comeBack();
    const index = this.index + by;
    return this.lesson?.parts[index] && (() => this.openPart(index, by < 0));
  }

  /** What Back or Next does in an exercise, which has no such controls of its own. */
  pastExercise(by: -1 | 1): Act {
    const { player, story } = this.state.storyMode;
    // An exercise that is no part of the lesson gives way to the beat that it interrupted.
    if (!player.beat.exercise) return () => player.go(player.beat, "jump");
    const beat = by < 0 ? story.previous(player.beat) : story.next(player.beat);
    return beat ? () => player.go(beat, "glide") : this.beyondStory(by);
  }

  /** Offers a key to the mode on the stage and to the lesson. Returns whether either used it. */
  key(event: KeyboardEvent): boolean {
    const { mode } = this.state;
    const by = CLICKER[event.key];
    const isInExercise = this.part !== undefined && !mode.story;
    // An exercise's own keys come first, as when PageDown continues from feedback.
    const isClicker = event.key === "PageUp" || (by !== undefined && mode.isIdle);
    if (!(isInExercise && isClicker) && mode.key(event)) return true;
    const comesBack = this.isAway && (letterOf(event) === "l" || event.key.startsWith("Page"));
    const act = comesBack ? () => this.comeBack() : isInExercise && by && this.pastExercise(by);
    if (act) act();
    return Boolean(act);
  }

  startWriting(): void {
    const own = isBuiltIn(this.lesson) ? undefined : this.lesson;
    const { problem } = this.state;
    // A teacher who has set up a problem most likely wants to write about it.
    const isOwnProblem = !this.lesson && !isSameInput(problem.input, OPENING);
    const blank = isOwnProblem ? partText(problem) : SAMPLE_LESSON;
    this.state.page.newHistoryEntry();
    this.write(this.draft.text ?? own?.text ?? this.draft.kept.all[0] ?? blank, 1);
  }

  write(text: string, line: number): void {
    const before = this.lesson;
    const lesson = this.draft.open(text, before);
    if (!lesson) return void this.state.redraw();
    if (this.isAway) this.state.page.newHistoryEntry();
    // Work stays with a part only as long as that part's problem does.
    for (const at of this.saved.keys()) {
      const was = before?.parts[at];
      const is = lesson.parts[at];
      if (!was || !is || !isSameInput(was.input, is.input)) this.saved.delete(at);
    }
    this.lesson = lesson;
    const index = lesson.parts.findLastIndex(({ lines }) => lines.part <= line);
    this.show(
      Math.max(0, index),
      (beats) => beats.findLast((beat) => (beat.line ?? line + 1) <= line) ?? beats[0],
    );
  }

  stopWriting(): void {
    // The lesson on the stage is then an earlier text, which must not pass for the teacher's own.
    const { mistake } = this.draft;
    if (mistake) {
      this.close();
      return void this.state.showError(LESSON_EDITOR.closedWith(mistake.line));
    }
    this.state.page.newHistoryEntry();
    this.draft.close();
    this.state.redraw();
  }

  /** Those of the stage, and then of the names that only other parts have. */
  private get colors(): string[] | undefined {
    return linkedFills(() => [this.state.problem.labels, ...labelsOfParts(this.lesson)]);
  }

  private get lessonLink(): LessonLink | undefined {
    const { lesson, index, isAway } = this;
    // The work on the stage has link keys of its own.
    const saved = [...this.saved].filter(
      ([at, { packing, answers }]) => (packing || answers) && (isAway || at !== index),
    );
    return (
      lesson && { lesson, index, back: isAway ? this.position : undefined, saved: new Map(saved) }
    );
  }

  private hasProblemOnStage(index: number): boolean {
    const part = this.lesson?.parts[index];
    return part !== undefined && isSameInput(part.input, this.state.problem.input);
  }

  private show(index: number, choose: Parameters<State["showPart"]>[2]): void {
    const part = this.lesson?.parts[index];
    this.index = index;
    // In the editor, every key press shows the part anew.
    const change = this.draft.text === undefined ? FADE : CUT;
    if (part) this.state.showPart(part, this.workIn(index), choose, change);
  }
}
