// One item. It is drawn at a standard size, once for each color and style, and scaled.
import type { Square } from "../../../pkg/colored_bins.js";
import type { Problem } from "../../problem/problem.js";
import { letters } from "../../problem/short-labels.js";
import { type Swatch, swatchOf } from "../../problem/swatches.js";
import type { Point } from "../layout/geometry.js";
import { UNIT } from "../layout/path.js";
import {
  box,
  dimmed,
  line,
  type Paint,
  type Pen,
  type Shape,
  type Sprite,
  text,
} from "./shapes.js";

export type SquareStyle = keyof typeof STYLES;

/** The share of its slot's side that a square covers. */
export const FACE_SHARE = 0.88;
/** In a smaller slot a label would be a smudge. */
const SMALLEST_LABELLED = 11;

const FACE = { x: 6, y: 6, width: UNIT * FACE_SHARE, height: UNIT * FACE_SHARE };
/** The white line inside it sets it off from a dark square. */
const RING = [
  box({ x: 11, y: 11, width: 78, height: 78 }, 9, { stroke: "#ffffff", weight: 7 }),
  box({ x: 3, y: 3, width: 94, height: 94 }, 16, { stroke: "accent", weight: 10 }),
];
const SLASH = line(
  [
    [10, 90],
    [90, 10],
  ],
  { stroke: "bad", weight: 9 },
);
const drawn = new WeakMap<Swatch, Map<string, Shape[]>>();

function face(
  { short, fill, ink }: Pick<Swatch, "short" | "fill" | "ink">,
  dashed = false,
): Shape[] {
  const size = [54, 54, 44, 33][letters(short).length] ?? 24;
  return [
    box(FACE, 13, { fill, stroke: "muted", weight: 2.5, dashed }),
    text([UNIT / 2, UNIT / 2], short, size, ink, { bold: true }),
  ];
}

const STYLES = {
  plain: (swatch: Swatch) => face(swatch),
  ringed: (swatch: Swatch) => [...face(swatch), ...RING],
  dimmed: (swatch: Swatch) => dimmed(face(swatch)),
  crossedOut: (swatch: Swatch) => [...dimmed(face(swatch)), SLASH],
  toCome: ({ short }: Swatch) => face({ short, fill: "well", ink: "muted" }, true),
};

/** A square for where color is beside the point. */
export function colorless(short: string): Shape[] {
  return face({ short, fill: "well", ink: "muted" });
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
  const cache = drawn.get(swatch) ?? new Map();
  const name = `${style} ${isLabelled}`;
  const shapes =
    cache.get(name) ?? STYLES[style](swatch).filter(({ kind }) => isLabelled || kind !== "text");
  drawn.set(swatch, cache.set(name, shapes));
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

/** The outline of a slot, a little inside a square's own. */
export function slotOutline([x, y]: Point, size: number, style: Pen & { fill?: Paint }): Shape {
  const margin = size * 0.08;
  const side = size * 0.84;
  return box({ x: x + margin, y: y + margin, width: side, height: side }, size * 0.13, style);
}

export function ellipsis([x, y]: Point, size: number): Shape {
  return text([x + size / 2, y + size * 0.3], "…", size * 0.7, "muted", { bold: true });
}
