// The geometry of one bin. A bin too tall for the stage is folded into columns.
import { clamp, type Point } from "./shapes.js";

/** Lengths in slots. */
const WALL_GAP = 0.07;
export const FOLD_GAP = 0.34;
const LIP = 0.12;

export interface Cell {
  place: number;
  /** The bin's bottom left corner. */
  x: number;
  y: number;
  /** The side of a slot. */
  size: number;
  /** From this bin's left edge to the next one's, less its own width. */
  gap: number;
  rows: number;
  /** How many slots are drawn. */
  slots: number;
}

export function columnsOf({ slots, rows }: Pick<Cell, "slots" | "rows">): number {
  return Math.max(1, Math.ceil(slots / rows));
}

export function widthOf(cell: Pick<Cell, "slots" | "rows" | "size">): number {
  const columns = columnsOf(cell);
  return cell.size * (columns + (columns - 1) * FOLD_GAP + 2 * WALL_GAP);
}

export function heightOf({ rows, size }: Pick<Cell, "rows" | "size">): number {
  return size * (rows + WALL_GAP + LIP);
}

/** A slot's top left corner, from the bin's bottom left. */
export function slotOffset({ rows, size }: Cell, slot: number): Point {
  const column = Math.floor(slot / rows);
  return [size * (WALL_GAP + column * (1 + FOLD_GAP)), -size * (WALL_GAP + (slot % rows) + 1)];
}

export function slotCorner(cell: Cell, slot: number): Point {
  const [x, y] = slotOffset(cell, slot);
  return [cell.x + x, cell.y + y];
}

/** Where a square's top edge is once it has risen clear of the rim. */
export function clearance(cell: Cell): number {
  return cell.y - heightOf(cell) - cell.size;
}

export function fontSize(size: number): number {
  return clamp(size * 0.28, 12, 36);
}

/** The room under a bin for its number, and for a badge. */
export function footerHeight(size: number, badges: boolean): number {
  return fontSize(size) * (badges ? 3.4 : 1.7);
}
