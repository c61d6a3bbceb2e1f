import { clamp } from "../../math.js";

export type Point = [x: number, y: number];

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Size {
  x: number;
  y: number;
}

export interface Pose {
  x: number;
  y: number;
  scale: number;
}

/** The least width and height of anything to tap. */
export const FINGER = 44;

/** What is left of the room under `top`. */
export function areaBelow(room: Size, top: number): Rect {
  return { x: 2, y: top, width: room.width - 4, height: Math.max(1, room.height - top - 2) };
}

export function largestSquare(room: Size): number {
  return clamp(Math.min(room.height / 4.6, room.width / 5), 24, 170);
}

/** The size of words that stand in a figure. */
export function noteFont(room: Size): number {
  return clamp(Math.min(room.width / 52, room.height / 22), 14, 32);
}
