// What Run's picture points at, which is only what the solver is working on.
import type { Moment } from "../../pkg/colored_bins.js";
import type { Highlights } from "../picture/figures/run.js";
import type { Problem } from "../problem/problem.js";
import { pointingAt, showingD } from "./highlights.js";
import { actionAt, isAlternating, mergeAfter } from "./steps.js";

/** Whether an odd bin has just been finished, and so D is one less. */
export function hasLoweredD(problem: Problem, moment: Moment): boolean {
  const { line, index } = moment.step;
  if (line === "balanced") return true;
  if (!problem.branch.startsWith("odd") || !isAlternating(moment)) return false;
  const next = problem.moment(index + 1);
  return !isAlternating(next) || next.opened > moment.opened;
}

export function runHighlights(problem: Problem, moment: Moment): Highlights {
  const { index: step, action, line, phase } = moment.step;
  if (phase === "done") return {};
  if (problem.branch.startsWith("odd")) {
    const { alternatingBins, census } = problem;
    const isUnfinished = isAlternating(moment) && !hasLoweredD(problem, moment);
    const finished = moment.opened - Number(isUnfinished);
    return showingD(problem, Math.min(finished, alternatingBins, census.discrepancy));
  }
  if (action.kind === "receive") return pointingAt(...mergeAfter(problem, step));
  if (action.kind === "classify") return { inView: [Math.max(0, action.f - 1), action.f] };
  if (action.kind === "stop") {
    // The listing has a `current` even now, though nothing will move into it.
    const current = moment.condense?.current;
    return current === undefined ? {} : { receiver: current, inView: [current] };
  }
  if (action.kind !== "move") return {};
  // The same bins stay in view from the merge's first step to its last.
  const other = actionAt(problem, line === "moveMax" ? step - 1 : step + 1, "move");
  const inView = [other.from, action.from, action.to];
  return { ...(line === "moveSeparator" && pointingAt(other)), inView };
}
