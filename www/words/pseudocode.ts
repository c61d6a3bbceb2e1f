// The routines, and the line that each step is on.
import type { Branch, Step, StepKind } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";

/** Two spaces are one indent. `at` lists the lines, or `branch:line` pairs, that this row shows. */
type Row = [text: string, ...at: (StepKind | "loop" | `${Branch}:${StepKind}`)[]];

export const UNNAMED_ROUTINE = "The method";
export const WITHHELD = "The pseudocode is back after this question.";

export interface Listing {
  routine: string;
  rows: string[];
  current: number;
}

const COUNT: Row[] = [
  ["count, and pick MaxColor", "count"],
  ["D ← MaxCount − OtherCount", "discrepancy"],
];

/** Each row fits one line of the side panel on a projector. */
const ROUTINES = {
  "Unit-Weight: with a limit": [
    ...COUNT,
    ["if D ≤ 0: Split"],
    ["else at capacity 1: a bin each", "singles:alone"],
    ["else:"],
    ["  Alternate until D is 0,"],
    ["    or no separator is left"],
    ["  if D is 0: Split the rest", "balanced"],
    ["  else: a bin each for the rest", "alone"],
    ["  at even capacity: Condense", "classify"],
    ["return the bins", "done"],
  ],
  "Zero-Weight: no limit": [
    ...COUNT,
    ["if D ≤ 0:"],
    ["  for each spare separator:"],
    ["    add one unlike the last", "lead"],
    ["  while items remain:"],
    ["    add MaxColor", "pairMax"],
    ["    add the next separator", "pairOther"],
    ["else:"],
    ["  Alternate in one bin"],
    ["  a bin each for the rest", "alone"],
    ["return the bins", "done"],
  ],
  Alternate: [
    ["start a bin with MaxColor", "open"],
    ["while a separator can follow:"],
    ["  add the next separator", "separate"],
    ["  add MaxColor, if it fits", "cover"],
  ],
  Split: [
    ["for each spare separator:"],
    ["  line up one unlike the last", "lead"],
    ["while items remain:"],
    ["  line up MaxColor", "pairMax"],
    ["  line up the next separator", "pairOther"],
    ["while the row has items:", "loop"],
    ["  cut off one bin’s worth", "cut"],
  ],
  Condense: [
    ["label the bins F, P and M", "classify"],
    ["while an F-bin is left,", "loop"],
    ["    and an M-bin to empty:"],
    ["  if no receiver can take two:"],
    ["    pick one: P-bin, else M-bin", "receiver"],
    ["  move an F-bin’s last item", "moveSeparator"],
    ["  move an M-bin’s item after it", "moveMax"],
    ["drop the emptied bins", "stop"],
  ],
} satisfies Record<string, Row[]>;

const WAYS: Partial<Record<Branch, string>> = {
  oneBin: "D ≤ 0, so fill one bin",
  split: "D ≤ 0, so line up and cut",
  singles: "capacity 1, so a bin each",
};

/** Where there is no P-bin, the class has not heard of one. */
function withoutPBin(text: string): string {
  return text.replace("F, P and M", "F and M").replace("P-bin, else M-bin", "the next M-bin");
}

/** A step, or the test of a loop, which comes between two steps. */
export type Position = Pick<Step, "phase"> & { line: StepKind | "loop" };

function routineAt({ limit }: Problem, { line, phase }: Position): keyof typeof ROUTINES {
  if (phase === "row" || phase === "cut") return "Split";
  if (phase === "condense") return "Condense";
  if (["open", "separate", "cover"].includes(line)) return "Alternate";
  return Number.isFinite(limit) ? "Unit-Weight: with a limit" : "Zero-Weight: no limit";
}

export function listing(problem: Problem, hasPBin: boolean, { line, phase }: Position): Listing {
  const { branch } = problem;
  const routine = routineAt(problem, { line, phase });
  // Where the branch is chosen, the other branches would only be words that nobody has heard yet.
  const rows: Row[] =
    line === "branch"
      ? [...COUNT, [WAYS[branch] ?? "D > 0, so alternate", line]]
      : ROUTINES[routine];
  const current = rows.findIndex(
    ([, ...at]) => at.some((one) => one === `${branch}:${line}`) || at.includes(line),
  );
  return { routine, rows: rows.map(([text]) => (hasPBin ? text : withoutPBin(text))), current };
}
