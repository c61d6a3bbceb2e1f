// The beat of any single step. The story is made of some of these, and of beats that add to them.
import type { Action, BinKind, Line, Moment, Phase } from "../../pkg/colored_bins.js";
import type { FigureSpec } from "../picture/figures/figure-spec.js";
import type { Move } from "../picture/figures/pointers.js";
import type { Highlights } from "../picture/figures/run.js";
import { type Problem, spanOf } from "../problem/problem.js";
import { exampleOf } from "../words/examples.js";
import type { Sentence } from "../words/sentence.js";
import * as words from "../words/steps.js";
import type { Chapter, Topic } from "../words/story.js";
import { binsOfKind } from "../words/story.js";
import type { Beat } from "./beat.js";

const CHAPTERS: Record<Phase, Chapter> = {
  count: "count",
  initial: "fill",
  row: "row",
  cut: "cut",
  condense: "condense",
  done: "proof",
};

const TOPICS: Record<Line, Topic> = {
  start: "question",
  count: "count",
  discrepancy: "surplus",
  branch: "plan",
  lead: "row",
  pairMax: "row",
  pairOther: "row",
  cut: "cut",
  open: "firstBin",
  separate: "firstBin",
  cover: "firstBin",
  alone: "lone",
  balanced: "balanced",
  classify: "kinds",
  receiver: "merge",
  moveSeparator: "merge",
  moveMax: "merge",
  stop: "stop",
  done: "result",
};

export function stepBeat(problem: Problem, step: number): Beat {
  const moment = problem.recording.moment(step);
  const { line, phase } = moment.step;
  const [caption, spec] = decision(problem, moment) ?? action(problem, moment);
  return { step, chapter: CHAPTERS[phase], topic: TOPICS[line], spec, caption };
}

/** The action of a step that is known to be of this kind. */
export function actionAt<Kind extends Action["kind"]>(problem: Problem, step: number, _: Kind) {
  return problem.recording.moment(step).step.action as Extract<Action, { kind: Kind }>;
}

/** Rings the items about to move, and shows where they go. */
export function pointingAt(...moves: Move[]): Highlights {
  return {
    moves,
    ring: (bin, { slot }) => slot === bin.size - 1 && moves.some(({ from }) => from === bin.place),
    inView: moves.flatMap(({ from, to }) => [from, to]),
  };
}

/** Shows the labels of `kinds`, and points at the bins of the last of them. */
export function pointingAtKind(problem: Problem, ...kinds: BinKind[]): Highlights {
  const { f } = actionAt(problem, spanOf(problem, "condense")?.first ?? 0, "classify");
  return {
    kinds,
    outline: (bin) => (bin.kind && bin.kind === kinds.at(-1) ? "accent" : undefined),
    inView: [Math.max(0, f - 2), Math.min(f + 1, problem.initialBins - 1)],
  };
}

function decision(problem: Problem, moment: Moment): [Sentence, FigureSpec] | undefined {
  const run: FigureSpec = { kind: "run", step: moment.step.index };
  switch (moment.step.line) {
    case "start": {
      const setting = exampleOf(problem.input)?.setting;
      return [setting ? [setting] : words.question(problem), { kind: "question" }];
    }
    case "count":
      return [words.count(problem), { kind: "colorCounts", maxColor: problem.census.maxColor }];
    case "discrepancy":
      return [words.surplus(problem), { kind: "pairs", named: true }];
    case "branch":
      return [words.plan(problem), run];
    case "balanced":
      return [words.balanced(problem, moment), run];
    default:
      return undefined;
  }
}

function action(problem: Problem, moment: Moment): [Sentence, FigureSpec] {
  const { index: step, action, line } = moment.step;
  const run = (highlights: Highlights = {}): FigureSpec => ({ kind: "run", step, highlights });
  switch (action.kind) {
    case "decide":
      return [words.result(problem), problem.itemCount > 0 ? run() : { kind: "question" }];
    case "place":
      return [words.placement(problem, moment, action), run()];
    case "cut":
      return [words.cut(moment, action), run()];
    case "classify":
      return [binsOfKind(problem, "P", action.p), run(pointingAtKind(problem, "F", "M", "P"))];
    case "receive": {
      const move = actionAt(problem, step + 1, "move");
      const isP = action.previous === undefined && actionAt(problem, step - 1, "classify").p > 0;
      return [words.receiver(problem, action, move, isP), run(pointingAt(move))];
    }
    case "move": {
      if (line === "moveMax") {
        const ring: Highlights["ring"] = (bin, { slot }) =>
          bin.id === action.to && slot >= bin.size - 2;
        return [words.merged(moment, action), run({ ring, inView: [action.to, action.from] })];
      }
      const next = actionAt(problem, step + 1, "move");
      const highlights = { ...pointingAt(next), inView: [action.from, next.from, next.to] };
      return [words.loneItemNext(problem, action, next), run(highlights)];
    }
    case "stop":
      return [words.stop(problem, action.reason), run()];
  }
}
