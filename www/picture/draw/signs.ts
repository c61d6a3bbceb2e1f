// Arrows, brackets, ticks and crosses. They are lines, so that every export can draw them.
import { type BinBox, mouthOf, slotCorner } from "../layout/bin-box.js";
import type { Point } from "../layout/geometry.js";
import { type PathEnd, path, UNIT } from "../layout/path.js";
import { box, fittedFont, line, type Paint, type Shape, text } from "./shapes.js";

function scaled([x, y]: Point, size: number, ...points: Point[]): Point[] {
  return points.map(([dx, dy]) => [x + dx * size, y + dy * size]);
}

export function tick(center: Point, size: number, stroke: Paint): Shape[] {
  const points = scaled(center, size, [-0.5, 0.05], [-0.15, 0.4], [0.5, -0.4]);
  return [line(points, { stroke, weight: size * 0.2 })];
}

export function cross(center: Point, size: number, stroke: Paint): Shape[] {
  const stroked = (slope: number): Shape =>
    line(scaled(center, size * 0.4, [-1, -slope], [1, slope]), { stroke, weight: size * 0.2 });
  return [stroked(1), stroked(-1)];
}

/** A label in a ring with a bar through it, as on a road sign. */
export function struckOut(center: Point, size: number, label: string): Shape[] {
  const pen = { stroke: "muted", weight: Math.max(1, size * 0.06) };
  const ring = { x: center[0] - size / 2, y: center[1] - size / 2, width: size, height: size };
  return [
    text(center, label, fittedFont(label, size * 0.55, size * 0.75), "muted"),
    box(ring, size / 2, pen),
    line(scaled(center, size * 0.35, [-1, -1], [1, 1]), pen),
  ];
}

/** Spans `left` to `right` at `y`. Its ends reach down by `reach`, or up if that is negative. */
export function bracket(left: number, right: number, y: number, reach: number, stroke: Paint) {
  const points = scaled([left, y], 1, [0, reach], [0, 0], [right - left, 0], [right - left, reach]);
  return line(points, { stroke, weight: 2.5 });
}

function slotEnd(bin: BinBox, slot: number): PathEnd {
  const [[x, y], mouth] = [slotCorner(bin, slot), mouthOf(bin, slot)];
  // An arrow starts and ends at the top edge of a slot.
  return { x, y: y - bin.size / 2, scale: bin.size / UNIT, holder: `place-${bin.place}`, mouth };
}

/** The way that a square goes from a slot of one bin to a slot of another. */
export function arrow(from: BinBox, fromSlot: number, to: BinBox, toSlot: number): Shape[] {
  const { size } = to;
  const { waypoints } = path(slotEnd(from, fromSlot), slotEnd(to, toSlot));
  const points = waypoints.map(({ x, y }): Point => [x + size / 2, y + size / 2]);
  const pen = { stroke: "accent", weight: Math.max(2, size * 0.05) };
  const barb = Math.max(4, size * 0.14);
  const head = scaled(points.at(-1) ?? [0, 0], barb, [-1, -1.3], [0, 0], [1, -1.3]);
  return [line(points, { ...pen, dashed: true }), line(head, pen)];
}
