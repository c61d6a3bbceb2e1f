// What Run says: only the name of each move.
import type { Action, Moment, StopReason } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import type { Swatch } from "../problem/swatches.js";
import { agree, plural, type Sentence, say, terms } from "./sentence.js";

export const RUN = {
  why: "Why optimal?",
  before: "before Condense",
};

/** After the problem has been changed. */
export const WHAT_IF = {
  before: "before",
  packed: ({ initialBins }: Problem): Sentence =>
    say`Now the initial packing has ${plural(initialBins, "bin")}.`,
};

/** Under a result: the bound that decides it. */
export function decidingBound(problem: Problem): Sentence {
  const { counted, maxItem, n, M, D, L } = terms(problem);
  const { finalBins, limit, capacity } = problem;
  const need = (count: number) => `${agree(count, "needs", "need")} ${plural(finalBins, "bin")}`;
  if (problem.deciding === "separators")
    return say`D = ${D}, and each ${maxItem} with no separator ends a bin. That makes ${plural(D, "bin")}.`;
  if (problem.deciding === "spacing")
    return say`A bin holds at most ${counted(limit / 2)}, so ${counted(M)} ${need(M)}.`;
  return capacity
    ? say`A bin holds ${L}, so ${plural(n, "item")} ${need(n)}.`
    : say`Every ${maxItem} has a separator, so one bin will do.`;
}

const STOPS: Record<StopReason, Sentence> = {
  noFBin: say`No F-bin is left: stop.`,
  noMBin: say`No M-bin is left: stop.`,
  lastMBin: say`No other M-bin is left: stop.`,
  noRoom: say`No bin has room for a merge: stop.`,
};

/** At the last step before Condense. */
export function initialPacking(problem: Problem, moment: Moment): Sentence {
  return say`${press(problem, moment) ?? move(problem, moment)} That is the initial packing.`;
}

/** At the last step of a press that places several items: all that the press does. */
export function press(problem: Problem, { step }: Moment): Sentence | undefined {
  const { max, counted, n, O } = terms(problem);
  const { action, line } = step;
  if (action.kind !== "place") return undefined;
  const size = action.slot + 1;
  if (line === "alone") {
    const count =
      problem.initialBins - (problem.branch === "singles" ? 0 : problem.alternatingBins);
    if (count < 2) return undefined;
    return problem.branch === "singles" || O === 0
      ? say`Each of the ${n} items gets a bin of its own.`
      : say`The ${counted(count)} that are left get a bin each.`;
  }
  if (size === 1) return undefined;
  if (action.bin === undefined) return say`Line up ${size} items, with no two neighbors alike.`;
  if (problem.branch === "oneBin")
    return say`Put all ${size} items in one bin, with no two neighbors alike.`;
  return size === problem.limit
    ? say`Fill bin ${action.bin + 1}, alternating ${max} with the other colors.`
    : say`Alternate in bin ${action.bin + 1} until the other colors run out.`;
}

/** What the letters under the bins mean. */
function kinds({ f, p, m }: Extract<Action, { kind: "classify" }>, max: Swatch): Sentence {
  const meanings = [
    f > 0 && say`F is a full bin`,
    p > 0 && say`P is partly full`,
    m > 0 && say`M holds one MaxColor item, ${max}`,
  ].filter((meaning) => meaning !== false);
  const list = meanings.flatMap((meaning, at) => [at > 0 ? "; " : "", ...meaning]);
  return meanings.length > 0 ? say`Label the bins: ${list}.` : say`No bin gets a label.`;
}

/** It is true once the step is done. */
export function move(problem: Problem, { step }: Moment): Sentence {
  const { color, max, M, O, D } = terms(problem);
  const { action, line } = step;
  switch (action.kind) {
    case "place": {
      const item = color(action.color);
      if (action.bin === undefined) return say`${item} joins the row.`;
      const bin = action.bin + 1;
      if (line === "alone") return say`${item} goes alone into bin ${bin}.`;
      if (action.slot === 0) return say`${item} starts bin ${bin}.`;
      return say`${item} goes into bin ${bin}.`;
    }
    case "cut":
      return say`Cut ${plural(action.size, "item")} into bin ${action.bin + 1}.`;
    case "classify":
      return kinds(action, max);
    case "receive":
      return say`Bin ${action.bin + 1} will receive the next merge.`;
    case "move": {
      const [from, to] = [action.from + 1, action.to + 1];
      if (line !== "moveMax")
        return say`${color(action.color)} has gone from bin ${from} to bin ${to}, and ${max} will follow.`;
      const first = problem.moment(step.index - 1).step.action as typeof action;
      return say`${color(first.color)} lets a lone ${max} join bin ${to}, and bin ${from} goes.`;
    }
    case "stop":
      return STOPS[action.reason];
    case "decide":
      if (line === "count") return say`MaxColor is ${max}.`;
      if (line === "discrepancy") return say`D = ${M} − ${O} = ${D}.`;
      if (line === "branch") return say`MaxColor is ${max}, and D = ${M} − ${O} = ${D}.`;
      if (line === "balanced") return say`D has reached 0.`;
      return decidingBound(problem);
  }
}

/** What the solver is doing for as long as it takes steps like this one. */
export function phase(problem: Problem, moment: Moment): Sentence {
  const { max, L } = terms(problem);
  const { line, phase } = moment.step;
  if (line === "balanced" || phase === "done") return move(problem, moment);
  if (line === "classify")
    return say`The initial packing has ${plural(problem.initialBins, "bin")}.`;
  if (phase === "condense") return say`Each merge saves a bin.`;
  if (phase === "cut") return say`Cut the row into bins of ${L}.`;
  if (line === "alone") return say`A bin each for the rest.`;
  return line === "open" || line === "separate" || line === "cover"
    ? say`Alternate ${max} with the other colors.`
    : say`Line up, with no two neighbors alike.`;
}
