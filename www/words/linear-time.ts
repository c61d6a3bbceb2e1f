// Why the algorithm is linear.
import type { Work } from "../../pkg/colored_bins.js";
import { numeral, plural, say } from "./sentence.js";

export const WORK = {
  once: say`We look at each item once to count it, place it once, and move it at most once.`,
  noSearch: say`Condense never has to search. The next F-bin and the next M-bin stand right after the last ones it used.`,
  noSearchForSpares: say`To find a spare of another color, we go on from where the last search stopped.`,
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
