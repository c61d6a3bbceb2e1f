// The step on the stage, and its movement in time.
import { clamp } from "../figure/shapes.js";
import type { Problem } from "../problem/problem.js";
import { dwell } from "./pace.js";

const LONGEST_FLIGHT_MS = 1000;
const SHORTEST_FLIGHT_MS = 180;
/** Under this a step is gone before it can be read. */
const BLUR_MS = 200;
/** A tab that was hidden picks up where it was. */
const LONGEST_TICK_MS = 250;

export class Player {
  step = 0;
  speed = 1;
  /** How long the squares take to get to this step's places, in ms. */
  flight = 0;
  private goal = 0;
  private waited = 0;
  private request: number | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly changed: () => void,
  ) {}

  get isPlaying(): boolean {
    return this.request !== undefined;
  }

  get isRushing(): boolean {
    return this.isPlaying && this.dwellAt(this.step) < BLUR_MS;
  }

  seek(step: number): void {
    this.stop();
    this.show(step);
  }

  /** Takes the first step at once, so that the key press is seen to work. */
  play(goal = this.problem.lastStep): void {
    this.stop();
    this.goal = goal;
    this.waited = 0;
    if (this.step + 1 < goal) this.schedule(performance.now());
    this.show(Math.min(goal, this.step + 1));
  }

  stop(): void {
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    this.request = undefined;
  }

  private dwellAt(step: number): number {
    return dwell(this.problem, step).ms / this.speed;
  }

  private schedule(since: number): void {
    this.request = requestAnimationFrame((now) => {
      this.waited += clamp(now - since, 0, LONGEST_TICK_MS) * this.speed;
      const step = this.spendTime();
      this.request = undefined;
      if (step < this.goal) this.schedule(now);
      if (step !== this.step) this.show(step);
    });
  }

  private spendTime(): number {
    let step = this.step;
    while (step < this.goal) {
      const { ms, steps } = dwell(this.problem, step);
      const taken = Math.min(steps, this.goal - step, Math.floor(this.waited / ms));
      if (taken === 0) break;
      this.waited -= taken * ms;
      step += taken;
    }
    return step;
  }

  private show(wanted: number): void {
    const step = clamp(wanted, 0, this.problem.lastStep);
    const later = Math.max(step, this.step);
    const time = this.isPlaying ? this.dwellAt(later) * 0.8 : this.unhurriedFlight(later);
    // A jump is not animated, and neither is play at more than a step a frame.
    const isGlide = Math.abs(step - this.step) <= 1 && time > 16;
    this.flight = isGlide ? clamp(time, SHORTEST_FLIGHT_MS, LONGEST_FLIGHT_MS) : 0;
    this.step = step;
    this.changed();
  }

  private unhurriedFlight(step: number): number {
    return (
      (this.problem.recording.moment(step).step.action.kind === "move" ? 800 : 420) / this.speed
    );
  }
}
