// The work: bars of looks, placements and moves, over the result with a dot for each.
import type { BinContents } from "../../../pkg/colored_bins.js";
import { sum } from "../../math.js";
import { type Growth, growthOf, isTimed } from "../../problem/growth.js";
import type { Problem } from "../../problem/problem.js";
import { WORK } from "../../words/linear-time.js";
import { drawBin } from "../draw/bin.js";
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
import { WORK_PAINTS } from "../draw/square.js";
import type { BinBox } from "../layout/bin-box.js";
import { areaBelow, noteFont, type Rect } from "../layout/geometry.js";
import { arrange, chooseShelving, LEGIBLE } from "../layout/shelves.js";
import { NO_PORTION, plainNeeds, runLayout, type Viewport } from "./layouts.js";

/** In lines of text. */
const KEY_HEIGHT = 1.8;
const ROW_HEIGHT = 2.9;
const TIME_HEIGHT = 1.2;

const countsOf = ({ work }: Growth): number[] => [work.looks, work.placements, work.moves];

const heightOf = ({ ms }: Growth): number => ROW_HEIGHT + (ms === undefined ? 0 : TIME_HEIGHT);

/** With `growing`, there are bars for other numbers of items too. A timed problem always has them. */
export function workChartFigure(problem: Problem, viewport: Viewport, growing: boolean): Figure {
  const own = { items: problem.itemCount, work: problem.work };
  const rows = growing || isTimed(problem) ? growthOf(problem) : [own];
  const lines = KEY_HEIGHT + sum(rows.map(heightOf));
  const font = Math.min(noteFont(viewport) * 0.9, viewport.height / lines);
  const figure = resultBelow(problem, viewport, lines * font);
  const alone = Math.min(font * 1.45, viewport.height / (lines + 1), viewport.width / 24);
  const [size, top] = figure ? [font, 0] : [alone, (viewport.height - lines * alone) / 2];
  const width = Math.min(viewport.width - 8, size * 48);
  const area = { x: (viewport.width - width) / 2, y: top, width, height: lines * size };
  const shown = figure ?? blankFigure(viewport);
  shown.backdrop.push(fixed("work", [...key(area, size, own), ...bars(area, size, rows)]));
  return shown;
}

/** The result, if it fits legibly under `top`. */
function resultBelow(problem: Problem, viewport: Viewport, top: number): Figure | undefined {
  const { bins } = runLayout(problem, viewport);
  if (!("after" in bins)) return undefined;
  const places = bins.after.map(({ place }) => place);
  const portion = { ...NO_PORTION, places, slots: problem.tallest };
  const figure = blankFigure(viewport, problem.recording.contents(problem.lastStep, portion));
  const peaks = figure.contents.bins.map(({ size }) => size);
  const needs = plainNeeds(problem, peaks, viewport);
  const area = areaBelow(viewport, top);
  const shelving = chooseShelving(needs, area);
  if (shelving.size < LEGIBLE) return undefined;
  for (const [at, place] of arrange(needs, shelving, area).entries()) {
    const bin = figure.contents.bins[at] as BinContents;
    drawBin(figure, problem, bin, place as BinBox, {
      squares: ({ slot }) => (slot >= bin.movedFrom ? "moved" : "handled"),
    });
  }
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
  const titles = rows.map((row) => WORK.title(row.items, sum(countsOf(row)), row.ms));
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
