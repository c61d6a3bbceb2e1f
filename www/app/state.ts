// The page's state: the problem on the stage, what is in the fields, the position and the work.

import type { Edit } from "../../pkg/colored_bins.js";
import type { ModeName, Theme } from "../link.js";
import type { ExerciseMode, Mode } from "../modes/mode.js";
import { Pack } from "../modes/pack/pack.js";
import type { FieldState, PageActions, PageState } from "../modes/page-state.js";
import { Predict } from "../modes/predict/predict.js";
import { Preferences } from "../modes/preferences.js";
import type { StoryMode } from "../modes/story/story-mode.js";
import { Explain, LessonPartMode, Run } from "../modes/story/story-modes.js";
import { TooLarge } from "../modes/too-large.js";
import { editedInput, Variation } from "../modes/variation.js";
import { Animator } from "../picture/animation/animator.js";
import { type Change, CUT, FADE } from "../picture/animation/change.js";
import { Clock } from "../picture/animation/clock.js";
import type { StageSize } from "../picture/figures/viewport.js";
import { painted, pickFill } from "../problem/palette.js";
import { type Input, isSameInput, messageOf, type Problem, solve } from "../problem/problem.js";
import { type Choices, choicesFor } from "../problem/readings.js";
import { swatchesFor } from "../problem/swatches.js";
import type { Work } from "../problem/work.js";
import type { Beat, Exercise } from "../story/beat.js";
import type { LessonPart } from "../story/lesson/parse.js";
import { type Origin, originAt } from "../story/what-if.js";
import { isFramed } from "../ui/frame.js";
import { OPENING } from "../words/examples.js";
import { LONG_ITEMS_NOT_KEPT } from "../words/table.js";
import { keepLongItems } from "./history.js";

export class State implements PageState {
  readonly animator = new Animator();
  readonly clock = new Clock(() => {
    this.mode.tick?.();
    this.animator.show(this.clock.time);
  });
  stageSize: StageSize = { width: 800, height: 450 };
  readonly preferences = new Preferences();
  readonly fields: FieldState = {
    isExpanded: false,
    showsTable: false,
    listsAllColors: false,
    typingIn: null,
    chosenLabel: undefined,
    lastLimit: OPENING.capacity,
  };
  problem = solve(OPENING);
  variation = new Variation(this.problem);
  typed: Input = OPENING;
  choices: Choices = {};
  error: string | undefined;
  /** The mode that was left to see the proof. */
  cameFrom: ModeName | undefined;
  name: string | undefined;
  isCoached = false;
  /** Undefined leaves it to the system. */
  theme: Theme | undefined;
  /** It keeps its place while an exercise is on the stage. */
  storyMode: StoryMode = new Explain(this, this.problem);
  private openExercise: Exercise | undefined;
  /** Each is made when it is first wanted. */
  private exercises: Partial<Record<Exercise, ExerciseMode>> = {};
  /** The place in the story from which the changes to the problem began. */
  private origin: Origin | undefined;

  constructor(readonly page: PageActions) {}

  get modeName(): ModeName {
    return this.openExercise ?? this.storyMode.name;
  }

  get mode(): Mode {
    return this.openExercise ? this.exercise(this.openExercise) : this.storyMode;
  }

  get isRefused(): boolean {
    return !isSameInput(this.typed, this.problem.input);
  }

  get work(): Work {
    return { packing: this.exercises.pack?.work, answers: this.exercises.predict?.work };
  }

  /** Predict's answered question on the stage. */
  get question(): number | undefined {
    return this.exercises.predict?.link.question;
  }

  redraw(change?: Change): void {
    this.page.redraw(change);
  }

  open(input: Input): void {
    this.page.newHistoryEntry();
    this.leaveProof();
    this.origin = undefined;
    if (this.load(input)) this.storyMode.goTo({});
    this.redraw(FADE);
  }

  vary(input: Input, continues = false): void {
    if (!continues) this.page.newHistoryEntry();
    const { problem, storyMode } = this;
    this.origin ??= originAt(problem, this.mode.link);
    const isNew = this.load(input) && this.storyMode !== storyMode;
    const change = isNew ? this.storyMode.goOnFrom(this.origin, continues) : undefined;
    this.redraw(change && this.openExercise ? CUT : change);
  }

  edit(edit: Edit): void {
    const { recording, input } = this.problem;
    this.tryChange(() => editedInput(recording.edited(edit), input.capacity));
  }

  tryChange(input: () => Input, continues = false): void {
    if (this.isRefused) return void this.page.announce([this.error ?? ""]);
    try {
      this.vary(input(), continues);
    } catch (error) {
      this.showError(messageOf(error));
    }
  }

  /**
   * @param choose picks the beat, once the part's story is in `storyMode`
   */
  showPart(
    part: LessonPart,
    work: Work,
    choose: (beats: Beat[]) => Beat | undefined,
    change: Change,
  ): void {
    this.load(part.input, part);
    const { story, player } = this.storyMode;
    this.setWork(work);
    this.storyMode.deactivate();
    player.beat = choose(story.beats) ?? story.first;
    this.activate(player.beat.exercise ?? "explain");
    this.redraw(change);
  }

