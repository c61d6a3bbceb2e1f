// The items in the order in which the solver takes them.
import { type Problem, spanOf } from "../../problem/problem.js";
import type { SortedItems } from "../draw/tray.js";
import { NO_PORTION } from "./viewport.js";

/** At most `most` items of each kind. The spare separators are those that the solver starts with. */
export function sortItems(problem: Problem, most: number): SortedItems {
  const { maxColor, discrepancy } = problem.census;
  const step = (spanOf(problem, "count")?.last ?? 0) + Math.max(0, -discrepancy);
  const { piles, row, bins } = problem.recording.contents(step, {
    ...NO_PORTION,
    ...{ places: discrepancy < 0 ? [0] : [], slots: most, fromSlot: 0, rowSlots: most },
    ...{ pileDepth: most, mostPiles: most + 1 },
  });
  const left = piles.flatMap((pile) => pile.squares).sort((a, b) => a.item - b.item);
  return {
    spares: [...row, ...bins.flatMap((bin) => bin.squares)],
    max: left.filter(({ color }) => color === maxColor),
    separators: left.filter(({ color }) => color !== maxColor),
  };
}
