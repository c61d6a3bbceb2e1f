// The beats of Condense: the idea, the three kinds of bin, then the merges.

import { binarySearch, range } from "../math.js";
import { withHighlights } from "../picture/figures/figure-spec.js";
import type { Highlights } from "../picture/figures/run.js";
import { type Problem, spanOf } from "../problem/problem.js";
import type { Sentence } from "../words/sentence.js";
import * as words from "../words/story.js";
import type { Beat } from "./beat.js";
import { countShownSingly } from "./filling.js";
import { actionAt, pointingAt, pointingAtKind, stepBeat } from "./step-beat.js";

export function condensing(problem: Problem, detail: number): Beat[] {
  const span = spanOf(problem, "condense");
  if (!span) return [];
  const stop = stepBeat(problem, span.last);
  // One color alone has no separators to speak of.
  if (problem.census.otherCount === 0) return [stop];
  return [
    idea(problem, span.first),
    ...kinds(problem, span.first),
    ...merges(problem, detail),
    stop,
  ];
}

function named(
  problem: Problem,
  step: number,
  show: string,
  caption: Sentence,
  highlights: Highlights,
): Beat {
  return { ...stepBeat(problem, step), show, caption, spec: { kind: "run", step, highlights } };
}

function idea(problem: Problem, step: number): Beat {
  const merges = problem.finalBins < problem.initialBins;
  const receiver = actionAt(problem, step, "classify").p > 0 ? "P" : "M";
  const highlights: Highlights = merges
    ? pointingAt(actionAt(problem, step + 2, "move"), actionAt(problem, step + 3, "move"))
    : { ring: (bin, { slot }) => bin.kind === "F" && slot === bin.size - 1 };
  const caption = words.idea(problem, merges ? receiver : undefined);
  return { ...named(problem, step, "idea", caption, { ...highlights, kinds: [] }), topic: "idea" };
}

function kinds(problem: Problem, step: number): Beat[] {
  const { f, p, m } = actionAt(problem, step, "classify");
  const beats = [
    named(problem, step, "f-bins", words.binsOfKind(problem, "F", f), pointingAtKind(problem, "F")),
    named(
      problem,
      step,
      "m-bins",
      words.binsOfKind(problem, "M", m),
      pointingAtKind(problem, "F", "M"),
    ),
    stepBeat(problem, step),
  ];
  if (f + p + m === problem.initialBins) return beats;
  const highlights: Highlights = {
    ...pointingAtKind(problem, "F", "M", "P"),
    outline: (bin) => (bin.kind ? undefined : "accent"),
  };
  return [...beats, named(problem, step, "no-label", words.noLabel(f), highlights)];
}

function merges(problem: Problem, detail: number): Beat[] {
  const { recording, initialBins, finalBins, lastStep } = problem;
  const count = initialBins - finalBins;
  const first = spanOf(problem, "condense")?.first ?? 0;
  const endOf = (merge: number): number =>
    binarySearch(first, lastStep, (step) => recording.moment(step).binCount < initialBins - merge);

  /** The separator is still in its F-bin. */
  function aboutToMove(end: number): Beat {
    const before = stepBeat(problem, end - 2);
    if (recording.moment(end - 2).step.line === "receiver") return before;
    const move = actionAt(problem, end - 1, "move");
    const caption = words.sameReceiver(problem, move.to, move.from, move.color);
    return {
      ...before,
      show: "next",
      caption,
      spec: withHighlights(before.spec, pointingAt(move)),
    };
  }

  const singly = countShownSingly(count, detail);
  const beats = range(singly).flatMap((merge) => {
    const end = endOf(merge);
    const firstHalf = merge === 0 ? [stepBeat(problem, end - 1)] : [];
    return [aboutToMove(end), ...firstHalf, stepBeat(problem, end)];
  });
  if (singly === count) return beats;
  const end = endOf(count - 1);
  const caption = words.laterMerges(count - singly, recording.moment(end));
  return [...beats, { ...stepBeat(problem, end), caption }];
}