  /** Returns what is wrong with it. */
  setWork({ packing = "", answers = "" }: Work, question?: number): string[] {
    const set = (name: Exercise, work: string) =>
      (work ? this.exercise(name) : this.exercises[name])?.setWork(work, question) ?? [];
    return [set("predict", answers), set("pack", packing)].flat();
  }

  /** Keeps the problem and the step of a lesson that has been left. */
  showWholeStory(): void {
    this.load(this.problem.input);
    this.redraw(CUT);
  }

  beatChanged(change: Change): void {
    this.closeTable();
    this.origin = undefined;
    const wanted = this.storyMode.player.beat.exercise ?? "explain";
    if (this.storyMode.part && wanted !== this.modeName) this.switchTo(wanted);
    else this.redraw(change);
  }

  recolor(color: number, fill: string): void {
    pickFill(this.problem.labels[color] ?? "", fill);
    this.repaint();
    this.redraw(CUT);
  }

  /** Gives the problem the colors that the palette now holds. It does not redraw. */
  followPalette(): void {
    const { labels, swatches } = this.problem;
    if (swatchesFor(labels).some(({ fill }, at) => fill !== swatches[at]?.fill)) this.repaint();
    else painted(this.problem);
  }

  setTheme(theme: Theme): void {
    this.theme = theme;
    this.redraw();
  }

  showError(error: string): void {
    this.error = error;
    this.redraw();
  }

  switchTo(modeName: ModeName, cameFrom?: ModeName): void {
    this.activate(modeName);
    this.cameFrom = cameFrom;
    this.redraw(FADE);
  }

  showProof(): void {
    const { modeName } = this;
    this.page.newHistoryEntry();
    this.replaceStory("explain");
    this.storyMode.goTo({ step: "end", show: this.problem.finalBins > 1 ? "fewer" : "optimal" });
    this.switchTo("explain", modeName);
  }

  leaveProof(): void {
    if (this.cameFrom === "run") this.activate("run");
  }

  /** Run and Explain share the step. It does not redraw. */
  activate(modeName: ModeName): void {
    this.mode.deactivate();
    this.closeTable();
    this.origin = undefined;
    const isStory = modeName === "run" || modeName === "explain";
    if (isStory && modeName !== this.storyMode.name) this.replaceStory(modeName);
    this.openExercise = isStory ? undefined : modeName;
    this.cameFrom = undefined;
  }

  /** Returns whether the input could be read. If not, the last good problem stays. It does not redraw. */
  load(input: Input, part?: LessonPart, read = solve): boolean {
    let refusal: unknown;
    try {
      if (!isSameInput(input, this.problem.input)) this.replaceWith(read(input));
      if (part !== this.storyMode.part) this.replaceStory("explain", part);
    } catch (error) {
      refusal = error;
    }
    this.typed = refusal === undefined ? this.problem.input : input;
    this.error = refusal === undefined ? undefined : messageOf(refusal);
    this.choices = choicesFor(this.typed, refusal === undefined ? this.problem : undefined);
    if (refusal !== undefined) this.fields.showsTable = true;
    // A frame is reloaded from the address that its host gave it, and so needs no copy.
    else if (!keepLongItems(this.problem.input) && !isFramed) this.error = LONG_ITEMS_NOT_KEPT;
    return refusal === undefined;
  }

  private exercise(name: Exercise): ExerciseMode {
    const Kind = this.problem.byHand ? { predict: Predict, pack: Pack }[name] : TooLarge;
    this.exercises[name] ??= new Kind(this, this.problem);
    return this.exercises[name];
  }

  /** Tells another story of the same problem, from the same step. */
  private replaceStory(name: StoryMode["name"], part?: LessonPart): void {
    this.storyMode.deactivate();
    const { step } = this.storyMode.position;
    this.storyMode = this.newStoryMode(name, part);
    this.storyMode.goTo({ step });
  }

  private newStoryMode(name: StoryMode["name"], part?: LessonPart): StoryMode {
    if (part) return new LessonPartMode(this, this.problem, part);
    return new (name === "run" ? Run : Explain)(this, this.problem);
  }

  /** The picture gets the preview's room, unless the table still waits for a setting. */
  private closeTable(): void {
    this.fields.showsTable &&= this.isRefused;
  }

  private replaceWith(problem: Problem): void {
    this.mode.deactivate();
    this.problem.recording.free();
    this.setProblem(problem);
    this.name = undefined;
    // Run has a place for any problem, but an exercise starts afresh.
    if (this.cameFrom !== "run") this.cameFrom = undefined;
    if (Number.isFinite(problem.limit)) this.fields.lastLimit = problem.input.capacity;
  }

  /** Every caption and figure holds its colors, so the modes are made anew. */
  private repaint(): void {
    this.mode.deactivate();
    const { work, question } = this;
    const { part, position } = this.storyMode;
    this.setProblem(this.problem, part);
    this.storyMode.goTo(position);
    this.setWork(work, question);
  }

  private setProblem(problem: Problem, part?: LessonPart): void {
    this.problem = painted(problem);
    if (!this.variation.follows(this.problem)) {
      this.variation.free();
      this.variation = new Variation(this.problem);
      this.fields.listsAllColors = false;
    }
    this.storyMode = this.newStoryMode(this.storyMode.name, part);
    this.exercises = {};
  }
}
