// Arrows, brackets, ticks and crosses. They are lines, so that every export can draw them.
import type { Point } from "../layout/geometry.js";
import { type PathEnd, path, shiftedByHalf, UNIT } from "../layout/path.js";
import { box, fittedFont, line, type Paint, type Pen, type Shape, text } from "./shapes.js";

/** These are shares of a sign's size, except for the least sizes, which are in px. */
const BOLD_PEN = 0.2;
const TICK: Point[] = [
  [-0.5, 0.05],
  [-0.15, 0.4],
  [0.5, -0.4],
];
const CROSS_REACH = 0.4;
const STRUCK_OUT = { pen: 0.06, font: 0.55, widestLabel: 0.75, barReach: 0.35 };
const ARROW = { pen: 0.042, leastPen: 2, head: 0.2, leastHead: 6 };
/** In radians. */
const BARB_ANGLE = 0.6;
/** In px. */
const BRACKET_PEN = 2;
/** An arrow's end keeps a little length, which gives its head a direction. */
const MOST_TRIMMED = 0.99;

function scaled([x, y]: Point, size: number, ...points: Point[]): Point[] {
  return points.map(([dx, dy]) => [x + dx * size, y + dy * size]);
}

export function tick(center: Point, size: number, stroke: Paint): Shape[] {
  const points = scaled(center, size, ...TICK);
  return [line(points, { stroke, weight: size * BOLD_PEN })];
}

export function cross(center: Point, size: number, stroke: Paint): Shape[] {
  const stroked = (slope: number): Shape =>
    line(scaled(center, size * CROSS_REACH, [-1, -slope], [1, slope]), {
      stroke,
      weight: size * BOLD_PEN,
    });
  return [stroked(1), stroked(-1)];
}

/** A label in a ring with a bar through it, as on a road sign. */
export function struckOut(center: Point, size: number, label: string): Shape[] {
  const pen = { stroke: "ink", weight: Math.max(1, size * STRUCK_OUT.pen) };
  const ring = { x: center[0] - size / 2, y: center[1] - size / 2, width: size, height: size };
  return [
    text(
      center,
      label,
      fittedFont(label, size * STRUCK_OUT.font, size * STRUCK_OUT.widestLabel),
      "ink",
    ),
    box(ring, size / 2, pen),
    line(scaled(center, size * STRUCK_OUT.barReach, [-1, -1], [1, 1]), pen),
  ];
}

/** Spans `left` to `right` at `y`. Its ends reach down by `reach`, or up if that is negative. */
export function bracket(left: number, right: number, y: number, reach: number, stroke: Paint) {
  const points = scaled([left, y], 1, [0, reach], [0, 0], [right - left, 0], [right - left, reach]);
  return line(points, { stroke, weight: BRACKET_PEN });
}

/** The head of an arrow that comes from `tail` to `tip`. */
export function arrowhead(tail: Point, tip: Point, size: number, pen: Pen): Shape {
  const angle = Math.atan2(tail[1] - tip[1], tail[0] - tip[0]);
  const barb = (turn: number): Point => [Math.cos(angle + turn), Math.sin(angle + turn)];
  return line(scaled(tip, size, barb(-BARB_ANGLE), [0, 0], barb(BARB_ANGLE)), pen);
}

/** The path that a square's center will take, from the edge of one slot to the edge of another. */
export function arrow(from: PathEnd, to: PathEnd): Shape[] {
  const size = to.scale * UNIT;
  const centers = path(from, to).map((pose) => shiftedByHalf(pose));
  const points = centers.map(({ x, y }): Point => [x, y]);
  const atEdge = ([x, y]: Point, [nextX, nextY]: Point): Point => {
    const share = Math.min(MOST_TRIMMED, size / 2 / Math.hypot(nextX - x, nextY - y));
    return [x + (nextX - x) * share, y + (nextY - y) * share];
  };
  const [[first, second], [tail, last]] = [points, points.slice(-2)] as [
    [Point, Point],
    [Point, Point],
  ];
  const start = atEdge(first, second);
  const tip = atEdge(last, tail);
  const pen = { stroke: "accent", weight: Math.max(ARROW.leastPen, size * ARROW.pen) };
  return [
    // It is drawn from the tip, so that two arrows into one bin have their dashes in the same places.
    line([start, ...points.slice(1, -1), tip].reverse(), { ...pen, dashed: true }),
    arrowhead(tail, tip, Math.max(ARROW.leastHead, size * ARROW.head), pen),
  ];
}
