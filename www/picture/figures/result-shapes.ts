// The three shapes that a result can have, one after another, each with the bound that it meets.

import type { Bound } from "../../../pkg/colored_bins.js";
import type { Problem } from "../../problem/problem.js";
import { swatchesFor, swatchOf } from "../../problem/swatches.js";
import { ownBound, RESULT_SHAPES } from "../../words/cases.js";
import { DESCRIBE } from "../../words/descriptions.js";
import { emptyBin } from "../draw/bin-shapes.js";
import { blankFigure, box, type Figure, fixed, LEADING, paragraph } from "../draw/shapes.js";
import { square } from "../draw/square.js";
import { slotCorner } from "../layout/bin-box.js";
import { layOutBins } from "../layout/bins.js";
import { areaOf, inset, type Rect, type Size, splitLeft, splitTop } from "../layout/geometry.js";

const COLORS = [..."WBYG"];
/** In a card that lies across the stage, the share of its width that the picture takes. */
const PICTURE_SHARE = 0.36;
/** In ems: the room that the three cards need, side by side or one above another. */
const ROOM = { columns: { width: 54, height: 19 }, rows: { width: 25, height: 33 } };
/** In px. */
const LARGEST_FONT = 34;

/** It has the first `shown` shapes. Once `isSummedUp`, each gives this problem's bound, and its own is lit. */
export function resultShapesFigure(
  problem: Problem,
  viewport: Size,
  shown: number,
  isSummedUp: boolean,
): Figure {
  const figure = blankFigure(viewport, DESCRIBE.resultShapes(problem, shown, isSummedUp));
  const area = areaOf(viewport);
  const fontFor = ({ width, height }: Size): number =>
    Math.min(area.width / width, area.height / height);
  const inColumns = fontFor(ROOM.columns) > fontFor(ROOM.rows);
  const font = Math.min(fontFor(inColumns ? ROOM.columns : ROOM.rows), LARGEST_FONT);
  for (const [at, bound] of (Object.keys(RESULT_SHAPES) as Bound[]).slice(0, shown).entries()) {
    const place = inColumns
      ? { ...area, x: area.x + (at * area.width) / 3, width: area.width / 3 }
      : { ...area, y: area.y + (at * area.height) / 3, height: area.height / 3 };
    const card = inset(place, font / 4);
    const isLit = isSummedUp ? bound === problem.deciding : at === shown - 1;
    const pen = isLit ? { stroke: "accent", weight: 4 } : { stroke: "faint", weight: 1.5 };
    figure.backdrop.push(fixed(`card-${bound}`, [box(card, font / 2, pen)]));
    const own = isSummedUp ? ownBound(Math.max(1, problem.bounds[bound])) : "";
    drawShape(figure, bound, inset(card, font / 2), font, inColumns, own);
  }
  return figure;
}

/** The shape in words, a result that has it, and its bound. */
function drawShape(
  figure: Figure,
  bound: Bound,
  area: Rect,
  font: number,
  isColumn: boolean,
  own: string,
): void {
  const { title, formula, reason, example } = RESULT_SHAPES[bound];
  const line = font * LEADING;
  const [head, belowHead] = splitTop(area, line * 2.2);
  const [middle, foot] = splitTop(belowHead, belowHead.height - line * (isColumn ? 3.6 : 2.2));
  const [picture, sum] = isColumn
    ? splitTop(middle, middle.height - line * 1.6)
    : splitLeft(middle, middle.width * PICTURE_SHARE);
  const [general, belowGeneral] = splitTop(foot, foot.height / (isColumn ? 3 : 2));
  const [why, last] = splitTop(belowGeneral, general.height);
  const [worked, beside] = isColumn ? [sum, last] : splitTop(sum, sum.height * 0.6);
  figure.backdrop.push(
    fixed(`shape-${bound}`, [
      ...paragraph(title, head, font * 1.05, "ink", true),
      ...paragraph([example.sum], worked, font * 1.25, "ink", true),
      ...paragraph([formula], general, font, "accent", true),
      ...paragraph([reason], why, font, "muted"),
    ]),
    fixed(`own-${bound}`, own ? paragraph([own], beside, font, "accent", true) : []),
  );

  const { bins, limit, ringed } = example;
  const swatches = swatchesFor(COLORS);
  const sizes = bins.map((bin) => bin.length);
  const needs = {
    sizes,
    limit,
    digits: 0,
    badge: 0,
    largest: picture.height,
    prefersOneShelf: true,
  };
  for (const bin of layOutBins({ ...needs, lying: false, traffic: "none" }, picture)) {
    const key = `shape-${bound}-${bin.place}`;
    const letters = [...(bins[bin.place] ?? "")];
    const squares = letters.map((letter, slot) => {
      const isRinged =
        letter === "W" && (ringed === "all" || (ringed === "last" && slot === letters.length - 1));
      const swatch = swatchOf(swatches, COLORS.indexOf(letter));
      return square(
        `${key}-${slot}`,
        swatch,
        slotCorner(bin, slot),
        bin.size,
        isRinged ? "ringed" : "plain",
      );
    });
    figure.loose.push(fixed(key, emptyBin(bin, bin.slots < limit)), ...squares);
  }
}
