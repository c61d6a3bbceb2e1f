// Why the algorithm is linear.
import type { Work } from "../../pkg/colored_bins.js";
import { numeral, plural, say } from "./sentence.js";

export const WORK = {
  once: say`Each item is looked at once to count it, placed once, and moved at most once.`,
  noSearch: say`No search starts over: the next F-bin, receiver or separator is found by going on from the last.`,
  noSearchForSpares: say`The search for a spare that differs never starts over: it goes on from where it stopped.`,
  linear: say`So n items take at most 3n actions. Twice the items, about twice the work: linear time.`,
  counts: ({ looks, placements, moves }: Work): string[] => [
    plural(looks, "look"),
    plural(placements, "placement"),
    plural(moves, "move"),
  ],
  /** The counts, and then the time if there is one. */
  title: (items: number, actions: number, ms: number | undefined): string[] => [
    `n = ${numeral(items)}: ${plural(actions, "action")}, of at most ${numeral(3 * items)}`,
    ...(ms === undefined ? [] : [`solved here in ${ms.toFixed(1)} ms`]),
  ],
};
