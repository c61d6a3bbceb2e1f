// The lines of the listing that lead to each step of the recorded run.
import type { Action, Moment } from "../../pkg/colored_bins.js";
import { binarySearch, range } from "../math.js";
import { type Problem, spanOf } from "../problem/problem.js";
import { CODE, type Routine } from "../words/listing.js";
import { numeral, terms } from "../words/sentence.js";
import { condenseLines } from "./condense-trace.js";
import { lastLikeStep, nextPress, STEPS_OF_A_MERGE } from "./steps.js";
import { linesIn, nameOfLine, onlyIf, type Visit } from "./visit.js";

export interface Trace {
  /** The routines that we are inside, from the outermost. */
  calls: Routine[];
  /** In order. The last is the step's own. */
  lines: Visit[];
  /** Those before them in the same round of a loop, whose tests still stand. */
  earlier: Visit[];
}

type Placement = Extract<Action, { kind: "place" }>;

const [unit, zero, split] = [linesIn("Unit-Weight"), linesIn("Zero-Weight"), linesIn("Split")];

/** The tests that choose the case, up to the one that holds. */
function branchTests(problem: Problem): Visit[] {
  const { branch, capacity, alternatingBins } = problem;
  const { D, O, L } = terms(problem);
  const isBalanced = CODE.test(`${numeral(D)} ≤ 0`, D <= 0);
  if (!capacity) return [zero("4", isBalanced), ...onlyIf(D > 0, zero("8"))];
  const enough = `${numeral(D)} ≤ ⌈${numeral(O)} / ⌊${L}/2⌋⌉ = ${numeral(alternatingBins)}`;
  const tests: [Visit, taken?: Problem["branch"]][] = [
    [unit("5", isBalanced), "split"],
    [unit("9a", CODE.test(`${L} = 1`, branch === "singles")), "singles"],
    [unit("10", CODE.test(CODE.isEven(L), branch === "condense")), "condense"],
    [unit("15")],
    [unit("16", CODE.test(enough, branch === "oddThenSplit")), "oddThenSplit"],
    [unit("23"), "oddWithSpares"],
  ];
  const made = tests.findIndex(([, taken]) => taken === branch) + 1;
  return tests.slice(0, made).map(([visit]) => visit);
}

/** Alternating bins and lone items. A loop is tested before each bin, and once more. */
function fillingLines(problem: Problem, { bin = 0, slot }: Placement, othersLeft: number): Visit[] {
  const { branch, census } = problem;
  // With no others, the first alternating bin is one MaxColor item, as the lone ones are.
  const firstLone = Math.max(1, problem.alternatingBins);
  const isLone = bin >= firstLone;
  if (branch === "singles") return [unit("9b")];
  if (branch === "spares") return [zero(isLone ? "12" : "11")];
  if (branch === "oddThenSplit")
    return [...onlyIf(slot === 0, unit("18", CODE.round(bin + 1, census.discrepancy))), unit("19")];
  const [fill, repeat, alone] = branch === "condense" ? ["11", "12", "13"] : ["24", "25", "26"];
  const test = unit(repeat, CODE.test(CODE.othersLeft(othersLeft), !isLone));
  return [...onlyIf(slot === 0 && bin > 0 && bin <= firstLone, test), unit(isLone ? alone : fill)];
}

/** Zero-Weight where D ≤ 0, for one bin or for Split's row. */
function rowLines(problem: Problem, { bin, slot }: Placement, before: Moment): Visit[] {
  const { maxLeft, othersLeft } = before;
  const isSpare = slot < -problem.census.discrepancy;
  const called = [
    ...onlyIf(problem.branch === "split", unit("6")),
    split("1"),
    zero("4", CODE.test(`${numeral(maxLeft - othersLeft)} ≤ 0`, true)),
  ];
  const test = zero("5a", CODE.test(`${numeral(othersLeft)} > ${numeral(maxLeft)}`, isSpare));
  return [
    ...onlyIf(slot === 0 && bin === undefined, ...called),
    ...onlyIf(slot <= Math.max(0, -problem.census.discrepancy), test),
    zero(isSpare ? "5b" : "6"),
  ];
}

