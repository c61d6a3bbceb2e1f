// A bin: its walls, empty slots, number and badge, and the squares inside.
import type { BinContents, Square } from "../../../pkg/colored_bins.js";
import { clamp, range } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { swatchOf } from "../../problem/swatches.js";
import { LABELS } from "../../words/labels.js";
import { compact, numeral } from "../../words/sentence.js";
import {
  BIN_GAP,
  type BinBox,
  BREADTH,
  DASHES,
  LINE_PITCH,
  labelFont,
  lengthOf,
  lineCount,
  pointIn,
  slotCenter,
  slotCorner,
  slotEnd,
} from "../layout/bin-box.js";
import { centerOf, FINGER, type Point, type Rect, SMALLEST_FONT } from "../layout/geometry.js";
import type { PathEnd } from "../layout/path.js";
import {
  body,
  box,
  dimmed,
  type Figure,
  fittedFont,
  fixed,
  line,
  type Paint,
  type Pen,
  type Shape,
  type Sprite,
  spriteAt,
  text,
  textWidth,
} from "./shapes.js";
import { struckOut } from "./signs.js";
import { colorless, itemSquare, type SquareStyle, slotOutline, square } from "./square.js";
import { pileKey } from "./tray.js";

export interface BinStyle {
  /** It has been emptied, so only its place and its number are left. */
  isGone?: boolean;
  /** We try to do without it, so its walls are dashed. */
  isLeftOut?: boolean;
  /** The caption is about other bins. */
  dimmed?: boolean | undefined;
  /** The tone of a bin that is pointed at. */
  outline?: Paint | undefined;
  badge?: string | undefined;
  /** Its top square is lifted out. */
  held?: boolean;
  squares?: ((square: Square) => SquareStyle) | undefined;
  /** Shows the squares with these labels and no color. */
  numbered?: ((square: Square) => string) | undefined;
  /** Marks an empty slot as usable or not. */
  slots?: ((slot: number) => "open" | "barred" | undefined) | undefined;
  /** The color that a barred slot cannot take. */
  barred?: number;
  /** Frames its slots two by two, from the floor up. */
  paired?: boolean;
  /** Squares that are not there, but would or will be. */
  toCome?: Square[];
  unnumbered?: boolean;
}

/** Adds the figure's bins to it, each in the box of the same index. */
export function drawBins(
  figure: Figure,
  problem: Problem,
  boxes: BinBox[],
  styleOf?: (bin: BinContents) => BinStyle | undefined,
): void {
  for (const [at, bin] of figure.contents.bins.entries()) {
    bin.style = styleOf?.(bin) ?? {};
    drawBin(figure, problem, bin, boxes[at] as BinBox, bin.style);
  }
}

export function drawBin(
  figure: Figure,
  problem: Problem,
  bin: BinContents,
  place: BinBox,
  style: BinStyle = {},
): void {
  const key = `bin-${bin.id}`;
  const tone = (shapes: Shape[]): Shape[] => (style.dimmed ? dimmed(shapes) : shapes);
  // Drawn from the corner of its floor, so that it can glide as a whole.
  const own = { ...place, x: 0, y: place.lying ? 0 : -place.height };
  const origin = { ...place, y: place.y - own.y };
  const [itself, marks] = style.isGone ? [[floorOf(own)], []] : shapesOf(problem, bin, own, style);
  figure.backdrop.push({
    ...spriteAt(key, origin, tone([...itself, ...marks])),
    bodyLength: itself.length,
    vanishingPoint: pointIn(place, 0, (place.size * BREADTH) / 2),
  });
  if (!style.unnumbered) {
    const [number, badge] = labels(own, style.badge);
    figure.backdrop.push(spriteAt(`number-${bin.id}`, origin, tone([number])));
    if (badge.length > 0) figure.backdrop.push(spriteAt(`badge-${bin.id}`, origin, tone(badge)));
  }

  // Where items lie below the view, the lowest slot says how many.
  const shown = bin.squares.filter(({ slot }) => bin.below === 0 || slot > bin.below);
  const squares = shown.map((one): Sprite => {
    const isLifted = style.held === true && one.slot === bin.size - 1;
    const corner = slotCorner(place, one.slot - bin.below + (isLifted ? 0.35 : 0));
    const squareStyle = isLifted ? "ringed" : style.dimmed ? "dimmed" : style.squares?.(one);
    return {
      ...itemSquare(problem, one, [key, corner, place.size], squareStyle),
      exit: slotEnd(place, one.slot - bin.below).exit,
      source: pileKey(one.color),
      turn: turnOf(problem, bin, one),
      ...(style.numbered
        ? { shapes: colorless(style.numbered(one)), bodyLength: 2 }
        : { label: swatchOf(problem.swatches, one.color).label }),
    };
  });
  if (bin.size > 0) figure.bins.push({ place: bin.place, squares });
  for (const { color, slot } of style.toCome ?? []) {
    const swatch = swatchOf(problem.swatches, color);
    const name = `to-come-${bin.id}-${slot}`;
    const corner = slotCorner(place, slot - bin.below);
    figure.backdrop.push(square(name, swatch, corner, place.size, "toCome"));
  }
  const top = squares.at(-1)?.key;
  const mouth = mouthOf(place, bin.size);
  figure.targets.push({ ...tapArea(place), spot: { bin: bin.place }, top, mouth });
}

