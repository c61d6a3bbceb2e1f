// Arrows, brackets, ticks and crosses. They are lines, so that every export can draw them.
import type { Point } from "../layout/geometry.js";
import { type PathEnd, path, shiftedByHalf, UNIT } from "../layout/path.js";
import { box, fittedFont, line, type Paint, type Pen, type Shape, text } from "./shapes.js";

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
  const pen = { stroke: "ink", weight: Math.max(1, size * 0.06) };
  const ring = { x: center[0] - size / 2, y: center[1] - size / 2, width: size, height: size };
  return [
    text(center, label, fittedFont(label, size * 0.55, size * 0.75), "ink"),
    box(ring, size / 2, pen),
    line(scaled(center, size * 0.35, [-1, -1], [1, 1]), pen),
  ];
}

/** Spans `left` to `right` at `y`. Its ends reach down by `reach`, or up if that is negative. */
export function bracket(left: number, right: number, y: number, reach: number, stroke: Paint) {
  const points = scaled([left, y], 1, [0, reach], [0, 0], [right - left, 0], [right - left, reach]);
  return line(points, { stroke, weight: 2.5 });
}

/** The head of an arrow that comes from `tail` to `tip`. */
export function arrowhead(tail: Point, tip: Point, size: number, pen: Pen): Shape {
  const angle = Math.atan2(tail[1] - tip[1], tail[0] - tip[0]);
  const barb = (turn: number): Point => [Math.cos(angle + turn), Math.sin(angle + turn)];
  return line(scaled(tip, size, barb(-0.6), [0, 0], barb(0.6)), pen);
}

/** The path that a square's center will take, from the edge of one slot to the edge of another. */
export function arrow(from: PathEnd, to: PathEnd): Shape[] {
  const size = to.scale * UNIT;
  const centers = path(from, to).map((pose) => shiftedByHalf(pose));
  const points = centers.map(({ x, y }): Point => [x, y]);
  const atEdge = ([x, y]: Point, [nextX, nextY]: Point): Point => {
    const share = Math.min(0.99, size / 2 / Math.hypot(nextX - x, nextY - y));
    return [x + (nextX - x) * share, y + (nextY - y) * share];
  };
  const [[first, second], [tail, last]] = [points, points.slice(-2)] as [
    [Point, Point],
    [Point, Point],
  ];
  const start = atEdge(first, second);
  const tip = atEdge(last, tail);
  const pen = { stroke: "accent", weight: Math.max(2, size * 0.055) };
  return [
    line([start, ...points.slice(1, -1), tip], { ...pen, dashed: true }),
    arrowhead(tail, tip, Math.max(6, size * 0.24), pen),
  ];
}
