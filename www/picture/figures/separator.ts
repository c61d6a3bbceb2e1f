// What a separator is: an item that stands between two of MaxColor.
import type { Problem } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import { terms } from "../../words/sentence.js";
import { walls, wallWeight } from "../draw/bin.js";
import { type Figure, fixed } from "../draw/shapes.js";
import { square } from "../draw/square.js";
import { binBox, extentOf, slotCorner } from "../layout/bin-box.js";
import { centeredIn, largestSquare } from "../layout/geometry.js";
import { noteOnSlot } from "./pointers.js";
import { trayFigure, type Viewport } from "./viewport.js";

export function separatorFigure(problem: Problem, viewport: Viewport): Figure {
  const [figure, area] = trayFigure(problem, viewport);
  const { max } = terms(problem);
  const other = problem.swatches.find((swatch) => swatch !== max) ?? max;
  const size = Math.min(largestSquare(viewport), area.height / 4.2);
  const shape = { size, slots: 3, perLine: 3, lying: false };
  const { x, y } = centeredIn(area, extentOf(shape));
  const bin = binBox(0, shape, [x, y]);
  figure.backdrop.push(
    fixed("walls", walls(bin, { stroke: "ink", weight: wallWeight(size) }, problem.limit > 3)),
    noteOnSlot(bin, 1, LABELS.separator, viewport),
  );
  for (const [slot, swatch] of [max, other, max].entries()) {
    const style = slot === 1 ? "ringed" : "plain";
    // The question's "allowed" stack has the same keys, so it glides here.
    figure.loose.push(square(`rule-1-${slot}`, swatch, slotCorner(bin, slot), size, style));
  }
  return figure;
}
