// The examples. The paper's are named by their case, and listed in the order of its cases.
import type { Branch } from "../../pkg/colored_bins.js";
import { type Input, isSameInput } from "../problem/problem.js";

export interface Example extends Input {
  title: string;
  detail: string;
  /** Poses the question in the example's own terms. */
  setting?: string;
}

const example = (title: string, detail: string, text: string, capacity: string): Example => ({
  title,
  detail,
  text,
  capacity,
});

export const OPENING = example(
  "Even capacity: Condense",
  "19 items, capacity 4",
  "WWWWWWWWWWWWBBYGBYG",
  "4",
);

export const PAPER_EXAMPLES = [
  example("No limit: one bin", "9 items", "WWWWBBBYY", "none"),
  example("No limit: D bins", "12 items", "WWWWWWWWBBYY", "none"),
  example("Enough separators: Split", "9 items, capacity 3", "WWWWBBBYY", "3"),
  OPENING,
  example("Odd capacity: D falls to 0", "15 items, capacity 5", "WWWWWWWWBBYGBYG", "5"),
  example(
    "Odd capacity: D stays above 0",
    "22 items, capacity 5; the paper’s D = 6 is a misprint",
    "WWWWWWWWWWWWWWWBBYGBYG",
    "5",
  ),
];

export const OTHER_EXAMPLES: Example[] = [
  {
    ...example(
      "Radio blocks",
      "12 songs, capacity 4",
      "pop, pop, rock, pop, jazz, rock, pop, pop, soul, jazz, rock, soul",
      "4",
    ),
    setting:
      "A radio station plays these 12 songs in blocks of 4, never one genre twice running. How few blocks?",
  },
  example("A tie for MaxColor", "no limit", "WWBBYY", "none"),
  example("More M-bins than F-bins", "capacity 4", "WWWWWWWWWWWBBYG", "4"),
  example("A partly full bin", "capacity 6", "WWWWWWWWWWWWWBBBYYGG", "6"),
  example("An M-bin with no partner", "capacity 4", "WWWWWWWBBYG", "4"),
  example("No room to merge", "capacity 2", "WWWWWBY", "2"),
  example("No neighbors", "capacity 1", "WWWBY", "1"),
  example("A million items", "capacity 4", "630000 W, 200000 B, 100000 Y, 70000 G", "4"),
];

export const EXAMPLE_GROUPS = {
  paper: "The paper’s examples",
  others: "More examples",
  lessons: "Lessons",
  random: "A random problem",
};

/** The question in an example's own terms, if the input is an example that has some. */
export function settingOf(input: Input): string | undefined {
  return OTHER_EXAMPLES.find((example) => isSameInput(example, input))?.setting;
}

/** The branches worth an exercise of their own. Worksheets list them in this order. */
export const BRANCHES: [Branch, string][] = [
  ["oneBin", "No limit, one bin"],
  ["spares", "No limit, several bins"],
  ["split", "Split"],
  ["condense", "Condense"],
  ["oddThenSplit", "Odd, D falls to 0"],
  ["oddWithSpares", "Odd, D stays above 0"],
];
