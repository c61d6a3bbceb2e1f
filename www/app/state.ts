// The page's state: the problem on the stage, what is in the fields, and each mode's work.

import type { Edit } from "../../pkg/colored_bins.js";
import { fitsInLink, type Link, MODES, type ModeName, type ReadLink } from "../link.js";
import type { Mode } from "../modes/mode.js";
import { Pack } from "../modes/pack/pack.js";
import type { Act, FieldState, PageState } from "../modes/page-state.js";
import { Predict } from "../modes/predict/predict.js";
import { TooLarge } from "../modes/too-large.js";
import { Watch } from "../modes/watch/watch.js";
import { Flights } from "../picture/flights.js";
import { type Input, isSameInput, messageOf, type Problem, solve } from "../problem/problem.js";
import { type Choices, choicesFor, solveLinked } from "../problem/readings.js";
import type { Beat } from "../story/beat.js";
import type { Work } from "../story/lesson/link-keys.js";
import type { LessonPart } from "../story/lesson/parse.js";
import { OPENING } from "../words/examples.js";
import { LINK_ERRORS } from "../words/links.js";
import { plain, type Sentence } from "../words/sentence.js";

export interface Listener {
  redraw(): void;
  /** What is on the stage is about to be replaced. */
  newHistoryEntry(): void;
  handIn(): void;
  announce(words: string): void;
  beyondStory(by: -1 | 1): Act;
}

export class State implements PageState {
  readonly flights = new Flights();
  readonly fields: FieldState = {
    isExpanded: false,
    showsTable: false,
    listsAllColors: false,
    typingIn: null,
    lastLimit: OPENING.capacity,
  };
  problem = solve(OPENING);
  typed: Input = OPENING;
  choices: Choices = {};
  error: string | undefined;
  modeName: ModeName = "watch";
  /** The exercise that was left to see the proof. */
  cameFrom: ModeName | undefined;
  name: string | undefined;
  private modes = this.modesFor(this.problem);

  constructor(private readonly listener: Listener) {}

  get watch(): Watch {
    return this.modes.watch;
  }

  get mode(): Mode {
    return this.modes[this.modeName];
  }

  get isRefused(): boolean {
    return !isSameInput(this.typed, this.problem.input);
  }

  get work(): Work {
    const { pack, predict } = this.modes;
    return { packing: (pack.link as Link).packing, answers: (predict.link as Link).answers };
  }

  /** The problem, with the work of every mode. It is empty if the items are too long for a link. */
  get link(): Link {
    const { problem, modeName: mode, modes, name } = this;
    if (!fitsInLink(problem.input)) return {};
    return Object.assign(
      { input: problem.input, mode, name },
      ...MODES.map((one) => modes[one].link),
    );
  }

  get stageLink(): Link {
    const { input, mode, name } = this.link;
    return input
      ? { input, mode, name: mode === "watch" ? undefined : name, ...this.mode.link }
      : {};
  }

  beyondStory(by: -1 | 1): Act {
    return this.listener.beyondStory(by);
  }

  redraw(): void {
    this.listener.redraw();
  }

  newHistoryEntry(): void {
    this.listener.newHistoryEntry();
  }

  handIn(): void {
    this.listener.handIn();
  }

  announce(sentence: Sentence): void {
    this.listener.announce(plain(sentence));
  }

  open(input: Input, keepEnd = false): void {
    this.listener.newHistoryEntry();
    this.revise(input, keepEnd);
  }

  /**
   * @param choose picks the beat, once the part's story is in `watch`
   * @param fadeMs how long the picture before may take to fade into it
   */
  showPart(
    part: LessonPart,
    work: Work,
    choose: (beats: Beat[]) => Beat | undefined,
    fadeMs: number,
  ): void {
    this.load(part.input, part);
    const { story, player } = this.watch;
    this.setWork(work);
    this.watch.deactivate();
    player.beat = choose(story.beats) ?? story.first;
    this.activate(player.beat.exercise ?? "watch");
    player.flight = fadeMs;
    this.redraw();
  }

  setWork(work: Work): void {
    const { coach = false } = this.modes.pack.link as Link;
    for (const name of ["pack", "predict"] as const) this.modes[name].applyLink({ ...work, coach });
  }

