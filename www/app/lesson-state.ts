// The lesson that is open: which part, the work done in its exercises, and the text being written.
import type { Link } from "../link.js";
import type { LessonControls } from "../modes/page-state.js";
import { isSameInput } from "../problem/problem.js";
import { BUILT_IN } from "../story/lesson/built-in.js";
import type { LessonLink, Position, Work } from "../story/lesson/link-keys.js";
import { type Lesson, LessonError, type LessonPart } from "../story/lesson/parse.js";
import { readLesson } from "../story/lesson/problems.js";
import { SAMPLE_LESSON } from "../words/built-in-lesson.js";
import type { State } from "./state.js";

export class LessonState implements LessonControls {
  lesson: Lesson | undefined;
  index = 0;
  /** While another problem is on the stage, the beat to come back to. */
  back: Position | undefined;
  draft: string | undefined;
  mistake: LessonError | undefined;
  /** By the index of the part. */
  private saved = new Map<number, Work>();
  /** What the editor opens with when no lesson of the teacher's own is open. */
  private lastText = SAMPLE_LESSON;

  constructor(private readonly state: State) {}

  get part(): LessonPart | undefined {
    return this.back ? undefined : this.lesson?.parts[this.index];
  }

  get link(): LessonLink | undefined {
    const { lesson, index, back } = this;
    // The work on the stage has link keys of its own.
    const saved = [...this.saved].filter(([at]) => back || at !== index);
    return lesson && { lesson, index, back, saved: new Map(saved) };
  }

  /** A link to the lesson's own place, even while another problem is on the stage. */
  get linkToPlace(): Link {
    const { link } = this;
    return link ? { ...link.back, lesson: { ...link, back: undefined } } : {};
  }

  applyLink({ lesson: link, draft }: Link): void {
    [this.lesson, this.index, this.back] = [link?.lesson, link?.index ?? 0, link?.back];
    this.saved = new Map(link?.saved);
    [this.draft, this.mistake] = [draft, undefined];
    if (draft !== undefined) this.read(draft);
  }

  open(lesson: Lesson): void {
    this.state.newHistoryEntry();
    if (lesson === this.lesson && this.back) return void this.comeBack();
    this.applyLink({ lesson: { lesson, index: 0 } });
    this.show(0, (beats) => beats[0]);
  }

  openPart(index: number, atEnd = false): void {
    this.state.newHistoryEntry();
    this.saveWork();
    this.show(index, (beats) => beats.at(atEnd ? -1 : 0));
  }

  /** Remembers the place, just before another problem takes the stage. */
  stepAway(): void {
    if (!this.part) return;
    const { step, show } = this.state.watch.link;
    this.saveWork();
    this.back = { step: step ?? 0, show };
  }

  comeBack(): void {
    const { back } = this;
    this.state.newHistoryEntry();
    this.saveWork();
    this.state.fields.isExpanded = false;
    this.show(this.index, () => this.state.watch.beatAt(back ?? {}));
  }

  close(): void {
    this.state.newHistoryEntry();
    this.applyLink({});
    this.state.showWholeStory();
  }

  startWriting(): void {
    const own = this.lesson === BUILT_IN ? undefined : this.lesson;
    this.state.newHistoryEntry();
    this.write(this.draft ?? own?.text ?? this.lastText, 1);
  }

  write(text: string, line: number): void {
    // A field holds only this kind of line end.
    const [before, draft] = [this.lesson, text.replace(/\r\n?/g, "\n")];
    [this.draft, this.lastText] = [draft, draft];
    const lesson = draft === before?.text && !this.mistake ? before : this.read(draft);
    if (!lesson) return void this.state.redraw();
    if (this.back) this.state.newHistoryEntry();
    this.saveWork();
    // Work stays with a part only as long as that part's problem does.
    for (const at of this.saved.keys()) {
      const [was, is] = [before?.parts[at], lesson.parts[at]];
      if (!was || !is || !isSameInput(was.input, is.input)) this.saved.delete(at);
    }
    this.lesson = lesson;
    const index = Math.max(
      0,
      lesson.parts.findLastIndex(({ lines }) => lines.part <= line),
    );
    this.show(
      index,
      (beats) => beats.findLast((beat) => (beat.line ?? line + 1) <= line) ?? beats[0],
    );
  }

  stopWriting(): void {
    // Back returns to a text that has a mistake, which the lesson on the stage does not hold.
    this.state.newHistoryEntry();
    [this.draft, this.mistake] = [undefined, undefined];
    this.state.redraw();
  }

  private read(draft: string): Lesson | undefined {
    this.mistake = undefined;
    try {
      return readLesson(draft, this.lesson);
    } catch (error) {
      if (!(error instanceof LessonError)) throw error;
      this.mistake = error;
      return undefined;
    }
  }

  private saveWork(): void {
    const [part, { problem, work }] = [this.lesson?.parts[this.index], this.state];
    if (!part || !isSameInput(part.input, problem.input)) return;
    if (work.packing || work.answers) this.saved.set(this.index, work);
    else if (!this.back) this.saved.delete(this.index);
  }

  private show(index: number, choose: Parameters<State["showPart"]>[2]): void {
    [this.index, this.back] = [index, undefined];
    if (this.part) this.state.showPart(this.part, this.saved.get(index) ?? {}, choose);
  }
}
