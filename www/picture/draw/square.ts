// One item. It is drawn at a standard size, once for each color and style, and scaled.
import type { Square } from "../../../pkg/colored_bins.js";
import { memo } from "../../memo.js";
import type { Problem } from "../../problem/problem.js";
import { letters } from "../../problem/short-labels.js";
import { type Swatch, shaded, swatchOf } from "../../problem/swatches.js";
import { inset, type Point, SMALLEST_FONT } from "../layout/geometry.js";
import { shiftedByHalf, UNIT } from "../layout/path.js";
import { box, line, type Paint, type Pen, type Shape, type Sprite, text } from "./shapes.js";

export type SquareStyle = keyof typeof STYLES;

/** The share of its slot's side that a square covers. */
export const FACE_SHARE = 0.93;
/** In px. */
const SMALLEST_TAGGED = 22;
const TAG_FONT = 32;
const DOT_SHARE = 0.1;
/** In a smaller slot a label would be a smudge. */
const SMALLEST_LABELLED = 11;

const FACE = inset({ x: 0, y: 0, width: UNIT, height: UNIT }, (UNIT * (1 - FACE_SHARE)) / 2);
const FACE_RADIUS = 16;
/** The white line inside it sets it off from a dark square. */
const RING = [
  box(inset(FACE, 5), 11, { stroke: "#ffffff", weight: 4 }),
  box(inset(FACE, 1), 15, { stroke: "accent", weight: 6 }),
];
const DIAGONAL: Point[] = [
  [8, 92],
  [92, 8],
];
const SLASH = [
  line(DIAGONAL, { stroke: "paper", weight: 15 }),
  line(DIAGONAL, { stroke: "bad", weight: 8 }),
];
/** By the number of letters. */
const LABEL_SIZES = [47, 47, 41, 32];
const SMALLEST_LABEL = 24;
/** In ems, the tag's tab. In its own sides: how far it reaches into the square, and above it. */
const TAG = { side: 1.25, inside: 0.7, above: 0.2, letterDown: 0.22 };
/** In slots. */
const OUTLINE = { margin: 0.08, radius: 0.13, pen: 0.04 };
const ELLIPSIS = { down: 0.3, font: 0.7 };
const DOT_OPACITY = 0.8;
/** By their look, so that the stage can skip a square whose shapes are those that it has. */
const drawn = memo<Shape[]>(2000);

const labelSize = (short: string): number => LABEL_SIZES[letters(short).length] ?? SMALLEST_LABEL;

function label(short: string, ink: Paint): Shape {
  return text([UNIT / 2, UNIT / 2], short, labelSize(short), ink, { bold: true });
}

function face({ short, fill, ink }: Swatch): Shape[] {
  return [box(FACE, FACE_RADIUS, { fill, stroke: shaded(fill), weight: 2 }), label(short, ink)];
}

const STYLES = {
  plain: (swatch: Swatch) => face(swatch),
  ringed: (swatch: Swatch) => [...face(swatch), ...RING],
  crossedOut: (swatch: Swatch) => [...face(swatch), ...SLASH],
  /** In the color of a lit bin, since no item is there yet. */
  toCome: ({ short }: Swatch) => [
    box(FACE, FACE_RADIUS, { fill: "lit", stroke: "accent", weight: 2.5, dashed: true }),
    { ...label(short, "ink"), bold: false },
  ],
};

/** A square for where color is beside the point. */
export function colorless(short: string): Shape[] {
  return [
    box(FACE, FACE_RADIUS, { fill: "well", stroke: "edge", weight: 2 }),
    label(short, "muted"),
  ];
}

/** A square whose slot has its top left corner at `x`, `y`. */
export function square(
  key: string,
  swatch: Swatch,
  [x, y]: Point,
  size: number,
  style: SquareStyle = "plain",
): Sprite {
  const isLabelled = size >= SMALLEST_LABELLED;
  const name = `${style} ${isLabelled} ${swatch.fill} ${swatch.short}`;
  const shapes = drawn(name, () =>
    STYLES[style](swatch).filter(({ kind }) => isLabelled || kind !== "text"),
  );
  return { key, x, y, scale: size / UNIT, shapes, bodyLength: isLabelled ? 2 : 1 };
}

export function itemKey(item: number): string {
  return `item-${item}`;
}

export function isItem({ key }: Sprite): boolean {
  return key.startsWith("item-");
}

/** The square of one of the problem's items, in `holder`. */
export function itemSquare(
  problem: Problem,
  { item, color }: Square,
  [holder, corner, size]: [holder: string, corner: Point, size: number],
  style?: SquareStyle,
): Sprite {
  const sprite = square(itemKey(item), swatchOf(problem.swatches, color), corner, size, style);
  return { ...sprite, holder, title: problem.nameOf(item) };
}

/** The square with a letter on its corner, where that can be read. */
export function tagged(sprite: Sprite, tag: string | undefined): Sprite {
  if (!tag || sprite.scale * UNIT < SMALLEST_TAGGED) return sprite;
  // A small square's tag stays legible.
  const font = Math.max(TAG_FONT, SMALLEST_FONT / sprite.scale);
  const side = font * TAG.side;
  const x = side * (TAG.inside - 1);
  // A dark disc with an x would look like a button that deletes.
  const tab = box({ x, y: -side * TAG.above, width: side, height: side }, side / 4, {
    fill: "paper",
    stroke: "accent",
    weight: 3,
  });
  const letter = text([x + side / 2, side * TAG.letterDown], tag, font, "accent", { bold: true });
  return { ...sprite, shapes: [...sprite.shapes, tab, letter] };
}

/** A square that is no item on the stage. It has its label only where that can be read. */
export function plainFace({ fill, short, ink }: Swatch, [x, y]: Point, size: number): Shape[] {
  const face = slotOutline([x, y], size, {
    fill,
    stroke: shaded(fill),
    weight: Math.min(1, size * OUTLINE.pen),
  });
  const font = (size * labelSize(short)) / UNIT;
  return font < SMALLEST_FONT
    ? [face]
    : [face, text([x + size / 2, y + size / 2], short, font, ink, { bold: true })];
}

/** The square, able to travel. It has no walls to get clear of. */
export function freeToLeave(sprite: Sprite): Sprite {
  const { x, y } = shiftedByHalf(sprite);
  return { ...sprite, exit: [x, y] };
}

/** The outline of a slot, a little inside a square's own. */
export function slotOutline([x, y]: Point, size: number, style: Pen & { fill?: Paint }): Shape {
  const margin = size * OUTLINE.margin;
  const side = size - 2 * margin;
  return box(
    { x: x + margin, y: y + margin, width: side, height: side },
    size * OUTLINE.radius,
    style,
  );
}

/** An empty slot. It is a dot, so that nobody takes it for an item. */
export function slotDot([x, y]: Point, size: number): Shape {
  const side = size * DOT_SHARE;
  const rect = { x: x + (size - side) / 2, y: y + (size - side) / 2, width: side, height: side };
  return { ...box(rect, side / 2, { fill: "edge" }), opacity: DOT_OPACITY };
}

export function ellipsis([x, y]: Point, size: number): Shape {
  return text([x + size / 2, y + size * ELLIPSIS.down], "…", size * ELLIPSIS.font, "muted", {
    bold: true,
  });
}
