// Turns a run into its explanation.
import type { Problem } from "../problem/problem.js";
import * as words from "../words/story.js";
import type { Beat } from "./beat.js";
import { condensing } from "./condensing.js";
import { ending } from "./ending.js";
import { filling } from "./filling.js";
import { stepBeat } from "./step-beat.js";

export function buildStory(problem: Problem): Beat[] {
  if (problem.itemCount === 0) return [stepBeat(problem, 0)];
  return [
    ...opening(problem),
    ...filling(problem),
    ...condensing(problem),
    stepBeat(problem, problem.lastStep),
    ...ending(problem),
  ];
}

function opening(problem: Problem): Beat[] {
  const { discrepancy } = problem.census;
  const surplus = stepBeat(problem, 2);
  const separator: Beat = {
    ...surplus,
    show: "pairs",
    topic: "separator",
    spec: { kind: "pairs", shows: "separator" },
    caption: words.separator(problem),
  };
  const leastBins: Beat = {
    ...surplus,
    show: "why",
    topic: "least-bins",
    spec: { kind: "pairs", shows: "bins" },
    caption: words.leastBins(problem),
  };
  return [
    stepBeat(problem, 0),
    stepBeat(problem, 1),
    separator,
    surplus,
    ...(discrepancy > 0 && problem.limit > 1 ? [leastBins] : []),
    stepBeat(problem, 3),
  ];
}
