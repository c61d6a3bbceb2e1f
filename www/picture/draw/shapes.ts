// A figure as plain data, which SVG, TikZ and the animations all draw from.
import type { Contents, Spot } from "../../../pkg/colored_bins.js";
import type { Point, Rect, Size } from "../layout/geometry.js";
import type { PathEnd } from "../layout/path.js";

/** On paper and in exports. On the page, the style sheet recolors each tone by its name. */
export const TONES = {
  ink: "#1d2330",
  muted: "#586174",
  faint: "#c3c9d4",
  well: "#eceef3",
  paper: "#ffffff",
  accent: "#a3239b",
  good: "#146c3d",
  bad: "#b3261e",
};

/** A tone, or an item's own `#rrggbb`. */
export type Paint = keyof typeof TONES | (string & {});

export function hexOf(paint: Paint): string {
  return TONES[paint as keyof typeof TONES] ?? paint;
}

export interface Pen {
  stroke?: Paint;
  weight?: number;
  dashed?: boolean;
}

/** The lengths of a dash and of the gap after it. */
export function dashPattern({ dashed, weight = 1 }: Pen): [on: number, off: number] | undefined {
  return dashed ? [weight * 1.6, weight * 2.4] : undefined;
}

export type Shape =
  | ({ kind: "box"; radius: number; fill?: Paint } & Rect & Pen)
  | ({ kind: "line"; points: Point[] } & Pen)
  | ({ kind: "text"; at: Point; text: string; size: number; fill: Paint } & TextStyle);

interface TextStyle {
  bold?: boolean;
  /** Which part of the text is at its point: the middle, unless this says otherwise. */
  anchor?: "start" | "end";
}

/** Shapes that move as one. A sprite with the same key in two figures glides between them. */
export interface Sprite extends PathEnd {
  key: string;
  shapes: Shape[];
  /** For a square in a bin: its color's label. */
  label?: string;
  /** For a square: the name of its row in the input. */
  title?: string | undefined;
  /** For a square: the sprite to fly from if it was not in view before. */
  source?: string;
}

export interface BinSprites {
  place: number;
  squares: Sprite[];
}

/** A place on the stage that a student can take from or put to. */
export interface Target extends Rect {
  spot: Spot;
  /** The key of the square on top. */
  top: string | undefined;
  /** For a bin: where a square is as it enters. */
  mouth?: Point;
}

/** The sprites are listed back to front. */
export interface Figure extends Size {
  backdrop: Sprite[];
  loose: Sprite[];
  bins: BinSprites[];
  targets: Target[];
  /** What it shows, for a screen reader. */
  contents: Contents;
}

const NOTHING: Contents = { bins: [], row: [], piles: [] };

export function blankFigure({ width, height }: Size, contents = NOTHING): Figure {
  return { width, height, backdrop: [], loose: [], bins: [], targets: [], contents };
}

export function sprites({ backdrop, bins, loose }: Figure): Sprite[] {
  return [...backdrop, ...loose, ...bins.flatMap((bin) => bin.squares)];
}

export function fixed(key: string, shapes: Shape[]): Sprite {
  return { key, x: 0, y: 0, scale: 1, shapes };
}

export function box(rect: Rect, radius: number, style: Pen & { fill?: Paint }): Shape {
  return { kind: "box", ...rect, radius, ...style };
}

export function line(points: Point[], pen: Pen): Shape {
  return { kind: "line", points, ...pen };
}

export function text(
  at: Point,
  words: string,
  size: number,
  fill: Paint,
  style?: TextStyle,
): Shape {
  return { kind: "text", at, text: words, size, fill, ...style };
}

/** About how wide `words` are, erring on the wide side. */
export function textWidth(words: string, size: number): number {
  return words.length * size * 0.62;
}

/** `size`, or less if the words would be wider than `width`. */
export function fittedFont(words: string, size: number, width: number): number {
  return Math.min(size, width / textWidth(words, 1));
}
