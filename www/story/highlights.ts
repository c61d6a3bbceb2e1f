// What a beat's picture points at, so that the subject of its caption stands out.
import type { BinContents, BinKind, Moment, Square } from "../../pkg/colored_bins.js";
import { SOMETIMES_WHOLE } from "../picture/figures/bin-room.js";
import type { Move } from "../picture/figures/pointers.js";
import type { Highlights } from "../picture/figures/run.js";
import { sortItems } from "../picture/figures/sorted-items.js";
import type { Problem } from "../problem/problem.js";
import { LABELS } from "../words/labels.js";

export const isTop = ({ slot }: Square, bin: BinContents | undefined): boolean =>
  slot + 1 === bin?.size;

/** Lights the bins from `first` to `last`, and keeps them in view. */
export function lighting(first: number, last = first): Highlights {
  return { inView: [first, last], lit: ({ place }) => place >= first && place <= last };
}

/** Rings the items about to move, and shows where they go. */
export function pointingAt(...moves: Move[]): Highlights {
  return {
    inView: moves.flatMap(({ from, to }) => [from, to]),
    moves,
    ring: (square, bin) => isTop(square, bin) && moves.some(({ from }) => from === bin?.place),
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
    lit: isOfKind,
    ring: (square, bin) => kind === "F" && bin?.kind === kind && isTop(square, bin),
  };
}

/** Under each of the first `bins` odd bins, the D of the items that were left after it. */
export function showingD({ census }: Problem, bins: number): Highlights {
  return {
    badge: ({ place }) =>
      place < bins ? LABELS.lowered(census.discrepancy - place - 1) : undefined,
  };
}

/** With an odd capacity: the surplus in the tray, and the one item of it that each bin has taken. */
export function countingDown(problem: Problem, { opened }: Moment): Highlights {
  // A large problem's tray has piles, whose top squares tell nothing.
  const { surplus = [] } =
    problem.itemCount > SOMETIMES_WHOLE ? {} : sortItems(problem, problem.itemCount);
  return {
    ring: isTop,
    ...showingD(problem, opened),
    tray: (square) => (surplus.some(({ item }) => item === square.item) ? "ringed" : "plain"),
  };
}

/** In the tray, what may not follow a spare separator of `color`, and the item that does. */
export function choosingSpare(color: number, next: number): Highlights {
  return {
    tray(square) {
      if (square.item === next) return "ringed";
      return square.color === color ? "crossedOut" : "plain";
    },
  };
}
