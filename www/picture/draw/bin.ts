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
  mouthOf,
  pointIn,
  slotCenter,
  slotCorner,
} from "../layout/bin-box.js";
import { centerOf, FINGER, type Point, type Rect } from "../layout/geometry.js";
import {
  box,
  dimmed,
  type Figure,
  fittedFont,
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
  /** It has been emptied. */
  ghost?: boolean;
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
    drawBin(figure, problem, bin, boxes[at] as BinBox, styleOf?.(bin));
  }
}

export function drawBin(
  figure: Figure,
  problem: Problem,
  bin: BinContents,
  place: BinBox,
  style: BinStyle = {},
): void {
  const { outline, ghost = false } = style;
  const weight = wallWeight(place.size) * (outline ? 1.8 : 1);
  const pen = { stroke: outline ?? (ghost ? "faint" : "ink"), weight, dashed: ghost };
  const barred = swatchOf(problem.swatches, style.barred ?? 0);
  // Drawn from its own corner, so that it can glide as a whole.
  const own = { ...place, x: 0, y: 0 };
  const shapes = [
    ...walls(own, pen, bin.below + own.slots < problem.limit),
    ...(ghost ? [] : slots(problem, bin, own, style)),
    ...(style.paired ? pairFrames(own, bin.size === 0 ? LABELS.oneOf(barred) : undefined) : []),
    ...hiddenCounts(bin, own),
    ...(style.unnumbered ? [] : labels(own, style.badge)),
  ];
  const key = `bin-${bin.id}`;
  figure.backdrop.push(spriteAt(key, place, style.dimmed ? dimmed(shapes) : shapes));

  // Where items lie below the view, the lowest slot says how many.
  const shown = bin.squares.filter(({ slot }) => bin.below === 0 || slot > bin.below);
  const squares = shown.map((one): Sprite => {
    const isLifted = style.held === true && one.slot === bin.size - 1;
    const corner = slotCorner(place, one.slot - bin.below + (isLifted ? 0.35 : 0));
    const squareStyle = isLifted ? "ringed" : style.dimmed ? "dimmed" : style.squares?.(one);
    return {
      ...itemSquare(problem, one, [key, corner, place.size], squareStyle),
      mouth: mouthOf(place, one.slot - bin.below),
      source: pileKey(one.color),
      ...(style.numbered
        ? { shapes: colorless(style.numbered(one)) }
        : { label: swatchOf(problem.swatches, one.color).label }),
    };
  });
  if (bin.size > 0) figure.bins.push({ place: bin.place, squares });
  for (const { color, slot } of style.toCome ?? []) {
    const [swatch, name] = [swatchOf(problem.swatches, color), `to-come-${bin.id}-${slot}`];
    const corner = slotCorner(place, slot - bin.below);
    figure.backdrop.push(square(name, swatch, corner, place.size, "colorless"));
  }
  const [top, mouth] = [squares.at(-1)?.key, mouthOf(place, bin.size)];
  figure.targets.push({ ...tapArea(place), spot: { bin: bin.place }, top, mouth });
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
    const [out, middle, between] = [size * 0.16, BREADTH / 2, BREADTH + BIN_GAP / 2];
    const next = middle + LINE_PITCH;
    const way = [at(end - out / 2, middle), at(end + out, middle), at(end + out, between)];
    way.push(at(-out, between), at(-out, next), at(0, next));
    return [...solid, line(way, { stroke: "faint", weight: wallWeight(size) })];
  });
}

/** Squares have slots under them too, which show while they are still flying in. */
function slots(problem: Problem, bin: BinContents, place: BinBox, style: BinStyle): Shape[] {
  const { size } = place;
  const { short } = swatchOf(problem.swatches, style.barred ?? 0);
  const taken = new Set(bin.squares.map(({ slot }) => slot));
  return range(place.slots).flatMap((at) => {
    const isTaken = taken.has(bin.below + at);
    // A dimmed square would show its slot through it.
    if (isTaken && style.dimmed) return [];
    const mark = isTaken ? undefined : style.slots?.(bin.below + at);
    const ring = mark === "open" && { stroke: "accent", weight: size * 0.055, dashed: true };
    return [
      slotOutline(slotCorner(place, at), size, { fill: "well", ...ring }),
      ...(mark === "barred" ? struckOut(slotCenter(place, at), size * 0.6, short) : []),
    ];
  });
}

/** With `words`, each frame says what it can hold. Without, the frames are faint. */
function pairFrames(bin: BinBox, words: string | undefined): Shape[] {
  const { size } = bin;
  return range(Math.ceil(bin.slots / 2)).flatMap((pair) => {
    const [x1, y1] = slotCorner(bin, 2 * pair);
    const [x2, y2] = slotCorner(bin, Math.min(2 * pair + 1, bin.slots - 1));
    const [margin, side] = [size * 0.035, size * 0.93];
    const [x, y] = [Math.min(x1, x2) + margin, Math.min(y1, y2) + margin];
    const frame = { x, y, width: Math.abs(x2 - x1) + side, height: Math.abs(y2 - y1) + side };
    if (!words) return box(frame, size * 0.16, { stroke: "faint", weight: size * 0.045 });
    const font = fittedFont(words, size * 0.42, frame.width * 0.85);
    return [
      box(frame, size * 0.16, { stroke: "accent", weight: size * 0.045 }),
      text(centerOf(frame), words, font, "accent", { bold: true }),
    ];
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

function labels(bin: BinBox, words: string | undefined): Shape[] {
  const [font, middle] = [labelFont(bin.size), (bin.size * BREADTH) / 2];
  const number = numeral(bin.place + 1);
  if (bin.lying) {
    const isShort = words !== undefined && words !== LABELS.receiver;
    const depth = font * 1.15 + textWidth(number, font) + textWidth(words ?? "", font) / 2;
    return [
      text(pointIn(bin, -font * 0.45, middle), number, font, "muted", { anchor: "end" }),
      ...(isShort ? badge(words, pointIn(bin, -depth, middle), font) : []),
    ];
  }
  const width = (bin.width + bin.gap) * 0.9;
  const badgeFont = fittedFont(`${words} `, font, width);
  const isLegible = words !== undefined && badgeFont >= Math.min(font, 9);
  return [
    text(pointIn(bin, -font * 0.95, middle), number, fittedFont(number, font, width), "muted"),
    ...(isLegible ? badge(words, pointIn(bin, -font * 2.45, middle), badgeFont) : []),
  ];
}

/** The three kinds of bin differ in more than their letter. Any other badge is in the accent. */
function badge(words: string, [x, y]: Point, font: number): Shape[] {
  const width = Math.max(font * 1.6, textWidth(words, font) + font * 0.4);
  const rect = { x: x - width / 2, y: y - font * 0.8, width, height: font * 1.6 };
  const tone = words.length > 1 ? "accent" : "ink";
  const isFilled = words !== "M" && words !== "P";
  const pen = { stroke: tone, weight: 1.5, dashed: words === "P" };
  return [
    box(rect, font * 0.8, { ...pen, ...(isFilled && { fill: tone }) }),
    text([x, y], words, font, isFilled ? "paper" : tone, { bold: true }),
  ];
}
