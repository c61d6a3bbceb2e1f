// The lines of the listing that lead to each step. It reads the recorded run, and decides nothing.
import type { Moment } from "../../pkg/colored_bins.js";
import { binarySearch, range } from "../math.js";
import { type Problem, spanOf } from "../problem/problem.js";
import { CODE, type Routine } from "../words/listing.js";
import { numeral, terms } from "../words/sentence.js";
import { condenseLines } from "./condense-trace.js";
import { lastLikeStep, nextPress } from "./run-story.js";
import { STEPS_OF_A_MERGE } from "./step-beat.js";

/** A line that is carried out: its routine, its number, and for a test its values. */
export type Visit = [routine: Routine, number: string, test?: string];

export interface Trace {
  /** The routines that we are inside, from the outermost. */
  calls: Routine[];
  /** In order. The last is the step's own. */
  lines: Visit[];
  /** Those before them in the same round of a loop, whose tests still stand. */
  earlier: Visit[];
}

const unit = (number: string, test?: string): Visit =>
  test ? ["Unit-Weight", number, test] : ["Unit-Weight", number];
const zero = (number: string, test?: string): Visit =>
  test ? ["Zero-Weight", number, test] : ["Zero-Weight", number];

/** The tests that choose the case. */
function branchTests(problem: Problem): Visit[] {
  const { branch, limit, alternatingBins } = problem;
  const { D, O, L } = terms(problem);
  const isBalanced = branch === "split" || branch === "oneBin";
  const first = CODE.test(`${numeral(D)} ≤ 0`, isBalanced);
  if (!Number.isFinite(limit)) return [zero("4", first), ...(isBalanced ? [] : [zero("8")])];
  const enough = `${numeral(D)} ≤ ⌈${numeral(O)} / ⌊${L}/2⌋⌉ = ${numeral(alternatingBins)}`;
  const tests = [
    unit("5", first),
    unit("9a", CODE.test(`${L} = 1`, branch === "singles")),
    unit("10", CODE.test(CODE.isEven(L), branch === "condense")),
    unit("15"),
    unit("16", CODE.test(enough, branch === "oddThenSplit")),
    ...(branch === "oddWithSpares" ? [unit("23")] : []),
  ];
  const made = isBalanced ? 1 : branch === "singles" ? 2 : branch === "condense" ? 3 : tests.length;
  return tests.slice(0, made);
}

/** Unit-Weight's alternating bins and lone items. A loop is tested before each bin, and once more. */
function fillingLines(problem: Problem, moment: Moment, before: Moment): Visit[] {
  const { branch, census } = problem;
  const { line } = moment.step;
  if (branch === "singles") return [unit("9b")];
  // With no others, the first alternating bin is one MaxColor item, as the lone ones are.
  const isLone = line === "alone" && before.opened > 0;
  if (branch === "spares") return [zero(isLone ? "12" : "11")];
  if (branch === "oddThenSplit") {
    const test = unit("18", CODE.round(before.opened + 1, census.discrepancy));
    return line === "balanced"
      ? [test, unit("21")]
      : [...(line === "open" ? [test] : []), unit("19")];
  }
  const [fill, repeat, alone] = branch === "condense" ? ["11", "12", "13"] : ["24", "25", "26"];
  const isFirstLone = isLone && before.opened === Math.max(1, problem.alternatingBins);
  const isTested = line === "open" ? before.opened > 0 : isFirstLone;
  const test = unit(repeat, CODE.test(CODE.othersLeft(before.othersLeft), line === "open"));
  return [...(isTested ? [test] : []), unit(isLone ? alone : fill)];
}

/** Zero-Weight where D ≤ 0, for one bin or for Split's row. */
function rowLines(problem: Problem, { step }: Moment, before: Moment): Visit[] {
  const { maxLeft, othersLeft } = before;
  const isFirst = before.step.action.kind !== "place";
  const isSpare = step.line === "lead";
  const called: Visit[] = [
    ...(problem.branch === "split" ? [unit("6")] : []),
    ["Split", "1"],
    zero("4", CODE.test(`${numeral(maxLeft - othersLeft)} ≤ 0`, true)),
  ];
  const test = zero("5a", CODE.test(`${numeral(othersLeft)} > ${numeral(maxLeft)}`, isSpare));
  return [
    ...(isFirst && step.phase === "row" ? called : []),
    ...(isFirst || before.step.line === "lead" ? [test] : []),
    zero(isSpare ? "5b" : "6"),
  ];
}

