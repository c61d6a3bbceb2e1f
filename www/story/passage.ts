// How the picture gets from one beat to another. The page and the exports both play this.
import { type Change, CUT } from "../picture/animation/change.js";
import { runLayout } from "../picture/figures/run-layout.js";
import type { Viewport } from "../picture/figures/viewport.js";
import type { Problem } from "../problem/problem.js";
import type { Beat } from "./beat.js";
import {
  beatDuration,
  directTime,
  MOST_STEPS_IN_A_WINDOW,
  stepsBetween,
  type TimedStep,
} from "./pace.js";
import { routeTo } from "./route.js";

export interface Passage {
  change: Change;
  /** The step that it starts from. */
  first: number;
  /** The solver's steps on the way. Unless the change is a route, each is shown as a still. */
  steps: TimedStep[];
  /** From its start until Play goes on. */
  ms: number;
}

/** The squares of these steps fly. With `startAt`, so many ms of that are over already. */
export function flying(
  problem: Problem,
  first: number,
  steps: TimedStep[],
  to: Beat,
  startAt = 0,
): Passage {
  const change: Change = {
    kind: "route",
    startAt,
    route: (drawing) => routeTo(problem, to, first, steps, drawing),
  };
  return { change, first, steps, ms: beatDuration(to, steps) };
}

/** @param viewport leave it out for stills, as where the viewer has asked for less motion */
export function passageBetween(
  problem: Problem,
  from: Beat,
  to: Beat,
  viewport?: Viewport,
): Passage {
  const first = from.step;
  const steps = stepsBetween(problem, from, to);
  const ms = beatDuration(to, steps);
  if (!steps) return { change: { kind: "glide", ms: directTime(ms) }, first, steps: [], ms };
  const isFew = Math.abs(to.step - first) <= MOST_STEPS_IN_A_WINDOW;
  const canFly = viewport && (isFew || runLayout(problem, viewport).isWhole);
  return canFly ? flying(problem, first, steps, to) : { change: CUT, first, steps, ms };
}
