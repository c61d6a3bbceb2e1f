// The map of all problems at one capacity.
import type { Region } from "../../pkg/colored_bins.js";
import type { Input, Problem } from "../problem/problem.js";
import { FIELDS } from "./controls.js";
import { caseOf, type HeadingWords } from "./headings.js";
import { numeral, plain, plural, type Sentence, say, terms } from "./sentence.js";

type Case = Pick<Region, "branch" | "bound">;

const CASE_NAMES: Record<Region["branch"], string> = {
  empty: "Nothing",
  oneBin: "Line up",
  spares: "Alternate",
  split: "Split",
  singles: "A bin each",
  condense: "Condense",
  oddThenSplit: "Alternate, then Split",
  oddWithSpares: "Alternate",
};

const SYMBOLS = "D = M − others, and n = M + others.";

export const MAP = {
  title: "What if?",
  hint: "Drag the dot.",
  enlarge: "Enlarge",
  shrink: "Back to the bins",
  control: "The problem’s place on the map",
  up: "M: MaxColor items",
  across: "other items",
  name: ({ branch }: Case): string => CASE_NAMES[branch],

  /** How many bins the problems of a region take. */
  bins(problem: Problem, { bound }: Case): string {
    const { limit, capacity } = problem;
    if (bound === "separators") return "D bins";
    if (bound === "spacing") return limit === 2 ? "M bins" : `⌈M / ${numeral(limit / 2)}⌉ bins`;
    if (!capacity) return "1 bin";
    return limit === 1 ? "n bins" : `⌈n / ${terms(problem).L}⌉ bins`;
  },

  /** For a screen reader. */
  place(problem: Problem): string {
    const { M, O } = terms(problem);
    return `${numeral(M)} of MaxColor and ${plural(O, "other")}. ${plain(caseOf(problem))}. ${plural(problem.finalBins, "bin")}.`;
  },

  description(problem: Problem, regions: Case[], extent: number): string[] {
    const named = regions
      .toReversed()
      .map((one) => `${MAP.name(one)}, with ${MAP.bins(problem, one)}`);
    return [
      `A map of every problem with ${FIELDS.capacityOf(problem.capacity)}. ${MAP.up} go up, and ${MAP.across} go to the right, each to ${numeral(extent)}.`,
      `From the top left to the bottom right, its regions are: ${named.join("; ")}. ${SYMBOLS}`,
      `A dot marks this problem: ${MAP.place(problem)}`,
    ];
  },

  heading: (problem: Problem): HeadingWords => ({
    title: problem.capacity ? `The map at capacity ${terms(problem).L}` : "The map with no limit",
    detail: say`${SYMBOLS} The dot lies in “${CASE_NAMES[problem.branch]}”, and takes ${plural(problem.finalBins, "bin")}.`,
  }),

  caption({ limit, capacity }: Problem): Sentence {
    return capacity && limit > 1 && limit % 2 === 1
      ? say`An odd capacity needs no Condense. Each region still ends in one of the three shapes.`
      : say`Every problem lies in one of these regions, so every result has one of these shapes.`;
  },

  /** Beside the result of a region's example: its shape, and its problem. */
  example(region: Case, example: Problem): string[] {
    const { M, O } = terms(example);
    const shape = {
      space: example.capacity ? "At most one bin is not full" : "One bin holds everything",
      separators: "Each bin has one extra W",
      spacing: "W is in every other slot",
    }[region.bound];
    return [
      MAP.name(region),
      shape,
      `${M} W, ${plural(O, "other")}, ${FIELDS.capacityOf(example.capacity)}`,
    ];
  },
};

export const EXAMPLE_OTHERS = "BYGB";

const input = (text: string, capacity: string): Input => ({ text, capacity });

/** A problem with those other items, and this many W. */
export const exampleWith = (maxCount: number, capacity: string): Input =>
  input(`${"W".repeat(maxCount)}${EXAMPLE_OTHERS}`, capacity);

/** A problem from each region. The built-in lesson shows all of them but the one at capacity 1. */
export function exampleIn({ branch, bound }: Case): Input {
  if (branch === "condense")
    return bound === "spacing"
      ? input("WWWWWWWWWWWWBBYGBYG", "4")
      : input("13 W, 3 B, 2 Y, 2 G", "6");
  return {
    empty: input("", "1"),
    oneBin: input("3 W, 3 B, 3 Y, 2 G", "none"),
    spares: input("WWWWWWWWBBYY", "none"),
    split: input("3 W, 3 B, 3 Y, 2 G", "4"),
    singles: input("WWWBY", "1"),
    oddThenSplit: input("9 W, 3 B, 3 Y", "3"),
    oddWithSpares: input("9 W, 2 B, 2 Y", "5"),
  }[branch];
}
