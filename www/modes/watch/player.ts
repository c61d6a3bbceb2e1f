// The beat on the stage, and its movement in time.
import { endOf, lastEnd } from "../../picture/animation/timing.js";
import { FADE_MS } from "../../picture/animation/transition.js";
import type { Problem } from "../../problem/problem.js";
import type { Beat } from "../../story/beat.js";
import { beatDuration, directTime, stepsBetween, type TimedStep } from "../../story/pace.js";
import type { Story } from "../../story/story.js";

/** The steps on the way to the beat, while they are still being shown. */
export interface Progress {
  /** The step that they start from. */
  first: number;
  steps: TimedStep[];
  /** Their squares travel. Otherwise the stage shows one step after another. */
  isFlown: boolean;
  /** In ms. */
  travelled: number;
}

export interface PlayerHost {
  speed(): number;
  canFly(from: number, to: number): boolean;
  /** How many ms of the steps the stage has shown, if it is flying them. */
  travelled(): number | undefined;
  beatChanged(): void;
  /** Another step has set out or landed, on the way to the same beat. */
  progressed(): void;
}

export class Player {
  beat: Beat;
  isPlaying = false;
  progress: Progress | undefined;
  /** With no progress, the longest that squares may take to get to this beat's places, in ms. */
  flight = 0;
  private duration = 0;
  private waited = 0;
  private request: number | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly story: Story,
    private readonly host: PlayerHost,
  ) {
    this.beat = story.first;
  }

  /** The last step whose squares have landed. */
  get landed(): number {
    const { progress } = this;
    if (!progress) return this.beat.step;
    return (
      progress.steps.findLast((one) => endOf(one) <= progress.travelled)?.reached ?? progress.first
    );
  }

  /** The step that set out last, while there is one on the way. */
  get latest(): TimedStep | undefined {
    const { steps = [], travelled = 0 } = this.progress ?? {};
    return steps.findLast(({ delay }) => delay <= travelled) ?? steps[0];
  }

  /** Where a pause would stop. After a press it is the beat, even while squares are in the air. */
  get place(): Beat {
    const latest = this.isPlaying ? this.latest : undefined;
    return latest ? this.story.stopAt(latest.reached, this.beat) : this.beat;
  }

  /** Stops, and shows the beat. A jump shows it at once. */
  go(beat: Beat, how: "glide" | "jump"): void {
    // The stage is already drawn for where Play was heading, so nothing could glide from it.
    const isUnderWay = this.place.step !== this.beat.step;
    this.stop();
    this.show(beat, isUnderWay ? "jump" : how);
  }

  /** Goes on at once, so that the key press is seen to work. */
  play(): void {
    this.stop();
    this.advance();
  }

  /** The squares that are in the air still land. */
  pause(): void {
    const { place, progress } = this;
    this.isPlaying = false;
    this.beat = place;
    if (progress?.isFlown) {
      const count = progress.steps.findIndex(({ reached }) => reached === place.step) + 1;
      progress.steps = progress.steps.slice(0, count);
    } else if (progress) this.stop();
    this.host.beatChanged();
  }

  /** Ends all movement where it has got to. It does not redraw. */
  stop(): void {
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    if (this.progress) this.flight = 0;
    this.beat = this.place;
    this.request = undefined;
    this.progress = undefined;
    this.isPlaying = false;
  }

  private advance(): void {
    const { story } = this;
    const beat = story.nextPlayed(this.beat) ?? story.first;
    this.isPlaying = story.nextPlayed(beat) !== undefined && !beat.asks;
    this.show(beat, beat === story.first ? "jump" : "glide");
  }

  private show(beat: Beat, how: "glide" | "jump"): void {
    const first = this.beat.step;
    const steps = how === "glide" ? stepsBetween(this.problem, this.beat, beat) : undefined;
    const isFlown = this.host.canFly(first, beat.step);
    // A press never waits for a sweep.
    this.progress =
      steps && (isFlown || this.isPlaying) ? { first, steps, isFlown, travelled: 0 } : undefined;
    this.duration = beatDuration(beat, steps);
    this.flight = how === "glide" && (isFlown || !this.progress) ? directTime(this.duration) : 0;
    this.waited = 0;
    this.beat = beat;
    this.schedule();
    this.host.beatChanged();
  }

  /** Time counts from the first frame, as it does for the stage's animations. */
  private schedule(since?: number): void {
    this.request = undefined;
    if (!this.isPlaying && !this.progress) return;
    this.request = requestAnimationFrame((now) => {
      this.waited += (now - (since ?? now)) * this.host.speed();
      if (this.isPlaying && this.waited >= this.duration) return this.advance();
      this.schedule(now);
      if (this.progress) this.follow(this.progress);
    });
  }

  private follow(progress: Progress): void {
    const [landed, latest] = [this.landed, this.latest];
    const flown = progress.isFlown ? this.host.travelled() : undefined;
    progress.travelled = flown ?? this.waited - FADE_MS;
    // An animation's clock is rounded.
    if (progress.travelled > lastEnd(progress.steps) - 1) this.progress = undefined;
    if (landed !== this.landed || latest !== this.latest) this.host.progressed();
  }
}
