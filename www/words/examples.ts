// The examples' titles. A title stays on the screen, so it never gives the number of
// bins. The groups show only while the menu is open.
import type { Branch } from "../../pkg/colored_bins.js";
import { type Input, isSameInput } from "../problem/problem.js";

export interface Example extends Input {
  title: string;
  /** Poses the question in the example's own terms. */
  setting?: string;
}

const example = (title: string, text: string, capacity: string): Example => ({
  title,
  text,
  capacity,
});

const RADIO: Example = {
  ...example(
    "Radio blocks of 4 songs",
    "pop, pop, rock, pop, jazz, rock, pop, pop, soul, jazz, rock, soul",
    "4",
  ),
  setting:
    "A radio station plays these 12 songs in blocks of 4, never one genre twice running. How few blocks?",
};
export const OPENING = example("Paper: 19 items, capacity 4", "WWWWWWWWWWWWBBYGBYG", "4");
const SPLIT = example("Paper: 9 items, capacity 3", "WWWWBBBYY", "3");
const ODD = example("Paper: 15 items, capacity 5", "WWWWWWWWBBYGBYG", "5");
const ONE_BIN = example("Paper: 9 items, no limit", "WWWWBBBYY", "none");
const SPARES = example("Paper: 12 items, no limit", "WWWWWWWWBBYY", "none");

export const EXAMPLES: Record<string, Example[]> = {
  "What it is for": [RADIO],
  "Zero-Weight": [ONE_BIN, SPARES, example("A tie for MaxColor", "WWBBYY", "none")],
  Split: [SPLIT],
  Condense: [OPENING, example("More M-bins than F-bins", "WWWWWWWWWWWBBYG", "4")],
  "Condense with a P-bin": [example("A partly full bin", "WWWWWWWWWWWWWBBBYYGG", "6")],
  "Odd capacity": [ODD, example("Paper: 22 items, capacity 5", "WWWWWWWWWWWWWWWBBYGBYG", "5")],
  "Edge cases": [
    example("Capacity 1: no neighbors", "WWWBY", "1"),
    example("Capacity 2: no room to merge", "WWWWWBY", "2"),
    example("An M-bin with no partner", "WWWWWWWBBYG", "4"),
  ],
  "Linear time": [example("A million items", "630000 W, 200000 B, 100000 Y, 70000 G", "4")],
};

export const ALL_EXAMPLES = Object.values(EXAMPLES).flat();

export function exampleOf(input: Input): Example | undefined {
  return ALL_EXAMPLES.find((example) => isSameInput(example, input));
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
