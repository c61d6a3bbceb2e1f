// A sentence for every step: the reason, with this run's numbers.
import type { Moment, Phase, StopReason } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { plural, type Sentence, say, terms } from "./sentence.js";

export const PHASE_NAMES: Record<Phase, string> = {
  count: "count",
  initial: "initial packing",
  row: "line up",
  cut: "cut",
  condense: "Condense",
  done: "done",
};

export function caption(problem: Problem, moment: Moment): Sentence {
  const { action, line } = moment.step;
  const { color, max, L } = terms(problem);
  switch (action.kind) {
    case "decide":
      return decision(problem, moment);
    case "place":
      return placement(problem, moment, action);
    case "cut":
      return moment.rowLength > 0
        ? say`Cut ${plural(action.size, "item")} off the row to fill bin ${action.bin + 1}. No neighbors in the row match, so none in a piece of it do.`
        : say`The rest of the row, ${plural(action.size, "item")}, becomes bin ${action.bin + 1}.`;
    case "classify":
      return say`Condense labels the bins: ${plural(action.f, "F-bin")} (full, not ${max} on top), ${plural(action.p, "P-bin")} (part full, room for two) and ${plural(action.m, "M-bin")} (one ${max} alone).`;
    case "receive":
      if (action.previous !== undefined) {
        return say`Bin ${action.previous + 1} has no room for two more items, so the next M-bin, bin ${action.bin + 1}, becomes the receiver.`;
      }
      return hasPBin(problem, moment)
        ? say`Bin ${action.bin + 1} is the P-bin: it ends in ${max} and has room for two more items, so it receives first.`
        : say`There is no P-bin, so the first M-bin, bin ${action.bin + 1}, is the receiver. Other lone ${max} items will join it.`;
    case "move":
      return line === "moveSeparator"
        ? say`The ${color(action.color)} on top of bin ${action.from + 1} separates nothing there. In bin ${action.to + 1} it can keep two ${max} items apart.`
        : say`Now the lone ${max} of bin ${action.from + 1} can sit on that separator. Its bin is empty, so ${moment.binCount + 1} bins become ${moment.binCount}.`;
    case "stop": {
      const reasons: Record<StopReason, Sentence> = {
        noFBin: say`No F-bin is left, so there is no spare separator to put between two ${max} items.`,
        noMBin: say`No M-bin is left to empty, so no merge could save another bin.`,
        lastMBin: say`One M-bin is left. It could receive, but there is no other to empty into it.`,
        noRoom: say`A merge makes a stack of 3, and a bin holds only ${L}.`,
      };
      return say`${reasons[action.reason]} Condense stops.`;
    }
  }
}

function hasPBin(problem: Problem, moment: Moment): boolean {
  const { action } = problem.recording.moment(moment.step.index - 1).step;
  return action.kind === "classify" && action.p > 0;
}

function decision(problem: Problem, moment: Moment): Sentence {
  const { max, n, M, O, D, L } = terms(problem);
  if (n === 0) return say`Nothing to pack, so no bins. Type some items, or choose an example.`;
  switch (moment.step.line) {
    case "count":
      return problem.counts.filter((count) => count === M).length > 1
        ? say`There is a tie for most frequent color, at ${M} each. ${max} comes first, so it is MaxColor. All other colors together have ${O}.`
        : say`${max} is the most frequent color, so it is MaxColor. It has ${plural(M, "item")}; all other colors together have ${O}.`;
    case "discrepancy":
      return D > 0
        ? say`The discrepancy is D = ${M} − ${O} = ${D}: ${max} outnumbers all the other colors together by ${D}. Separators will be scarce.`
        : say`The discrepancy is D = ${M} − ${O} = ${D}: there are enough other items to keep every ${max} apart.`;
    case "branch":
      return branchReason(problem);
    case "balanced":
      return moment.maxLeft > 0
        ? say`What is left is ${moment.maxLeft} ${max} and ${plural(moment.othersLeft, "other")}, so D is now 0. Split can pack the rest.`
        : say`D is now 0, and nothing is left for Split to pack.`;
    case "done": {
      const { initialBins, finalBins } = problem;
      const saved = initialBins > finalBins ? say`, down from ${initialBins}` : "";
      return say`Done: ${plural(n, "item")} in ${plural(finalBins, "bin")}${saved}. No packing can use fewer.`;
    }
    default: {
      const bins = Number.isFinite(problem.limit) ? `of capacity L = ${L}` : "with no limit";
      return say`Pack ${plural(n, "item")} into bins ${bins}. Neighbors in a bin must differ in color. How few bins will do?`;
    }
  }
}

