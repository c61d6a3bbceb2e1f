// Split's row: a track of squares that wraps like a line of text, and the cuts to come.
import type { Square } from "../../../pkg/colored_bins.js";
import { range } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import { LANE } from "../layout/bin-box.js";
import { largestSquare, type Point, type Rect, type Size, splitLeft } from "../layout/geometry.js";
import { cornerOf, fitGrid, type Grid } from "../layout/grid.js";
import { body, box, type Figure, fixed, line, type Shape, text, textWidth } from "./shapes.js";
import { itemSquare, type SquareStyle, slotOutline } from "./square.js";
import { pileKey, trayFont } from "./tray.js";

const HOLDER = "row";
/** The most of the stage's height that the row takes. */
const HEIGHT_SHARE = 0.16;
/** In squares: from one line to the next. */
const LEADING = 1.4;
/** In px: the side of the squares where only a part of the row is drawn. */
const PARTIAL_SIZE = 40;

export interface RowLayout extends Grid {
  /** How many places the track has. If the row has more items, it is drawn a part at a time. */
  places: number;
  /** The height of the lane above it. */
  lane: number;
}

/** The row stands at the top of the area, under a lane by which it is filled. */
export function layOutRow(
  { limit }: Problem,
  viewport: Size,
  area: Rect,
  { rowLength, largest, isWhole }: { rowLength: number; largest: number; isWhole: boolean },
): RowLayout {
  const [, rest] = splitLeft(area, textWidth(LABELS.partOfRow, trayFont(viewport)));
  const side = Math.min(largest, isWhole ? largestSquare(viewport) : PARTIAL_SIZE);
  const places = isWhole ? rowLength : Math.min(rowLength, Math.floor(rest.width / PARTIAL_SIZE));
  const band = { ...rest, height: viewport.height * HEIGHT_SHARE };
  const grid = fitGrid(places, band, {
    largest: side,
    leading: LEADING,
    group: limit,
    aisle: LANE,
  });
  return { ...grid, y: area.y + side * LANE, lane: area.y + (side * LANE) / 2, places };
}

export interface RowStyle {
  /** The place on the track of the first square in view. */
  from: number;
  /** How many items the row holds, which may be more than are in view. */
  length: number;
  showsCuts: boolean;
  squares?: ((square: Square) => SquareStyle) | undefined;
}

/** A cut is drawn after the item before it, so that one at the end of a line shows there. */
function cutAfter(grid: Grid, place: number): Shape {
  const [x, y] = cornerOf(grid, place);
  const { size } = grid;
  const ends = [-0.2, 1.2].map((reach): Point => [x + size, y + size * reach]);
  return line(ends, { stroke: "accent", weight: Math.max(2, size * 0.06), dashed: true });
}

/** A square comes from above and leaves downward. Past other lines, it goes by the free side. */
function exitsOf(row: RowLayout, place: number): { exit: Point[]; exitToTray: Point[] } {
  const [left, top] = cornerOf(row, place);
  const { size } = row;
  const x = left + size / 2;
  const y = top + size / 2;
  const half = (size * LANE) / 2;
  const to = (lane: number, isClear: boolean, aisle: number): Point[] =>
    isClear
      ? [[x, lane]]
      : [
          [aisle, y],
          [aisle, lane],
        ];
  const bottom = row.y + row.height;
  return {
    exit: to(bottom + half, top + size > bottom - 1, row.x - half),
    exitToTray: to(row.lane, place < row.perLine, row.x + row.width + half),
  };
}

export function drawRow(figure: Figure, problem: Problem, row: RowLayout, style: RowStyle): void {
  const { from, length } = style;
  const { size, perLine, places } = row;
  const squares = figure.contents.row;
  const track = (index: number): Shape => {
    const [x, y] = cornerOf(row, index * perLine);
    const width = Math.min(perLine, places - index * perLine) * size;
    return box({ x, y, width, height: size }, size * 0.16, { stroke: "faint", weight: 1.5 });
  };
  const words = length > squares.length ? LABELS.partOfRow : LABELS.row;
  const slots = range(places).map((at) => slotOutline(cornerOf(row, at), size, { fill: "well" }));
  const left = row.x - (places > perLine ? size * LANE : 0) - 6;
  const label = text([left, row.y + size / 2], words, trayFont(figure), "muted", { anchor: "end" });
  figure.backdrop.push(
    body(fixed(HOLDER, [...range(Math.ceil(places / perLine)).map(track), ...slots])),
    fixed("row-label", [label]),
  );
  const cuts = style.showsCuts ? Math.floor((squares.length - 1) / problem.limit) : 0;
  figure.loose.push(
    ...squares.map((one, at) => ({
      ...itemSquare(problem, one, [HOLDER, cornerOf(row, from + at), size], style.squares?.(one)),
      ...exitsOf(row, from + at),
      source: pileKey(one.color),
      turn: one.slot + 1,
    })),
    ...range(cuts, 1)
      .map((cut) => from + cut * problem.limit - 1)
      .map((place) => fixed(`cut-${place}`, [cutAfter(row, place)])),
  );
}
