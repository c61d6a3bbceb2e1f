// The beats of the initial packing: alternating bins, lone items, and Split's row and cuts.
import { range } from "../math.js";
import type { Highlights } from "../picture/figures/run.js";
import { type Problem, spanOf } from "../problem/problem.js";
import { LABELS } from "../words/labels.js";
import * as words from "../words/story.js";
import { type Beat, countShownSingly, highlighted } from "./beat.js";
import { countingDown, isTop, lighting } from "./highlights.js";
import { COUNTDOWN, EXPLAIN } from "./narrators.js";
import { beatAt, stepBeat } from "./step-beat.js";
import { actionAt, isAlternating, lastStepWhile } from "./steps.js";

/** Enough to show MaxColor, a separator, and what it is for. */
const ITEMS_SHOWN_SINGLY = 3;
/** After the first, enough to see D go down by 1 each time. */
const ODD_BINS_SHOWN_SINGLY = 2;

export function filling(problem: Problem): Beat[] {
  const first = (spanOf(problem, "count")?.last ?? 0) + 1;
  const alternated = lastStepWhile(problem, first, isAlternating);
  const beats = alternated >= first ? alternating(problem, first, alternated) : [];
  switch (problem.branch) {
    case "oneBin":
      return row(problem, first, problem.lastStep - 1);
    case "split":
      return split(problem);
    case "oddThenSplit":
      return [...beats, stepBeat(problem, alternated + 1), ...split(problem)];
    default:
      return [...beats, ...lone(problem, alternated + 1)];
  }
}

function alternating(problem: Problem, first: number, last: number): Beat[] {
  const { limit } = problem;
  const endOf = (bin: number): number => Math.min(last, first + (bin + 1) * limit - 1);
  const fullBins = Math.floor((last - first + 1) / limit);
  const count = problem.moment(last).opened;

  const size = endOf(0) - first + 1;
  const items = countShownSingly(size, ITEMS_SHOWN_SINGLY);
  const beats = range(items, first).map((step) => stepBeat(problem, step));
  if (items < size) beats.push(beatAt(problem, endOf(0), words.restOfFirstBin(fullBins > 0), {}));
  if (fullBins === 0) return beats;

  const isEven = problem.branch === "condense";
  const narrator = isEven ? EXPLAIN : COUNTDOWN;
  const filled = problem.moment(endOf(0));
  const parity = isEven
    ? beatAt(problem, endOf(0), words.evenBin(problem), { ring: isTop, note: LABELS.wasted })
    : beatAt(problem, endOf(0), words.oddBin(problem, filled), countingDown(problem, filled));
  beats.push({ ...parity, show: "why", topic: "parity", narrator });

  /** One beat for the bins from `from` to `to`. */
  function later(from: number, to: number): Beat {
    const step = endOf(to);
    const lit = lighting(from, to);
    const moment = problem.moment(step);
    const beat = !isEven
      ? beatAt(problem, step, words.laterOddBins(problem, from, moment), {
          ...countingDown(problem, moment),
          inView: [from, to],
        })
      : to < fullBins
        ? beatAt(problem, step, words.laterEvenBins(from, to), { ...lit, ring: isTop })
        : beatAt(problem, step, words.lastAlternatingBin(problem, to), lit);
    return { ...beat, topic: "later-bins", narrator };
  }
  if (isEven) {
    if (fullBins > 1) beats.push(later(1, fullBins - 1));
    return count > fullBins ? [...beats, later(fullBins, fullBins)] : beats;
  }
  const singly = countShownSingly(count - 1, ODD_BINS_SHOWN_SINGLY);
  beats.push(...range(singly, 1).map((bin) => later(bin, bin)));
  return singly < count - 1 ? [...beats, later(singly + 1, count - 1)] : beats;
}

function lone(problem: Problem, first: number): Beat[] {
  const last = spanOf(problem, "initial")?.last ?? 0;
  const count = last - first + 1;
  if (count < 1) return [];
  const { initialBins } = problem;
  const lit = lighting(initialBins - count, initialBins - 1);
  const beat =
    count === 1
      ? highlighted(stepBeat(problem, last), lit)
      : beatAt(problem, last, words.loneItems(problem, count), lit);
  if (problem.branch !== "oddWithSpares" || problem.census.otherCount === 0) return [beat];
  const noWaste = beatAt(problem, last, words.noWaste(problem), { ring: isTop });
  return [beat, { ...noWaste, show: "no-waste" }];
}

/** Zero-Weight's order: the spare separators, and then the pairs. */
function row(problem: Problem, first: number, last: number): Beat[] {
  const lastSpare = lastStepWhile(problem, first, ({ step }) => step.line === "lead");
  const spares = lastSpare - first + 1;
  const laterPairs = (last - lastSpare) / 2 - 1;
  const beats = spares > 0 ? [stepBeat(problem, first)] : [];
  if (spares > 2) {
    const caption = words.oneMustDiffer(problem, actionAt(problem, lastSpare - 1, "place").color);
    beats.push({ ...stepBeat(problem, lastSpare - 1), show: "why-differs", caption });
  }
  // Split lines the items up in its row, and any bins by then are finished.
  const ringSlots = (isRinged: (slot: number) => boolean): Highlights => ({
    ring: ({ slot }, bin) => isRinged(slot) && (!bin || problem.branch === "oneBin"),
  });
  if (spares > 1) {
    const all = ringSlots((slot) => slot < spares);
    beats.push(beatAt(problem, lastSpare, words.allSpares(spares), all));
  }
  const pair = ringSlots((slot) => slot >= spares);
  beats.push(beatAt(problem, lastSpare + 2, words.firstPair(problem, laterPairs), pair));
  return laterPairs > 0
    ? [...beats, beatAt(problem, last, words.allPairs(laterPairs + 1), {})]
    : beats;
}

function split(problem: Problem): Beat[] {
  const lining = spanOf(problem, "row");
  const cutting = spanOf(problem, "cut");
  if (!lining || !cutting) return [];
  const beats = row(problem, lining.first, lining.last);
  const cuts = cutting.last - cutting.first + 1;
  if (cuts > 1) {
    const safe = beatAt(problem, lining.last, words.cutsAreSafe(problem), { showsCuts: true });
    beats.push({ ...safe, show: "why-cut", topic: "cuts", looksAhead: true });
  }
  const singly = countShownSingly(cuts, 1);
  beats.push(...range(singly, cutting.first).map((step) => stepBeat(problem, step)));
  if (singly === cuts) return beats;
  const from = problem.finalBins - cuts + singly;
  const to = problem.finalBins - 1;
  const highlights = { inView: [from, to] };
  return [...beats, beatAt(problem, cutting.last, words.laterCuts(from, to), highlights)];
}
