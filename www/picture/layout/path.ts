// The way a square travels: out of one bin, over, and into the next, never through a wall.
import { clamp, range } from "../../math.js";
import type { Point, Pose } from "./geometry.js";

/** The side of a square at scale 1. */
export const UNIT = 100;

export interface PathEnd extends Pose {
  /** What the square is in. */
  holder?: string;
  /** In a bin: where it is once it has cleared the rim. */
  mouth?: Point;
}

export interface Waypoint extends Pose {
  /** How far along, from 0 to 1. */
  offset: number;
}

export interface Path {
  waypoints: Waypoint[];
  length: number;
}

export function hasMoved(from: Pose, to: Pose): boolean {
  return Math.hypot(from.x - to.x, from.y - to.y) > 0.5 || Math.abs(from.scale - to.scale) > 0.005;
}

function between(from: Pose, to: Pose, share: number): Pose {
  const mix = (a: number, b: number): number => a + (b - a) * share;
  return { x: mix(from.x, to.x), y: mix(from.y, to.y), scale: mix(from.scale, to.scale) };
}

/** Up or down through the gap beside the upper bin. */
function betweenShelves(out: Pose, over: Pose): Pose[] {
  const [upper, lower] = out.y < over.y ? [out, over] : [over, out];
  const x = upper.x + UNIT * upper.scale * (lower.x < upper.x ? -0.75 : 0.75);
  return [out, { ...out, x }, { ...over, x }, over];
}

function arc(from: PathEnd, to: PathEnd): Pose[] {
  const [out, over] = [from, to].map(({ x, y, scale, mouth = [x, y] }) => ({
    x: mouth[0],
    y: mouth[1],
    scale,
  })) as [Pose, Pose];
  const isOverRims = from.mouth?.[0] === from.x && to.mouth?.[0] === to.x;
  if (isOverRims && Math.abs(out.y - over.y) > 1) return betweenShelves(out, over);
  const rise = isOverRims
    ? clamp(Math.abs(to.x - from.x) / 3, 0, Math.min(UNIT * to.scale * 0.4, out.y))
    : 0;
  return range(13).map((index) => {
    const angle = (index / 12) * Math.PI;
    const pose = between(out, over, (1 - Math.cos(angle)) / 2);
    return { ...pose, y: pose.y - rise * Math.sin(angle) };
  });
}

export function path(from: PathEnd, to: PathEnd): Path {
  const changesBin = from.holder !== to.holder && (from.mouth ?? to.mouth) !== undefined;
  return through([from, ...(changesBin ? arc(from, to) : []), to]);
}

export function straightPath(from: Pose, to: Pose): Path {
  return through([from, to]);
}

function through(poses: Pose[]): Path {
  let length = 0;
  const distances = poses.map((pose, at) => {
    const previous = poses[at - 1];
    if (previous) length += Math.hypot(pose.x - previous.x, pose.y - previous.y) + 0.01;
    return length;
  });
  const waypoints = poses.map(({ x, y, scale }, at) => ({
    x,
    y,
    scale,
    offset: (distances[at] ?? 0) / length,
  }));
  return { waypoints, length };
}

/** The pose at `time`, from 0 to 1, starting and ending gently. */
export function poseAt(waypoints: Waypoint[], time: number): Pose {
  const share = (1 - Math.cos(time * Math.PI)) / 2;
  const reached = waypoints.findIndex(({ offset }) => offset >= share);
  const [from, to] = waypoints.slice(Math.max(1, reached) - 1) as [Waypoint, Waypoint];
  return between(from, to, (share - from.offset) / (to.offset - from.offset));
}
