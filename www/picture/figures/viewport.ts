// Where a figure goes, and how much of a problem can be drawn there.
import type { Portion } from "../../../pkg/colored_bins.js";
import { clamp } from "../../math.js";
import { type Problem, resultOf, spanOf } from "../../problem/problem.js";
import { numeral } from "../../words/sentence.js";
import { blankFigure, type Figure } from "../draw/shapes.js";
import { FACE_SHARE } from "../draw/square.js";
import { drawItems, drawPiles, type PileStyle } from "../draw/tray.js";
import type { BinBox } from "../layout/bin-box.js";
import { type BinNeeds, layOutBins } from "../layout/bins.js";
import { areaOf, FINGER, largestSquare, type Rect, type Size } from "../layout/geometry.js";

/** An exercise needs bins and piles that a finger can hit. Only Watch has an overview. */
export interface Viewport extends Size {
  purpose: "watch" | "exercise" | "export";
}

/** Up to this many items, every one is drawn, however small the viewport. */
const ALWAYS_WHOLE = 200;
/** Up to this many, every one is drawn if the squares can be `LEGIBLE`. */
const SOMETIMES_WHOLE = 450;
const LEGIBLE = 19;

/** What all the figures of one problem have in common, so that it looks alike from beat to beat. */
export interface Plan {
  /** Every item is drawn. Otherwise the tray shows piles, and a window shows some of the bins. */
  isWhole: boolean;
  /** How many items each bin holds before Condense, and at most, if `isWhole`. */
  initialSizes: number[];
  peaks: number[];
  /** How the result is drawn, if `isWhole`. */
  lying: boolean;
  size: number;
  /** The room kept free at the top for the overview of all the bins. */
  overviewHeight: number;
}

const latest = new WeakMap<Problem, { key: string; plan: Plan }>();

export function planOf(problem: Problem, viewport: Viewport): Plan {
  const key = `${viewport.width} ${viewport.height} ${viewport.purpose}`;
  let known = latest.get(problem);
  if (known?.key !== key) known = { key, plan: makePlan(problem, viewport) };
  latest.set(problem, known);
  return known.plan;
}

function makePlan(problem: Problem, viewport: Viewport): Plan {
  const { itemCount } = problem;
  if (itemCount <= SOMETIMES_WHOLE) {
    const layOut = (needs: BinNeeds): BinBox[] => layOutBins(needs, areaOf(viewport));
    const peaks = [...problem.recording.peaks()];
    const sizes = resultOf(problem).bins.map((bin) => bin.length);
    const result = layOut(finishedNeeds(problem, viewport, sizes));
    const [lying, size] = [result.some((bin) => bin.lying), result[0]?.size ?? 0];
    const busiest = () => layOut({ ...binNeeds(problem, viewport, peaks), lying })[0]?.size ?? 0;
    if (itemCount <= ALWAYS_WHOLE || busiest() >= LEGIBLE) {
      const packed = spanOf(problem, "condense")?.first ?? problem.lastStep;
      const initialSizes = problem.recording.boardAt(packed).bins.map((bin) => bin.length);
      return { isWhole: true, initialSizes, peaks, lying, size, overviewHeight: 0 };
    }
  }
  const hasOverview = viewport.purpose === "watch";
  const overviewHeight = hasOverview ? clamp(viewport.height * 0.12, FINGER, 100) : 0;
  return { isWhole: false, initialSizes: [], peaks: [], lying: false, size: 0, overviewHeight };
}

/** For numbered bins that must have these numbers of slots. */
export function binNeeds({ limit }: Problem, viewport: Viewport, sizes: number[]): BinNeeds {
  const leastPitch = viewport.purpose === "exercise" ? FINGER : 0;
  const digits = numeral(sizes.length).length;
  return { sizes, limit, digits, badge: 0, leastPitch, largest: largestSquare(viewport) };
}

/** In a finished packing of n items, a square's side is 0.3 × √(area / n) or more, or 64 px. */
export function finishedNeeds(problem: Problem, viewport: Viewport, sizes: number[]): BinNeeds {
  const side = 0.3 * Math.sqrt((viewport.width * viewport.height) / problem.itemCount);
  return { ...binNeeds(problem, viewport, sizes), wanted: Math.min(64, side) / FACE_SHARE };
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

/** As many piles as any screen has room for. */
const MOST_PILES = 32;

export function trayPortion(problem: Problem, { isWhole }: Plan): Portion {
  return isWhole
    ? { ...NO_PORTION, pileDepth: problem.itemCount, mostPiles: problem.labels.length }
    : { ...NO_PORTION, pileDepth: 1, mostPiles: MOST_PILES };
}

export function binsPortion(boxes: BinBox[]): Portion {
  const slots = Math.max(0, ...boxes.map((box) => box.slots));
  return { ...NO_PORTION, places: boxes.map(({ place }) => place), slots };
}

/** Draws the figure's tray at the top of the area, and returns what is left of the area. */
export function drawTray(
  figure: Figure,
  problem: Problem,
  plan: Plan,
  area: Rect,
  style: PileStyle = {},
): Rect {
  if (figure.contents.piles.every(({ count }) => count === 0)) return area;
  return (plan.isWhole && !style.tappable ? drawItems : drawPiles)(figure, problem, area, style);
}

/** A figure of the problem before anything is packed, with its tray drawn, and the free area. */
export function trayFigure(problem: Problem, viewport: Viewport): [Figure, Rect] {
  const plan = planOf(problem, viewport);
  const figure = blankFigure(viewport, problem.recording.contents(0, trayPortion(problem, plan)));
  return [figure, drawTray(figure, problem, plan, areaOf(viewport))];
}
