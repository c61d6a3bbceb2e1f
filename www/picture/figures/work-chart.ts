// The work: bars that add up the looks, placements and moves, under the result.

import { sum } from "../../math.js";
import { type Growth, growthOf, isTimed } from "../../problem/growth.js";
import type { Problem } from "../../problem/problem.js";
import { DESCRIBE } from "../../words/descriptions.js";
import { WORK } from "../../words/linear-time.js";
import {
  blankFigure,
  box,
  type Figure,
  fittedFont,
  fixed,
  type Shape,
  text,
  textWidth,
} from "../draw/shapes.js";
import { areaOf, centeredIn, noteFont, type Rect, splitTop } from "../layout/geometry.js";
import { drawResult } from "./result.js";
import { runLayout } from "./run-layout.js";
import type { Viewport } from "./viewport.js";

/** For the looks, the placements and the moves. The items that moved have rings of the last. */
const WORK_PAINTS = ["faint", "muted", "accent"];

/** In lines of text. */
const KEY_HEIGHT = 1.8;
const ROW_HEIGHT = 2.9;
const TIME_HEIGHT = 1.2;

const countsOf = ({ work }: Growth): number[] => [work.looks, work.placements, work.moves];

const titleOf = (row: Growth): string[] => WORK.title(row.items, sum(countsOf(row)), row.ms);

const heightOf = ({ ms }: Growth): number => ROW_HEIGHT + (ms === undefined ? 0 : TIME_HEIGHT);

/** With `growing`, there are bars for other numbers of items too. A timed problem always has them. */
export function workChartFigure(problem: Problem, viewport: Viewport, growing: boolean): Figure {
  const own = { items: problem.itemCount, work: problem.work };
  const rows = growing || isTimed(problem) ? growthOf(problem) : [own];
  const lines = KEY_HEIGHT + sum(rows.map(heightOf));
  const titles = rows.map((row) => titleOf(row).join(", "));
  const figure = blankFigure(viewport, DESCRIBE.work(WORK.counts(own.work), titles));
  const { isWhole } = runLayout(problem, viewport);
  const whole = areaOf(viewport);
  const share = isWhole ? (growing ? 0.66 : 0.36) : 0.92;
  const font = Math.min(noteFont(viewport) * 1.2, (whole.height * share) / lines, whole.width / 24);
  const [above, below] = splitTop(whole, isWhole ? whole.height - (lines + 1) * font : 0);
  if (isWhole) {
    const fewMoved = problem.work.moves < problem.itemCount;
    if (fewMoved && problem.work.moves > 0) figure.description.push(DESCRIBE.moved);
    drawResult(figure, problem, viewport, above, ({ movedFrom }) => ({
      squares: ({ slot }) => (slot >= movedFrom && fewMoved ? "ringed" : "plain"),
    }));
  }
  const area = centeredIn(below, { width: Math.min(whole.width, font * 36), height: lines * font });
  figure.backdrop.push(fixed("work", [...key(area, font, own), ...bars(area, font, rows)]));
  return figure;
}

function key(area: Rect, size: number, own: Growth): Shape[] {
  const names = WORK.counts(own.work);
  const font = fittedFont(names.join("    "), size, area.width);
  let x = area.x;
  return names.flatMap((name, at) => {
    const dot = { x, y: area.y + size * 0.8 - font * 0.4, width: font * 0.8, height: font * 0.8 };
    x += textWidth(name, font) + font * 1.6;
    return [
      box(dot, font * 0.4, { fill: WORK_PAINTS[at] ?? "ink" }),
      text([dot.x + font * 1.1, area.y + size * 0.8], name, font, "ink", { anchor: "start" }),
    ];
  });
}

/** Each bar lies in a dashed frame that is 3n long. */
function bars(area: Rect, size: number, rows: Growth[]): Shape[] {
  const scale = area.width / (3 * Math.max(...rows.map(({ items }) => items)));
  const titles = rows.map(titleOf);
  const font = Math.min(...titles.flat().map((title) => fittedFont(title, size, area.width)));
  return rows.flatMap((row, at) => {
    const y = area.y + size * (KEY_HEIGHT + at * heightOf(row));
    const band = (from: number, count: number): Rect => ({
      x: area.x + from * scale,
      y: y + size * (heightOf(row) - 1.55),
      width: count * scale,
      height: size * 1.1,
    });
    const counts = countsOf(row);
    const line = (words: string, index: number): Shape =>
      text(
        [area.x, y + size * (0.6 + index * TIME_HEIGHT)],
        words,
        index ? size : font,
        index ? "accent" : "ink",
        {
          anchor: "start",
          bold: true,
        },
      );
    return [
      ...(titles[at] ?? []).map(line),
      ...counts.map((count, part) =>
        box(band(sum(counts.slice(0, part)), count), 0, { fill: WORK_PAINTS[part] ?? "ink" }),
      ),
      box(band(0, 3 * row.items), 0, { stroke: "muted", weight: 1.5, dashed: true }),
    ];
  });
}
