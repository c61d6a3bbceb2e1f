// Every figure that a beat can show.
import type { Bound } from "../../../pkg/colored_bins.js";
import type { Problem } from "../../problem/problem.js";
import type { Method } from "../../words/greedy.js";
import type { Sentence } from "../../words/sentence.js";
import { type Figure, sprites } from "../draw/shapes.js";
import { SMALLEST_FONT } from "../layout/geometry.js";
import { attemptFigure, type Progress } from "./attempt.js";
import { colorCountsFigure } from "./color-counts.js";
import { comparisonFigure, greedyFigure } from "./comparison.js";
import { type MapSpec, mapWithExamples } from "./map-with-examples.js";
import { type PairsShow, pairsFigure } from "./pairs.js";
import { questionFigure } from "./question.js";
import { resultShapesFigure } from "./result-shapes.js";
import { type Highlights, runFigure } from "./run.js";
import type { Thumbnail } from "./thumbnail.js";
import type { Viewport } from "./viewport.js";
import { wayFigure } from "./way.js";
import { workChartFigure } from "./work-chart.js";

export interface RunSpec {
  kind: "run";
  step: number;
  highlights?: Highlights;
  /** No proof follows, so the result keeps no room for its badges. */
  isAlone?: boolean;
  /** Only what is behind the squares is wanted, as on the way to a beat. */
  isBackdrop?: boolean;
}

export type FigureSpec =
  | { kind: "question" | "way" | "comparison" }
  | { kind: "resultShapes"; shown: number }
  | MapSpec
  | { kind: "greedy"; method: Method }
  | { kind: "colorCounts"; maxColor?: number }
  | { kind: "pairs"; shows: PairsShow }
  | RunSpec
  | { kind: "attempt"; bound: Bound; progress: Progress }
  | { kind: "work"; growing: boolean };

/** These are mostly words. On a low stage they grow taller than it, rather than shrink their words. */
const WORDY: FigureSpec["kind"][] = ["way", "resultShapes", "work", "comparison", "map"];
const HEIGHT_FACTORS = [1, 1.25, 1.5, 2, 2.5];

function isLegible(figure: Figure): boolean {
  // A square's letter is as large as the number of items allows.
  return sprites(figure).every(
    (sprite) =>
      sprite.scale !== 1 ||
      sprite.shapes.every((shape) => shape.kind !== "text" || shape.size >= SMALLEST_FONT),
  );
}

export function figureOf(problem: Problem, spec: FigureSpec, viewport: Viewport): Figure {
  const mayGrow = viewport.purpose !== "export" && WORDY.includes(spec.kind);
  for (const stretch of mayGrow ? HEIGHT_FACTORS : []) {
    const figure = draw(problem, spec, {
      ...viewport,
      height: Math.round(viewport.height * stretch),
    });
    if (isLegible(figure)) return figure;
  }
  return draw(problem, spec, viewport);
}

function draw(problem: Problem, spec: FigureSpec, viewport: Viewport): Figure {
  switch (spec.kind) {
    case "question":
      return questionFigure(problem, viewport);
    case "colorCounts":
      return colorCountsFigure(problem, viewport, spec.maxColor);
    case "pairs":
      return pairsFigure(problem, viewport, spec.shows);
    case "way":
      return wayFigure(problem, viewport);
    case "resultShapes":
      return resultShapesFigure(viewport, spec.shown);
    case "map":
      return mapWithExamples(problem, viewport, spec);
    case "run":
      return runFigure(problem, spec, viewport);
    case "attempt":
      return attemptFigure(problem, viewport, spec.bound, spec.progress);
    case "work":
      return workChartFigure(problem, viewport, spec.growing);
    case "greedy":
      return greedyFigure(problem, viewport, spec.method);
    case "comparison":
      return comparisonFigure(problem, viewport);
  }
}

/** What stands above the picture. */
export interface Heading {
  title: string;
  detail?: Sentence | undefined;
  /** An earlier packing, to compare the picture with. */
  before?: Thumbnail | undefined;
}

/** What is on the stage, ready to be drawn at any size. */
export interface Slide {
  heading: Heading;
  caption: Sentence;
  /** Stands in for the caption where the controls are not shown. */
  onPaper?: Sentence;
  /** An export may pass the problem with other swatches. */
  draw(problem: Problem, viewport: Viewport): Figure;
}

export function slideOf(heading: Heading, spec: FigureSpec, caption: Sentence): Slide {
  return { heading, caption, draw: (problem, viewport) => figureOf(problem, spec, viewport) };
}

/** The figure with more highlights, if it is one that takes them. */
export function withHighlights(spec: FigureSpec, highlights: Highlights): FigureSpec {
  return spec.kind === "run"
    ? { ...spec, highlights: { ...spec.highlights, ...highlights } }
    : spec;
}
