// The beats of Condense: the idea, the kinds of bin, then the merges.
import { binarySearch, range } from "../math.js";
import type { Highlights } from "../picture/figures/run.js";
import { type Problem, spanOf } from "../problem/problem.js";
import * as words from "../words/story.js";
import { type Beat, countShownSingly } from "./beat.js";
import { isTop, lighting, pointingAt, pointingAtKind } from "./highlights.js";
import { beatAt, stepBeat } from "./step-beat.js";
import { actionAt, kindCounts, mergeAfter } from "./steps.js";

const MERGES_SHOWN_SINGLY = 2;

export function condensing(problem: Problem): Beat[] {
  const span = spanOf(problem, "condense");
  if (!span) return [];
  const stop = stepBeat(problem, span.last);
  // One color alone has no separators to speak of.
  if (problem.census.otherCount === 0) return [stop];
  return [
    idea(problem, span.first),
    ...kinds(problem, span.first),
    ...merges(problem, span.first),
    stop,
  ];
}

function idea(problem: Problem, step: number): Beat {
  const merges = problem.finalBins < problem.initialBins;
  const receiver = kindCounts(problem).P > 0 ? "P" : "M";
  const highlights: Highlights = merges
    ? pointingAt(...mergeAfter(problem, step + 1))
    : { ring: (square, bin) => bin?.size === problem.limit && isTop(square, bin) };
  const caption = words.idea(problem, merges ? receiver : undefined);
  const beat = beatAt(problem, step, caption, { ...highlights, kinds: [] });
  return { ...beat, show: "idea", topic: "idea", codeLine: ["Unit-Weight", "14"] };
}

/** The step's own beat is about the P-bin, or about the M-bins where there is no P-bin. */
function kinds(problem: Problem, step: number): Beat[] {
  const counts = kindCounts(problem);
  const { F, P, M } = counts;
  const fBins = beatAt(
    problem,
    step,
    words.binsOfKind(problem, "F", F),
    pointingAtKind(counts, "F"),
  );
  const beats: Beat[] = [
    { ...fBins, show: "f-bins", codeLine: ["Condense", "4"] },
    ...(P > 0 ? [mBins(problem, step)] : []),
    stepBeat(problem, step),
  ];
  if (F + P + M === problem.initialBins) return beats;
  const noLabel = beatAt(problem, step, words.noLabel(F), lighting(F));
  return [...beats, { ...noLabel, show: "no-label", codeLine: ["Condense", "5"] }];
}

export function mBins(problem: Problem, step: number): Beat {
  const counts = kindCounts(problem);
  const caption = words.binsOfKind(problem, "M", counts.M);
  const beat = beatAt(problem, step, caption, pointingAtKind(counts, "F", "M"));
  return { ...beat, show: "m-bins", codeLine: ["Condense", "2"] };
}

/** After the merge that ends at `step`, the separator that goes to the same receiver. */
export function nextSeparator(problem: Problem, step: number): Beat {
  const [move, next] = mergeAfter(problem, step);
  const caption = words.sameReceiver(problem, move.to, move.from, move.color);
  return {
    ...beatAt(problem, step, caption, pointingAt(move, next)),
    show: "next",
    looksAhead: true,
  };
}

function merges(problem: Problem, first: number): Beat[] {
  const { initialBins, finalBins, lastStep } = problem;
  const count = initialBins - finalBins;
  const endOf = (merge: number): number =>
    binarySearch(first, lastStep, (step) => problem.moment(step).binCount < initialBins - merge);

  const singly = countShownSingly(count, MERGES_SHOWN_SINGLY);
  const beats = range(singly).flatMap((merge) => {
    const end = endOf(merge);
    const isNewReceiver = problem.moment(end - 2).step.line === "receiver";
    const beats = [
      (isNewReceiver ? stepBeat : nextSeparator)(problem, end - 2),
      ...(merge === 0 ? [stepBeat(problem, end - 1)] : []),
      stepBeat(problem, end),
    ];
    return merge === 0 ? beats.map((beat): Beat => ({ ...beat, topic: "first-merge" })) : beats;
  });
  if (singly === count) return beats;
  const end = endOf(count - 1);
  const { from, to } = actionAt(problem, end, "move");
  const caption = words.laterMerges(count, problem.moment(end));
  return [...beats, beatAt(problem, end, caption, { inView: [from, to] })];
}