/** Bins are filled in order, after the row. An item that came from the row or a bin is later still. */
function turnOf({ itemCount, tallest, initialBins }: Problem, bin: BinContents, { slot }: Square) {
  const round = slot >= bin.movedFrom ? initialBins : 0;
  return itemCount + 1 + (round + bin.id) * tallest + slot;
}

/** The bin itself, and what is marked on it. */
function shapesOf(
  problem: Problem,
  bin: BinContents,
  own: BinBox,
  style: BinStyle,
): [itself: Shape[], marks: Shape[]] {
  const { outline, isLeftOut = false } = style;
  const weight = wallWeight(own.size);
  const goesOn = bin.below + own.slots < problem.limit;
  if (isLeftOut) return [walls(own, { stroke: "muted", weight, dashed: true }, goesOn), []];
  const barred = swatchOf(problem.swatches, style.barred ?? 0);
  const taken = new Set(bin.squares.map(({ slot }) => slot - bin.below));
  const free = range(own.slots).filter((at) => !taken.has(at));
  // Squares have slots under them too, which show while they fly in, or would show through.
  const slots = (style.dimmed || style.paired ? free : range(own.slots)).map((at) =>
    slotOutline(slotCorner(own, at), own.size, { fill: "well" }),
  );
  const marks = [
    ...(outline ? walls(own, { stroke: outline, weight: weight * 1.8 }, goesOn) : []),
    ...free.flatMap((at) => slotMark(own, at, style.slots?.(bin.below + at), barred.short)),
    ...(style.paired ? pairFrames(own, bin.size === 0 ? LABELS.atMostOne(barred) : undefined) : []),
    ...hiddenCounts(bin, own),
  ];
  return [[...walls(own, { stroke: "ink", weight }, goesOn), ...slots], marks];
}

function floorOf(bin: BinBox): Shape {
  const ends = [0, BREADTH].map((across) => pointIn(bin, 0, across * bin.size));
  return line(ends, { stroke: "muted", weight: wallWeight(bin.size), dashed: true });
}

/** Where a square is that is about to enter a slot. */
function mouthOf(bin: BinBox, slot: number): PathEnd {
  const end = slotEnd(bin, slot);
  const [x, y] = slotCorner(bin, bin.lying ? slot : bin.slots);
  return { ...end, x, y };
}

/** A line under each shelf of standing bins. It spans the stage, whatever number will stand on it. */
export function drawShelves(figure: Figure, boxes: BinBox[]): void {
  const floors = new Set(boxes.map(({ y, height }) => Math.round(y + height)));
  for (const [at, y] of [...(boxes[0]?.lying ? [] : floors)].entries()) {
    const ends = [4, figure.width - 4].map((x): Point => [x, 1]);
    const shelf = body(fixed(`shelf-${at}`, [line(ends, { stroke: "faint", weight: 2 })]));
    figure.backdrop.push({ ...shelf, y });
  }
}

/** The bin with its share of the gaps, and no smaller than a finger. */
function tapArea({ x, y, width, height, gap, lying }: BinBox): Rect {
  const length = Math.max(FINGER, (lying ? width : height) + 16);
  return lying
    ? { x: x - 16, y: y - gap / 2, width: length, height: height + gap }
    : { x: x - gap / 2, y: y + height + 16 - length, width: width + gap, height: length };
}

export function wallWeight(size: number): number {
  return clamp(size * 0.035, size < 16 ? 1 : 1.5, 4);
}

