// The beats after the result: the proof, the work, the three shapes of a result, and the map.
import type { BinContents, Bound } from "../../pkg/colored_bins.js";
import type { FigureSpec, Heading } from "../picture/figures/figure-spec.js";
import type { Highlights } from "../picture/figures/run.js";
import { type Problem, spanOf } from "../problem/problem.js";
import { RESULT_SHAPES } from "../words/cases.js";
import { HEADINGS } from "../words/headings.js";
import { WORK } from "../words/linear-time.js";
import { MAP } from "../words/map.js";
import * as words from "../words/proof.js";
import type { Sentence } from "../words/sentence.js";
import type { Beat, Topic } from "./beat.js";
import { lighting } from "./highlights.js";
import { EXPLAIN } from "./narrators.js";
import { showingShape, withoutLastBin } from "./proof-highlights.js";
import { runSpec } from "./step-beat.js";
import { actionAt, kindCounts, STEPS_OF_A_MERGE } from "./steps.js";

export const BOUNDS: Bound[] = ["space", "spacing", "separators"];

/** The bounds that could rule out one bin fewer. */
function boundsToTry({ finalBins, limit }: Problem): Bound[] {
  if (finalBins < 2) return [];
  return Number.isFinite(limit) ? BOUNDS : ["separators"];
}

function finalBeat(
  problem: Problem,
  show: string,
  topic: Topic,
  caption: Sentence,
  spec?: FigureSpec,
  heading?: Heading,
): Beat {
  const step = problem.lastStep;
  return {
    step,
    show,
    topic,
    caption,
    heading,
    narrator: EXPLAIN,
    spec: spec ?? { kind: "run", step },
  };
}

export function attemptBeat(problem: Problem, bound: Bound): Beat {
  if (!boundsToTry(problem).includes(bound)) {
    return finalBeat(
      problem,
      bound,
      "attempt",
      problem.finalBins < 2 ? words.ONE_BIN : words.NO_LIMIT,
    );
  }
  const spec: FigureSpec = { kind: "attempt", bound, progress: "filled" };
  return finalBeat(
    problem,
    bound,
    "attempt",
    words.outcome(problem, bound),
    spec,
    words.trying(problem, bound),
  );
}

/** It all stands at the result's places: we do without the last bin, and see what that leaves out. */
function proof(problem: Problem): Beat[] {
  if (problem.finalBins < 2) return [finalBeat(problem, "optimal", "optimal", words.ONE_BIN)];
  const beat = (
    show: string,
    topic: Topic,
    caption: Sentence,
    highlights: Highlights,
    heading: Heading,
  ): Beat =>
    finalBeat(problem, show, topic, caption, runSpec(problem.lastStep, highlights), heading);
  const failure = words.outcome(problem, problem.deciding);
  return [
    beat(
      "fewer",
      "attempt",
      words.setUp(problem),
      withoutLastBin(problem, false),
      words.trying(problem),
    ),
    beat("outside", "attempt", failure, withoutLastBin(problem, true), words.outside(problem)),
    ...shortBin(problem).map(([show, caption, highlights]) =>
      beat(show, "short-bin", caption, highlights, words.oneShort(problem)),
    ),
    beat(
      "optimal",
      "optimal",
      words.optimal(problem),
      showingShape(problem),
      words.boundMet(problem),
    ),
  ];
}

/** Where Condense stopped with an F-bin left and a bin is short: why no other can be. */
function shortBin(problem: Problem): [show: string, Sentence, Highlights][] {
  const { initialBins, finalBins, census, limit } = problem;
  const { F } = kindCounts(problem);
  if (initialBins - finalBins >= F || census.maxCount % (limit / 2) === 0) return [];
  const last = finalBins - 1;
  const on = (first: number, last: number): Highlights => ({
    ...showingShape(problem),
    ...lighting(first, last),
  });
  const beats: [string, Sentence, Highlights][] = [
    ["were-f-bins", words.UNFILLED_BIN.fBins(problem, F), on(0, F - 1)],
    ["passed-over", words.UNFILLED_BIN.passedOver(problem, F, last - 1), on(F, last - 1)],
    ["short-bin", words.UNFILLED_BIN.last(problem), on(last, last)],
  ];
  return F < last ? beats : beats.toSpliced(1, 1);
}

/** Where the solver must find something, why that is quick. Condense shows it between two merges. */
function noSearch(problem: Problem): Beat[] {
  const { initialBins, finalBins, census } = problem;
  const beat = (caption: Sentence, spec: FigureSpec) => [
    finalBeat(problem, "no-search", "work", caption, spec),
  ];
  if (census.discrepancy < -1)
    return beat(WORK.noSearchForSpares, { kind: "work", growing: false });
  if (initialBins - finalBins < 2) return [];
  const step = (spanOf(problem, "condense")?.first ?? 0) + STEPS_OF_A_MERGE;
  const next = [1, actionAt(problem, step, "move").from + 1];
  const isNext = ({ place }: BinContents): boolean => next.includes(place);
  return beat(WORK.noSearch, {
    kind: "run",
    step,
    highlights: {
      inView: next,
      lit: isNext,
      badge: (bin) => (isNext(bin) ? bin.kind : undefined),
      receiver: null,
      kinds: [],
    },
  });
}

export function ending(problem: Problem): Beat[] {
  const work = [
    finalBeat(problem, "work", "work", WORK.once, { kind: "work", growing: false }),
    ...noSearch(problem),
    finalBeat(problem, "linear", "work", WORK.linear, { kind: "work", growing: true }),
  ];
  const shapes = Object.values(RESULT_SHAPES).map(({ caption }, at) =>
    finalBeat(
      problem,
      `shape-${at + 1}`,
      "shapes",
      [caption],
      { kind: "resultShapes", shown: at + 1 },
      HEADINGS.shapes,
    ),
  );
  const titled = work.map((beat) => ({ ...beat, heading: { title: HEADINGS.work } }));
  return [...proof(problem), ...titled, ...shapes, mapBeat(problem)];
}

export function mapBeat(problem: Problem): Beat {
  return finalBeat(
    problem,
    "map",
    "regions",
    MAP.caption(problem),
    { kind: "map" },
    MAP.heading(problem),
  );
}
