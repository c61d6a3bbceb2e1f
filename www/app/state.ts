// The page's state: the problem on the stage, what is in the fields, and each mode's work.

import type { Edit } from "../../pkg/colored_bins.js";
import { fitsInLink, type Link, type ModeName, type ReadLink, type Theme } from "../link.js";
import type { Mode } from "../modes/mode.js";
import { Pack } from "../modes/pack/pack.js";
import type { Act, FieldState, PageState } from "../modes/page-state.js";
import { Predict } from "../modes/predict/predict.js";
import { Preferences } from "../modes/preferences.js";
import { TooLarge } from "../modes/too-large.js";
import { Watch } from "../modes/watch/watch.js";
import { Flights } from "../picture/animation/flights.js";
import { linkedFills, Palette } from "../problem/palette.js";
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
  readonly preferences = new Preferences();
  readonly fields: FieldState = {
    isExpanded: false,
    showsTable: false,
    listsAllColors: false,
    typingIn: null,
    lastLimit: OPENING.capacity,
  };
  private readonly palette = new Palette();
  /** What the link must say of the problem's colors. */
  private colors: string[] | undefined;
  /** Undefined leaves it to the system. */
  theme: Theme | undefined;
  problem = solve(OPENING);
  typed: Input = OPENING;
  choices: Choices = {};
  error: string | undefined;
  modeName: ModeName = "watch";
  /** The mode that was left to see the proof. */
  cameFrom: ModeName | undefined;
  name: string | undefined;
  private modes = this.modesFor(this.problem);

  constructor(private readonly listener: Listener) {}

  get watch(): Watch {
    return this.modes.watch;
  }

  get mode(): Mode {
    return this.modes[this.modeName === "run" ? "watch" : this.modeName];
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
    const { problem, modeName: mode, modes, name, colors, theme } = this;
    if (!fitsInLink(problem.input)) return { theme };
    return Object.assign(
      { input: problem.input, mode, name, colors, theme },
      ...Object.values(modes).map((one) => one.link),
    );
  }

  get stageLink(): Link {
    const { input, mode, name, colors, theme } = this.link;
    return input
      ? {
          input,
          mode,
          colors,
          theme,
          name: this.mode === this.watch ? undefined : name,
          ...this.mode.link,
        }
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

  recolor(color: number, fill: string): void {
    const { link, watch, problem } = this;
    this.palette.choose(problem.labels[color] ?? "", fill);
    this.repaint(watch.part);
    for (const mode of Object.values(this.modes)) mode.applyLink(link);
    this.redraw();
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
    const isRun = modeName === "run";
    const changesStory = isRun ? !this.watch.isRun : modeName === "watch" && this.watch.isRun;
    this.activate(modeName);
    if (changesStory) {
      const { step } = this.watch.link;
      if (this.watch.part) this.newHistoryEntry();
      this.modes.watch = new Watch(this, this.problem, isRun);
      this.watch.applyLink({ step });
    }
    this.cameFrom = cameFrom;
    this.redraw();
  }

  showProof(): void {
    this.newHistoryEntry();
    this.load(this.problem.input);
    this.modes.watch = new Watch(this, this.problem, false);
    this.watch.applyLink({ step: "end", show: this.problem.finalBins > 1 ? "fewer" : "optimal" });
    this.switchTo("watch", this.modeName);
  }

  /** Shows as much of the link as is valid, and says what is not. It does not redraw. */
  applyLink(link: ReadLink, part: LessonPart | undefined): void {
    const errors = [...link.errors];
    this.mode.deactivate();
    this.flights.skip();
    this.fields.showsTable = false;
    const isRun = link.mode === "run" && !part;
    const isRead = this.load(link.input, part, solveLinked);
    this.theme = link.theme;
    this.palette.reset(this.problem.labels, link.colors ?? []);
    if (isRead && (this.colors ?? link.colors)) this.repaint(part);
    else this.palette.paint(this.problem);
    if (isRun !== this.watch.isRun) this.modes.watch = new Watch(this, this.problem, isRun);
    if (isRead) {
      errors.push(...Object.values(this.modes).flatMap((mode) => mode.applyLink(link)));
      this.name = link.name;
      const { readAs } = this.problem.input;
      if (readAs && readAs !== link.input.readAs) errors.push(LINK_ERRORS.doubtful(readAs));
    } else {
      errors.push(LINK_ERRORS.unreadable(this.error ?? ""));
    }
    const mode = part && link.mode === "run" ? undefined : link.mode;
    this.modeName = mode ?? this.watch.player.beat.exercise ?? "watch";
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
    let refusal: unknown;
    try {
      const problem = isSameInput(input, this.problem.input) ? undefined : read(input);
      if (problem) this.replaceWith(problem);
      if (part !== this.watch.part) {
        this.watch.deactivate();
        this.modes.watch = new Watch(this, this.problem, false, part);
      }
    } catch (error) {
      refusal = error;
    }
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
    this.problem = this.palette.paint(problem);
    this.colors = linkedFills(this.problem);
    this.name = undefined;
    this.cameFrom = undefined;
    this.modes = this.modesFor(this.problem);
    this.fields.listsAllColors = false;
    if (Number.isFinite(problem.limit)) this.fields.lastLimit = problem.input.capacity;
    this.modes.pack.applyLink({ coach });
    this.flights.forget();
  }

  /** Every caption and figure holds its colors, so the modes are made anew. */
  private repaint(part: LessonPart | undefined): void {
    const { isRun } = this.watch;
    this.mode.deactivate();
    this.problem = this.palette.paint(this.problem);
    this.colors = linkedFills(this.problem);
    this.modes = {
      ...this.modesFor(this.problem),
      watch: new Watch(this, this.problem, isRun, part),
    };
  }

  private modesFor(problem: Problem) {
    const { byHand } = problem;
    return {
      watch: new Watch(this, problem, this.modeName === "run"),
      predict: byHand ? new Predict(this, problem) : new TooLarge(this, problem, "answers"),
      pack: byHand ? new Pack(this, problem) : new TooLarge(this, problem, "packing"),
    };
  }
}
