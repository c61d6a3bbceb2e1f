// Draws what is in no bin: the tray, as a line of items or as piles, and Split's row.
import type { Pile, Square } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { swatchOf } from "../problem/swatches.js";
import { numeral, plural } from "../words/sentence.js";
import {
  clamp,
  fixed,
  line,
  type Point,
  type Rect,
  range,
  type Size,
  type Sprite,
  text,
} from "./shapes.js";
import { itemKey, slotBox, square } from "./square.js";

/** A labelled band of equal places, on one line or several. */
export interface Strip extends Rect {
  size: number;
  pitch: number;
  perLine: number;
  places: number;
  font: number;
  labelAt: Point;
}

const SMALLEST = 20;

/** On a narrow stage the label goes above, and on a wide one to the left. */
function strip(room: Size, top: number, size: number, pitch: number, places: number): Strip {
  const { font, left, width } = margins(room);
  const perLine = Math.max(1, Math.floor(width / pitch + 1e-6));
  const lines = Math.max(1, Math.ceil(places / perLine));
  const y = top + (left > 0 ? 0 : font * 1.4);
  const labelAt: Point = [2, left > 0 ? y + size / 2 : top + font * 0.6];
  return {
    x: left,
    y,
    width,
    height: lines * size * 1.06,
    size,
    pitch,
    perLine,
    places,
    font,
    labelAt,
  };
}

function margins(room: Size) {
  const font = clamp(Math.min(room.width / 60, room.height / 26), 13, 28);
  const left = room.width > 480 || room.height < 300 ? font * 4.4 : 0;
  return { font, left, width: room.width - left };
}

function largestSize(room: Size): number {
  return clamp(room.height * 0.105, 24, 90);
}

/** A place for each of `count` items, unless they would be too small or take too much room. */
export function itemStrip(room: Size, top: number, count: number): Strip | undefined {
  const { width } = margins(room);
  const sizes = [1, 2, 3].map((lines) =>
    Math.floor(
      Math.min(
        (largestSize(room) * 1.5) / (lines + 0.5),
        width / Math.ceil(count / lines),
        (room.height * 0.17) / lines,
      ),
    ),
  );
  const size = sizes.find((size) => size >= 30) ?? Math.max(...sizes);
  return size >= SMALLEST ? strip(room, top, size, size, count) : undefined;
}

/** One line, for the end of a row that is too long to show. */
export function passingStrip(room: Size, top: number): Strip {
  const size = Math.floor(clamp(room.height * 0.07, SMALLEST, 60));
  const { width, font } = margins(room);
  return strip(room, top, size, size, Math.max(1, Math.floor((width - font * 8) / size)));
}

/** A pile for each color. For hands, all of them and large; otherwise as many as one line holds. */
export function pileStrip(problem: Problem, room: Size, top: number, forHands: boolean): Strip {
  const { font, width } = margins(room);
  const size = Math.floor(forHands ? Math.max(42, largestSize(room)) : largestSize(room) * 0.8);
  const pitch =
    size + font * (1.3 + 0.72 * numeral(problem.census.maxCount).length + (forHands ? 0.6 : 0.3));
  const colors = problem.labels.length;
  const fitting = Math.floor(width / pitch) * (width < 480 ? 2 : 1);
  const places = forHands || colors <= fitting ? colors : Math.max(1, fitting - 2);
  const fitted = strip(room, top, size, pitch, places + Number(places < colors));
  return { ...fitted, places };
}

export function cornerOf({ x, y, size, pitch, perLine }: Strip, place: number): Point {
  return [x + (place % perLine) * pitch, y + Math.floor(place / perLine) * size * 1.06];
}

function label(strip: Strip, words: string): Sprite {
  return fixed(words, [text(strip.labelAt, words, strip.font, "muted", { fromLeft: true })]);
}

function loose(
  problem: Problem,
  strip: Strip,
  place: number,
  { item, color }: Square,
  holder: string,
  ringed = false,
): Sprite {
  return {
    ...square(
      itemKey(item),
      swatchOf(problem.swatches, color),
      cornerOf(strip, place),
      strip.size,
      ringed,
    ),
    holder,
  };
}

/** The items in their typed order. The last `ringed` of MaxColor stand out. */
export function drawItems(problem: Problem, strip: Strip, piles: Pile[], ringed: number): Sprite[] {
  const squares = piles.flatMap((pile) => {
    const firstRinged = pile.count - (pile.color === problem.census.maxColor ? ringed : 0);
    return pile.squares.map((one, at) =>
      loose(problem, strip, one.item, one, "tray", at >= firstRinged),
    );
  });
  return squares.length > 0 ? [label(strip, "to pack"), ...squares] : [];
}

export function drawPiles(problem: Problem, strip: Strip, piles: Pile[], held?: number): Sprite[] {
  const { size, font } = strip;
  const drawn = piles.flatMap(({ color, count, squares: [top] }, place) => {
    const [x, y] = cornerOf(strip, place);
    const swatch = swatchOf(problem.swatches, color);
    const base = fixed(`pile-${color}`, [
      slotBox([x, y], size, { fill: "well" }),
      text([x + size / 2, y + size / 2], swatch.short, size * 0.34, "muted"),
      text(
        [x + size * 1.04, y + size / 2],
        `×${numeral(count)}`,
        font * 1.15,
        count > 0 ? "ink" : "muted",
        { fromLeft: true },
      ),
    ]);
    // What shows while the top square is being dragged away.
    const under = count > 1 ? [square(`under-${color}`, swatch, [x, y], size)] : [];
    return [
      base,
      ...under,
      ...(top ? [loose(problem, strip, place, top, "tray", color === held)] : []),
    ];
  });
  const unshown = problem.labels.length - piles.length;
  return [
    label(strip, "to pack"),
    ...drawn,
    ...note(strip, piles.length, unshown > 0 && `+${plural(unshown, "color")}`),
  ];
}

function note(strip: Strip, place: number, words: string | false): Sprite[] {
  const [x, y] = cornerOf(strip, place);
  const at: Point = [x + strip.font * 0.4, y + strip.size / 2];
  return words
    ? [fixed(`note-${strip.y}`, [text(at, words, strip.font, "muted", { fromLeft: true })])]
    : [];
}

export interface RowView {
  squares: Square[];
  /** The place of the first square. */
  from: number;
  length: number;
  showCuts: boolean;
}

export function drawRow(
  problem: Problem,
  strip: Strip,
  { squares, from, length, showCuts }: RowView,
): Sprite[] {
  if (length === 0) return [];
  const cuts = range(showCuts ? Math.floor((squares.length - 1) / problem.limit) : 0, 1).map(
    (cut) => {
      const [x, y] = cornerOf(strip, from + cut * problem.limit);
      const pen = { stroke: "accent", weight: Math.max(2, strip.size * 0.06), dashed: true };
      return line(
        [
          [x, y - strip.size * 0.14],
          [x, y + strip.size * 1.16],
        ],
        pen,
      );
    },
  );
  return [
    label(strip, "the row"),
    ...squares.map((one, at) => loose(problem, strip, from + at, one, "row")),
    ...note(strip, strip.places, length > squares.length && `${numeral(length)} in all`),
    fixed("cuts", cuts),
  ];
}
