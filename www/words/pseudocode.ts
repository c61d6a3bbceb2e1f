// The four routines, and the line that each step is on.
import type { Branch, Line, Step } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";

/** Two spaces are one indent. `at` lists the lines, or `branch:line` pairs, that this row shows. */
type Row = [text: string, ...at: (Line | `${Branch}:${Line}`)[]];

export const UNNAMED_ROUTINE = "The method";

export interface Listing {
  /** The running routine, after those that called it. */
  path: string[];
  rows: string[];
  current: number;
}

const COUNT: Row[] = [
  ["count the colors; pick MaxColor", "count"],
  ["D ← MaxCount − OtherCount", "discrepancy"],
];

const ROUTINES = {
  "Unit-Weight": [
    ...COUNT,
    ["if D ≤ 0: Split (line up, then cut)", "split:branch"],
    ["else if capacity is 1: one item a bin", "singles:branch", "singles:alone"],
    ["else if capacity is odd, and separators last for D bins:", "oddThenSplit:branch"],
    ["  Alternate in D bins"],
    ["  Split the rest", "balanced"],
    ["else:", "branch"],
    ["  Alternate while separators last"],
    ["  a bin each for the rest", "alone"],
    ["  if capacity is even: Condense", "classify"],
    ["return the bins", "done"],
  ],
  "Zero-Weight": [
    ...COUNT,
    ["if D ≤ 0:", "oneBin:branch"],
    ["  repeat −D times:"],
    ["    add a separator unlike the last", "lead"],
    ["  while items remain:"],
    ["    add MaxColor", "pairMax"],
    ["    add the next separator", "pairOther"],
    ["else:", "branch"],
    ["  Alternate in one bin"],
    ["  a bin each for the rest", "alone"],
    ["return the result", "done"],
  ],
  Alternate: [
    ["start a bin with MaxColor", "open"],
    ["while it has room and separators last:"],
    ["  add the next separator", "separate"],
    ["  add MaxColor, if it fits", "cover"],
  ],
  Split: [
    ["row ← Zero-Weight(the items left)"],
    ["while the row has items:"],
    ["  cut off one bin’s worth", "cut"],
  ],
  Condense: [
    ["label the bins F, P and M", "classify"],
    ["while there is an F-bin, and an M-bin besides the receiver:"],
    ["  if no receiver has room for two:"],
    ["    receiver ← the P-bin, or else the next M-bin", "receiver"],
    ["  move an F-bin’s top item to it", "moveSeparator"],
    ["  move an M-bin’s item on top", "moveMax"],
    ["stop, and drop the emptied bins", "stop"],
  ],
} satisfies Record<string, Row[]>;

/** Where there is no P-bin, the class has not heard of one. */
function withoutPBin(text: string): string {
  return text.replace("F, P and M", "F and M").replace("the P-bin, or else ", "");
}

export function listing(problem: Problem, hasPBin: boolean, { line, phase }: Step): Listing {
  const [{ branch }, hasLimit] = [problem, Number.isFinite(problem.limit)];
  const path: (keyof typeof ROUTINES)[] = [hasLimit ? "Unit-Weight" : "Zero-Weight"];
  if (phase === "row") path.push("Split", "Zero-Weight");
  else if (phase === "cut") path.push("Split");
  else if (phase === "condense") path.push("Condense");
  else if (["open", "separate", "cover"].includes(line)) path.push("Alternate");

  const rows: Row[] = ROUTINES[path.at(-1) ?? "Unit-Weight"];
  const current = rows.findIndex(
    ([, ...at]) => at.includes(`${branch}:${line}`) || at.includes(line),
  );
  return { path, rows: rows.map(([text]) => (hasPBin ? text : withoutPBin(text))), current };
}
