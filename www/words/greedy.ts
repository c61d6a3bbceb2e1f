// The greedy methods that a class would think of first, and how they do on this problem.
import type { Board } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { agree, plural, type Sentence, say } from "./sentence.js";

export const METHOD_NAMES = {
  firstFit: "First Fit",
  mostFrequent: "Most frequent first",
  optimal: "Our method",
};

export type Method = keyof typeof METHOD_NAMES;

export function firstFit({ bins }: Board): Sentence {
  return say`First Fit puts each item in turn in the first bin that allows it. Here it needs ${plural(bins.length, "bin")}.`;
}

export function mostFrequent({ limit }: Problem, { bins }: Board): Sentence {
  const lone = limit > 1 ? bins.filter((bin) => bin.length === 1).length : 0;
  const outcome =
    lone > 0
      ? say`${plural(lone, "item")} ${agree(lone, "ends", "end")} up alone.`
      : say`That takes ${plural(bins.length, "bin")}.`;
  return say`Fill one bin at a time, always with the most frequent color allowed. ${outcome}`;
}

export function comparison({ finalBins }: Problem, first: Board, second: Board): Sentence {
  const one = first.bins.length;
  const other = second.bins.length;
  return Math.max(one, other) > finalBins
    ? say`First Fit takes ${plural(one, "bin")}, and most frequent first takes ${other}. We used ${finalBins}.`
    : say`On these items, both greedy methods do as well as ours: ${plural(finalBins, "bin")}.`;
}

export function tooManyToCompare(most: number, { itemCount }: Problem): Sentence {
  return say`The comparison with greedy methods takes at most ${most} items. This problem has ${itemCount}.`;
}
