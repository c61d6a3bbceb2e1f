// A labelled band of equal places above the bins: the tray, or Split's row.
import { clamp } from "../../math.js";
import { noteFont, type Point, type Rect, type Size } from "./geometry.js";

export interface Strip extends Rect {
  size: number;
  pitch: number;
  perLine: number;
  places: number;
  font: number;
  labelAt: Point;
}

const SMALLEST = 20;
const LEADING = 1.06;

/** On a narrow stage the label goes above, and on a wide one to the left. */
function strip(viewport: Size, top: number, size: number, pitch: number, places: number): Strip {
  const { font, left, width } = margins(viewport);
  const perLine = Math.max(1, Math.floor(width / pitch + 1e-6));
  const height = Math.max(1, Math.ceil(places / perLine)) * size * LEADING;
  const y = top + (left > 0 ? 0 : font * 1.4);
  const labelAt: Point = [2, left > 0 ? y + size / 2 : top + font * 0.6];
  return { x: left, y, width, height, size, pitch, perLine, places, font, labelAt };
}

function margins(viewport: Size) {
  const font = Math.max(13, noteFont(viewport) * 0.87);
  const left = viewport.width > 480 || viewport.height < 300 ? font * 4.6 : 0;
  return { font, left, width: viewport.width - left };
}

function largestSize(viewport: Size): number {
  return clamp(viewport.height * 0.105, 24, 90);
}

/** A place for each of `count` items, unless they would be too small or take too much room. */
export function itemStrip(viewport: Size, top: number, count: number): Strip | undefined {
  const sizeOn = (lines: number): number =>
    Math.min(
      (largestSize(viewport) * 1.5) / (lines + 0.5),
      margins(viewport).width / Math.ceil(count / lines),
      (viewport.height * 0.17) / lines,
    );
  const sizes = [1, 2, 3].map((lines) => Math.floor(sizeOn(lines)));
  const size = sizes.find((size) => size >= 30) ?? Math.max(...sizes);
  if (size < SMALLEST) return undefined;
  const fitted = strip(viewport, top, size, size, count);
  // Lines of equal length leave no item stranded on the last.
  return { ...fitted, perLine: Math.ceil(count / Math.ceil(count / fitted.perLine)) || 1 };
}

/** One line, for the end of a row that is too long to show. */
export function passingStrip(viewport: Size, top: number): Strip {
  const size = Math.floor(clamp(viewport.height * 0.07, SMALLEST, 60));
  const { width, font } = margins(viewport);
  return strip(viewport, top, size, size, Math.max(1, Math.floor((width - font * 8) / size)));
}

export interface PileNeeds {
  colors: number;
  /** How many characters the largest count has. */
  countDigits: number;
  isExercise: boolean;
}

/** A pile for each color. For hands, all of them and large; otherwise as many as one line holds. */
export function pileStrip(viewport: Size, top: number, needs: PileNeeds): Strip {
  const { colors, countDigits, isExercise } = needs;
  const { font, width } = margins(viewport);
  const size = Math.floor(
    isExercise
      ? Math.max(42, Math.min(largestSize(viewport), width / 8))
      : largestSize(viewport) * 0.8,
  );
  const pitch = size + font * (1.3 + 0.72 * countDigits + 0.3);
  const fitting = Math.floor(width / pitch) * (width < 480 ? 2 : 1);
  const places = isExercise || colors <= fitting ? colors : Math.max(1, fitting - 2);
  return { ...strip(viewport, top, size, pitch, places + Number(places < colors)), places };
}

export function cornerOf({ x, y, size, pitch, perLine }: Strip, place: number): Point {
  return [x + (place % perLine) * pitch, y + Math.floor(place / perLine) * size * LEADING];
}
