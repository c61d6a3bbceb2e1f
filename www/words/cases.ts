// The algorithm's four cases, as the map shows them.
import type { Branch } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";

export interface Case {
  name: string;
  branches: Branch[];
  /** In two lines. */
  condition: [string, string];
  method: string;
  /** A small initial packing of this case, where W is MaxColor, and what is drawn on it. */
  thumbnail: { bins: string[]; limit: number; shows?: "cuts" | "countdown" | "merge" };
}

const NO_LIMIT: Case = {
  name: "no-limit",
  branches: ["oneBin", "spares"],
  condition: ["no limit,", "any D"],
  method: "Spares, then alternate. Leftovers go alone.",
  thumbnail: { bins: ["WBWBW", "W"], limit: Number.POSITIVE_INFINITY },
};

const SPLIT: Case = {
  name: "split",
  branches: ["split"],
  condition: ["D ≤ 0,", "any capacity"],
  method: "Split: line up in one row, then cut it.",
  thumbnail: { bins: ["WBW", "BWB"], limit: 3, shows: "cuts" },
};

const ODD: Case = {
  name: "odd",
  branches: ["singles", "oddThenSplit", "oddWithSpares"],
  condition: ["D > 0,", "odd capacity"],
  method: "Alternate: each bin lowers D by 1. At 0, Split.",
  thumbnail: { bins: ["WBW", "WBW"], limit: 3, shows: "countdown" },
};

const EVEN: Case = {
  name: "even",
  branches: ["condense"],
  condition: ["D > 0,", "even capacity"],
  method: "Alternate, then Condense merges bins.",
  thumbnail: { bins: ["WBWB", "W", "W"], limit: 4, shows: "merge" },
};

/** The paper's two algorithms. */
export const ROUTINES = [
  { name: "Zero-Weight", meaning: "items take no room", cases: [NO_LIMIT] },
  { name: "Unit-Weight", meaning: "each item takes one slot", cases: [SPLIT, ODD, EVEN] },
];

export const CASES = ROUTINES.flatMap(({ cases }) => cases);

export function caseOf({ branch }: Problem): Case {
  return CASES.find(({ branches }) => branches.includes(branch)) ?? SPLIT;
}
