// The places of the result's bins, which its proof shares.
import { type Problem, resultOf } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import { FACE_SHARE } from "../draw/square.js";
import type { BinBox } from "../layout/bin-box.js";
import { type BinNeeds, slotSize } from "../layout/bins.js";
import { areaOf } from "../layout/geometry.js";
import { belowOverview, boxesFor, type Choices, sizeOf } from "./bin-room.js";
import { binNeeds, type Viewport } from "./viewport.js";

/** The result's squares are `share` × √(the stage's area / n), or `enough` px if that is less. */
const RESULT_SIDE = { share: 0.3, enough: 32 };

export interface ResultLayout {
  boxes: BinBox[];
  hasBadges: boolean;
}

/** The side of a slot that the result should have at least. */
function leastSize({ itemCount }: Problem, { width, height }: Viewport): number {
  const side = RESULT_SIDE.share * Math.sqrt((width * height) / itemCount);
  return Math.min(RESULT_SIDE.enough, side) / FACE_SHARE;
}

function resultNeeds(problem: Problem, viewport: Viewport, { isWhole, lying }: Choices) {
  const sizes = isWhole ? resultOf(problem).bins.map((bin) => bin.length) : [];
  return {
    ...binNeeds(problem, viewport, sizes, lying),
    // After a change to the problem, squares travel from their old bins.
    traffic: "filling",
    least: isWhole ? leastSize(problem, viewport) : 0,
    paired: problem.deciding === "spacing",
  } satisfies BinNeeds;
}

/** Whether all the result's squares can have their least size. */
export function resultFits(problem: Problem, viewport: Viewport, lying: boolean): boolean {
  const needs = resultNeeds(problem, viewport, { isWhole: true, lying });
  return slotSize(needs, areaOf(viewport)) >= needs.least;
}

/** There is room for the proof's badges, unless the squares need it. */
export function resultPlaces(
  problem: Problem,
  viewport: Viewport,
  choices: Choices,
  hasProof: boolean,
): ResultLayout {
  const [, area] = belowOverview(viewport, choices);
  const needs = resultNeeds(problem, viewport, choices);
  const placesWith = (badge: number): ResultLayout => ({
    boxes: boxesFor(problem, choices, { ...needs, badge }, problem.finalBins, area),
    hasBadges: badge > 0,
  });
  if (!hasProof) return placesWith(0);
  const { initialBins, finalBins } = problem;
  const roomy = placesWith(
    (finalBins < initialBins ? LABELS.was(initialBins) : LABELS.full).length,
  );
  return sizeOf(roomy) >= needs.least ? roomy : placesWith(0);
}
