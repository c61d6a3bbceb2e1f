// The page's state: the problem on the stage, what is in the fields, and each mode's work.
import type { Edit } from "../../pkg/colored_bins.js";
import type { Desk } from "../input/desk.js";
import { fitsInLink, type Link, MODES, type ModeName, type ReadLink } from "../link.js";
import type { Mode } from "../modes/mode.js";
import { Pack } from "../modes/pack/pack.js";
import { Predict } from "../modes/predict/predict.js";
import { TooLarge } from "../modes/too-large.js";
import { Watch } from "../modes/watch/watch.js";
import { Flights } from "../picture/flights.js";
import { type Input, isSameInput, messageOf, type Problem, solve } from "../problem/problem.js";
import { type Choices, choicesFor, solveLinked } from "../problem/readings.js";
import { OPENING } from "../words/examples.js";
import type { Stop } from "../words/lesson.js";
import { LINK_FAULTS } from "../words/links.js";

export interface Listener {
  redraw(): void;
  /** What is on the stage is about to be replaced. */
  leaving(): void;
  handIn(): void;
}

export class State implements Desk {
  readonly flights = new Flights();
  /** The last input that could be read. */
  problem = solve(OPENING);
  draft: Input = OPENING;
  choices: Choices = { columns: [] };
  /** What is wrong with the draft, a file or the link. */
  fault: string | undefined;
  modeName: ModeName = "watch";
  /** The exercise that was left to see the proof. */
  cameFrom: ModeName | undefined;
  /** Whose work this is, if it was handed in. */
  name: string | undefined;
  private modes = this.modesFor(this.problem);

  constructor(private readonly listener: Listener) {}

  get watch(): Watch {
    return this.modes.watch;
  }

  get mode(): Mode {
    return this.modes[this.modeName];
  }

  get stop(): Stop | undefined {
    return this.watch.stop;
  }

  get link(): Link {
    const { problem, modeName: mode, modes, name } = this;
    if (!fitsInLink(problem.input)) return {};
    return Object.assign(
      { input: problem.input, mode, name },
      ...MODES.map((one) => modes[one].link),
    );
  }

  /** Only what is on the stage, so that a link handed out carries no other mode's answers. */
  get stageLink(): Link {
    const { input, mode, name } = this.link;
    return input
      ? { input, mode, name: mode === "watch" ? undefined : name, ...this.mode.link }
      : {};
  }

  redraw(): void {
    this.listener.redraw();
  }

  keepInHistory(): void {
    this.listener.leaving();
  }

  handIn(): void {
    this.listener.handIn();
  }

  open(input: Input, keepEnd = false): void {
    this.listener.leaving();
    this.revise(input, keepEnd);
  }

  openStop(stop: Stop, atEnd = false): void {
    this.listener.leaving();
    this.load(stop.input, stop);
    this.watch.player.beat = atEnd ? this.watch.story.last : this.watch.story.first;
    this.switchTo("watch");
  }

  /** Like `open`, as part of a change that has already begun, such as typing. */
  revise(input: Input, keepEnd = false): void {
    const { step, show } = this.watch.link;
    if (this.load(input)) this.watch.follow(keepEnd && step === "end" ? { step, show } : {});
    this.redraw();
  }

  edit(edit: Edit): void {
    try {
      const { text, readAs } = this.problem.recording.edited(edit);
      this.open({ text, capacity: this.problem.input.capacity, readAs }, true);
    } catch (error) {
      this.complain(messageOf(error));
    }
  }

  complain(fault: string): void {
    this.fault = fault;
    this.redraw();
  }

  switchTo(modeName: ModeName, cameFrom?: ModeName): void {
    this.mode.rest();
    [this.modeName, this.cameFrom] = [modeName, cameFrom];
    this.flights.forget();
    this.redraw();
  }

  showProof(): void {
    this.keepInHistory();
    this.load(this.problem.input);
    this.watch.follow({ step: "end", show: this.problem.finalBins > 1 ? "fewer" : "optimal" });
    this.switchTo("watch", this.modeName);
  }

  /** Shows as much of the link as is sound, and says what is not. It does not redraw. */
  follow(link: ReadLink): void {
    const faults = [...link.faults];
    this.mode.rest();
    this.flights.forget();
    [this.modeName, this.cameFrom] = [link.mode ?? "watch", undefined];
    if (this.load(link.input, link.lesson, solveLinked)) {
      faults.push(...MODES.flatMap((name) => this.modes[name].follow(link)));
      this.name = link.name;
      const { readAs } = this.problem.input;
      if (readAs && readAs !== link.input.readAs) faults.push(LINK_FAULTS.doubtful(readAs));
    } else {
      faults.push(LINK_FAULTS.unreadable(this.fault ?? ""));
    }
    this.fault = [...new Set(faults)].join(" ") || undefined;
  }

  /** Returns whether the input could be read. If not, the last good problem stays. */
  private load(input: Input, stop?: Stop, read = solve): boolean {
    const { speed } = this.watch.player;
    let refusal: unknown;
    try {
      if (!isSameInput(input, this.problem.input)) this.replaceWith(read(input));
      if (stop !== this.stop) {
        this.watch.rest();
        this.modes.watch = new Watch(this, this.problem, stop);
      }
    } catch (error) {
      refusal = error;
    }
    this.watch.player.speed = speed;
    this.draft = refusal === undefined ? this.problem.input : input;
    this.fault = refusal === undefined ? undefined : messageOf(refusal);
    this.choices = choicesFor(this.draft, refusal ?? this.problem);
    return refusal === undefined;
  }

  private replaceWith(problem: Problem): void {
    const { coach = false } = this.modes.pack.link as Link;
    this.mode.rest();
    this.problem.recording.free();
    [this.problem, this.name, this.cameFrom] = [problem, undefined, undefined];
    this.modes = this.modesFor(problem);
    this.modes.pack.follow({ coach });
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
