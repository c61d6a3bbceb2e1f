// Finds steps in a recorded run: the end of a bin or a merge, and where a press of Run leads.
import type { Action, BinKind, Moment, StepKind } from "../../pkg/colored_bins.js";
import { binarySearch } from "../math.js";
import { type Problem, spanOf } from "../problem/problem.js";

/** With a new receiver: choosing it, and the two moves. */
export const STEPS_OF_A_MERGE = 3;

/** The action of a step that is known to be of this kind. */
export function actionAt<Kind extends Action["kind"]>(problem: Problem, step: number, _: Kind) {
  return problem.moment(step).step.action as Extract<Action, { kind: Kind }>;
}

/** The last of the steps from `first` on that pass, or the step before it if none does. */
export function lastStepWhile(
  problem: Problem,
  first: number,
  passes: (at: Moment) => boolean,
): number {
  const fails = (step: number): boolean => !passes(problem.moment(step));
  return binarySearch(first, problem.lastStep, fails) - 1;
}

export function isAlternating({ step }: Moment): boolean {
  return step.line === "open" || step.line === "separate" || step.line === "cover";
}

/** The two moves of the merge that follows this step. */
export function mergeAfter(problem: Problem, step: number) {
  return [actionAt(problem, step + 1, "move"), actionAt(problem, step + 2, "move")] as const;
}

/** How many bins of each kind Condense starts with. */
export function kindCounts(problem: Problem): Record<BinKind, number> {
  const first = spanOf(problem, "condense")?.first;
  if (first === undefined) return { F: 0, P: 0, M: 0 };
  const { f, p, m } = actionAt(problem, first, "classify");
  return { F: f, P: p, M: m };
}

/** The last of the like steps from `first` on: all the alternating bins, say, or all the merges. */
export function lastLikeStep(problem: Problem, first: number): number {
  const moment = problem.moment(first);
  const { line, phase, action } = moment.step;
  if (isAlternating(moment)) return lastStepWhile(problem, first, isAlternating);
  if (line === "balanced" || line === "classify" || line === "stop") return first;
  const last = spanOf(problem, phase)?.last ?? first;
  return action.kind === "receive" || action.kind === "move" ? last - 1 : last;
}

/** Where PageDown leads from a step: to the end of a bin, a cut or a merge. */
export function nextPress(problem: Problem, step: number): number {
  const first = step + 1;
  const moment = problem.moment(first);
  if (isAlternating(moment)) {
    const isSameBin = (at: Moment): boolean => isAlternating(at) && at.opened === moment.opened;
    return lastStepWhile(problem, first, isSameBin);
  }
  const toGo: Partial<Record<StepKind, number>> = {
    cut: 0,
    receiver: 2,
    moveSeparator: 1,
    moveMax: 0,
  };
  const steps = toGo[moment.step.line];
  return steps === undefined ? lastLikeStep(problem, first) : first + steps;
}
