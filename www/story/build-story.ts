// Turns a run into its story.
import type { Problem } from "../problem/problem.js";
import * as words from "../words/story.js";
import type { Beat } from "./beat.js";
import { condensing } from "./condensing.js";
import { ending } from "./ending.js";
import { filling } from "./filling.js";
import { playingTime } from "./pace.js";
import { stepBeat } from "./step-beat.js";

const LONGEST_STORY_MS = 118_000;
const MOST_DETAIL = 2;

/** In as much detail as two minutes allow. */
export function buildStory(problem: Problem): Beat[] {
  if (problem.itemCount === 0) return [stepBeat(problem, 0)];
  const start = opening(problem);
  const end = [stepBeat(problem, problem.lastStep), ...ending(problem)];
  let beats: Beat[] = [];
  for (let detail = MOST_DETAIL; detail >= 0; detail--) {
    beats = [...start, ...filling(problem, detail), ...condensing(problem, detail), ...end];
    if (playingTime(beats) <= LONGEST_STORY_MS) return beats;
  }
  // The proof for this one problem stands without the reason why its shape always comes about.
  return beats.filter(({ topic }) => topic !== "short-bin");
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
    ...[stepBeat(problem, 0), stepBeat(problem, 1), separator, surplus],
    ...(discrepancy > 0 && problem.limit > 1 ? [leastBins] : []),
    stepBeat(problem, 3),
  ];
}
