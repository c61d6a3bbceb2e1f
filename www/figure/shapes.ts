// A picture as plain data, which SVG, TikZ and the animations all draw from.

export type Point = [x: number, y: number];

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Size {
  x: number;
  y: number;
}

/** On paper and in exports. On the page, the style sheet recolors each tone by its name. */
export const TONES = {
  ink: "#1d2330",
  muted: "#586174",
  faint: "#c3c9d4",
  well: "#eceef3",
  paper: "#ffffff",
  accent: "#a3239b",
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
  /** Text is centered on its point unless this is set. */
  fromLeft?: boolean;
}

export interface Pose {
  x: number;
  y: number;
  scale: number;
}

/** Shapes that move as one. A sprite with the same key in two figures glides between them. */
export interface Sprite extends Pose {
  key: string;
  shapes: Shape[];
  /** For a square: where it is, and the height at which it has cleared that bin's rim. */
  holder?: string;
  clearAt?: number;
  /** For a square in a bin: its color's label. */
  label?: string;
}

export interface BinSprites {
  place: number;
  squares: Sprite[];
}

/** Listed back to front. */
export interface Figure extends Size {
  backdrop: Sprite[];
  loose: Sprite[];
  bins: BinSprites[];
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

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

export function range(count: number, from = 0): number[] {
  return Array.from({ length: Math.max(0, count) }, (_, index) => from + index);
}

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}
