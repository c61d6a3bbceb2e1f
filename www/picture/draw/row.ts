// Split's row: a track of squares that wraps like a line of text, and the cuts to come.
import type { Square } from "../../../pkg/colored_bins.js";
import { range } from "../../math.js";
import { type Problem, spanOf } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import {
  centeredIn,
  noteFont,
  type Point,
  type Rect,
  type Size,
  splitLeft,
} from "../layout/geometry.js";
import { cornerOf, fitGrid, type Grid } from "../layout/grid.js";
import { body, box, type Figure, fixed, line, type Shape, text, textWidth } from "./shapes.js";
import { freeToLeave, itemKey, itemSquare, type SquareStyle, slotDot } from "./square.js";
import { pileKey } from "./tray.js";

const HOLDER = "row";
/** In squares: from one line to the next. */
const LEADING = 1.4;
/** In px: the side of the squares where only a part of the row is drawn. */
const PARTIAL_SIZE = 40;
/** In px. With squares this large, one line is better than any number of larger ones. */
const READABLE = 30;
/** In px. */
const LABEL_GAP = 8;
/** In squares: the mark of a cut, and the track's corners. */
const CUT = { overhang: 0.2, pen: 0.06 };
const TRACK_RADIUS = 0.2;
/** Of the room's height, which leaves the rest for the marks of the cuts. */
const SQUARES_SHARE = 0.85;

export interface RowLayout extends Grid {
  /** How many places the track has. If the row has more items, it is drawn a part at a time. */
  places: number;
}

/** In the middle of the area, with its label to the left. Undefined if the problem has no row. */
export function layOutRow(
  problem: Problem,
  viewport: Size,
  area: Rect,
  largest: number,
  isWhole: boolean,
): RowLayout | undefined {
  const span = spanOf(problem, "row");
  if (!span) return undefined;
  const rowLength = span.last - span.first + 1;
  const label = textWidth(isWhole ? LABELS.row : LABELS.partOfRow, noteFont(viewport));
  const [, rest] = splitLeft(area, label + LABEL_GAP);
  const places = isWhole ? rowLength : Math.min(rowLength, Math.floor(rest.width / PARTIAL_SIZE));
  const onOneLine = Math.floor(rest.width / places);
  const wanted = onOneLine >= READABLE ? Math.min(largest, onOneLine) : largest;
  const side = Math.min(isWhole ? wanted : PARTIAL_SIZE, area.height / LEADING);
  const room = centeredIn(rest, { ...rest, height: Math.max(side, rest.height * SQUARES_SHARE) });
  const grid = fitGrid(places, room, { largest: side, leading: LEADING, group: problem.limit });
  return { ...grid, x: Math.max(rest.x, centeredIn(area, grid).x), places };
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
  const ends = [-CUT.overhang, 1 + CUT.overhang].map(
    (reach): Point => [x + size, y + size * reach],
  );
  return line(ends, { stroke: "accent", weight: Math.max(2, size * CUT.pen), dashed: true });
}

export function drawRow(figure: Figure, problem: Problem, row: RowLayout, style: RowStyle): void {
  const { from, length } = style;
  const { size, perLine, places } = row;
  const squares = figure.contents.row;
  const track = (index: number): Shape => {
    const [x, y] = cornerOf(row, index * perLine);
    const width = Math.min(perLine, places - index * perLine) * size;
    return box({ x, y, width, height: size }, size * TRACK_RADIUS, { fill: "ground" });
  };
  const words = length > squares.length ? LABELS.partOfRow : LABELS.row;
  const slots = range(places).map((at) => slotDot(cornerOf(row, at), size));
  const left = row.x - LABEL_GAP;
  const label = text([left, row.y + size / 2], words, noteFont(figure), "muted", { anchor: "end" });
  figure.backdrop.push(
    body(fixed(HOLDER, [...range(Math.ceil(places / perLine)).map(track), ...slots])),
    fixed("row-label", [label]),
  );
  const cuts = style.showsCuts ? Math.floor((squares.length - 1) / problem.limit) : 0;
  figure.loose.push(
    ...squares.map((one, at) => ({
      ...freeToLeave(
        itemSquare(problem, one, [HOLDER, cornerOf(row, from + at), size], style.squares?.(one)),
      ),
      source: pileKey(one.color),
      turn: one.slot + 1,
    })),
    ...range(cuts, 1)
      .map((cut) => cut * problem.limit - 1)
      .map((at) => ({
        ...fixed(`cut-${from + at}`, [cutAfter(row, from + at)]),
        awaits: itemKey(squares[at]?.item ?? -1),
      })),
  );
}
