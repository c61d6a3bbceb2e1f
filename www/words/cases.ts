// The algorithm's cases: the way that one problem takes, and the three shapes that all ways end in.
import type { Bound, Branch } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { LABELS } from "./labels.js";
import { terms } from "./sentence.js";

type Step = [title: string, detail: string];

const PLANS: Record<Branch, Step> = {
  empty: ["No bins", "there is nothing to pack"],
  oneBin: ["One bin", "spare separators first, then the pairs"],
  spares: ["Alternate", "in one bin, and the rest go alone"],
  split: ["Line up", "and then cut the row into bins"],
  singles: ["A bin each", "no item has a neighbor"],
  condense: ["Alternate", "and then look for bins to merge"],
  oddThenSplit: ["Alternate", "while there is a surplus"],
  oddWithSpares: ["Alternate", "while there is a surplus"],
};

/** What decides the branch, and last what it does, in words that the story has already used. */
export function wayOf(problem: Problem): Step[] {
  const { D, L } = terms(problem);
  const { branch, limit } = problem;
  const surplus: Step = [
    LABELS.surplus(D),
    D > 0 ? "separators are scarce" : "there are enough separators",
  ];
  if (!Number.isFinite(limit))
    return [surplus, ["No limit", "a bin never fills up"], PLANS[branch]];
  const parity = branch === "condense" ? "an even number" : "an odd number";
  const detail = D > 0 && limit > 1 ? parity : "the most that a bin holds";
  return [surplus, [`Capacity ${L}`, detail], PLANS[branch]];
}

interface ResultShape {
  /** In lines. */
  title: string[];
  /** The lower bound, which is also how many bins this shape has. */
  formula: string;
  /** Why no packing can beat it. */
  reason: string;
  cases: string[];
  /** A result of the solver, where W is MaxColor, and which W the bound counts. */
  example: { bins: string[]; limit: number; ringed?: "all" | "last" };
}

export const RESULT_SHAPES: Record<Bound, ResultShape> = {
  space: {
    title: ["Every bin is full,", "except perhaps one"],
    formula: "⌈n / L⌉ bins",
    reason: "no bin holds more than L",
    cases: ["D ≤ 0, or L = 1", "D > 0, odd L: D reaches 0"],
    example: { bins: ["WBWB", "WBWB", "WB"], limit: 4 },
  },
  separators: {
    title: ["Every bin has one more", "MaxColor item than separators"],
    formula: "D bins",
    reason: "no bin lowers D by more than 1",
    cases: [
      "D > 0, no limit",
      "D > 0, odd L: separators run out",
      "D > 0, even L: no F-bin is left",
    ],
    example: { bins: ["WBW", "WBW", "W", "W"], limit: 4, ringed: "last" },
  },
  spacing: {
    title: ["Every bin has L/2 MaxColor", "items, except perhaps one"],
    formula: "⌈M / ⌈L/2⌉⌉ bins",
    reason: "MaxColor fits every other slot",
    cases: ["D > 0, even L: an F-bin is left", "(as at L = 2, where none merge)"],
    example: { bins: ["WBW", "WBWB", "WBW", "W"], limit: 4, ringed: "all" },
  },
};

export const SHAPES_KEY =
  "There are n items, M of them MaxColor, and a bin holds L. ⌈ ⌉ rounds up. This problem’s shape is lit.";
