// The result and First Fit's packing, at one scale. Only the result counts as the stage's bins.
import type { Board } from "../../../pkg/colored_bins.js";
import { clamp } from "../../math.js";
import { type Problem, resultOf } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import { drawBins } from "../draw/bin.js";
import { blankFigure, type Figure, fixed, line, sprites, text } from "../draw/shapes.js";
import { layOutBins } from "../layout/bins.js";
import type { Point, Size } from "../layout/geometry.js";
import { contentsOf } from "./board.js";
import { runLayout } from "./run-layout.js";
import { binNeeds, type Viewport } from "./viewport.js";

/** Beyond this, two packings do not fit the stage legibly. */
export const MOST_COMPARED = 120;

/** One above the other is easier to compare, so side by side must gain this much in size. */
const BESIDE_PENALTY = 0.75;

export function comparisonFigure(problem: Problem, viewport: Viewport): Figure {
  const { width, height } = viewport;
  const { lying } = runLayout(problem, viewport);
  const font = clamp(Math.min(width / 46, height / 18), 15, 34);
  const [result, firstFit] = [resultOf(problem), problem.recording.firstFit()];
  const share = result.bins.length / (result.bins.length + firstFit.bins.length);
  const split = width * clamp(share, 0.3, 0.5);

  function fit(title: string, board: Board, [x, y]: Point, outer: Size) {
    const area = {
      x: x + 8,
      y: y + font * 1.9,
      width: outer.width - 16,
      height: outer.height - font * 2.1,
    };
    const sizes = board.bins.map((bin) => bin.length);
    const needs = binNeeds(problem, viewport, sizes, lying);
    const draw = (largest: number): Figure => {
      const figure = blankFigure(viewport, contentsOf(problem, board));
      drawBins(figure, problem, layOutBins({ ...needs, largest }, area));
      const heading = text([x + outer.width / 2, y + font * 1.1], title, font, "ink", {
        bold: true,
      });
      figure.loose.push(fixed("title", [heading]));
      return figure;
    };
    return { size: layOutBins(needs, area)[0]?.size ?? 0, draw };
  }

  function divide(beside: boolean) {
    const [x, y] = beside ? [split, 0] : [0, height / 2];
    const [first, second] = [
      { width: x || width, height: y || height },
      { width: width - x, height: height - y },
    ];
    const ours = fit(LABELS.optimal(result.bins.length), result, [0, 0], first);
    const theirs = fit(LABELS.firstFit(firstFit.bins.length), firstFit, [x, y], second);
    const divider: Point[] = [[x, y], beside ? [x, height] : [width, y]];
    return { ours, theirs, divider, size: Math.min(ours.size, theirs.size) };
  }

  const [stacked, beside] = [divide(false), divide(true)];
  const { ours, theirs, divider, size } =
    beside.size * BESIDE_PENALTY > stacked.size ? beside : stacked;
  const figure = ours.draw(size);
  for (const { label: _, ...sprite } of sprites(theirs.draw(size))) {
    figure.loose.push({ ...sprite, key: `other-${sprite.key}` });
  }
  figure.backdrop.push(fixed("divider", [line(divider, { stroke: "faint", weight: 1.5 })]));
  return figure;
}
