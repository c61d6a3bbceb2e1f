// A figure as plain data, which SVG, TikZ and the animations all draw from.

import type { BinContents, Contents, Spot } from "../../../pkg/colored_bins.js";
import { sum } from "../../math.js";
import { breakIntoLines } from "../../words/sentence.js";
import { centerOf, type Point, type Rect, type Surface } from "../layout/geometry.js";
import { type PathEnd, UNIT } from "../layout/path.js";
import type { BinStyle } from "./bin.js";

/** On paper and in exports. On the page, the style sheet recolors each tone by its name. */
export const TONES = {
  ink: "#1b2230",
  muted: "#586174",
  faint: "#c9cfda",
  well: "#eceff4",
  /** Inside a bin, where white and black items must both stand out. */
  ground: "#c7cedb",
  /** The ground of a bin that is pointed at. */
  lit: "#e8bde5",
  /** A bin's walls. */
  edge: "#7d879b",
  /** Regions of the map. */
  sand: "#f6e5c6",
  slate: "#e0e5ef",
  mint: "#b9dfd3",
  paper: "#ffffff",
  accent: "#a3239b",
  wash: "#f8e7f6",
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

/** In the widths of their line. */
const DASH = { on: 1.6, off: 2.4 };

/** The lengths of a dash and of the gap after it. */
export function dashPattern({ dashed, weight = 1 }: Pen): [on: number, off: number] | undefined {
  return dashed ? [weight * DASH.on, weight * DASH.off] : undefined;
}

export type Shape = { opacity?: number } & (
  | ({ kind: "box"; radius: number; fill?: Paint } & Rect & Pen)
  | ({ kind: "line"; points: Point[]; fill?: Paint } & Pen)
  | ({ kind: "text"; at: Point; text: string; size: number; fill: Paint } & TextStyle)
);

interface TextStyle {
  bold?: boolean;
  /** Clockwise around its point, in degrees. */
  angle?: number;
  /** Which part of the text is at its point: the middle, unless this says otherwise. */
  anchor?: "start" | "end";
  /** It is a sentence in a script such as Arabic. "start" and "end" still mean left and right. */
  isRightToLeft?: boolean;
}

/** Shapes that move as one. A sprite with the same key in two figures is the same thing. */
export interface Sprite extends PathEnd {
  key: string;
  shapes: Shape[];
  /**
   * How many of the first shapes are the thing itself, as a square's face is. The rest are marks,
   * such as rings and words, which go before anything moves and come once it has.
   */
  bodyLength?: number;
  /** A mark that stays until the sprite of this key has landed. */
  awaits?: string;
  /** For a bin's number: the key of the bin, with which it comes and goes. */
  partOf?: string;
  /** For a bin: the point that it shrinks to once it is emptied. */
  vanishingPoint?: Point;
  /** For a square in the row or in a bin: one with a higher number was put there later. */
  turn?: number;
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
  mouth?: PathEnd;
}

/** The sprites are listed back to front. */
export interface Figure extends Surface {
  backdrop: Sprite[];
  loose: Sprite[];
  bins: BinSprites[];
  targets: Target[];
  /** What it shows, in sentences that teach what the picture does. */
  description: string[];
  /** Its items, which a screen reader lists after that. */
  contents: FigureContents;
}

export interface DrawnBin extends BinContents {
  style?: BinStyle;
}

export interface FigureContents extends Contents {
  bins: DrawnBin[];
  /** There are more bins than these. */
  isPartial?: boolean;
}

const NOTHING: Contents = { bins: [], row: [], piles: [] };

export function blankFigure(
  { width, height, leastFont }: Surface,
  description: string[],
  contents: FigureContents = NOTHING,
): Figure {
  const layers = { backdrop: [], loose: [], bins: [], targets: [] };
  return { width, height, leastFont, ...layers, description, contents };
}

export function sprites({ backdrop, bins, loose }: Figure): Sprite[] {
  return [...backdrop, ...loose, ...bins.flatMap((bin) => bin.squares)];
}

export function fixed(key: string, shapes: Shape[]): Sprite {
  return { key, x: 0, y: 0, scale: 1, shapes };
}

/** The sprite with all its shapes as its body, and `marks` on them. */
export function body(sprite: Sprite, marks: Shape[] = []): Sprite {
  return { ...sprite, shapes: [...sprite.shapes, ...marks], bodyLength: sprite.shapes.length };
}

/**
 * A sprite at `x`, `y` whose shapes are drawn from its own corner, for squares of side `size`.
 * They are stored for squares of the standard size, so that the sprite grows as its squares do.
 */
export function spriteAt(
  key: string,
  { x, y, size }: { x: number; y: number; size: number },
  shapes: Shape[],
): Sprite {
  return { key, x, y, scale: size / UNIT, shapes: shapes.map((one) => scaled(one, UNIT / size)) };
}

function scaled(shape: Shape, by: number): Shape {
  const point = ([x, y]: Point): Point => [x * by, y * by];
  if (shape.kind === "text") return { ...shape, at: point(shape.at), size: shape.size * by };
  const weight = (shape.weight ?? 0) * by;
  if (shape.kind === "line") return { ...shape, points: shape.points.map(point), weight };
  const [x, y] = point([shape.x, shape.y]);
  const [width, height] = point([shape.width, shape.height]);
  return { ...shape, x, y, width, height, radius: shape.radius * by, weight };
}

/** The sprite, moved as a whole. */
export function shifted(sprite: Sprite, [across, down]: Point): Sprite {
  const point = ([x, y]: Point): Point => [x + across, y + down];
  return {
    ...sprite,
    x: sprite.x + across,
    y: sprite.y + down,
    exit: sprite.exit && point(sprite.exit),
    ...(sprite.vanishingPoint && { vanishingPoint: point(sprite.vanishingPoint) }),
  };
}

export function box(rect: Rect, radius: number, style: Pen & { fill?: Paint }): Shape {
  return { kind: "box", ...rect, radius, ...style };
}

/** With a fill, it paints what it would enclose if its ends were joined. */
export function line(points: Point[], pen: Pen & { fill?: Paint }): Shape {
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

/** In ems, for the bold weight. Chinese, Japanese and Korean characters are square. */
const CHARACTER_WIDTHS: [characters: RegExp, width: number][] = [
  [/[ ,.:;'’ijlI]/, 0.3],
  [/[1frt()/⌈⌉⌊⌋-]/, 0.42],
  [/[mwMW→…]/, 1],
  [/[a-z]/, 0.6],
  [/\p{Emoji_Presentation}/u, 1.25],
  [/[\p{sc=Han}\p{sc=Hang}\u3000-\u30ff\uff01-\uff60]/u, 1],
];
const USUAL_WIDTH = 0.68;

function characterWidth(character: string): number {
  return CHARACTER_WIDTHS.find(([characters]) => characters.test(character))?.[1] ?? USUAL_WIDTH;
}

/** About how wide `words` are. */
export function textWidth(words: string, size: number): number {
  return sum([...words].map(characterWidth)) * size;
}

/** `size`, or less if the words would be wider than `width`. */
export function fittedFont(words: string, size: number, width: number): number {
  return Math.min(size, width / textWidth(words, 1));
}

/** Breaks words into lines that are at most `width` wide at this size. */
export function wrapText(words: string, size: number, width: number): string[] {
  return breakIntoLines(words, (line) => textWidth(line, size) <= width);
}

/** In ems: from one line of a paragraph to the next. */
export const LEADING = 1.22;

/** Centered lines in the middle of the area, made smaller if one would be too wide for it. */
export function paragraph(lines: string[], area: Rect, size: number, fill: Paint, bold = false) {
  const [x, middle] = centerOf(area);
  const font = Math.min(...lines.map((line) => fittedFont(line, size, area.width)));
  return lines.map((line, at) =>
    text([x, middle + (at - (lines.length - 1) / 2) * size * LEADING], line, font, fill, { bold }),
  );
}