  /** Keeps the problem and the step of a lesson that has been left. */
  showWholeStory(): void {
    const { step } = this.watch.link;
    this.load(this.problem.input);
    this.watch.applyLink({ step });
    this.redraw();
  }

  beatChanged(): void {
    this.closeTable();
    const wanted = this.watch.player.beat.exercise ?? "watch";
    if (this.watch.part && wanted !== this.modeName) this.switchTo(wanted);
    else this.redraw();
  }

  revise(input: Input, keepEnd = false): void {
    const { step, show } = this.watch.link;
    if (this.load(input)) this.watch.applyLink(keepEnd && step === "end" ? { step, show } : {});
    this.redraw();
  }

  edit(edit: Edit): void {
    try {
      const { text, readAs } = this.problem.recording.edited(edit);
      this.open({ text, capacity: this.problem.input.capacity, readAs }, true);
    } catch (error) {
      this.showError(messageOf(error));
    }
  }

  showError(error: string): void {
    this.error = error;
    this.redraw();
  }

  switchTo(modeName: ModeName, cameFrom?: ModeName): void {
    this.activate(modeName);
    this.cameFrom = cameFrom;
    this.redraw();
  }

  showProof(): void {
    this.newHistoryEntry();
    this.load(this.problem.input);
    this.watch.applyLink({ step: "end", show: this.problem.finalBins > 1 ? "fewer" : "optimal" });
    this.switchTo("watch", this.modeName);
  }

  /** Shows as much of the link as is valid, and says what is not. It does not redraw. */
  applyLink(link: ReadLink, part: LessonPart | undefined): void {
    const errors = [...link.errors];
    this.mode.deactivate();
    this.flights.skip();
    this.fields.showsTable = false;
    if (this.load(link.input, part, solveLinked)) {
      errors.push(...MODES.flatMap((name) => this.modes[name].applyLink(link)));
      this.name = link.name;
      const { readAs } = this.problem.input;
      if (readAs && readAs !== link.input.readAs) errors.push(LINK_ERRORS.doubtful(readAs));
    } else {
      errors.push(LINK_ERRORS.unreadable(this.error ?? ""));
    }
    this.modeName = link.mode ?? this.watch.player.beat.exercise ?? "watch";
    this.cameFrom = undefined;
    this.error = [...new Set(errors)].join(" ") || undefined;
  }

  private activate(modeName: ModeName): void {
    this.mode.deactivate();
    this.closeTable();
    this.modeName = modeName;
    this.cameFrom = undefined;
    this.flights.forget();
  }

  /** The picture gets the preview's room, unless the table still waits for a setting. */
  private closeTable(): void {
    this.fields.showsTable &&= this.isRefused;
  }

  /** Returns whether the input could be read. If not, the last good problem stays. */
  private load(input: Input, part?: LessonPart, read = solve): boolean {
    const { speed } = this.watch.player;
    let refusal: unknown;
    try {
      const problem = isSameInput(input, this.problem.input) ? undefined : read(input);
      if (problem) this.replaceWith(problem);
      if (part !== this.watch.part) {
        this.watch.deactivate();
        this.modes.watch = new Watch(this, this.problem, part);
      }
    } catch (error) {
      refusal = error;
    }
    this.watch.player.speed = speed;
    this.typed = refusal === undefined ? this.problem.input : input;
    this.error = refusal === undefined ? undefined : messageOf(refusal);
    this.choices = choicesFor(this.typed, refusal === undefined ? this.problem : undefined);
    if (refusal !== undefined) this.fields.showsTable = true;
    return refusal === undefined;
  }

  private replaceWith(problem: Problem): void {
    const { coach = false } = this.modes.pack.link as Link;
    this.mode.deactivate();
    this.problem.recording.free();
    this.problem = problem;
    this.name = undefined;
    this.cameFrom = undefined;
    this.modes = this.modesFor(problem);
    this.fields.listsAllColors = false;
    if (Number.isFinite(problem.limit)) this.fields.lastLimit = problem.input.capacity;
    this.modes.pack.applyLink({ coach });
    this.flights.forget();
  }

  private modesFor(problem: Problem) {
    const { byHand } = problem;
    return {
      watch: new Watch(this, problem),
      predict: byHand ? new Predict(this, problem) : new TooLarge(this, problem, "answers"),
      pack: byHand ? new Pack(this, problem) : new TooLarge(this, problem, "packing"),
    };
  }
}
