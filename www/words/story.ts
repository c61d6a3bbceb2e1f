// What the story says between the steps, and of many steps at once.
import type { BinKind, Moment } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { agree, binRange, numeral, plural, type Sentence, say, terms } from "./sentence.js";

/** As the scrubber has them. */
export const CHAPTER_NAMES = {
  question: "question",
  count: "count",
  fill: "fill bins",
  row: "line up",
  cut: "cut",
  condense: "Condense",
  result: "result",
  proof: "proof",
  work: "work",
  map: "map",
  greedy: "greedy",
  compare: "compare",
};

export function separator(problem: Problem): Sentence {
  const { max, maxItems, M, O } = terms(problem);
  if (O === 0)
    return say`Only an item of another color, a separator, could keep two ${maxItems} apart. There is none.`;
  return problem.limit >= 3 && M >= 2
    ? say`Two ${maxItems} in one bin need another color between them. Call each item of another color a separator.`
    : say`Call an item of any color but ${max} a separator.`;
}

export function leastBins(problem: Problem): Sentence {
  const { maxItem, counted, D } = terms(problem);
  return D === 1
    ? say`However we pack, at least one ${maxItem} has no separator after it, so it ends a bin.`
    : say`However we pack, at least ${counted(D)} have no separator after them. Each of them ends a bin.`;
}

export function restOfFirstBin(isFull: boolean): Sentence {
  return isFull
    ? say`Keep alternating until bin 1 is full.`
    : say`Keep alternating until the separators run out.`;
}

export function evenBin(problem: Problem): Sentence {
  const { max, L } = terms(problem);
  return say`Capacity ${L} is even, so the bin ends on a wasted separator. With odd capacity it would end on ${max}.`;
}

export function oddBin(problem: Problem, { maxLeft, othersLeft }: Moment): Sentence {
  const { max, L } = terms(problem);
  return say`Capacity ${L} is odd, so the bin ends on ${max} and wastes nothing. The rest have D = ${maxLeft - othersLeft}.`;
}

export function laterEvenBins(first: number, last: number): Sentence {
  return first === last
    ? say`${binRange(first, last)} fills the same way, and wastes a separator too.`
    : say`${binRange(first, last)} fill the same way, and each wastes a separator too.`;
}

export function lastAlternatingBin(problem: Problem, bin: number): Sentence {
  return say`Bin ${bin + 1} uses up the separators, and ends on ${terms(problem).max}.`;
}

/** Of the bins from `first` to the one just filled. */
export function laterOddBins(problem: Problem, first: number, moment: Moment): Sentence {
  const { max } = terms(problem);
  const last = moment.opened - 1;
  const D = moment.maxLeft - moment.othersLeft;
  const bins = binRange(first, last);
  if (moment.othersLeft === 0 && D > 0) {
    return say`${bins} ${first === last ? "uses" : "use"} up the separators. They ran out before D reached 0: it is still ${D}.`;
  }
  if (first === last && D === 0) return say`${bins} ends on ${max} too, and brings D down to 0.`;
  return first === last
    ? say`${bins} ends on ${max} too, which lowers D again. The rest have D = ${D}.`
    : say`${bins} go the same way, and each lowers D by 1. The rest have D = ${D}.`;
}

export function loneItems(problem: Problem, count: number): Sentence {
  const { counted, O } = terms(problem);
  const total = plural(problem.initialBins, "bin");
  if (problem.branch === "singles" || O === 0) return say`With one item in each, that is ${total}.`;
  return say`With no separators left, ${counted(count)} get a bin each. That makes ${total} in all.`;
}

export function noWaste(problem: Problem): Sentence {
  const { max } = terms(problem);
  return say`Every bin ends on ${max}, so there is no wasted separator, and no bins can merge.`;
}

/** Before the last spare, when the choice is narrowest. `color` is that of the spare before. */
export function oneMustDiffer(problem: Problem, color: number): Sentence {
  const { M, color: swatchOf } = terms(problem);
  return say`${M + 1} separators are left, and no color has more than ${M}. So they cannot all be ${swatchOf(color)}.`;
}

export function allSpares(count: number): Sentence {
  return count === 2
    ? say`Both spare separators are placed, and they differ.`
    : say`All ${count} spares are placed this way, and each differs from the one before.`;
}

export function firstPair(problem: Problem, laterPairs: number): Sentence {
  const { max, maxItem } = terms(problem);
  return laterPairs > 0
    ? say`Now each ${maxItem} has exactly one separator left. They go in pairs, ${max} first.`
    : say`What is left is one pair: ${max}, and then its separator.`;
}

export function allPairs(count: number): Sentence {
  return say`${count === 2 ? "Both" : say`All ${count}`} pairs are placed, and no two neighbors are alike.`;
}

export function cutsAreSafe(problem: Problem): Sentence {
  const { L } = terms(problem);
  const every = problem.limit === 1 ? "item" : `${L} items`;
  return say`Cut after every ${every}. Cutting never makes new neighbors, so each piece is a legal bin.`;
}

export function laterCuts(first: number, last: number): Sentence {
  return say`The rest of the row is cut into bins ${first + 1} ${last > first + 1 ? "to" : "and"} ${last + 1}.`;
}

export function idea(problem: Problem, receiver: BinKind | undefined): Sentence {
  const { maxItem, maxItems } = terms(problem);
  if (!receiver) {
    return say`A wasted separator could let two lone ${maxItems} share a bin. Condense looks for such a merge.`;
  }
  return receiver === "P"
    ? say`Condense merges bins: one wasted separator lets a lone ${maxItem} join another bin.`
    : say`Condense merges bins: one wasted separator lets two lone ${maxItems} share a bin.`;
}

export function binsOfKind(problem: Problem, kind: "F" | "M", count: number): Sentence {
  const { maxItem } = terms(problem);
  const found = `${agree(count || 1, "is", "are")} ${count === 0 ? "none" : numeral(count)}`;
  return {
    F: say`An F-bin is Full, and ends on a wasted separator. There ${found}.`,
    M: say`An M-bin holds only MaxColor: one lone ${maxItem}. There ${found}.`,
  }[kind];
}

export function pBin(problem: Problem, bin: number): Sentence {
  const { maxItem } = terms(problem);
  return say`Bin ${bin + 1} is a P-bin: Partly full, with room to receive a separator and a lone ${maxItem}.`;
}

export function noLabel(bin: number): Sentence {
  return say`Bin ${bin + 1} gets no label: a merge adds two items, and it has one free slot.`;
}

export function sameReceiver(problem: Problem, to: number, from: number, color: number): Sentence {
  const item = terms(problem).item(color);
  return say`Bin ${to + 1} still has room, so it also receives the ${item} that ends bin ${from + 1}.`;
}

export function laterMerges(count: number, { binCount }: Moment): Sentence {
  return say`All ${count} merges work the same way, which leaves ${plural(binCount, "bin")}.`;
}
