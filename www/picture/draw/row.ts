// Split's row: a track of squares that wraps like a line of text, and the cuts to come.
import type { Square } from "../../../pkg/colored_bins.js";
import { range } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import { largestSquare, type Point, type Rect, splitTop } from "../layout/geometry.js";
import { cornerOf, fitGrid, type Grid } from "../layout/grid.js";
import { box, type Figure, fixed, line, type Shape, text } from "./shapes.js";
import { itemSquare, type SquareStyle, slotOutline } from "./square.js";
import { trayFont } from "./tray.js";

export interface RowStyle {
  /** How many places the track has. */
  places: number;
  /** The place of the first square. */
  from: number;
  /** How many items the row holds, which may be more than are in view. */
  length: number;
  showsCuts: boolean;
  squares?: ((square: Square) => SquareStyle) | undefined;
}

/** A cut is drawn after the item before it, so that one at the end of a line shows there. */
export function cutAfter(grid: Grid, place: number): Shape {
  const [[x, y], { size }] = [cornerOf(grid, place), grid];
  const ends = [-0.2, 1.2].map((reach): Point => [x + size, y + size * reach]);
  return line(ends, { stroke: "accent", weight: Math.max(2, size * 0.06), dashed: true });
}

/** Draws the figure's row in the middle of the area. */
export function drawRow(figure: Figure, problem: Problem, area: Rect, style: RowStyle): void {
  const { places, from, length } = style;
  const { row } = figure.contents;
  const font = trayFont(figure);
  const options = { largest: largestSquare(figure), leading: 1.45, group: problem.limit };
  const [, rest] = splitTop({ ...area, height: area.height - font }, font * 1.8);
  const grid = fitGrid(places, rest, options);
  const { size, perLine } = grid;

  const track = (index: number): Shape => {
    const [x, y] = cornerOf(grid, index * perLine);
    const width = Math.min(perLine, places - index * perLine) * size;
    return box({ x, y, width, height: size }, size * 0.16, { stroke: "faint", weight: 1.5 });
  };
  const cut = (index: number): Shape => cutAfter(grid, from + index * problem.limit - 1);
  const words = length > row.length ? LABELS.partOfRow(length) : LABELS.row;
  figure.backdrop.push(
    fixed("row", [
      text([grid.x + 2, grid.y - font * 1.1], words, font, "muted", { anchor: "start" }),
      ...range(Math.ceil(places / perLine)).map(track),
      ...range(places - from, from).map((place) =>
        slotOutline(cornerOf(grid, place), size, { fill: "well" }),
      ),
    ]),
  );
  const cuts = style.showsCuts ? Math.floor((row.length - 1) / problem.limit) : 0;
  figure.loose.push(
    ...row.map((one, at) =>
      itemSquare(problem, one, ["row", cornerOf(grid, from + at), size], style.squares?.(one)),
    ),
    fixed("cuts", range(cuts, 1).map(cut)),
  );
}
