// Where the parts of one bin go. A bin stands open at the top, or lies open to the right.
// A lying bin that is too long for the stage wraps like a line of text.
import { clamp } from "../../math.js";
import { type Point, type Rect, type Size, SMALLEST_FONT } from "./geometry.js";
import { type PathEnd, UNIT } from "./path.js";

// These lengths are in slots.
export const WALL_GAP = 0.07;
/** How far the walls reach past the last slot. */
const LIP = 0.07;
/** How far dashed walls reach past that, where the bin has more slots than are drawn. */
export const DASHES = 0.4;
/** From wall to wall. */
export const BREADTH = 1 + 2 * WALL_GAP;
/** Between the walls of two bins, or of two lines of one. */
export const BIN_GAP = 0.3;
export const LINE_PITCH = BREADTH + BIN_GAP;
/** How far past the rims a square's center goes, on its way to another bin. */
export const CLEARANCE = 0.6;

export interface BinShape {
  /** The side of a slot. */
  size: number;
  /** How many slots are drawn. */
  slots: number;
  /** How many of them are on one line. That is all of them, unless the bin wraps. */
  perLine: number;
  lying: boolean;
  /** Of its labels, in px. */
  leastFont?: number | undefined;
}

/** The rectangle is that of its walls. */
export interface BinBox extends BinShape, Rect {
  /** Its position among the bins, from 0. */
  place: number;
  /** The free space beside it. */
  gap: number;
  /** The height of the highest rim on its shelf, if squares travel at all. */
  rim?: number | undefined;
}

export function lengthOf(slots: number, size: number): number {
  return size * (slots + WALL_GAP + LIP);
}

export function lineCount({ slots, perLine }: BinShape): number {
  return Math.ceil(slots / perLine);
}

export function extentOf(shape: BinShape): Size {
  const length = lengthOf(shape.perLine, shape.size);
  const breadth = shape.size * (BREADTH + (lineCount(shape) - 1) * LINE_PITCH);
  return shape.lying ? { width: length, height: breadth } : { width: breadth, height: length };
}

/** A bin with its top left corner at `x`, `y`. */
export function binBox(place: number, shape: BinShape, [x, y]: Point, gap = 0): BinBox {
  return { ...shape, ...extentOf(shape), place, x, y, gap };
}

/** The point that is `along` from the floor towards the mouth, and `across` from the first wall. */
export function pointIn(box: BinBox, along: number, across: number): Point {
  return box.lying ? [box.x + along, box.y + across] : [box.x + across, box.y + box.height - along];
}

/** A slot beyond the last is on the last line. */
export function slotCorner(box: BinBox, slot: number): Point {
  const line = clamp(Math.floor(slot / box.perLine), 0, lineCount(box) - 1);
  const along = WALL_GAP + slot - line * box.perLine + Number(!box.lying);
  return pointIn(box, box.size * along, box.size * (WALL_GAP + line * LINE_PITCH));
}

export function slotCenter(box: BinBox, slot: number): Point {
  const [x, y] = slotCorner(box, slot);
  return [x + box.size / 2, y + box.size / 2];
}

/** The square in a slot, as one end of a path. It leaves towards the bin's mouth. */
export function slotEnd(box: BinBox, slot: number): PathEnd {
  const { size, lying, rim } = box;
  const [x, y] = slotCorner(box, slot);
  const [across, down] = slotCenter(box, slot);
  const end = { x, y, scale: size / UNIT };
  if (rim === undefined) return end;
  if (lying) return { ...end, exit: [across + size, down] };
  return { ...end, exit: [across, rim - size * CLEARANCE], toGap: (box.width + box.gap) / 2 };
}

export function labelFont({ size, leastFont }: Pick<BinShape, "size" | "leastFont">): number {
  return clamp(Math.max(size * 0.19, Math.min(size * 0.55, 16)), leastFont ?? SMALLEST_FONT, 32);
}

/** In ems: the height of a standing bin's number, and of its badge. */
export const LABEL_LINE = 1.65;

/** What is written beyond a bin's floor. */
export interface Labels {
  /** How many characters the largest bin number has, or 0 for no numbers. */
  digits: number;
  /** How many characters of a badge to leave room for, or 0. */
  badge: number;
  leastFont?: number | undefined;
}

export function labelRoom(size: number, lying: boolean, labels: Labels): number {
  const { digits, badge, leastFont } = labels;
  const ems = (characters: number, margin: number): number =>
    characters === 0 ? 0 : lying ? margin + 0.62 * characters : LABEL_LINE;
  return labelFont({ size, leastFont }) * (ems(digits, 0.6) + ems(badge, 1.4));
}