/** Walls end in dashes if the bin `goesOn`. A thin line leads from each line of it to the next. */
export function walls(bin: BinBox, pen: Pen, goesOn: boolean): Shape[] {
  const { size, perLine } = bin;
  const last = lineCount(bin) - 1;
  return range(last + 1).flatMap((index) => {
    const at = (along: number, across: number): Point =>
      pointIn(bin, along, (index * LINE_PITCH + across) * size);
    const end = lengthOf(Math.min(perLine, bin.slots - index * perLine), size);
    const sides = (from: number, to: number, pen: Pen): Shape[] =>
      [0, BREADTH].map((across) => line([at(from, across), at(to, across)], pen));
    const solid =
      index === 0
        ? [line([at(end, 0), at(0, 0), at(0, BREADTH), at(end, BREADTH)], pen)]
        : sides(0, end, pen);
    if (index === last) {
      return [
        ...solid,
        ...(goesOn ? sides(end, end + size * DASHES, { ...pen, dashed: true }) : []),
      ];
    }
    const out = size * 0.16;
    const middle = BREADTH / 2;
    const between = BREADTH + BIN_GAP / 2;
    const next = middle + LINE_PITCH;
    const way = [at(end - out / 2, middle), at(end + out, middle), at(end + out, between)];
    way.push(at(-out, between), at(-out, next), at(0, next));
    return [...solid, line(way, { stroke: "faint", weight: wallWeight(size) })];
  });
}

function slotMark(bin: BinBox, slot: number, mark: string | undefined, barred: string): Shape[] {
  const pen = { stroke: "accent", weight: bin.size * 0.055, dashed: true };
  if (mark === "open") return [slotOutline(slotCorner(bin, slot), bin.size, pen)];
  return mark === "barred" ? struckOut(slotCenter(bin, slot), bin.size * 0.6, barred) : [];
}

/** With `words`, each frame says what it can hold. */
function pairFrames(bin: BinBox, words: string | undefined): Shape[] {
  const { size } = bin;
  return range(Math.ceil(bin.slots / 2)).flatMap((pair) => {
    const [x1, y1] = slotCorner(bin, 2 * pair);
    const [x2, y2] = slotCorner(bin, Math.min(2 * pair + 1, bin.slots - 1));
    const margin = size * 0.01;
    const side = size * 0.98;
    const x = Math.min(x1, x2) + margin;
    const y = Math.min(y1, y2) + margin;
    const frame = { x, y, width: Math.abs(x2 - x1) + side, height: Math.abs(y2 - y1) + side };
    const outline = box(frame, size * 0.16, { stroke: "accent", weight: size * 0.045 });
    if (!words) return outline;
    const font = fittedFont(words, size * 0.42, frame.width * 0.85);
    return [outline, text(centerOf(frame), words, font, "accent", { bold: true })];
  });
}

/** In a window, how many items lie below and above the slots in view. */
function hiddenCounts(bin: BinContents, place: BinBox): Shape[] {
  const count = (slot: number, items: number): Shape => {
    const words = `+${compact(items)}`;
    const font = fittedFont(words, labelFont(place.size) * 1.2, place.size * 0.85);
    return text(slotCenter(place, slot), words, font, "ink", { bold: true });
  };
  const above = bin.size - bin.below - place.slots;
  return [
    ...(bin.below > 0 ? [count(0, bin.below + 1)] : []),
    ...(above > 0 ? [count(place.slots + 0.1, above)] : []),
  ];
}

function labels(bin: BinBox, words: string | undefined): [number: Shape, badge: Shape[]] {
  const font = labelFont(bin.size);
  const middle = (bin.size * BREADTH) / 2;
  const number = numeral(bin.place + 1);
  if (bin.lying) {
    const isShort = words !== undefined && words !== LABELS.receiver;
    const depth = font * 1.15 + textWidth(number, font) + textWidth(words ?? "", font) / 2;
    return [
      text(pointIn(bin, -font * 0.45, middle), number, font, "muted", { anchor: "end" }),
      isShort ? badge(words, pointIn(bin, -depth, middle), font) : [],
    ];
  }
  const width = (bin.width + bin.gap) * 0.9;
  const badgeFont = fittedFont(`${words} `, font, width);
  const isLegible = words !== undefined && badgeFont >= SMALLEST_FONT;
  return [
    text(pointIn(bin, -font * 0.95, middle), number, fittedFont(number, font, width), "muted"),
    isLegible ? badge(words, pointIn(bin, -font * 2.45, middle), badgeFont) : [],
  ];
}

/** The three kinds of bin differ in more than their letter. Any other badge is in the accent. */
function badge(words: string, [x, y]: Point, font: number): Shape[] {
  const width = Math.max(font * 1.6, textWidth(words, font) + font * 0.6);
  const rect = { x: x - width / 2, y: y - font * 0.8, width, height: font * 1.6 };
  const tone = words.length > 1 ? "accent" : "ink";
  const isFilled = words !== "M" && words !== "P";
  const pen = { stroke: tone, weight: 1.5, dashed: words === "P" };
  return [
    box(rect, font * 0.8, { ...pen, ...(isFilled && { fill: tone }) }),
    text([x, y], words, font, isFilled ? "paper" : tone, { bold: true }),
  ];
}
