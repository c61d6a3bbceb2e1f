// The three shapes that a result can have, each with the bound that it meets and the cases that
// end in it. This problem's own is lit.

import type { Bound } from "../../../pkg/colored_bins.js";
import type { Problem } from "../../problem/problem.js";
import type { Swatch } from "../../problem/swatches.js";
import { RESULT_SHAPES, SHAPES_KEY } from "../../words/cases.js";
import { DESCRIBE } from "../../words/descriptions.js";
import { terms } from "../../words/sentence.js";
import { walls, wallWeight } from "../draw/bin.js";
import {
  blankFigure,
  box,
  type Figure,
  fixed,
  LEADING,
  paragraph,
  wrapText,
} from "../draw/shapes.js";
import { square } from "../draw/square.js";
import { slotCorner } from "../layout/bin-box.js";
import { layOutBins } from "../layout/bins.js";
import { areaOf, inset, type Rect, type Size, splitLeft, splitTop } from "../layout/geometry.js";

const SEPARATOR: Swatch = { label: "", name: "", short: "", fill: "#8d96a8", ink: "#8d96a8" };
/** In a card that lies across the stage, the share of its width that the picture takes. */
const PICTURE_SHARE = 0.4;
/** In px. */
const LARGEST_FONT = 32;

export function resultShapesFigure(problem: Problem, viewport: Size): Figure {
  const figure = blankFigure(viewport, DESCRIBE.resultShapes(problem));
  const whole = areaOf(viewport);
  const fonts = {
    columns: Math.min(whole.width / 54, whole.height / 23),
    rows: Math.min(whole.width / 20.5, whole.height / 42),
  };
  const inColumns = fonts.columns > fonts.rows;
  const font = Math.min(Math.max(fonts.columns, fonts.rows), LARGEST_FONT);
  const key = wrapText(SHAPES_KEY, font * 0.85, whole.width);
  const [area, foot] = splitTop(whole, whole.height - font * (key.length * LEADING + 0.3));
  figure.backdrop.push(fixed("shapes-key", paragraph(key, foot, font * 0.92, "muted")));
  for (const [at, bound] of (Object.keys(RESULT_SHAPES) as Bound[]).entries()) {
    const card = inColumns
      ? { ...area, x: area.x + (at * area.width) / 3, width: area.width / 3 }
      : { ...area, y: area.y + (at * area.height) / 3, height: area.height / 3 };
    drawCard(figure, problem, bound, inset(card, font * 0.25), font, inColumns);
  }
  return figure;
}

/** The shape in words, a picture of it, its bound, and its cases. */
function drawCard(
  figure: Figure,
  problem: Problem,
  bound: Bound,
  card: Rect,
  font: number,
  isColumn: boolean,
): void {
  const { title, formula, reason, cases } = RESULT_SHAPES[bound];
  const isLit = bound === problem.deciding;
  const inner = inset(card, font * 0.4);
  const lines = (count: number): number => count * font * LEADING;
  const [head, belowHead] = splitTop(inner, lines(2.2));
  const [middle, foot] = splitTop(
    belowHead,
    belowHead.height - lines(isColumn ? 4.7 : 1 + cases.length),
  );
  const [picture, sum] = isColumn
    ? splitTop(middle, middle.height - lines(1.7))
    : splitLeft(middle, middle.width * PICTURE_SHARE);
  const [why, list] = splitTop(foot, lines(isColumn ? 1.4 : 1));
  const pen = isLit
    ? { fill: "wash", stroke: "accent", weight: 3 }
    : { stroke: "faint", weight: 1.5 };
  figure.backdrop.push(
    fixed(`shape-${bound}`, [
      box(card, font * 0.6, pen),
      ...paragraph(title, head, font * 1.05, "ink", true),
      ...paragraph([formula], sum, font * 1.4, "accent", true),
      ...paragraph([reason], { ...why, height: lines(0.8) }, font * 0.92, "accent"),
      ...paragraph(cases, { ...list, height: lines(cases.length) }, font * 0.92, "ink"),
    ]),
  );
  drawPicture(figure, terms(problem).max, bound, picture);
}

function drawPicture(figure: Figure, max: Swatch, bound: Bound, area: Rect): void {
  const { bins, limit, ringed } = RESULT_SHAPES[bound].example;
  const sizes = bins.map((bin) => bin.length);
  const needs = { sizes, limit, digits: 0, badge: 0, largest: area.height / (limit + 0.6) };
  for (const bin of layOutBins({ ...needs, lying: false, traffic: "none" }, area)) {
    const key = `shape-${bound}-${bin.place}`;
    const letters = [...(bins[bin.place] ?? "")];
    const pen = { stroke: "ink", weight: wallWeight(bin.size) };
    const squares = letters.map((letter, slot) => {
      const isRinged =
        letter === "W" && (ringed === "all" || (ringed === "last" && slot === letters.length - 1));
      const swatch = letter === "W" ? max : SEPARATOR;
      const corner = slotCorner(bin, slot);
      return square(`${key}-${slot}`, swatch, corner, bin.size, isRinged ? "ringed" : "plain");
    });
    // As marks, they appear together with their card.
    const marks = squares.map((sprite) => ({ ...sprite, bodyLength: 0 }));
    figure.loose.push(fixed(key, walls(bin, pen, bin.slots < limit)), ...marks);
  }
}
