// What a beat's picture points at, so that the subject of its caption stands out.
import type { BinContents, BinKind, Moment, Square } from "../../pkg/colored_bins.js";
import type { Move } from "../picture/figures/pointers.js";
import type { Highlights } from "../picture/figures/run.js";
import type { Problem } from "../problem/problem.js";
import { LABELS } from "../words/labels.js";
import { countdown } from "../words/story.js";

export const isTop = (bin: BinContents, { slot }: Square): boolean => slot === bin.size - 1;

/** Rings these squares, in the bins or in the row. */
export function ringing(isRinged: (square: Square) => boolean): Highlights {
  return { ring: (_, square) => isRinged(square), ringInRow: isRinged };
}

/** Keeps these bins in view and bright, and dims the rest. */
export function focusOn(...places: number[]): Highlights {
  return { inView: places, focus: ({ place }) => places.includes(place) };
}

/** The same for all the bins from `first` to `last`. */
export function focusOnRange(first: number, last: number): Highlights {
  return { inView: [first, last], focus: ({ place }) => place >= first && place <= last };
}

/** Rings the items about to move, and shows where they go. */
export function pointingAt(...moves: Move[]): Highlights {
  return {
    ...focusOn(...moves.flatMap(({ from, to }) => [from, to])),
    moves,
    ring: (bin, square) => isTop(bin, square) && moves.some(({ from }) => from === bin.place),
  };
}

/** Shows the labels of `kinds`, and points at the bins of the last of them, if there are any. */
export function pointingAtKind(counts: Record<BinKind, number>, ...kinds: BinKind[]): Highlights {
  const kind = kinds.at(-1) as BinKind;
  const isOfKind = (bin: BinContents): boolean => bin.kind === kind;
  // The F-bins come first, then at most one other, and then the M-bins.
  const inView = [Math.max(0, counts.F - 1), counts.F + Number(counts.M > 1)];
  return {
    kinds,
    inView,
    outline: (bin) => (isOfKind(bin) ? "accent" : undefined),
    ring: (bin, square) => kind === "F" && isOfKind(bin) && isTop(bin, square),
    focus: (bin) => counts[kind] === 0 || isOfKind(bin),
  };
}

/** With an odd capacity: the surplus in the tray, and the one item of it that each bin has taken. */
export function countingDown(
  problem: Problem,
  { opened, maxLeft, othersLeft }: Moment,
): Highlights {
  const { maxColor, discrepancy } = problem.census;
  const surplus = maxLeft - othersLeft;
  return {
    headline: countdown(problem, opened),
    ring: isTop,
    badge: ({ place }) => LABELS.surplus(discrepancy - place - 1),
    tray: ({ color, slot }, { count }) =>
      color === maxColor && slot >= count - surplus ? "ringed" : "plain",
  };
}

/** In the tray, what may not follow a spare separator of `color`, and the item that does. */
export function choosingSpare(problem: Problem, color: number, next: number): Highlights {
  return {
    tray(square) {
      if (square.item === next) return "ringed";
      if (square.color === color) return "crossedOut";
      return square.color === problem.census.maxColor ? "dimmed" : "plain";
    },
  };
}