export function branchReason(problem: Problem): Sentence {
  const { max, D, L } = terms(problem);
  const odd = say`L = ${L} is odd, so a bin that starts and ends with ${max} lowers D by 1. The others can supply ${plural(problem.alternatingBins, "such bin")}`;
  switch (problem.branch) {
    case "oneBin":
      return say`D ≤ 0 and bins have no limit, so one bin can take everything, in the right order.`;
    case "spares":
      return say`D > 0, so every other item must stand between two ${max} items in one bin. Each ${max} left over needs a bin of its own.`;
    case "split":
      return say`D ≤ 0, so color is no obstacle. Split lines all the items up in one legal row, then cuts it into bins of ${L}.`;
    case "singles":
      return say`A bin holds 1 item, so colors cannot clash and nothing can be saved: every item gets its own bin.`;
    case "condense":
      return say`D > 0 and L = ${L} is even. First fill bins by alternating ${max} with the others. Then Condense will merge what it can.`;
    case "oddThenSplit":
      return say`${odd}, enough to bring D = ${D} down to 0.`;
    default:
      return say`${odd}, too few to bring D = ${D} down to 0.`;
  }
}

function placement(
  problem: Problem,
  { step, maxLeft, othersLeft }: Moment,
  placed: { color: number; bin: number | undefined; slot: number },
): Sentence {
  const { color, max, D } = terms(problem);
  const item = color(placed.color);
  const bin = say`bin ${(placed.bin ?? 0) + 1}`;
  const where = placed.bin === undefined ? "the row" : bin;
  const fills = placed.slot + 1 === problem.limit;
  switch (step.line) {
    case "lead":
      return D === -1
        ? say`There is 1 more other item than ${max} items. That extra one, ${item}, goes into ${where} first.`
        : say`There are ${-D} more other items than ${max} items. The extra ones go into ${where} first, each unlike the one before: now ${item}.`;
    case "pairMax":
      return say`As many ${max} items remain as others, so they go into ${where} in pairs, ${max} first.`;
    case "pairOther":
      return maxLeft > 0
        ? say`Then the next other item, ${item}, which keeps this ${max} apart from the next. ${plural(maxLeft, "pair")} to go.`
        : say`${item} completes the last pair. No two neighbors in ${where} match.`;
    case "open":
      return say`Start ${bin} with ${max}, the color that most needs the room. That leaves ${maxLeft} ${max} to place.`;
    case "separate":
      return fills
        ? say`${item} fills ${bin}. It sits on top, where it keeps no two ${max} items apart.`
        : say`The next other item, ${item}, goes on the ${max} in ${bin}, so that another ${max} may follow.`;
    case "cover":
      if (othersLeft === 0) return say`${max} tops ${bin}. That used the last of the other items.`;
      return fills
        ? say`${max} fills ${bin}. It took one more ${max} than others, so D falls to ${maxLeft - othersLeft}.`
        : say`With a separator under it, another ${max} can go into ${bin}.`;
    default:
      return problem.branch === "singles"
        ? say`${item} fills ${bin} by itself.`
        : say`No other item is left to separate with, so this ${max} needs ${bin} to itself.`;
  }
}

/** For play that is too fast to read a sentence a step. */
export function phaseCaption(problem: Problem, phase: Phase): Sentence {
  const { max, L } = terms(problem);
  if (phase === "cut") return say`Cutting the row into bins of ${L}.`;
  if (phase === "condense") {
    return say`Each merge moves a separator from an F-bin and a lone ${max} from an M-bin into the receiver, and saves one bin.`;
  }
  if (phase === "row" || problem.branch === "oneBin") {
    return say`Lining the items up so that no two neighbors match.`;
  }
  return problem.branch === "singles"
    ? say`Giving every item its own bin.`
    : say`Filling bins by alternating ${max} with the others. Once those run out, each ${max} needs its own bin.`;
}
