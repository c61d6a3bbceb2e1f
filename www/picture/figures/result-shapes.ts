// The three shapes that a result can have, one after another, each with the bound that it meets.

import type { Bound } from "../../../pkg/colored_bins.js";
import { swatchesFor, swatchOf } from "../../problem/swatches.js";
import { RESULT_SHAPES } from "../../words/cases.js";
import { DESCRIBE } from "../../words/descriptions.js";
import { emptyBin } from "../draw/bin-shapes.js";
import { blankFigure, box, type Figure, fixed, paragraph } from "../draw/shapes.js";
import { square } from "../draw/square.js";
import { slotCorner } from "../layout/bin-box.js";
import { layOutBins } from "../layout/bins.js";
import {
  areaOf,
  centeredIn,
  inset,
  type Rect,
  type Size,
  splitLeft,
  splitTop,
} from "../layout/geometry.js";

const COLORS = [..."WBYG"];
/** In a card that lies across the stage, the share of its width that the picture takes. */
const PICTURE_SHARE = 0.34;
/** The words of a card take so many lines, each this many ems high. */
const TEXT_LINES = 6.6;
const LINE = 1.25;
/** In ems: the room that the three cards need, side by side or one above another. */
const ROOM = { columns: { width: 46, height: 19 }, rows: { width: 26, height: 31 } };
/** What the tallest and the widest of the examples take. */
const ROOM_IN_SLOTS = { width: 8, height: 5.5 };
/** In px. */
const LARGEST_FONT = 34;

/** It has the first `shown` shapes, and the last of them is lit. */
export function resultShapesFigure(viewport: Size, shown: number): Figure {
  const figure = blankFigure(viewport, DESCRIBE.resultShapes(shown));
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
    const isLit = at === shown - 1;
    if (isLit) figure.backdrop.push(fixed(`card-${bound}`, [box(card, font, { fill: "wash" })]));
    drawShape(figure, bound, inset(card, font / 4), font, inColumns, isLit);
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
  isLit: boolean,
): void {
  const { title, formula, reason, example } = RESULT_SHAPES[bound];
  const line = font * LINE;
  const height = line * TEXT_LINES;
  const [picture, words] = isColumn
    ? splitTop(area, area.height - height)
    : splitLeft(area, area.width * PICTURE_SHARE);
  const block = centeredIn(words, { ...words, height });
  const lineAt = (at: number, words: string, tone: string, isBold = false) =>
    paragraph([words], { ...block, y: block.y + at * line, height: line }, font, tone, isBold);
  figure.backdrop.push(
    fixed(`shape-${bound}`, [
      ...title.flatMap((words, at) => lineAt(at + 0.3, words, "ink", true)),
      ...lineAt(2.5, example.problem, "muted"),
      ...lineAt(3.5, example.sum, "ink"),
    ]),
    fixed(
      `why-${bound}`,
      isLit ? [...lineAt(4.6, formula, "muted"), ...lineAt(5.6, reason, "muted")] : [],
    ),
  );

  const { bins, limit, ringed } = example;
  const swatches = swatchesFor(COLORS);
  const sizes = bins.map((bin) => bin.length);
  const needs = {
    sizes,
    limit,
    digits: 0,
    badge: 0,
    // The squares have one size in all three.
    largest: Math.min(picture.height / ROOM_IN_SLOTS.height, picture.width / ROOM_IN_SLOTS.width),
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
