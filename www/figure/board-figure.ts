// The picture of bins that a student fills, on the stage or on a worksheet.
import type { Board, Spot } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { areaBelow, compose, type Drawing, largestSquare } from "./drawing.js";
import { clamp, type Size } from "./shapes.js";
import { arrange, chooseShelving } from "./shelves.js";
import { drawPiles, pileStrip } from "./tray.js";

export interface BoardMarks {
  /** How many bins to draw, at least. */
  places: number;
  /** How tall a bin to keep room for, so that the squares do not shrink as it grows. */
  tallest: number;
  leastPitch?: number;
  withoutTray?: boolean;
  held?: Spot | undefined;
  faulty?: number | undefined;
}

export function boardFigure(
  problem: Problem,
  board: Board,
  room: Size,
  marks: BoardMarks,
): Drawing {
  const { places, tallest, leastPitch = 0, held, faulty } = marks;
  const picture = problem.recording.boardContents(board, places);
  const piles = marks.withoutTray ? undefined : pileStrip(problem, room, 4, true);
  const area = areaBelow(
    room,
    piles ? piles.y + piles.height + clamp(room.height * 0.03, 6, 24) : 0,
  );
  const peaks = picture.bins.map(({ size, place }) => Math.max(size, place === 0 ? tallest : 0));
  const demand = {
    peaks,
    limit: problem.limit,
    badges: false,
    leastPitch,
    largestSize: largestSquare(room),
  };
  const heldPile = held && "tray" in held ? held.tray : undefined;
  return compose(problem, room, {
    picture,
    piles,
    cells: arrange(demand, chooseShelving(demand, area), area),
    loose: piles ? drawPiles(problem, piles, picture.piles, heldPile) : [],
    look: ({ place }) => ({
      held: held !== undefined && "bin" in held && held.bin === place,
      chosen: place === faulty,
    }),
  });
}
