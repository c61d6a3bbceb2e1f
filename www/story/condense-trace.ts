// The lines of Condense that lead to each of its steps, in the paper's order.
import type { CondenseValues, Moment } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { CODE } from "../words/listing.js";
import { numeral, terms } from "../words/sentence.js";
import { kindCounts } from "./steps.js";
import { linesIn, onlyIf, type Visit } from "./visit.js";

const line = linesIn("Condense");

function sorting(problem: Problem): Visit[] {
  const { F, P, M } = kindCounts(problem);
  const found = [line("2", CODE.found(M)), line("3", CODE.found(P)), line("4", CODE.found(F))];
  const rest = onlyIf(F + P + M < problem.initialBins, line("5"));
  return [["Unit-Weight", "14"], line("1"), ...found, ...rest];
}

/** Lines 5a to 10, which come once. */
function firstChoice(problem: Problem): Visit[] {
  const { P, M } = kindCounts(problem);
  const tests = [
    line("5a", CODE.test(`${terms(problem).L} = 2`, false)),
    line("6", CODE.test(CODE.binsOf(P, "P"), P > 0)),
  ];
  if (P > 0) return [...tests, line("7")];
  return [...tests, line("9", CODE.test(CODE.binsOf(M, "M"), M > 0)), ...onlyIf(M > 0, line("10"))];
}

/** The loop's two tests, made on these values. */
function loopTests(problem: Problem, { fBins, mBins, currentSize }: CondenseValues): Visit[] {
  const goesOn = fBins.count > 0 && mBins.count > 0;
  const counts = `${CODE.binsOf(fBins.count, "F")}, ${CODE.binsOf(mBins.count, "M")}`;
  const room = `${numeral(currentSize)} + 2 > ${terms(problem).L}`;
  const isFull = line("14", CODE.test(room, currentSize + 2 > problem.limit));
  return [line("13", CODE.test(counts, goesOn)), ...onlyIf(goesOn, isFull)];
}

const isNoneLeft = ({ mBins: { count } }: CondenseValues): Visit =>
  line("16a", CODE.test(CODE.binsOf(count, "M"), count === 0));

/** @param before the values that the step's tests were made on */
export function condenseLines(
  problem: Problem,
  { step }: Moment,
  now: CondenseValues,
  before: CondenseValues = now,
): Visit[] {
  const { action } = step;
  if (action.kind === "classify") return sorting(problem);
  if (problem.limit === 2) return [line("5a", CODE.test("2 = 2", true))];
  const switching = [...loopTests(problem, before), line("16")];
  switch (step.line) {
    case "receiver":
      return now.merges === 0 ? firstChoice(problem) : switching;
    case "moveSeparator": {
      const tests = now.hasSwitched ? [isNoneLeft(before)] : loopTests(problem, before);
      return [...tests, line("18"), line("19"), line("20a")];
    }
    case "moveMax":
      return [line("20b")];
    default:
      if (now.merges === 0) return [...firstChoice(problem), ...loopTests(problem, now)];
      return action.kind === "stop" && action.reason === "lastMBin"
        ? [...switching, isNoneLeft(now)]
        : loopTests(problem, now);
  }
}
