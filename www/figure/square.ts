// One item. It is drawn once for each color, at a standard size, and scaled.
import { letters } from "../problem/short-labels.js";
import type { Swatch } from "../problem/swatches.js";
import { box, type Paint, type Pen, type Point, type Shape, type Sprite, text } from "./shapes.js";

/** The side of a slot in a square's own coordinates. */
export const UNIT = 100;

const RING = box({ x: 3, y: 3, width: 94, height: 94 }, 16, { stroke: "accent", weight: 8 });
const faces = new WeakMap<Swatch, Shape[]>();

function face(swatch: Swatch): Shape[] {
  const known = faces.get(swatch);
  if (known) return known;
  const size = [54, 54, 44, 33][letters(swatch.short).length] ?? 24;
  const shapes = [
    box({ x: 6, y: 6, width: 88, height: 88 }, 13, {
      fill: swatch.fill,
      stroke: "muted",
      weight: 2.5,
    }),
    text([UNIT / 2, UNIT / 2], swatch.short, size, swatch.ink, { bold: true }),
  ];
  faces.set(swatch, shapes);
  return shapes;
}

/** A square whose slot has its top left corner at `x`, `y`. */
export function square(
  key: string,
  swatch: Swatch,
  [x, y]: Point,
  size: number,
  ringed = false,
): Sprite {
  return { key, x, y, scale: size / UNIT, shapes: ringed ? [...face(swatch), RING] : face(swatch) };
}

/** The outline of a slot, a little inside a square's own unless `inset` says otherwise. */
export function slotBox(
  [x, y]: Point,
  size: number,
  style: Pen & { fill?: Paint },
  inset = 0.08,
): Shape {
  const [margin, side] = [size * inset, size * (1 - 2 * inset)];
  return box({ x: x + margin, y: y + margin, width: side, height: side }, size * 0.13, style);
}

export function itemKey(item: number): string {
  return `item-${item}`;
}
