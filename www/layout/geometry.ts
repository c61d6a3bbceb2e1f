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

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

export function range(count: number, from = 0): number[] {
  return Array.from({ length: Math.max(0, count) }, (_, index) => from + index);
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** The least whole number from `low` to `high` that passes, if all larger ones do; else `high`. */
export function leastPassing(
  low: number,
  high: number,
  passes: (value: number) => boolean,
): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return high;
}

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