function cutTest(problem: Problem, step: number): Visit[] {
  const cuts = spanOf(problem, "cut");
  return cuts
    ? [["Split", "2", CODE.round(step - cuts.first + 1, cuts.last - cuts.first + 1)]]
    : [];
}

function linesOf(problem: Problem, step: number): Visit[] {
  const { recording, branch } = problem;
  if (step === 0) return [];
  const [before, moment] = [recording.moment(step - 1), recording.moment(step)];
  const { line, phase } = moment.step;
  const top = Number.isFinite(problem.limit) ? unit : zero;
  if (line === "count") return [top("1"), top("2")];
  if (line === "discrepancy") return [top("3")];
  if (line === "branch") return branchTests(problem);
  if (phase === "condense") return condenseLines(problem, moment);
  if (phase === "cut") {
    const returned = before.step.phase === "row" ? [zero("7")] : [];
    return [...returned, ...cutTest(problem, step), ["Split", "4"]];
  }
  if (phase === "row" || (branch === "oneBin" && phase !== "done"))
    return rowLines(problem, moment, before);
  if (phase === "initial") return fillingLines(problem, moment, before);
  const last =
    branch === "oneBin" ? "7" : branch === "spares" ? "13" : branch === "split" ? "8" : "29a";
  return [...cutTest(problem, step), top(last)];
}

/** The first step of the bin or the merge that this step belongs to. */
function startOfRound({ recording }: Problem, { step }: Moment): number {
  const { action, line, index } = step;
  if (action.kind === "place" && (line === "separate" || line === "cover"))
    return index - action.slot;
  if (action.kind !== "move") return index;
  const first = line === "moveMax" ? index - 1 : index;
  // The first receiver is chosen before the loop.
  const before = recording.moment(first - 1).step.action;
  return before.kind === "receive" && before.previous !== undefined ? first - 1 : first;
}

export function traceAt(problem: Problem, step: number): Trace {
  const moment = problem.recording.moment(step);
  const { phase, action } = moment.step;
  const first = startOfRound(problem, moment);
  // The steps of a bin are alike, but for the first.
  const steps = range(Math.min(step - first, action.kind === "move" ? STEPS_OF_A_MERGE : 1), first);
  const inner: Partial<Record<typeof phase, Routine[]>> = {
    row: ["Split", "Zero-Weight"],
    cut: ["Split"],
    condense: ["Condense"],
  };
  return {
    calls: Number.isFinite(problem.limit)
      ? ["Unit-Weight", ...(inner[phase] ?? [])]
      : ["Zero-Weight"],
    earlier: steps.flatMap((one) => linesOf(problem, one)),
    lines: linesOf(problem, step),
  };
}

/** After `step`, every step at which a line could run for the first time since, in order. */
function turningPoints(problem: Problem, step: number): number[] {
  const { lastStep, recording } = problem;
  const steps = new Set<number>();
  for (let from = step; from < lastStep; from = lastLikeStep(problem, from + 1)) {
    const now = recording.moment(from + 1);
    const end = lastLikeStep(problem, from + 1);
    // Where the spares end, or another bin receives.
    const differs = (at: number): boolean => {
      const { step, receiver } = recording.moment(at);
      return receiver !== now.receiver || (now.step.line === "lead" && step.line !== "lead");
    };
    const starts = [from + 1, nextPress(problem, from) + 1, binarySearch(from + 1, end, differs)];
    for (const start of starts) for (const at of range(STEPS_OF_A_MERGE, start)) steps.add(at);
  }
  return [...steps].filter((at) => at <= lastStep).sort((a, b) => a - b);
}

export const nameOfLine = ([routine, number]: Visit): string => `${routine} ${number}`;

/** For each line that runs after `step`, by its name, the next step that it leads to. */
export function nextRuns(problem: Problem, step: number): Map<string, number> {
  const runs = turningPoints(problem, step).flatMap((at) =>
    linesOf(problem, at).map((line) => [nameOfLine(line), at] as const),
  );
  return new Map(runs.reverse());
}
