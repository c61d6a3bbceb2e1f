import { type Branch, freshProblem } from "../../pkg/colored_bins.js";
import type { Input } from "./problem.js";

export interface Example extends Input {
  title: string;
}

const example = (title: string, text: string, capacity: string): Example => ({
  title,
  text,
  capacity,
});

export const OPENING = example("Condense: 8 bins become 6", "WWWWWWWWWWWWBBYGBYG", "4");

export const EXAMPLES: Record<string, Example[]> = {
  "From the paper": [
    OPENING,
    example("Split: line up, then cut", "WWWWBBBYY", "3"),
    example("Odd capacity: D falls to 0", "WWWWWWWWBBYGBYG", "5"),
    example("Odd capacity: D stays above 0", "WWWWWWWWWWWWWWWBBYGBYG", "5"),
    example("No limit: one bin is enough", "WWWWBBBYY", "none"),
    example("No limit: color alone forces 4 bins", "WWWWWWWWBBYY", "none"),
  ],
  "More of Condense": [
    example("The P-bin receives first", "WWWWWWWWWWWWWBBBYYGG", "6"),
    example("Condense runs out of F-bins", "WWWWWWWWWWWBBYG", "4"),
  ],
  "Edge cases": [
    example("A tie for MaxColor", "WWBBYY", "none"),
    example("Capacity 1: every item alone", "WWWBY", "1"),
    example("Capacity 2: nothing can merge", "WWWWWBY", "2"),
    example("The last M-bin has no partner", "WWWWWWWBBYG", "4"),
  ],
  "At scale": [
    example("A million items in linear time", "630000 W, 200000 B, 100000 Y, 70000 G", "4"),
  ],
};

/** The branches worth an exercise of their own. Worksheets list them in this order. */
export const BRANCHES: [Branch, string][] = [
  ["oneBin", "No limit, one bin"],
  ["spares", "No limit, several bins"],
  ["split", "Split"],
  ["condense", "Condense"],
  ["oddThenSplit", "Odd, D falls to 0"],
  ["oddWithSpares", "Odd, D stays above 0"],
];

export function randomSeed(): number {
  return Math.floor(Math.random() * 1_000_000);
}

export function randomExample(branch: Branch): Input {
  return freshProblem(branch === "empty" ? "condense" : branch, randomSeed());
}
