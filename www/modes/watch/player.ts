// The beat on the stage, and its movement in time.
import { clamp } from "../../math.js";
import type { Beat } from "../../story/beat.js";
import { beatDuration, flightTime, MOST_STEPS_FLOWN } from "../../story/pace.js";
import type { Story } from "../../story/story.js";

/** A tab that was hidden picks up where it was. */
const LONGEST_TICK_MS = 250;
/** The share of a beat's time that a sweep takes, so that its end can be looked at. */
const SWEEP_SHARE = 0.8;

export class Player {
  beat: Beat;
  /** The step of the beat that was on the stage before. */
  stepBefore = 0;
  speed = 1;
  /** The longest that squares may take to get to this beat's places, in ms. */
  flight = 0;
  /** While play sweeps through the many steps of one beat, the step that it has reached. */
  sweeping: number | undefined;
  private waited = 0;
  private request: number | undefined;

  constructor(
    private readonly story: Story,
    private readonly changed: () => void,
  ) {
    this.beat = story.first;
  }

  get isPlaying(): boolean {
    return this.request !== undefined;
  }

  /** Stops, and shows the beat. A jump shows it at once. */
  go(beat: Beat, how: "glide" | "jump"): void {
    this.stop();
    this.show(beat, how);
  }

  /** Goes on at once, so that the key press is seen to work. */
  play(): void {
    this.stop();
    this.advance(performance.now());
  }

  stop(): void {
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    if (this.sweeping !== undefined) this.flight = 0;
    this.request = undefined;
    this.sweeping = undefined;
  }

  private durationOf(beat: Beat): number {
    return beatDuration(beat, this.story.previous(beat));
  }

  private advance(now: number): void {
    const { story, beat: from } = this;
    const beat = story.next(from) ?? story.first;
    const goesOn = story.next(beat) !== undefined && !beat.asks;
    this.waited = 0;
    this.request = undefined;
    this.sweeping = undefined;
    if (goesOn) this.schedule(now, from.step);
    if (goesOn && beat.step - from.step > MOST_STEPS_FLOWN) this.sweeping = from.step;
    this.show(beat, this.sweeping === undefined && beat !== story.first ? "glide" : "jump");
  }

  private schedule(since: number, firstStep: number): void {
    this.request = requestAnimationFrame((now) => {
      this.waited += clamp(now - since, 0, LONGEST_TICK_MS) * this.speed;
      const share = this.waited / this.durationOf(this.beat);
      if (share >= 1) return this.advance(now);
      this.schedule(now, firstStep);
      if (this.sweeping === undefined) return;
      const step = firstStep + Math.ceil(((this.beat.step - firstStep) * share) / SWEEP_SHARE);
      this.sweeping = step < this.beat.step ? step : undefined;
      this.changed();
    });
  }

  private show(beat: Beat, how: "glide" | "jump"): void {
    this.flight = how === "glide" ? flightTime(this.durationOf(beat)) / this.speed : 0;
    this.stepBefore = this.beat.step;
    this.beat = beat;
    this.changed();
  }
}
