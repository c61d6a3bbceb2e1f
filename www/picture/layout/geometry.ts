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
export function areaBelow(viewport: Size, top: number): Rect {
  return {
    x: 2,
    y: top,
    width: viewport.width - 4,
    height: Math.max(1, viewport.height - top - 2),
  };
}

export function largestSquare(viewport: Size): number {
  return clamp(Math.min(viewport.height / 4.6, viewport.width / 5), 24, 170);
}

/** The size of words that stand in a figure. */
export function noteFont(viewport: Size): number {
  return clamp(Math.min(viewport.width / 52, viewport.height / 22), 14, 32);
}
