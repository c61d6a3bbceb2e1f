// A sentence for each single step of a run.
import type { Action, Moment, StopReason } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { agree, plural, type Sentence, say, terms } from "./sentence.js";

type Of<Kind> = Extract<Action, { kind: Kind }>;

export function question(problem: Problem): Sentence {
  const { n, L } = terms(problem);
  if (n === 0) return say`Nothing to pack, so no bins. Type some items, or choose an example.`;
  return Number.isFinite(problem.limit)
    ? say`Pack ${plural(n, "item")} into bins of ${L}, with no two neighbors alike.`
    : say`Pack ${plural(n, "item")} into bins that have no limit, with no two neighbors alike.`;
}

export function count(problem: Problem): Sentence {
  const { max, M, O } = terms(problem);
  if (O === 0) return say`${max} is the only color, and so the most frequent. Call it MaxColor.`;
  return problem.counts.filter((count) => count === M).length > 1
    ? say`${max} ties for the most frequent color, and is listed first. Call it MaxColor.`
    : say`${max} is the most frequent color, so the hardest to keep apart. Call it MaxColor.`;
}

export function surplus(problem: Problem): Sentence {
  const { maxItem, counted, M, O, D } = terms(problem);
  if (D > 0) {
    return say`Pair them up, and ${counted(D)} ${agree(D, "has", "have")} no separator. That surplus is D: ${M} − ${O} = ${D}.`;
  }
  return D === 0
    ? say`Every ${maxItem} has a separator. The surplus, called D, is ${M} − ${O} = 0.`
    : say`Every ${maxItem} has a separator, with ${-D} to spare. The surplus, called D, is ${M} − ${O} = ${D}.`;
}

/** Under the problem's way through the algorithm. */
export function branchTaken(problem: Problem): Sentence {
  const { max, maxItem, maxItems, n, O, D } = terms(problem);
  const { branch } = problem;
  if (n === 1) return say`With only one item, there is nothing to keep apart.`;
  if (branch === "singles") return say`A bin holds 1 item, so each item gets its own.`;
  if (O === 0) return say`With no separators, no two ${maxItems} can share a bin.`;
  if (branch === "oneBin") {
    return say`Bins have no limit, and no ${maxItem} lacks a separator. So one bin can take everything.`;
  }
  if (branch === "split") {
    return say`With D = ${D}, no ${maxItem} lacks a separator. So Split lines everything up, then cuts the row.`;
  }
  if (branch === "spares") {
    return say`Bins have no limit, but separators are scarce. So start with ${max} and alternate.`;
  }
  return say`Separators are scarce, so each bin starts with ${max} and alternates.`;
}

/** A spare separator has been placed, and `next` is the one to follow it. */
export function spareAndNext(problem: Problem, placed: Of<"place">, next: Of<"place">): Sentence {
  const { color } = terms(problem);
  const item = color(placed.color);
  const nextItem = color(next.color);
  return placed.slot === 0
    ? say`Spare separators go first, starting with ${item}. The next must differ, so skip ${item} and take ${nextItem}.`
    : say`Now ${item} is last. So skip ${item}, and take the first separator that differs: ${nextItem}.`;
}

export function placement(problem: Problem, moment: Moment, action: Of<"place">): Sentence {
  const { color, max, maxItem } = terms(problem);
  const item = color(action.color);
  const bin = (action.bin ?? 0) + 1;
  const { line } = moment.step;
  if (line === "lead") {
    return action.slot === 0
      ? say`The spare separator, ${item}, goes first.`
      : say`The last spare separator, ${item}, is unlike the one before.`;
  }
  if (line === "pairMax") return say`A pair starts with ${max}.`;
  if (line === "pairOther") {
    return moment.maxLeft > 0
      ? say`Its separator, ${item}, completes the pair.`
      : say`Its separator, ${item}, is the last item. No two neighbors are alike.`;
  }
  if (action.slot + 1 === problem.limit)
    return say`This ${terms(problem).item(action.color)} fills bin ${bin}.`;
  if (line === "open") return say`One ${maxItem} starts bin ${bin}.`;
  if (line === "separate") return say`Then a separator, ${item}.`;
  if (line === "cover") {
    return moment.othersLeft > 0
      ? say`So another ${maxItem} fits.`
      : say`One ${maxItem} follows the last separator.`;
  }
  return say`There is no separator for this ${maxItem}, so it gets bin ${bin} to itself.`;
}

export function balanced(problem: Problem, { maxLeft }: Moment): Sentence {
  const { maxItem } = terms(problem);
  return maxLeft > 0
    ? say`With D = 0, every ${maxItem} left has a separator. So Split lines them up, then cuts the row.`
    : say`D has reached 0, and nothing is left to pack.`;
}

export function cut({ rowLength }: Moment, { bin, size }: Of<"cut">): Sentence {
  return rowLength > 0
    ? say`Cut ${plural(size, "item")} off the row to fill bin ${bin + 1}.`
    : say`What is left of the row becomes bin ${bin + 1}.`;
}

/** `move` is the first of the merge to come. */
export function receiver(problem: Problem, action: Of<"receive">, move: Of<"move">, isP: boolean) {
  const bin = action.bin + 1;
  const from = move.from + 1;
  const item = terms(problem).item(move.color);
  if (action.previous !== undefined) {
    return say`The last receiver cannot take two more, so bin ${bin} receives the ${item} that ends bin ${from}.`;
  }
  return isP
    ? say`The P-bin receives first, starting with the wasted ${item} that ends bin ${from}.`
    : say`Bin ${bin}, the first M-bin, will receive the wasted ${item} that ends bin ${from}.`;
}

/** `moved` is the separator, and `next` the item that will follow it. */
export function loneItemNext(problem: Problem, moved: Of<"move">, next: Of<"move">): Sentence {
  const { item, maxItem } = terms(problem);
  return say`The ${item(moved.color)} moves across, so that the lone ${maxItem} in bin ${next.from + 1} can follow.`;
}

export function merged(problem: Problem, { binCount }: Moment, { from }: Of<"move">): Sentence {
  const { maxItem } = terms(problem);
  return say`A lone ${maxItem} follows the separator. That empties bin ${from + 1}, which leaves ${plural(binCount, "bin")}.`;
}

export function stop({ initialBins, finalBins }: Problem, reason: StopReason): Sentence {
  const hasMerged = finalBins < initialBins;
  return {
    noFBin: hasMerged
      ? say`No F-bin is left to give a separator, so Condense stops.`
      : say`No bin has a wasted separator to give, so nothing can merge.`,
    noMBin: hasMerged
      ? say`No M-bin is left to empty, so Condense stops.`
      : say`There is no M-bin to empty, so nothing can merge.`,
    lastMBin: say`One M-bin has no other to share with, so Condense stops.`,
    noRoom: say`A merge puts 3 items together, but a bin holds only 2. Nothing can merge.`,
  }[reason];
}

export function result(problem: Problem, isRenumbered: boolean): Sentence {
  const { itemCount, initialBins, finalBins } = problem;
  const done = say`Done: ${plural(itemCount, "item")} in ${plural(finalBins, "bin")}`;
  if (initialBins === finalBins) return say`${done}.`;
  return isRenumbered
    ? say`${done}, down from ${initialBins}. The bins close up, and are renumbered.`
    : say`${done}, down from ${initialBins}.`;
}
