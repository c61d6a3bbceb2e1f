import { clamp } from "../../math.js";

export type Point = [x: number, y: number];

export interface Size {
  width: number;
  height: number;
}

/** What a figure is drawn on. */
export interface Surface extends Size {
  /** In px. The back row of a class needs larger words than the figure would choose. */
  leastFont?: number | undefined;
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

/** In px. Words that are no smaller than this grow when the page is zoomed, as the stage shrinks. */
export const SMALLEST_FONT = 11;

export function inset({ x, y, width, height }: Rect, margin: number): Rect {
  return { x: x + margin, y: y + margin, width: width - 2 * margin, height: height - 2 * margin };
}

/** The part of a viewport that a figure may fill, less room for the width of its lines. */
export function areaOf({ width, height }: Size): Rect {
  return inset({ x: 0, y: 0, width, height }, 4);
}

/** Cuts an area in two, `height` below its top. */
export function splitTop(area: Rect, height: number): [top: Rect, rest: Rect] {
  const rest = { ...area, y: area.y + height, height: Math.max(1, area.height - height) };
  return [{ ...area, height }, rest];
}

/** Cuts an area in two, `width` from its left side. */
export function splitLeft(area: Rect, width: number): [left: Rect, rest: Rect] {
  const rest = { ...area, x: area.x + width, width: Math.max(1, area.width - width) };
  return [{ ...area, width }, rest];
}

/** The area without a strip of this width on each side. */
export function middleOf(area: Rect, margin: number): Rect {
  return { ...area, x: area.x + margin, width: Math.max(1, area.width - 2 * margin) };
}

export function centerOf({ x, y, width, height }: Rect): Point {
  return [x + width / 2, y + height / 2];
}

export function centeredIn(area: Rect, { width, height }: Size): Rect {
  const [x, y] = centerOf(area);
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function largestSquare(viewport: Size): number {
  return clamp(Math.min(viewport.height / 4.4, viewport.width / 5), 76, 170);
}

/** The size of words that stand in a figure. */
export function noteFont({ width, height, leastFont = 14 }: Surface): number {
  return clamp(Math.min(width / 52, height / 24), leastFont, 32);
}

/** The space between two parts of a figure. */
export function spacingIn(viewport: Size): number {
  return clamp(viewport.height * 0.03, 5, 24);
}
