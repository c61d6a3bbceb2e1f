// The beats of the initial packing: alternating bins, lone items, and Split's row and cuts.
import type { Line, Moment } from "../../pkg/colored_bins.js";
import { binarySearch, range } from "../math.js";
import { withHighlights } from "../picture/figures/figure-spec.js";
import type { Highlights } from "../picture/figures/run.js";
import { type Problem, spanOf } from "../problem/problem.js";
import { LABELS } from "../words/labels.js";
import type { Sentence } from "../words/sentence.js";
import * as words from "../words/story.js";
import type { Beat } from "./beat.js";
import { stepBeat } from "./step-beat.js";

const ALTERNATING: Line[] = ["open", "separate", "cover"];
/** Enough to show MaxColor, a separator, and what it is for. */
const FEWEST_ITEMS_TOLD = 3;

const RING_TOPS: Highlights["ring"] = (bin, { slot }) => slot === bin.size - 1;

/** How many of `count` like things get a beat each. If not all, the rest share one. */
export function countShownSingly(count: number, most: number): number {
  return count <= most + 1 ? count : Math.min(most, 4);
}

/** The last of the steps from `first` on that pass, or the step before it if none does. */
function lastStepWhile(problem: Problem, first: number, passes: (at: Moment) => boolean): number {
  const fails = (step: number): boolean => !passes(problem.recording.moment(step));
  return binarySearch(first, problem.lastStep, fails) - 1;
}

function withCaption(problem: Problem, step: number, caption: (at: Moment) => Sentence): Beat {
  return { ...stepBeat(problem, step), caption: caption(problem.recording.moment(step)) };
}

/** `detail` is how many like things may get a beat each. */
export function filling(problem: Problem, detail: number): Beat[] {
  const first = (spanOf(problem, "count")?.last ?? 0) + 1;
  const isAlternating = ({ step }: Moment): boolean => ALTERNATING.includes(step.line);
  const alternated = lastStepWhile(problem, first, isAlternating);
  const beats = alternated >= first ? alternating(problem, first, alternated, detail) : [];
  switch (problem.branch) {
    case "oneBin":
      return row(problem, first, problem.lastStep - 1);
    case "split":
      return split(problem, detail);
    case "oddThenSplit":
      return [...beats, stepBeat(problem, alternated + 1), ...split(problem, detail)];
    default:
      return [...beats, ...lone(problem, alternated + 1)];
  }
}

function alternating(problem: Problem, first: number, last: number, detail: number): Beat[] {
  const { limit } = problem;
  const endOf = (bin: number): number => Math.min(last, first + (bin + 1) * limit - 1);
  const isFull = (bin: number): boolean => first + (bin + 1) * limit - 1 <= last;

  const size = endOf(0) - first + 1;
  const items = countShownSingly(size, Math.max(FEWEST_ITEMS_TOLD, detail));
  const beats = range(items, first).map((step) => stepBeat(problem, step));
  if (items < size)
    beats.push(withCaption(problem, endOf(0), () => words.restOfFirstBin(isFull(0))));
  if (!isFull(0)) return beats;
  beats.push(parity(problem, endOf(0)));

  const count = problem.recording.moment(last).opened;
  const binsUpTo = (from: number, to: number): Beat => ({
    ...withCaption(problem, endOf(to), (at) => words.laterBins(problem, at, from, isFull(to))),
    topic: "laterBins",
  });
  const singly = countShownSingly(count - 1, detail);
  beats.push(...range(singly, 1).map((bin) => binsUpTo(bin, bin)));
  if (singly < count - 1) beats.push(binsUpTo(singly + 1, count - 1));
  return beats;
}

/** Why this branch, on the first full bin. */
function parity(problem: Problem, step: number): Beat {
  const isEven = problem.branch === "condense";
  const beat = withCaption(problem, step, (at) =>
    isEven ? words.evenBin(problem) : words.oddBin(problem, at),
  );
  const highlights = { ring: RING_TOPS, note: isEven ? LABELS.wasted : LABELS.unseparated };
  return { ...beat, show: "why", topic: "parity", spec: withHighlights(beat.spec, highlights) };
}

function lone(problem: Problem, first: number): Beat[] {
  const last = spanOf(problem, "initial")?.last ?? 0;
  if (last < first) return [];
  const beat =
    last === first
      ? stepBeat(problem, last)
      : withCaption(problem, last, () => words.loneItems(problem, last - first + 1));
  if (problem.branch !== "oddWithSpares" || problem.census.otherCount === 0) return [beat];
  const spec = withHighlights(beat.spec, { ring: RING_TOPS });
  return [beat, { ...beat, show: "no-waste", spec, caption: words.noWaste(problem) }];
}

function row(problem: Problem, first: number, last: number): Beat[] {
  const led = lastStepWhile(problem, first, ({ step }) => step.line === "lead");
  const [spares, laterPairs] = [led - first + 1, (last - led) / 2 - 1];
  return [
    ...(spares === 1 ? [stepBeat(problem, led)] : []),
    ...(spares > 1 ? [withCaption(problem, led, () => words.spareSeparators(spares))] : []),
    stepBeat(problem, led + 1),
    stepBeat(problem, led + 2),
    ...(laterPairs > 0 ? [withCaption(problem, last, () => words.laterPairs(laterPairs))] : []),
  ];
}

function split(problem: Problem, detail: number): Beat[] {
  const [rowSpan, cutting] = [spanOf(problem, "row"), spanOf(problem, "cut")];
  if (!rowSpan || !cutting) return [];
  const beats = row(problem, rowSpan.first, rowSpan.last);
  const cuts = cutting.last - cutting.first + 1;
  if (cuts > 1) {
    const safe = withCaption(problem, rowSpan.last, () => words.CUTS_ARE_SAFE);
    beats.push({ ...safe, show: "why-cut", topic: "safeCuts" });
  }
  const singly = countShownSingly(cuts, detail);
  beats.push(...range(singly, cutting.first).map((step) => stepBeat(problem, step)));
  if (singly < cuts) {
    const rest = ({ opened }: Moment): Sentence => words.laterCuts(opened - cuts + singly, opened);
    beats.push(withCaption(problem, cutting.last, rest));
  }
  return beats;
}
