// Condense's variables at each of its steps, and the lines that lead there, in the paper's order.
import type { Moment } from "../../pkg/colored_bins.js";
import { NO_PORTION } from "../picture/figures/viewport.js";
import type { Problem } from "../problem/problem.js";
import { CODE } from "../words/listing.js";
import { numeral, terms } from "../words/sentence.js";
import { packedStep } from "./position.js";
import { kindCounts } from "./step-beat.js";
import type { Visit } from "./trace.js";

export interface CondenseValues {
  /** How many bins of each kind are left. The F-bins end where they did, and so do the M-bins. */
  F: number;
  P: number;
  M: number;
  current: number | undefined;
}

const at = (number: string, test?: string): Visit =>
  test ? ["Condense", number, test] : ["Condense", number];

export function condenseValues(problem: Problem, moment: Moment): CondenseValues {
  const { initialBins, recording, limit } = problem;
  const counts = kindCounts(problem);
  const { line, index, action } = moment.step;
  const firstM = initialBins - counts.M;
  const merges = initialBins - moment.binCount;
  const F = counts.F - merges - Number(line === "moveSeparator");
  if (line === "classify" || limit === 2) return { ...counts, current: undefined };
  // The paper picks `current` before it tests its loop, and so even where nothing merges.
  const first = counts.P > 0 ? counts.F : counts.M > 0 ? firstM : undefined;
  const receiver = moment.receiver ?? recording.moment(index - 1).receiver ?? first;
  const isLast = action.kind === "stop" && action.reason === "lastMBin";
  const current = isLast ? initialBins - 1 : receiver;
  if (current === undefined) return { F, P: 0, M: 0, current };
  // M-bins go from the left, and all that came after `current` have gone into it.
  const taken = current < firstM ? 0 : current - firstM + 1;
  const received = sizeAt(problem, index, current) - sizeAt(problem, packedStep(problem), current);
  return { F, P: 0, M: counts.M - taken - Math.floor(received / 2), current };
}

function sizeAt({ recording }: Problem, step: number, bin: number): number {
  return recording.contents(step, { ...NO_PORTION, places: [bin] }).bins[0]?.size ?? 0;
}

/** Lines 5a to 10, which come once. */
function firstChoice(problem: Problem): Visit[] {
  const { P, M } = kindCounts(problem);
  const tests = [
    at("5a", CODE.test(`${terms(problem).L} = 2`, false)),
    at("6", CODE.test(CODE.binsOf(P, "P"), P > 0)),
  ];
  if (P > 0) return [...tests, at("7")];
  return [...tests, at("9", CODE.test(CODE.binsOf(M, "M"), M > 0)), ...(M > 0 ? [at("10")] : [])];
}

/** The loop's two tests, made on what these values were at `step`. */
function loopTests(problem: Problem, step: number, { F, M, current = 0 }: CondenseValues): Visit[] {
  const goesOn = F > 0 && M > 0;
  const loop = at("13", CODE.test(`${CODE.binsOf(F, "F")}, ${CODE.binsOf(M, "M")}`, goesOn));
  if (!goesOn) return [loop];
  const size = sizeAt(problem, step, current);
  const room = `${numeral(size)} + 2 > ${terms(problem).L}`;
  return [loop, at("14", CODE.test(room, size + 2 > problem.limit))];
}

export function condenseLines(problem: Problem, moment: Moment): Visit[] {
  const { action, line, index } = moment.step;
  const { F, P, M } = kindCounts(problem);
  if (action.kind === "classify") {
    const kinds: Visit[] = [
      ["Unit-Weight", "14"],
      at("1"),
      at("2", CODE.found(M)),
      at("3", CODE.found(P)),
      at("4", CODE.found(F)),
    ];
    return F + P + M === problem.initialBins ? kinds : [...kinds, at("5")];
  }
  if (problem.limit === 2) return [at("5a", CODE.test("2 = 2", true))];
  const before = problem.recording.moment(index - 1);
  const isFirst = before.step.line === "classify";
  const tests = (of: Moment): Visit[] =>
    loopTests(problem, of.step.index, condenseValues(problem, of));
  const anyLeft = (count: number): Visit =>
    at("16a", CODE.test(CODE.binsOf(count, "M"), count === 0));
  if (line === "moveMax") return [at("20b")];
  if (line === "receiver") return isFirst ? firstChoice(problem) : [...tests(before), at("16")];
  if (line === "moveSeparator") {
    const { action: last } = before.step;
    const hasSwitched = last.kind === "receive" && last.previous !== undefined;
    const checks = hasSwitched ? [anyLeft(condenseValues(problem, before).M)] : tests(before);
    return [...checks, at("18"), at("19"), at("20a")];
  }
  if (isFirst) return [...firstChoice(problem), ...tests(moment)];
  if (action.kind !== "stop" || action.reason !== "lastMBin") return tests(before);
  return [...tests(before), at("16"), anyLeft(0)];
}
