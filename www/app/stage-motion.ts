// Starts the transition into each new picture, and the clock that plays it.
import type { PageState } from "../modes/page-state.js";
import { prefersStills } from "../picture/animation/animator.js";
import { type Change, CUT, transitionFor } from "../picture/animation/change.js";
import { durationOf } from "../picture/animation/transition.js";
import type { Figure } from "../picture/draw/shapes.js";
import { figureOf, type RunSpec } from "../picture/figures/figure-spec.js";
import type { StageSize } from "../picture/figures/viewport.js";

/** A new panel appears in this last share of the transition, since squares may be crossing its room. */
const PANEL_SHARE = 0.2;

export class StageMotion {
  private last = CUT;

  constructor(private readonly state: PageState) {}

  /** Call it once `stage` shows `figure`. */
  follow(
    stage: Element,
    figure: Figure,
    size: StageSize,
    asked: Change | undefined,
    newPanel: HTMLElement | null,
  ): void {
    const { animator, clock, problem } = this.state;
    const before = animator.figure;
    if (!asked && figure === before) return;
    const change = asked ?? this.afterResize();
    this.last = change;
    if (change === CUT || prefersStills() || !before) return void animator.play(stage, figure);

    const draw = (spec: RunSpec) => figureOf(problem, spec, { ...size, purpose: "story" });
    const transition = transitionFor(
      change,
      before,
      figure,
      { draw, hasTags: size.hasTags },
      animator.held,
    );
    const ms = durationOf(transition);
    animator.play(stage, figure, transition);
    if (newPanel && asked)
      animator.reveal(newPanel, { delay: ms * (1 - PANEL_SHARE), duration: ms * PANEL_SHARE });
    animator.show(clock.time);
    if (asked) clock.run(ms);
  }

  /** The same picture has been drawn anew. Squares on a route go on from where they are. */
  private afterResize(): Change {
    const { last, state } = this;
    const isUnderWay = last.kind === "route" && state.animator.isMoving;
    return isUnderWay ? { ...last, startAt: state.clock.time } : CUT;
  }
}
