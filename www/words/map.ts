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

export const MAP = {
  title: "What if?",
  hint: "Drag the dot.",
  enlarge: "Enlarge",
  shrink: "Back to the bins",
  control: "The problem’s place on the map",
  up: "M: MaxColor items",
  across: "O: other items",
  name: ({ branch }: Case): string => CASE_NAMES[branch],

  /** How many bins the problems of a region take. */
  bins(problem: Problem, { bound }: Case): string {
    const { limit, capacity } = problem;
    if (bound === "separators") return "M − O bins";
    if (bound === "spacing") return limit === 2 ? "M bins" : `⌈M / ${numeral(limit / 2)}⌉ bins`;
    if (!capacity) return "1 bin";
    return limit === 1 ? "M + O bins" : `⌈(M + O) / ${terms(problem).L}⌉ bins`;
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
      `From the top left to the bottom right, its regions are: ${named.join("; ")}.`,
      `A dot marks this problem: ${MAP.place(problem)}`,
    ];
  },

  heading: (problem: Problem): HeadingWords => ({
    title: problem.capacity ? `The map at capacity ${terms(problem).L}` : "The map with no limit",
    detail: say`This problem takes ${plural(problem.finalBins, "bin")}. ${caseOf(problem)}`,
  }),

  caption({ limit, capacity }: Problem): Sentence {
    return capacity && limit > 1 && limit % 2 === 1
      ? say`An odd capacity needs no Condense. Each region still ends in one of the three shapes.`
      : say`Every problem is a cell, and each region ends in one of the three shapes. So there is no fourth.`;
  },

  /** Beside the result of a region's example: its shape, and its problem. */
  example(region: Case, example: Problem): string[] {
    const { M, O } = terms(example);
    const shape = {
      space: example.capacity ? "at most one bin not full" : "one bin",
      separators: "one extra W in each bin",
      spacing: "W in every other slot",
    }[region.bound];
    return [
      MAP.name(region),
      `ends with ${shape}`,
      `M = ${M}, O = ${O}, ${FIELDS.capacityOf(example.capacity)}`,
    ];
  },
};

const input = (text: string, capacity: string): Input => ({ text, capacity });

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
