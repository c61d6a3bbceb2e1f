// A whole run as a list of pictures and times, for the two animated formats.
import { hasMoved, path, poseAt } from "../figure/path.js";
import { type Figure, type Pose, range, type Sprite, sprites } from "../figure/shapes.js";
import type { Problem } from "../problem/problem.js";
import { dwell } from "../stage/pace.js";
import { numeral } from "../words/sentence.js";
import { slides } from "./slide.js";

const MOST_STEPS = 200;
const CLOSING_MS = 4000;

export interface Shot {
  figure: Figure;
  /** How long it lasts, and how much of that the squares are in the air, in ms. */
  ms: number;
  flightMs: number;
  /** Where a sprite is at `time`, from 0 to 1, of the flight into this shot. */
  pose(sprite: Sprite, time: number): Pose;
  flying: Set<string>;
}

export function film(problem: Problem): Shot[] {
  if (problem.stepCount > MOST_STEPS) {
    throw new Error(
      `An animation holds at most ${MOST_STEPS} steps, and this run has ${numeral(problem.stepCount)}. Save single steps instead.`,
    );
  }
  const slide = slides(problem);
  const figures = range(problem.stepCount).map((step) => slide(step));
  return figures.map((figure, step) => {
    const before = new Map(
      sprites(figures[step - 1] ?? figure).map((sprite) => [sprite.key, sprite]),
    );
    const paths = new Map(
      sprites(figure).flatMap((sprite) => {
        const from = before.get(sprite.key);
        return from && hasMoved(from, sprite) ? [[sprite.key, path(from, sprite)] as const] : [];
      }),
    );
    const ms = step === problem.lastStep ? CLOSING_MS : dwell(problem, step).ms;
    function pose(sprite: Sprite, time: number): Pose {
      const waypoints = paths.get(sprite.key);
      return waypoints ? poseAt(waypoints, time) : sprite;
    }
    return {
      figure,
      ms,
      flightMs: paths.size > 0 ? Math.min(900, ms * 0.75) : 0,
      pose,
      flying: new Set(paths.keys()),
    };
  });
}
