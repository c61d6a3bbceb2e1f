// Beats that are not on a story's way, but that a button or a link can ask for by name.
import type { Problem } from "../problem/problem.js";
import type { Beat } from "./beat.js";
import { mBins, nextSeparator } from "./condensing.js";
import { attemptBeat, BOUNDS, mapBeat } from "./ending.js";
import { greedyBeats } from "./greedy.js";
import { stepBeat } from "./step-beat.js";

export function extraBeat(problem: Problem, step: number, show: string): Beat | undefined {
  const { lastStep } = problem;
  if (problem.itemCount === 0) return undefined;
  if (step === lastStep) {
    const beat = afterResult(problem, show);
    return beat && { ...beat, topic: "extra" };
  }
  if (step === 0) return greedyBeats(problem).find((one) => one.step === 0 && one.show === show);
  const [line, nextLine] = [step, step + 1].map((at) => problem.moment(at).step.line);
  if (show === "m-bins" && line === "classify") return mBins(problem, step);
  const keepsReceiver = line === "moveMax" && nextLine === "moveSeparator";
  return show === "next" && keepsReceiver ? nextSeparator(problem, step) : undefined;
}

function afterResult(problem: Problem, show: string): Beat | undefined {
  const bound = BOUNDS.find((bound) => bound === show);
  if (bound) return attemptBeat(problem, bound);
  if (show === "map") return mapBeat(problem);
  if (show === "explore") return { ...stepBeat(problem, problem.lastStep), show };
  return greedyBeats(problem).find((one) => one.step > 0 && one.show === show);
}
