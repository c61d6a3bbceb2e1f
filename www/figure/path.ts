// The way a sprite travels between two figures. The stage and the animated exports share it.
import { type Pose, range, type Sprite } from "./shapes.js";
import { UNIT } from "./square.js";

type End = Pose & Pick<Sprite, "holder" | "clearAt">;

export interface Waypoint extends Pose {
  /** How far along, from 0 to 1. */
  offset: number;
}

export function hasMoved(from: Pose, to: Pose): boolean {
  return Math.hypot(from.x - to.x, from.y - to.y) > 0.5 || Math.abs(from.scale - to.scale) > 0.005;
}

function between(from: Pose, to: Pose, share: number): Pose {
  const mix = (a: number, b: number): number => a + (b - a) * share;
  return { x: mix(from.x, to.x), y: mix(from.y, to.y), scale: mix(from.scale, to.scale) };
}

/** Up out of one bin, over, and down into the next: never through a wall. */
export function path(from: End, to: End): Waypoint[] {
  let poses: Pose[] = [from, to];
  if (from.holder !== to.holder && (from.clearAt ?? to.clearAt) !== undefined) {
    const [out, over] = [from, to].map(({ x, y, scale, clearAt }) => ({
      x,
      y: Math.max(0, clearAt ?? y),
      scale,
    })) as [Pose, Pose];
    const isBinToBin = from.clearAt !== undefined && to.clearAt !== undefined;
    const rise = isBinToBin
      ? Math.min(UNIT * to.scale * 0.6, Math.abs(to.x - from.x) / 3, out.y, over.y)
      : 0;
    const arc = range(13).map((index) => {
      const angle = (index / 12) * Math.PI;
      const pose = between(out, over, (1 - Math.cos(angle)) / 2);
      return { ...pose, y: pose.y - rise * Math.sin(angle) };
    });
    poses = [from, ...arc, to];
  }
  let travelled = 0;
  const distances = poses.map((pose, at) => {
    const previous = poses[at - 1] ?? pose;
    travelled += Math.hypot(pose.x - previous.x, pose.y - previous.y) + (at > 0 ? 0.01 : 0);
    return travelled;
  });
  return poses.map(({ x, y, scale }, at) => ({
    x,
    y,
    scale,
    offset: (distances[at] ?? 0) / travelled,
  }));
}

/** The pose at `time`, from 0 to 1, starting and ending gently. */
export function poseAt(waypoints: Waypoint[], time: number): Pose {
  const share = (1 - Math.cos(time * Math.PI)) / 2;
  const next = Math.max(
    1,
    waypoints.findIndex(({ offset }) => offset >= share),
  );
  const [from, to] = waypoints.slice(next - 1) as [Waypoint, Waypoint];
  return between(from, to, (share - from.offset) / (to.offset - from.offset));
}
