// The page's state: the problem on the stage, what is in the fields, and each mode's work.
import type { Edit, Reading } from "../../pkg/colored_bins.js";
import { Pack } from "../pack/pack.js";
import { Predict } from "../predict/predict.js";
import { OPENING } from "../problem/examples.js";
import { fitsInLink, type Link, type ModeName } from "../problem/link.js";
import { type Input, isSameInput, messageOf, type Problem, solve } from "../problem/problem.js";
import { otherReading } from "../problem/readings.js";
import { Flights } from "../stage/flights.js";
import type { Host, Mode } from "../stage/mode.js";
import { TooLarge } from "../stage/too-large.js";
import { Watch } from "../watch/watch.js";
import { numeral } from "../words/sentence.js";

export interface Listener {
  redraw(): void;
  /** The present problem is about to be replaced. */
  leaving(): void;
}

export class Lesson implements Host {
  readonly flights = new Flights();
  /** The last input that could be read. */
  problem = solve(OPENING);
  draft: Input = OPENING;
  otherReading: Reading | undefined;
  /** What is wrong with the draft, a file or the link. */
  fault: string | undefined;
  modeName: ModeName = "watch";
  private modes = this.modesFor(this.problem);

  constructor(private readonly listener: Listener) {}

  get watch(): Watch {
    return this.modes.watch;
  }

  get mode(): Mode {
    return this.modes[this.modeName];
  }

  get link(): Link {
    const { problem, modeName, modes } = this;
    if (!fitsInLink(problem.input)) return {};
    const { step } = modes.watch.player;
    return {
      input: problem.input,
      step: step === problem.lastStep ? "end" : step || undefined,
      mode: modeName,
      packing: modes.pack instanceof Pack ? modes.pack.link : undefined,
    };
  }

  redraw(): void {
    this.listener.redraw();
  }

  open(input: Input, keepEnd = false): void {
    this.listener.leaving();
    this.revise(input, keepEnd);
  }

  /** Like `open`, as part of a change that has already begun, such as typing. */
  revise(input: Input, keepEnd = false): void {
    const { player, aside } = this.watch;
    const staysAtEnd = keepEnd && player.step === this.problem.lastStep;
    if (this.load(input)) {
      this.watch.rest();
      this.watch.player.step = staysAtEnd ? this.problem.lastStep : 0;
      this.watch.aside = staysAtEnd && this.problem.itemCount > 0 ? aside : undefined;
    }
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

  switchTo(modeName: ModeName): void {
    this.mode.rest();
    this.modeName = modeName;
    this.flights.forget();
    this.redraw();
  }

  /** Shows as much of the link as is sound, and says what is not. It does not redraw. */
  follow(link: Link & { faults: string[] }): void {
    const faults = [...link.faults];
    this.mode.rest();
    this.flights.forget();
    this.modeName = link.mode ?? "watch";
    if (this.load(link.input ?? { ...OPENING, capacity: link.capacity ?? OPENING.capacity })) {
      faults.push(...this.goToStep(link.step ?? 0), ...this.takePacking(link.packing ?? ""));
    } else {
      faults.push(`This link could not be opened. ${this.fault}`);
    }
    this.fault = faults.join(" ") || undefined;
  }

  private goToStep(step: number | "end"): string[] {
    const { lastStep } = this.problem;
    this.watch.aside = undefined;
    this.watch.player.step = step === "end" ? lastStep : Math.min(step, lastStep);
    if (step === "end" || step <= lastStep) return [];
    return [
      `This link asks for step ${numeral(step)}, but the run ends at step ${numeral(lastStep)}.`,
    ];
  }

  private takePacking(packing: string): string[] {
    const { pack } = this.modes;
    if (!(pack instanceof Pack))
      return packing ? ["This link has a packing, but too many items to pack by hand."] : [];
    try {
      pack.link = packing;
      return [];
    } catch (error) {
      return [messageOf(error)];
    }
  }

  /** Returns whether the input could be read. If not, the last good problem stays. */
  private load(input: Input): boolean {
    this.draft = input;
    this.fault = undefined;
    try {
      if (!isSameInput(input, this.problem.input)) this.replaceWith(solve(input));
    } catch (error) {
      this.fault = messageOf(error);
    }
    this.otherReading = otherReading(input, this.problem);
    return this.fault === undefined;
  }

  private replaceWith(problem: Problem): void {
    const { speed } = this.watch.player;
    this.mode.rest();
    this.problem.recording.free();
    this.problem = problem;
    this.modes = this.modesFor(problem);
    this.watch.player.speed = speed;
    this.flights.forget();
  }

  private modesFor(problem: Problem) {
    const byHand = <T extends Mode>(mode: new (host: Host, problem: Problem) => T): T | TooLarge =>
      problem.byHand ? new mode(this, problem) : new TooLarge(this, problem);
    return { watch: new Watch(this, problem), predict: byHand(Predict), pack: byHand(Pack) };
  }
}
