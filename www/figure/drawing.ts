// What the two kinds of figure, a step and a student's board, have in common.
import type { BinContents, Contents, Spot } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { type BinLook, drawBin } from "./bins.js";
import { type Cell, heightOf, widthOf } from "./cell.js";
import { clamp, type Figure, type Rect, type Size, type Sprite } from "./shapes.js";
import { itemKey } from "./square.js";
import { cornerOf, type Strip } from "./tray.js";

export const FINGER = 44;

/** A place on the stage that a hand can take from or put to. */
export interface Target extends Rect {
  spot: Spot;
  /** The key of the square on top. */
  top: string | undefined;
}

export interface Drawing extends Figure {
  picture: Contents;
  targets: Target[];
}

/** What is left for the bins under `top`. */
export function areaBelow(room: Size, top: number): Rect {
  return { x: 2, y: top, width: room.width - 4, height: Math.max(1, room.height - top - 2) };
}

export function largestSquare(room: Size): number {
  return clamp(Math.min(room.height / 4.6, room.width / 5), 24, 170);
}

export function compose(
  problem: Problem,
  room: Size,
  parts: {
    picture: Contents;
    cells: Cell[];
    look(bin: BinContents): BinLook;
    loose: Sprite[];
    piles?: Strip | undefined;
  },
): Drawing {
  const { picture, cells, loose, piles } = parts;
  const drawing: Drawing = { ...room, picture, backdrop: [], bins: [], loose, targets: [] };
  if (piles) {
    for (const [place, { color, squares }] of picture.piles.entries()) {
      const [x, y] = cornerOf(piles, place);
      const top = squares[0] && itemKey(squares[0].item);
      const size = {
        width: Math.max(FINGER, piles.pitch - 6),
        height: Math.max(FINGER, piles.size),
      };
      drawing.targets.push({ x, y, ...size, spot: { tray: color }, top });
    }
  }
  for (const [at, bin] of picture.bins.entries()) {
    const cell = cells[at];
    if (!cell) continue;
    const [frame, contents] = drawBin(problem, bin, cell, parts.look(bin));
    drawing.backdrop.push(frame);
    if (bin.size > 0) drawing.bins.push(contents);
    const height = Math.max(FINGER, heightOf(cell) + 16);
    const rect = {
      x: cell.x - cell.gap / 2,
      y: cell.y + 16 - height,
      width: widthOf(cell) + cell.gap,
      height,
    };
    drawing.targets.push({ ...rect, spot: { bin: bin.place }, top: contents.squares.at(-1)?.key });
  }
  return drawing;
}
