// What the story says between the steps, and of many steps at once.
import type { BinKind, Moment } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { agree, numeral, plural, type Sentence, say, terms } from "./sentence.js";

/** What a beat is about. The lesson picks beats by it. */
export type Topic =
  | "question"
  | "count"
  | "separators"
  | "surplus"
  | "stakes"
  | "plan"
  | "firstBin"
  | "parity"
  | "laterBins"
  | "lone"
  | "balanced"
  | "row"
  | "safeCuts"
  | "cut"
  | "idea"
  | "kinds"
  | "merge"
  | "stop"
  | "result"
  | "attempt"
  | "optimal"
  | "work"
  | "comparison";

/** A stretch of the scrubber. */
export type Chapter = keyof typeof CHAPTER_NAMES;

export const CHAPTER_NAMES = {
  purpose: "what it is for",
  count: "count",
  fill: "fill bins",
  row: "line up",
  cut: "cut",
  condense: "Condense",
  proof: "proof",
  work: "work",
};

export function separators(problem: Problem): Sentence {
  const { max, O } = terms(problem);
  return O > 0
    ? say`Another color on a ${max} lets a second ${max} follow. Call it a separator.`
    : say`Only an item of another color, a separator, could keep two ${max} apart. There is none.`;
}

export function stakes(problem: Problem): Sentence {
  const { max, D } = terms(problem);
  return D === 1
    ? say`In any packing, at least 1 ${max} has no separator on top, so it must end a bin.`
    : say`However we pack, ${D} ${max} have no separator on top. Each ends a bin: at least ${D} bins.`;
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
  return say`Capacity ${L} is odd, so the bin ends on ${max} and wastes no separator. The rest have D = ${maxLeft - othersLeft}.`;
}

/** Bins `first` to the one just filled. */
export function laterBins(problem: Problem, moment: Moment, first: number, isFull: boolean) {
  const { max } = terms(problem);
  const [last, D] = [moment.opened, moment.maxLeft - moment.othersLeft];
  if (first + 1 < last) {
    return moment.othersLeft === 0
      ? say`Bins ${first + 1} to ${last} go the same way, until the separators run out.`
      : say`Bins ${first + 1} to ${last} go the same way, and each lowers D by 1.`;
  }
  if (!isFull) return say`Bin ${last} uses up the separators, and ends on ${max}.`;
  return problem.branch === "condense"
    ? say`Bin ${last} wastes a separator too.`
    : say`Bin ${last} ends on ${max} too, which lowers D again. The rest have D = ${D}.`;
}

export function loneItems(problem: Problem, count: number): Sentence {
  const { max, O } = terms(problem);
  const total = plural(problem.initialBins, "bin");
  if (problem.branch === "singles" || O === 0) return say`One item a bin makes ${total} in all.`;
  return say`With no separators left, ${count} ${max} get a bin each: ${total} in all.`;
}

export function noWaste(problem: Problem): Sentence {
  const { max } = terms(problem);
  return say`Every bin ends on ${max}, so no separator is wasted. With none to spare, no bins can merge.`;
}

export function spareSeparators(count: number): Sentence {
  return say`The ${count} spare separators go first, each unlike the one before.`;
}

export function laterPairs(count: number): Sentence {
  return count === 1
    ? say`One more pair follows, and no two neighbors are alike.`
    : say`${count} more pairs follow, and no two neighbors are alike.`;
}

export const CUTS_ARE_SAFE = say`A cut only parts neighbors, so every piece of this row is a legal bin.`;

export function laterCuts(first: number, last: number): Sentence {
  return say`The rest of the row is cut into bins ${first + 1} to ${last}.`;
}

export function idea(problem: Problem, receiver: BinKind | undefined): Sentence {
  const { max } = terms(problem);
  if (!receiver) {
    return say`A wasted separator could let two lone ${max} share a bin. Condense looks for such a merge.`;
  }
  return receiver === "P"
    ? say`Condense merges bins: one wasted separator lets a lone ${max} join another bin.`
    : say`Condense merges bins: one wasted separator lets two lone ${max} share a bin.`;
}

export function binsOfKind(problem: Problem, kind: BinKind, count: number): Sentence {
  const { max } = terms(problem);
  const found = `${agree(count || 1, "is", "are")} ${count === 0 ? "none" : numeral(count)}`;
  return {
    F: say`An F-bin is Full, with a wasted separator on top. There ${found}.`,
    M: say`An M-bin holds one MaxColor item, a lone ${max}. There ${found}.`,
    P: say`A P-bin is Partly full: mixed, with two free slots or more. There ${found}.`,
  }[kind];
}

export function noLabel(bin: number): Sentence {
  return say`Bin ${bin + 1} gets no label: a merge adds two items, and it has one free slot.`;
}

export function sameReceiver(problem: Problem, to: number, from: number, color: number): Sentence {
  const item = terms(problem).color(color);
  return say`Bin ${to + 1} still has room, so it also receives the ${item} atop bin ${from + 1}.`;
}

export function laterMerges(count: number, { binCount }: Moment): Sentence {
  return say`${count} more merges go the same way: ${binCount + count} bins become ${binCount}.`;
}
