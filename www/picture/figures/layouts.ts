// The layout of a problem's run, worked out once for each size of stage.
import type { Portion } from "../../../pkg/colored_bins.js";
import { range } from "../../math.js";
import { type Problem, spanOf } from "../../problem/problem.js";
import { numeral } from "../../words/sentence.js";
import type { BinBox } from "../layout/bin-box.js";
import { largestSquare, type Size } from "../layout/geometry.js";
import type { BinNeeds } from "../layout/shelves.js";
import { type Layout, layOut, type StageNeeds } from "../layout/stage.js";

/** Where a figure goes. Hands need every bin and pile within reach; only Watch has an overview. */
export interface Viewport extends Size {
  purpose: "watch" | "exercise" | "export";
}

export function needsOf(problem: Problem, { purpose }: Viewport): StageNeeds {
  const { recording, initialBins, finalBins } = problem;
  const rowSpan = spanOf(problem, "row");
  const isKept = (): boolean[] =>
    recording.boardAt(problem.lastStep).bins.map((bin) => bin.length > 0);
  return {
    items: problem.itemCount,
    colors: problem.labels.length,
    countDigits: numeral(problem.census.maxCount).length,
    row: rowSpan ? rowSpan.last - rowSpan.first + 1 : 0,
    bins: initialBins,
    digits: numeral(initialBins).length,
    tallest: problem.tallest,
    limit: problem.limit,
    badges: problem.branch === "condense",
    isExercise: purpose === "exercise",
    hasOverview: purpose === "watch",
    peaks: () => [...recording.peaks()],
    kept: () =>
      finalBins < initialBins ? isKept().flatMap((kept, at) => (kept ? at : [])) : range(finalBins),
  };
}

/** For bins that are all in view, with no badges. */
export function plainNeeds({ limit }: Problem, peaks: number[], viewport: Size): BinNeeds {
  return { peaks, limit, badges: false, leastPitch: 0, largestSize: largestSquare(viewport) };
}

const latest = new WeakMap<Problem, { key: string; layout: Layout }>();

export function runLayout(problem: Problem, viewport: Viewport): Layout {
  const key = `${viewport.width} ${viewport.height} ${viewport.purpose}`;
  let known = latest.get(problem);
  if (known?.key !== key) known = { key, layout: layOut(needsOf(problem, viewport), viewport) };
  latest.set(problem, known);
  return known.layout;
}

/** Nothing at all, to which a figure adds what it has room for. */
export const NO_PORTION: Portion = {
  places: [],
  slots: 0,
  fromSlot: undefined,
  rowSlots: 0,
  rowFrom: 0,
  pileDepth: 0,
  mostPiles: 0,
};

export function portionFor(problem: Problem, layout: Layout, boxes: BinBox[]): Portion {
  return {
    ...NO_PORTION,
    places: boxes.map(({ place }) => place),
    slots: Math.max(0, ...boxes.map(({ slots }) => slots)),
    pileDepth: layout.itemByItem ? problem.itemCount : 1,
    mostPiles: layout.itemByItem ? problem.labels.length : layout.tray.places,
  };
}
