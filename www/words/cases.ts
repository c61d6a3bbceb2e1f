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
  /** What is said as it first appears. */
  caption: string;
  /** A result that the built-in lesson shows. W is MaxColor, and the bound counts those `ringed`. */
  example: { problem: string; bins: string[]; limit: number; sum: string; ringed?: "all" | "last" };
}

export const RESULT_SHAPES: Record<Bound, ResultShape> = {
  space: {
    title: ["Every bin is full,", "except perhaps one"],
    formula: "⌈items / capacity⌉ bins",
    reason: "no bin can hold more",
    caption: "After Split, every bin is full except perhaps the last. No packing can beat that.",
    example: {
      problem: "11 items, capacity 4",
      bins: ["BYBY", "BWYW", "GWG"],
      limit: 4,
      sum: "⌈11 / 4⌉ = 3 bins",
    },
  },
  separators: {
    title: ["Every bin has one more", "W than separators"],
    formula: "D bins",
    reason: "no bin can have more",
    caption: "If D is above 0 and no separator is wasted in the end, there are exactly D bins.",
    example: {
      problem: "9 W and 4 others, capacity 5",
      bins: ["WBWBW", "WYWYW", "W", "W", "W"],
      limit: 5,
      sum: "D = 9 − 4 = 5 bins",
      ringed: "last",
    },
  },
  spacing: {
    title: ["W has half the slots of", "every bin but perhaps one"],
    formula: "⌈W items / ⌈capacity/2⌉⌉ bins",
    reason: "W fits only every other slot",
    caption:
      "If Condense stops with a separator still wasted, MaxColor takes every other slot, which is the most it can.",
    example: {
      problem: "12 W and 7 others, capacity 4",
      bins: ["WBW", "WYW", "WBWY", "WGW", "WBW", "WGW"],
      limit: 4,
      sum: "⌈12 / 2⌉ = 6 bins",
      ringed: "all",
    },
  },
};
