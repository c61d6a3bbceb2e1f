// The beat of any single step. The story is made of some of these, and of beats that add to them.
import type { BinContents, Moment, Square, StepKind } from "../../pkg/colored_bins.js";
import type { FigureSpec, RunSpec } from "../picture/figures/figure-spec.js";
import type { Highlights } from "../picture/figures/run.js";
import { NO_PORTION } from "../picture/figures/viewport.js";
import type { Problem } from "../problem/problem.js";
import { settingOf } from "../words/examples.js";
import { colorCounts, HEADINGS } from "../words/headings.js";
import { LABELS } from "../words/labels.js";
import type { Sentence } from "../words/sentence.js";
import * as words from "../words/steps.js";
import { binsOfKind, pBin } from "../words/story.js";
import type { Beat, Topic } from "./beat.js";
import { choosingSpare, countingDown, lighting, pointingAt, pointingAtKind } from "./highlights.js";
import { COUNTDOWN, EXPLAIN } from "./narrators.js";
import { actionAt, kindCounts, mergeAfter } from "./steps.js";

export const TOPICS: Record<StepKind, Topic> = {
  start: "question",
  count: "max-color",
  discrepancy: "surplus",
  branch: "case",
  lead: "spares",
  pairMax: "pairs",
  pairOther: "pairs",
  cut: "cuts",
  open: "first-bin",
  separate: "first-bin",
  cover: "first-bin",
  alone: "lone",
  balanced: "balanced",
  classify: "kinds",
  receiver: "later-merges",
  moveSeparator: "later-merges",
  moveMax: "later-merges",
  stop: "stop",
  done: "result",
};

export function stepBeat(problem: Problem, step: number): Beat {
  const moment = problem.moment(step);
  const { line } = moment.step;
  const [caption, spec] = beforePacking(problem, line) ?? whilePacking(problem, moment);
  return {
    step,
    topic: TOPICS[line],
    spec,
    caption,
    narrator: EXPLAIN,
    ...particulars(problem, line),
  };
}

function particulars(problem: Problem, line: StepKind): Partial<Beat> {
  if (problem.itemCount === 0) return { heading: { title: HEADINGS.nothing } };
  if (line === "start")
    return { heading: { title: HEADINGS.question, detail: colorCounts(problem) } };
  if (line === "classify") return { codeLine: ["Condense", kindCounts(problem).P > 0 ? "3" : "2"] };
  return line === "balanced" ? { narrator: COUNTDOWN } : {};
}

/** A beat of this step that says and points at something else. */
export function beatAt(problem: Problem, step: number, caption: Sentence, highlights: Highlights) {
  return { ...stepBeat(problem, step), caption, spec: runSpec(step, highlights) } as Beat;
}

export function runSpec(step: number, highlights: Highlights = {}): RunSpec {
  return { kind: "run", step, highlights };
}

function beforePacking(problem: Problem, line: StepKind): [Sentence, FigureSpec] | undefined {
  if (line === "start" || problem.itemCount === 0) {
    const setting = settingOf(problem.input);
    return [setting ? [setting] : words.question(problem), { kind: "question" }];
  }
  if (line === "count") return [words.count(problem), { kind: "pairs", shows: "count" }];
  if (line === "discrepancy") return [words.surplus(problem), { kind: "pairs", shows: "surplus" }];
  return line === "branch" ? [words.branchTaken(problem), { kind: "way" }] : undefined;
}

function whilePacking(problem: Problem, moment: Moment): [Sentence, FigureSpec] {
  const [caption, highlights] = describe(problem, moment);
  return [caption, runSpec(moment.step.index, highlights)];
}

function describe(problem: Problem, moment: Moment): [Sentence, Highlights] {
  const { index: step, action, line } = moment.step;
  switch (action.kind) {
    case "decide":
      return line === "balanced"
        ? [words.balanced(problem, moment), countingDown(problem, moment)]
        : [words.result(problem, isRenumbered(problem)), { badge: formerNumber }];
    case "place": {
      const placed = { ring: ({ item }: Square) => item === action.item };
      if (line !== "lead" || problem.moment(step + 1).step.line !== "lead") {
        return [words.placement(problem, moment, action), placed];
      }
      const next = actionAt(problem, step + 1, "place");
      return [
        words.spareAndNext(problem, action, next),
        { ...placed, ...choosingSpare(action.color, next.item) },
      ];
    }
    case "cut":
      return [words.cut(moment, action), lighting(action.bin)];
    case "classify": {
      const counts = kindCounts(problem);
      return action.p > 0
        ? [pBin(problem, action.f), pointingAtKind(counts, "F", "M", "P")]
        : [binsOfKind(problem, "M", action.m), pointingAtKind(counts, "F", "M")];
    }
    case "receive": {
      const [move, next] = mergeAfter(problem, step);
      const isP = action.previous === undefined && kindCounts(problem).P > 0;
      return [words.receiver(problem, action, move, isP), pointingAt(move, next)];
    }
    case "move": {
      const other = actionAt(problem, line === "moveMax" ? step - 1 : step + 1, "move");
      // The same bins stay in view from the merge's first beat to its last.
      const inView = [other.from, action.from, action.to];
      if (line !== "moveMax") {
        return [words.loneItemNext(problem, action, other), { ...pointingAt(other), inView }];
      }
      const ring: Highlights["ring"] = ({ slot }, bin) =>
        bin?.id === action.to && slot >= bin.size - 2;
      return [words.merged(problem, moment, action), { inView, ring }];
    }
    case "stop":
      return [words.stop(problem, action.reason), {}];
  }
}

function formerNumber({ id, place }: BinContents): string | undefined {
  return id === place ? undefined : LABELS.was(id + 1);
}

/** Whether dropping the emptied bins changes the number of the last one. */
function isRenumbered({ recording, lastStep, finalBins }: Problem): boolean {
  const [last] = recording.contents(lastStep, { ...NO_PORTION, places: [finalBins - 1] }).bins;
  return last?.id !== last?.place;
}
