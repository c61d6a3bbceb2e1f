// The items, sorted by the part that each will play.
import type { Square } from "../../../pkg/colored_bins.js";
import { type Problem, spanOf } from "../../problem/problem.js";
import type { SortedItems } from "../draw/sorted-tray.js";
import { NO_PORTION } from "./viewport.js";

/** The first D MaxColor items that end a bin of the initial packing. */
function surplusItems(problem: Problem, max: Square[]): Set<number> {
  const packed = spanOf(problem, "condense")?.first ?? problem.lastStep;
  const ends = new Set(problem.recording.boardAt(packed).bins.map((bin) => bin.at(-1)));
  const items = max.map(({ item }) => item).filter((item) => ends.has(item));
  return new Set(items.slice(0, Math.max(0, problem.census.discrepancy)));
}

/** At most `most` items of each kind. The spare separators are those that the solver starts with. */
export function sortItems(problem: Problem, most: number): SortedItems {
  const { maxColor, discrepancy } = problem.census;
  const step = (spanOf(problem, "count")?.last ?? 0) + Math.max(0, -discrepancy);
  const { piles, row, bins } = problem.recording.contents(step, {
    ...NO_PORTION,
    places: discrepancy < 0 ? [0] : [],
    slots: most,
    fromSlot: 0,
    rowSlots: most,
    pileDepth: most,
    mostPiles: most + 1,
  });
  const left = piles.flatMap((pile) => pile.squares).sort((a, b) => a.item - b.item);
  const max = left.filter(({ color }) => color === maxColor);
  // Of a few items from a large problem, any MaxColor item can stand for any other.
  const surplus = most < problem.itemCount ? new Set() : surplusItems(problem, max);
  return {
    // As typed, so that the picture does not arrange them before the solver has.
    spares: [...row, ...bins.flatMap((bin) => bin.squares)].sort((a, b) => a.item - b.item),
    paired: max.filter(({ item }) => !surplus.has(item)),
    surplus: max.filter(({ item }) => surplus.has(item)),
    separators: left.filter(({ color }) => color !== maxColor),
  };
}
