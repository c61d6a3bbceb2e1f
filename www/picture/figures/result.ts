// The result, as part of a figure that is about something else.
import type { BinContents } from "../../../pkg/colored_bins.js";
import { type Problem, resultOf } from "../../problem/problem.js";
import { type BinStyle, drawBins } from "../draw/bin.js";
import type { Figure } from "../draw/shapes.js";
import { layOutBins } from "../layout/bins.js";
import type { Rect } from "../layout/geometry.js";
import { runLayout } from "./run-layout.js";
import { binNeeds, binsPortion, type Viewport } from "./viewport.js";

/** Draws every bin, with no numbers. The problem must be one that is drawn whole. */
export function drawResult(
  figure: Figure,
  problem: Problem,
  viewport: Viewport,
  area: Rect,
  styleOf?: (bin: BinContents) => BinStyle,
): void {
  const { lying } = runLayout(problem, viewport);
  const sizes = resultOf(problem).bins.map((bin) => bin.length);
  const needs = { ...binNeeds(problem, viewport, sizes, lying), digits: 0 };
  const boxes = layOutBins(needs, area);
  figure.contents = problem.recording.contents(problem.lastStep, binsPortion(boxes, true));
  drawBins(figure, problem, boxes, (bin) => ({ ...styleOf?.(bin), unnumbered: true }));
}
