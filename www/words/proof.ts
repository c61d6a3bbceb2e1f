// Why no packing can use fewer bins, with this run's numbers.
import type { Bounds } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { numeral, plural, type Sentence, say, terms } from "./sentence.js";

export type Bound = keyof Bounds;

export const BOUNDS: Bound[] = ["space", "separators", "spacing"];

export function formula(problem: Problem, bound: Bound): string {
  const { n, M, O, D, L } = terms(problem);
  if (bound === "separators")
    return `D = ${numeral(M)} − ${numeral(O)}${D < 0 ? ", negative" : ""}`;
  if (!Number.isFinite(problem.limit)) return "no limit";
  return bound === "space" ? `⌈${numeral(n)} / ${L}⌉` : `⌈${numeral(M)} / ${perBin(problem)}⌉`;
}

function perBin(problem: Problem): string {
  return numeral(Math.ceil(problem.limit / 2));
}

export function argument(problem: Problem, bound: Bound): Sentence {
  const { max, n, M, D, L } = terms(problem);
  const value = problem.bounds[bound];
  const needs = say`at least ${plural(value, "bin")}${value === problem.best ? ", and that is what we have" : ""}`;
  if (bound === "separators") {
    return D > 0
      ? say`Pair each ${max} with the item on top of it. A bin leaves at most one ${max} unpaired (ringed). D = ${D} of them must go unpaired, which takes ${needs}.`
      : say`A bin leaves at most one ${max} unpaired (ringed). With D = ${D}, none has to be, so this bound forces nothing.`;
  }
  if (!Number.isFinite(problem.limit)) {
    return say`A bin with no limit never runs out of slots, so this bound asks for only 1 bin.`;
  }
  return bound === "space"
    ? say`Every item takes a slot, and a bin has ${L}. So packing ${plural(n, "item")} takes ${needs}.`
    : say`At best ${max} takes every other slot (ringed): ⌈L/2⌉ = ${perBin(problem)} a bin. So packing ${M} ${max} takes ${needs}.`;
}

export function comparison(problem: Problem, firstFitBins: number): Sentence {
  const extra = firstFitBins - problem.finalBins;
  const outcome =
    extra > 0 ? `needs ${plural(firstFitBins, "bin")}, ${extra} more` : "happens to do as well";
  return say`First Fit may not reorder: each item goes, as it comes, into the first bin that may take it. In this order it ${outcome}. Try a shuffle.`;
}
