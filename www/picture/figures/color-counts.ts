// The items laid out color by color.

import { clamp } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import { numeral } from "../../words/sentence.js";
import { blankFigure, box, type Figure, fixed, text, textWidth } from "../draw/shapes.js";
import { ellipsis, itemSquare } from "../draw/square.js";
import { FINGER, largestSquare, type Point, type Size } from "../layout/geometry.js";
import { abridged } from "../layout/line-up.js";
import { NO_PORTION } from "./layouts.js";

const SMALLEST = 22;
/** As many as an exercise may have, so that each can be chosen. */
const MOST_COLORS = 12;

/** The row of `maxColor` is marked. */
export function colorCountsFigure(problem: Problem, viewport: Size, maxColor?: number): Figure {
  const { maxCount } = problem.census;
  const mostRows = Math.max(2, Math.floor(viewport.height / FINGER));
  const hasMore = problem.labels.length > MOST_COLORS;
  const lines = hasMore ? Math.min(mostRows, 8) : problem.labels.length;
  const columns = Math.ceil(lines / mostRows);
  const rows = Math.ceil(lines / columns);
  const width = viewport.width / columns;
  const pitch = Math.min(viewport.height / rows, Math.max(FINGER, largestSquare(viewport)));
  const font = clamp(Math.min(pitch * 0.3, width / 22), 14, 40);
  const tallyWidth = textWidth(numeral(maxCount), font) + font * 1.2;
  const nameWidth = width > 560 ? textWidth(LABELS.maxColor, font) + font : 0;
  const space = width - tallyWidth - nameWidth - 12;
  const size = clamp(space / maxCount < SMALLEST ? 40 : space / maxCount, SMALLEST, pitch * 0.82);
  const longest = clamp(Math.floor(space / size + 1e-6), 1, maxCount);
  const length = tallyWidth + longest * size + nameWidth + 6;

  const portion = { ...NO_PORTION, pileDepth: longest, mostPiles: lines - Number(hasMore) };
  const figure = blankFigure(viewport, problem.recording.contents(0, portion));
  const cornerOfRow = (at: number): Point => [
    Math.floor(at / rows) * width + (width - length) / 2,
    (viewport.height - rows * pitch) / 2 + (at % rows) * pitch,
  ];
  for (const [at, { color, count, squares }] of figure.contents.piles.entries()) {
    const [x, y] = cornerOfRow(at);
    const middle = y + pitch / 2;
    const shapes = [
      text([x + tallyWidth - font * 0.5, middle], numeral(count), font, "ink", { anchor: "end" }),
    ];
    // An abridged row keeps its length in proportion.
    const places = clamp(Math.round((longest * count) / maxCount), Math.min(3, longest), longest);
    for (const [place, index] of abridged(count, places).entries()) {
      const corner: Point = [x + tallyWidth + place * size, middle - size / 2];
      const one = index === undefined ? undefined : squares[index];
      if (one) figure.loose.push(itemSquare(problem, one, ["census", corner, size]));
      else shapes.push(ellipsis(corner, size));
    }
    if (color === maxColor) {
      const frame = { x, y: y + 2, width: length, height: pitch - 4 };
      shapes.push(box(frame, 12, { stroke: "accent", weight: 3 }));
      const at: Point = [x + length - nameWidth / 2 - 3, middle];
      if (nameWidth > 0) shapes.push(text(at, LABELS.maxColor, font, "accent", { bold: true }));
    }
    figure.backdrop.push(fixed(`tally-${color}`, shapes));
    figure.targets.push({
      x,
      y,
      width: length,
      height: pitch,
      spot: { tray: color },
      top: undefined,
    });
  }
  if (hasMore) {
    const [x, y] = cornerOfRow(lines - 1);
    const words = LABELS.moreColors(problem.labels.length - figure.contents.piles.length);
    const more = text([x + tallyWidth, y + pitch / 2], words, font, "muted", { anchor: "start" });
    figure.backdrop.push(fixed("more", [more]));
  }
  return figure;
}
