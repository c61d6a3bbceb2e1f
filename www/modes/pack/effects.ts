// The two movements in Pack that change nothing: a refused square's, and a won packing's.
import type { Spot } from "../../../pkg/colored_bins.js";
import type { Effect } from "../../picture/animation/change.js";
import { durationOf, type Transition } from "../../picture/animation/transition.js";
import { sprites } from "../../picture/draw/shapes.js";
import type { Pose } from "../../picture/layout/geometry.js";
import { path, pathThrough, UNIT } from "../../picture/layout/path.js";
import { isSameSpot } from "../targets.js";

const THERE_AND_BACK_MS = 640;
const STAGGER_MS = 90;
/** In slots. */
const HOP_HEIGHT = 0.35;

/** Sends a square along a way, and back again. */
function withTrip(transition: Transition, key: string, way: Pose[], delay: number): Transition {
  const waypoints = pathThrough([...way, ...way.toReversed().slice(1)]);
  const effect = { waypoints, delay, duration: THERE_AND_BACK_MS };
  const pieces = transition.pieces.map((piece) =>
    piece.sprite.key === key && !piece.fadeOut ? { ...piece, effect } : piece,
  );
  return { ...transition, pieces };
}

/** The top square of one spot goes to the mouth of a bin, and returns. */
export function bounce(from: Spot, to: Spot): Effect {
  return (transition, figure) => {
    const [source, goal] = [from, to].map((spot) =>
      figure.targets.find((one) => isSameSpot(one.spot, spot)),
    );
    const square = sprites(figure).find(({ key }) => key === source?.top);
    return square && goal?.mouth
      ? withTrip(transition, square.key, path(square, goal.mouth), 0)
      : transition;
  };
}

/** Once all has landed, a wave of hops runs through the bins. */
export const celebrate: Effect = (transition, { bins }) => {
  const start = durationOf(transition);
  for (const [at, { squares }] of bins.entries()) {
    for (const square of squares) {
      const top = { ...square, y: square.y - square.scale * UNIT * HOP_HEIGHT };
      transition = withTrip(transition, square.key, [square, top], start + at * STAGGER_MS);
    }
  }
  return transition;
};
