// The way a square travels: out of its holder, straight across, and into the next holder.
import { range } from "../../math.js";
import type { Point, Pose } from "./geometry.js";

/** The side of a square at scale 1. */
export const UNIT = 100;

export interface PathEnd extends Pose {
  /** What the square is in: the tray, the row or a bin. */
  holder?: string;
  /** Where its center is once it is clear of its holder. Without that, it never travels. */
  exit?: Point | undefined;
  /** In a standing bin: how far it is to the middle of the gap on either side. */
  toGap?: number | undefined;
}

export const TRAY = "tray";

export interface Waypoint extends Pose {
  /** How far along, from 0 to 1. */
  offset: number;
}

/** In squares. */
const CORNER_RADIUS = 0.55;
const POINTS_PER_CORNER = 6;

const distance = (a: Pose, b: Pose): number => Math.hypot(a.x - b.x, a.y - b.y);

export function hasMoved(from: Pose, to: Pose): boolean {
  return distance(from, to) > 0.5 || Math.abs(from.scale - to.scale) > 0.005;
}

function between(from: Pose, to: Pose, share: number): Pose {
  const mix = (a: number, b: number): number => a + (b - a) * share;
  return { x: mix(from.x, to.x), y: mix(from.y, to.y), scale: mix(from.scale, to.scale) };
}

/** Turns a square's corner into its center, or with `by` at -1 back again. */
export function shiftedByHalf({ x, y, scale }: Pose, by: 1 | -1 = 1): Pose {
  return { x: x + (by * UNIT * scale) / 2, y: y + (by * UNIT * scale) / 2, scale };
}

function withRoundCorners(points: Pose[]): Pose[] {
  return points.flatMap((corner, at) => {
    const before = points[at - 1];
    const after = points[at + 1];
    if (!before || !after) return corner;
    const towards = (other: Pose): Pose => {
      const share = (CORNER_RADIUS * UNIT * corner.scale) / distance(corner, other);
      return between(corner, other, Math.min(0.5, share));
    };
    const start = towards(before);
    const end = towards(after);
    return range(POINTS_PER_CORNER).map((index) => {
      const share = index / (POINTS_PER_CORNER - 1);
      return between(between(start, corner, share), between(corner, end, share), share);
    });
  });
}

/** The turns that lead from one shelf to another, by the gap beside the upper bin. */
function betweenShelves(from: PathEnd, to: PathEnd): Pose[] {
  const [[x1, y1] = [0, 0], [x2, y2] = [0, 0]] = [from.exit, to.exit];
  if (!from.toGap || !to.toGap || Math.abs(y1 - y2) < 1) return [];
  const [upper, lower] = y1 < y2 ? [x1, x2] : [x2, x1];
  const x = upper + (lower < upper - 1 ? -from.toGap : from.toGap);
  return [y1, y2].map((y) => ({ x, y, scale: from.scale }));
}

/** From one holder to another. It is straight if an end has no exit. */
export function path(from: PathEnd, to: PathEnd): Waypoint[] {
  if (!from.exit || !to.exit) return pathThrough([from, to]);
  const wayOut = (end: PathEnd, [x, y]: Point): Pose[] => {
    const [center, clear] = [shiftedByHalf(end), { x, y, scale: end.scale }];
    return hasMoved(center, clear) ? [center, clear] : [center];
  };
  const centers = [
    ...wayOut(from, from.exit),
    ...betweenShelves(from, to),
    ...wayOut(to, to.exit).reverse(),
  ];
  return pathThrough(withRoundCorners(centers).map((center) => shiftedByHalf(center, -1)));
}

export function pathThrough(poses: Pose[]): Waypoint[] {
  let length = 0;
  const distances = poses.map((pose, at) => {
    const previous = poses[at - 1];
    // Even a square that only grows takes some time.
    if (previous) length += distance(pose, previous) + 0.01;
    return length;
  });
  return poses.map(({ x, y, scale }, at) => ({
    x,
    y,
    scale,
    offset: (distances[at] ?? 0) / length,
  }));
}

/** The pose at `time`, from 0 to 1, starting and ending gently. */
export function poseAt(waypoints: Waypoint[], time: number): Pose {
  const share = (1 - Math.cos(time * Math.PI)) / 2;
  const reached = waypoints.findIndex(({ offset }) => offset >= share);
  const [from, to] = waypoints.slice(Math.max(1, reached) - 1) as [Waypoint, Waypoint];
  return between(from, to, (share - from.offset) / (to.offset - from.offset));
}
