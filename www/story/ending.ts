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

type Own = Pick<Beat, "caption"> & Partial<Beat>;
/** A beat of the proof: its name, its caption, and what it points at in the result. */
type Pointing = [show: string, caption: Sentence, highlights: Highlights];

/** The bounds that could rule out one bin fewer. */
function boundsToTry({ finalBins, limit }: Problem): Bound[] {
  if (finalBins < 2) return [];
  return Number.isFinite(limit) ? BOUNDS : ["separators"];
}

/** Unless it says otherwise, a beat after the result shows that result. */
function finalBeat({ lastStep: step }: Problem, show: string, topic: Topic, own: Own): Beat {
  return { step, show, topic, narrator: EXPLAIN, spec: { kind: "run", step }, ...own };
}

export function attemptBeat(problem: Problem, bound: Bound): Beat {
  if (!boundsToTry(problem).includes(bound)) {
    const caption = problem.finalBins < 2 ? words.ONE_BIN : words.NO_LIMIT;
    return finalBeat(problem, bound, "attempt", { caption });
  }
  return finalBeat(problem, bound, "attempt", {
    caption: words.outcome(problem, bound),
    spec: { kind: "attempt", bound, progress: "filled" },
    heading: words.trying(problem, bound),
  });
}

/** It all stands at the result's places: we do without the last bin, and see what that leaves out. */
function proof(problem: Problem): Beat[] {
  if (problem.finalBins < 2)
    return [finalBeat(problem, "optimal", "optimal", { caption: words.ONE_BIN })];
  const beat = (topic: Topic, heading: Heading, [show, caption, highlights]: Pointing): Beat =>
    finalBeat(problem, show, topic, {
      caption,
      heading,
      spec: runSpec(problem.lastStep, highlights),
    });
  const [setUp, failure] = [words.setUp(problem), words.outcome(problem, problem.deciding)];
  return [
    beat("attempt", words.trying(problem), ["fewer", setUp, withoutLastBin(problem, false)]),
    beat("attempt", words.outside(problem), ["outside", failure, withoutLastBin(problem, true)]),
    ...shortBin(problem).map((one) => beat("short-bin", words.oneShort(problem), one)),
    beat("optimal", words.boundMet(problem), [
      "optimal",
      words.optimal(problem),
      showingShape(problem),
    ]),
  ];
}

/** Where Condense stopped with an F-bin left and a bin is short: why no other can be. */
function shortBin(problem: Problem): Pointing[] {
  const { initialBins, finalBins, census, limit } = problem;
  const { F } = kindCounts(problem);
  if (initialBins - finalBins >= F || census.maxCount % (limit / 2) === 0) return [];
  const last = finalBins - 1;
  const on = (first: number, last: number): Highlights => ({
    ...showingShape(problem),
    ...lighting(first, last),
  });
  const beats: Pointing[] = [
    ["were-f-bins", words.UNFILLED_BIN.fBins(problem, F), on(0, F - 1)],
    ["passed-over", words.UNFILLED_BIN.passedOver(problem, F, last - 1), on(F, last - 1)],
    ["short-bin", words.UNFILLED_BIN.last(problem), on(last, last)],
  ];
  return F < last ? beats : beats.toSpliced(1, 1);
}

function workBeat(problem: Problem, show: string, caption: Sentence, spec: FigureSpec): Beat {
  return finalBeat(problem, show, "work", { caption, spec, heading: { title: HEADINGS.work } });
}

/** Where the solver must find something, why that is quick. Condense shows it between two merges. */
function noSearch(problem: Problem): Beat[] {
  const { initialBins, finalBins, census } = problem;
  const beat = (caption: Sentence, spec: FigureSpec) => [
    workBeat(problem, "no-search", caption, spec),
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
  const shapes = Object.values(RESULT_SHAPES).map(({ caption }, at) =>
    finalBeat(problem, `shape-${at + 1}`, "shapes", {
      caption: [caption],
      spec: { kind: "resultShapes", shown: at + 1 },
      heading: HEADINGS.shapes,
    }),
  );
  return [
    ...proof(problem),
    workBeat(problem, "work", WORK.once, { kind: "work", growing: false }),
    ...noSearch(problem),
    workBeat(problem, "linear", WORK.linear, { kind: "work", growing: true }),
    ...shapes,
    mapBeat(problem),
  ];
}

export function mapBeat(problem: Problem): Beat {
  const [caption, heading] = [MAP.caption(problem), MAP.heading(problem)];
  return finalBeat(problem, "map", "regions", { caption, heading, spec: { kind: "map" } });
}
