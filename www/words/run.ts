// What Run says: only the name of each move.
import type { Moment, StopReason } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { agree, numeral, plural, type Sentence, say, terms } from "./sentence.js";

export const RUN = {
  why: "Why optimal?",
  before: "initial packing",
  change: (before: number, after: number): string =>
    before === after
      ? `Still ${plural(after, "bin")}`
      : `${numeral(before)} → ${plural(after, "bin")}`,
};

/** After the problem has been changed. */
export const WHAT_IF = {
  before: "before",
  result(problem: Problem): Sentence {
    const { itemCount, finalBins } = problem;
    const where = problem.capacity ? `At capacity ${terms(problem).L}` : "With no limit";
    return say`${where}, ${plural(itemCount, "item")} ${agree(itemCount, "takes", "take")} ${plural(finalBins, "bin")}.`;
  },
  packed: ({ initialBins }: Problem): Sentence =>
    say`Now the initial packing has ${plural(initialBins, "bin")}.`,
};

const STOPS: Record<StopReason, Sentence> = {
  noFBin: say`No F-bin is left: stop.`,
  noMBin: say`No M-bin is left: stop.`,
  lastMBin: say`No other M-bin is left: stop.`,
  noRoom: say`No bin has room for a merge: stop.`,
};

export function initialPacking({ initialBins }: Problem): Sentence {
  return say`The initial packing has ${plural(initialBins, "bin")}.`;
}

/** It is true once the step is done. */
export function move(problem: Problem, { step, binCount }: Moment): Sentence {
  const { color, max, n, M, O, D } = terms(problem);
  const { action, line } = step;
  switch (action.kind) {
    case "place": {
      const item = color(action.color);
      if (action.bin === undefined) return say`${item} joins the row.`;
      const bin = action.bin + 1;
      if (line === "alone") return say`${item} goes alone into bin ${bin}.`;
      if (action.slot === 0) return say`${item} starts bin ${bin}.`;
      return say`${item} ${action.slot + 1 === problem.limit ? "fills" : "goes into"} bin ${bin}.`;
    }
    case "cut":
      return say`Cut ${plural(action.size, "item")} into bin ${action.bin + 1}.`;
    case "classify":
      return say`Condense labels the bins.`;
    case "receive":
      return say`Bin ${action.bin + 1} will receive.`;
    case "move": {
      const [from, to] = [action.from + 1, action.to + 1];
      if (line !== "moveMax")
        return say`${color(action.color)} moves from bin ${from} to bin ${to}.`;
      const first = problem.recording.moment(step.index - 1).step.action as typeof action;
      return say`${color(first.color)} and ${max} join bin ${to}, and bin ${from} goes.`;
    }
    case "stop":
      return STOPS[action.reason];
    case "decide":
      if (line === "count") return say`MaxColor is ${max}.`;
      if (line === "discrepancy") return say`D = ${M} − ${O} = ${D}.`;
      if (line === "branch") return say`MaxColor is ${max}, and D is ${D}.`;
      if (line === "balanced") return say`D has reached 0.`;
      return say`Done: ${plural(n, "item")} in ${plural(binCount, "bin")}.`;
  }
}

/** What the solver is doing for as long as it takes steps like this one. */
export function phase(problem: Problem, moment: Moment): Sentence {
  const { max, L } = terms(problem);
  const { line, phase } = moment.step;
  if (line === "balanced" || phase === "done") return move(problem, moment);
  if (line === "classify") return initialPacking(problem);
  if (phase === "condense") return say`Each merge saves a bin.`;
  if (phase === "cut") return say`Cut the row into bins of ${L}.`;
  if (line === "alone") return say`A bin each for the rest.`;
  return line === "open" || line === "separate" || line === "cover"
    ? say`Alternate ${max} with the other colors.`
    : say`Line up, with no two neighbors alike.`;
}
