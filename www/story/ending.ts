// The beats after the result: the proof, the work, and those that are a click away.
import type { Bound } from "../../pkg/colored_bins.js";
import { MOST_COMPARED } from "../picture/figures/comparison.js";
import type { FigureSpec } from "../picture/figures/figure-spec.js";
import type { Highlights } from "../picture/figures/run.js";
import type { Problem } from "../problem/problem.js";
import { WORK } from "../words/linear-time.js";
import * as words from "../words/proof.js";
import type { Sentence } from "../words/sentence.js";
import type { Topic } from "../words/story.js";
import type { Beat } from "./beat.js";

const BOUNDS: Bound[] = ["space", "spacing", "separators"];

/** The bounds that could rule out one bin fewer. */
export function boundsToTry({ finalBins, limit }: Problem): Bound[] {
  if (finalBins < 2) return [];
  return Number.isFinite(limit) ? BOUNDS : ["separators"];
}

function last(
  problem: Problem,
  show: string,
  topic: Topic,
  caption: Sentence,
  spec?: FigureSpec,
): Beat {
  const step = problem.lastStep;
  const chapter = topic === "work" ? "work" : "proof";
  return { step, show, chapter, topic, caption, spec: spec ?? { kind: "run", step } };
}

function attemptBeat(problem: Problem, bound: Bound): Beat {
  if (!boundsToTry(problem).includes(bound)) {
    return last(problem, bound, "attempt", problem.finalBins < 2 ? words.ONE_BIN : words.NO_LIMIT);
  }
  const spec: FigureSpec = { kind: "attempt", bound, progress: "filled" };
  return last(problem, bound, "attempt", words.outcome(problem, bound), spec);
}

function proof(problem: Problem): Beat[] {
  if (problem.finalBins < 2) return [last(problem, "optimal", "optimal", words.ONE_BIN)];
  const { deciding: bound, census } = problem;
  const highlights: Highlights = {
    headline: words.headline(problem),
    ring: (bin, { color, slot }) =>
      color === census.maxColor &&
      (bound === "spacing" || (bound === "separators" && slot === bin.size - 1)),
  };
  const step = problem.lastStep;
  return [
    last(problem, "fewer", "attempt", words.setUp(problem), {
      kind: "attempt",
      bound,
      progress: "marked",
    }),
    attemptBeat(problem, bound),
    last(problem, "optimal", "optimal", words.optimal(problem), { kind: "run", step, highlights }),
  ];
}

export function ending(problem: Problem): Beat[] {
  return [
    ...proof(problem),
    last(problem, "work", "work", WORK.once, { kind: "work", growing: false }),
    last(problem, "linear", "work", WORK.linear, { kind: "work", growing: true }),
  ];
}

/** The beat of this name that is not on the story's way, if there is one. */
export function extraBeat(problem: Problem, show: string): Beat | undefined {
  const bound = BOUNDS.find((bound) => bound === show);
  if (bound) return attemptBeat(problem, bound);
  if (show !== "first-fit") return undefined;
  if (problem.itemCount > MOST_COMPARED) {
    return last(problem, show, "comparison", words.tooManyToCompare(MOST_COMPARED, problem));
  }
  const caption = words.comparison(problem, problem.recording.firstFit().bins.length);
  return last(problem, show, "comparison", caption, { kind: "comparison" });
}
