// The map's axes: how far they reach, and which problem each cell stands for.
import { clamp } from "../../math.js";
import type { Problem } from "../../problem/problem.js";

/** Up to the last of these, every problem has a cell of its own. */
const EXACT_EXTENTS = [20, 30, 40, 60];
/** Beyond that there are so many rows, and a cell stands for the problems around its own. */
const COARSE_ROWS = 50;
const COARSE_EXTENTS = [100, 1000, 10_000, 100_000].flatMap((power) => [
  power,
  2 * power,
  5 * power,
]);
const EXTENTS = [...EXACT_EXTENTS, ...COARSE_EXTENTS, 1_000_000, 2_000_000];
/** A new map leaves room for its dot to move outwards. */
const HEADROOM = 1.1;

export interface MapGrid {
  rows: number;
  /** How many items it is from one row or column to the next. */
  step: number;
}

/** The most items on either axis. @param least the extent that the map has had so far */
export function mapExtent({ census }: Problem, least?: number): number {
  const most = Math.max(census.maxCount, census.otherCount);
  const wanted = least ? Math.max(least, most) : most * HEADROOM;
  return EXTENTS.find((extent) => extent >= wanted) ?? (EXTENTS.at(-1) as number);
}

export function gridOf(extent: number): MapGrid {
  const rows = EXACT_EXTENTS.includes(extent) ? extent : COARSE_ROWS;
  return { rows, step: extent / rows };
}

/** The middle of a problem's cell, as shares of the plot from its left and from its bottom. */
export function sharesOf({ rows, step }: MapGrid, maxCount: number, otherCount: number) {
  return [
    (otherCount / step + 0.5) / (rows + 1),
    Math.max(0, maxCount / step - 0.5) / rows,
  ] as const;
}

/** The reverse of `sharesOf`. A point outside the plot gives the nearest cell. */
export function cellAt({ rows, step }: MapGrid, across: number, up: number) {
  const maxCount = clamp(Math.ceil(up * rows), 1, rows) * step;
  return { maxCount, otherCount: clamp(Math.floor(across * (rows + 1)), 0, rows) * step };
}