/** Split's loop is tested before each cut, and once more. Zero-Weight returns before the first. */
function cutTest(problem: Problem, step: number): Visit[] {
  const cuts = spanOf(problem, "cut");
  if (!cuts) return [];
  const test = split("2", CODE.round(step - cuts.first + 1, cuts.last - cuts.first + 1));
  return [...onlyIf(step === cuts.first, zero("7")), test];
}

const RETURNS: Partial<Record<Problem["branch"], string>> = {
  oneBin: "7",
  spares: "13",
  split: "8",
};

function linesOf(problem: Problem, step: number): Visit[] {
  if (step === 0) return [];
  const { census } = problem;
  const [before, moment] = [problem.moment(step - 1), problem.moment(step)];
  if (moment.condense) return condenseLines(problem, moment, moment.condense, before.condense);
  const top = problem.capacity ? unit : zero;
  const placement = moment.step.action as Placement;
  switch (moment.step.line) {
    case "count":
      return [top("1"), top("2")];
    case "discrepancy":
      return [top("3")];
    case "branch":
      return branchTests(problem);
    case "lead":
    case "pairMax":
    case "pairOther":
      return rowLines(problem, placement, before);
    case "balanced":
      return [unit("18", CODE.round(census.discrepancy + 1, census.discrepancy)), unit("21")];
    case "cut":
      return [...cutTest(problem, step), split("4")];
    case "done":
      return [...cutTest(problem, step), top(RETURNS[problem.branch] ?? "29a")];
    default:
      return fillingLines(problem, placement, before.othersLeft);
  }
}

/** The earlier steps of the same bin or merge whose tests still stand. */
function earlierInRound({ step: { action, line, index }, condense }: Moment): number[] {
  if (action.kind === "place")
    return line === "separate" || line === "cover" ? [index - action.slot] : [];
  if (action.kind !== "move") return [];
  const count = Number(line === "moveMax") + Number(condense?.hasSwitched);
  return range(count, index - count);
}

export function traceAt(problem: Problem, step: number): Trace {
  const moment = problem.moment(step);
  const { phase } = moment.step;
  const inner: Partial<Record<typeof phase, Routine[]>> = {
    row: ["Split", "Zero-Weight"],
    cut: ["Split"],
    condense: ["Condense"],
  };
  return {
    calls: Number.isFinite(problem.limit)
      ? ["Unit-Weight", ...(inner[phase] ?? [])]
      : ["Zero-Weight"],
    earlier: earlierInRound(moment).flatMap((one) => linesOf(problem, one)),
    lines: linesOf(problem, step),
  };
}

/** After `step`, every step at which a line could run for the first time since, in order. */
function turningPoints(problem: Problem, step: number): number[] {
  const { lastStep } = problem;
  const steps = new Set<number>();
  for (let from = step; from < lastStep; from = lastLikeStep(problem, from + 1)) {
    const now = problem.moment(from + 1);
    const end = lastLikeStep(problem, from + 1);
    // Where the spares end, or another bin receives.
    const differs = (at: number): boolean => {
      const { step, receiver } = problem.moment(at);
      return receiver !== now.receiver || (now.step.line === "lead" && step.line !== "lead");
    };
    const starts = [from + 1, nextPress(problem, from) + 1, binarySearch(from + 1, end, differs)];
    for (const start of starts) for (const at of range(STEPS_OF_A_MERGE, start)) steps.add(at);
  }
  return [...steps].filter((at) => at <= lastStep).sort((a, b) => a - b);
}

/** For each line that runs after `step`, by its name, the next step that it leads to. */
export function nextRuns(problem: Problem, step: number): Map<string, number> {
  const runs = turningPoints(problem, step).flatMap((at) =>
    linesOf(problem, at).map((line) => [nameOfLine(line), at] as const),
  );
  return new Map(runs.reverse());
}
