// Where the parts of one bin go. It stands open at the top, or lies open to the right.
import { clamp } from "../../math.js";
import type { Point, Rect } from "./geometry.js";

/** Lengths in slots. */
const WALL_GAP = 0.07;
const LIP = 0.12;
export const BREADTH = 1 + 2 * WALL_GAP;

/** Up to this capacity every slot of a bin is drawn. */
const ALWAYS_WHOLE = 12;

export interface BinShape {
  /** The side of a slot. */
  size: number;
  /** How many slots are drawn. */
  slots: number;
  /** How many the longest bin on its shelf has, which a square must clear. */
  shelfSlots: number;
  lying: boolean;
  /** The free space beside it. */
  gap: number;
}

/** The rectangle is that of its walls. */
export interface BinBox extends BinShape, Rect {
  place: number;
}

export function slotsToDraw(limit: number, peak: number): number {
  return Math.max(peak, limit <= ALWAYS_WHOLE ? limit : Math.min(limit, peak + 1));
}

export function lengthOf(slots: number, size: number): number {
  return size * (slots + WALL_GAP + LIP);
}

/** `floor` is the left end of a standing bin's floor, or the upper end of a lying one's. */
export function binBox(place: number, shape: BinShape, [x, y]: Point): BinBox {
  const [length, breadth] = [lengthOf(shape.slots, shape.size), shape.size * BREADTH];
  return shape.lying
    ? { ...shape, place, x, y, width: length, height: breadth }
    : { ...shape, place, x, y: y - length, width: breadth, height: length };
}

/** The point that is `along` from the floor towards the mouth, and `across` from the first wall. */
export function pointIn(box: BinBox, along: number, across: number): Point {
  return box.lying ? [box.x + along, box.y + across] : [box.x + across, box.y + box.height - along];
}

export function slotCorner(box: BinBox, slot: number): Point {
  return pointIn(box, box.size * (WALL_GAP + slot + Number(!box.lying)), box.size * WALL_GAP);
}

export function slotCenter(box: BinBox, slot: number): Point {
  return pointIn(box, box.size * (WALL_GAP + slot + 0.5), (box.size * BREADTH) / 2);
}

/** The corner of a square that has just cleared the rims. */
export function mouthOf(box: BinBox): Point {
  const [x, y] = slotCorner(box, box.shelfSlots + LIP);
  return [x, Math.max(0, y)];
}

export function labelFont(size: number): number {
  return clamp(Math.max(size * 0.28, Math.min(size * 0.42, 17)), 12, 36);
}

export interface Labels {
  /** How many characters the largest bin number has. */
  digits: number;
  badges: boolean;
}

/** The room beyond a bin's floor for its number, and for a badge. */
export function labelRoom(size: number, lying: boolean, { digits, badges }: Labels): number {
  const ems = lying ? 0.6 + 0.62 * digits + (badges ? 2 : 0) : badges ? 3.4 : 1.7;
  return labelFont(size) * ems;
}
