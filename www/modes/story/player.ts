// The beat on the stage, and Play. It keeps no time of its own, but reads the page's clock.
import { weakMemo } from "../../memo.js";
import { prefersStills } from "../../picture/animation/animator.js";
import { CUT } from "../../picture/animation/change.js";
import { endOf } from "../../picture/animation/timing.js";
import { FADE_MS } from "../../picture/animation/transition.js";
import type { Problem } from "../../problem/problem.js";
import type { Beat } from "../../story/beat.js";
import { beatDuration, type TimedStep } from "../../story/pace.js";
import { flying, type Passage, passageBetween } from "../../story/passage.js";
import type { Story } from "../../story/story.js";
import { traceAt } from "../../story/trace.js";
import type { PageState } from "../page-state.js";

/** During Play, the slider moves on after at most so many steps. */
const SLIDER_STRIDE = 12;

export class Player {
  beat: Beat;
  isPlaying = false;
  /** The way to the beat. */
  private passage: Passage | undefined;
  /** The progress that the page was last drawn for. */
  private drawnAt = "";
  /** Each frame asks for it, but it changes only with the step. */
  private readonly litLine = weakMemo(({ step }: TimedStep) =>
    traceAt(this.problem, step.index).lines.at(-1),
  );

  /** @param onLeave called before the player goes to another beat */
  constructor(
    private readonly state: PageState,
    private readonly problem: Problem,
    private readonly story: Story,
    private readonly onLeave: () => void,
  ) {
    this.beat = story.first;
  }

  /** The step that set out last, while there is one on the way. */
  get latest(): TimedStep | undefined {
    const { steps = [] } = this.passage ?? {};
    const [last, { travelled }] = [steps.at(-1), this];
    if (!last || travelled >= endOf(last)) return undefined;
    return steps.findLast(({ delay }) => delay <= travelled) ?? steps[0];
  }

  /** The last step whose squares have landed. */
  get landed(): number {
    const { passage, travelled } = this;
    if (!passage || !this.latest) return this.beat.step;
    return passage.steps.findLast((one) => endOf(one) <= travelled)?.reached ?? passage.first;
  }

  /** The steps on the way are being shown as stills. */
  get isSweeping(): boolean {
    return this.latest !== undefined && this.passage?.change.kind !== "route";
  }

  /** Pause has stopped something before it reached its place. */
  get isFrozen(): boolean {
    return this.state.clock.isFrozen && this.state.animator.isMoving;
  }

  /** Where a pause would leave the story. After a press it is the beat, even while squares fly. */
  get place(): Beat {
    const latest = this.isPlaying ? this.latest : undefined;
    return latest ? this.story.stopAt(latest.reached, this.beat) : this.beat;
  }

  /** Stops, and shows the beat. A jump shows it at once. */
  go(beat: Beat, how: "glide" | "jump"): void {
    // The stage already holds the figure that Play was heading for, so nothing could glide from it.
    const isUnderWay = this.place.step !== this.beat.step;
    this.stop();
    this.show(beat, isUnderWay ? "jump" : how);
  }

  /** A move that is under way goes on. Otherwise the next starts at once, so that the key is seen to work. */
  play(): void {
    const { state, passage } = this;
    if (!passage || !state.animator.isMoving) return void this.advance();
    this.isPlaying = this.goesOnAfter(this.beat);
    state.clock.run(passage.ms);
    state.redraw();
  }

  /** Freezes the squares where they are. Those that have not set out stay behind. */
  pause(): void {
    const { state, problem, passage, place, latest } = this;
    const isMoving = state.animator.isMoving;
    this.stop();
    if (!passage || !isMoving) return void state.beatChanged(CUT);
    if (latest) {
      const steps = passage.steps.filter(({ reached }) => reached <= place.step);
      this.passage = flying(problem, passage.first, steps, place, state.clock.time);
      state.beatChanged(this.passage.change);
    } else {
      this.passage = passage;
      state.redraw();
    }
    state.clock.freeze();
  }

  /** Lets the frozen squares land. */
  finishMove(): void {
    this.state.clock.run();
  }

  /** Ends all movement where it has got to. It does not redraw. */
  stop(): void {
    this.beat = this.place;
    this.passage = undefined;
    this.isPlaying = false;
  }

  /** Follows the clock, once a frame. */
  tick(): void {
    const { state, passage } = this;
    if (!passage) return;
    if (this.isPlaying && state.clock.time >= passage.ms) return void this.advance();
    const now = this.progress;
    if (now !== this.drawnAt) state.page.redrawProgress();
    this.drawnAt = now;
  }

  /** It changes when the page must be drawn again. Most steps change only the picture and the slider. */
  private get progress(): string {
    const { problem, landed, latest, isSweeping, state } = this;
    if (!latest) return "";
    // The full listing has the variables' values, and an odd capacity's heading may count D down.
    if (isSweeping || state.preferences.showsFullListing || problem.branch.startsWith("odd"))
      return `${latest.reached} ${landed}`;
    const [routine, line] = this.litLine(latest) ?? [];
    const slider = Math.floor(latest.reached / SLIDER_STRIDE);
    return [routine, line, problem.moment(landed).binCount, slider].join();
  }

  /** In ms. A route's squares set out once the old marks have faded. */
  private get travelled(): number {
    return this.state.clock.time - FADE_MS;
  }

  private goesOnAfter(beat: Beat): boolean {
    return this.story.nextPlayed(beat) !== undefined && !beat.asks;
  }

  private advance(): void {
    const { story } = this;
    const beat = story.nextPlayed(this.beat) ?? story.first;
    this.isPlaying = this.goesOnAfter(beat);
    this.show(beat, beat === story.first ? "jump" : "glide");
  }

  private show(beat: Beat, how: "glide" | "jump"): void {
    const { state, problem } = this;
    const viewport = prefersStills()
      ? undefined
      : { ...state.stageSize, purpose: "story" as const };
    const passage =
      how === "glide"
        ? passageBetween(problem, this.beat, beat, viewport)
        : { change: CUT, first: beat.step, steps: [], ms: beatDuration(beat, undefined) };
    // Only Play takes the time to show many steps as stills. A key press jumps to the last.
    this.passage = this.isPlaying || passage.change !== CUT ? passage : undefined;
    this.beat = beat;
    this.onLeave();
    state.beatChanged(passage.change);
    this.drawnAt = this.progress;
    if (this.isPlaying) state.clock.run(passage.ms);
  }
}
