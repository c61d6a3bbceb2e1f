// Bins that a student fills, on the stage or on a worksheet.
import type { BinContents, Board, Contents } from "../../../pkg/colored_bins.js";
import { clamp } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { type BinLook, drawBin } from "../draw/bin.js";
import { blankFigure, type Figure, fittedFont, fixed, text } from "../draw/shapes.js";
import { drawOutside, drawPiles, type Outside } from "../draw/tray.js";
import type { BinBox } from "../layout/bin-box.js";
import { areaBelow, FINGER } from "../layout/geometry.js";
import { arrange, chooseShelving } from "../layout/shelves.js";
import { pileStrip } from "../layout/strip.js";
import { needsOf, plainNeeds, type Room } from "./layouts.js";
import { type Move, movesToCome } from "./pointers.js";

export interface BoardMarks {
  /** How many items each bin has room drawn for, at least. */
  room?: number;
  /** Leave it out for no tray. */
  tray?: "plain" | "withRoomOutside";
  /** Words in place of the tray. */
  banner?: string;
  /** The color to ring in the tray. */
  pile?: number | undefined;
  /** The items that could find no slot. */
  outside?: Outside;
  bins?(bin: BinContents): BinLook;
  moves?: Move[];
}

/** A board with at least `places` bins. */
export function contentsOf(problem: Problem, board: Board, places = 0): Contents {
  return problem.recording.boardContents(board, places);
}

export function boardFigure(
  problem: Problem,
  contents: Contents,
  room: Room,
  marks: BoardMarks = {},
): Figure {
  const figure = blankFigure(room, contents);
  const colors = problem.labels.length + (marks.tray === "withRoomOutside" ? 2 : 0);
  const piles = pileStrip(room, 4, { ...needsOf(problem, room), colors, forHands: true });
  const trayEnd = piles.y + piles.height + clamp(room.height * 0.03, 6, 24);
  const area = areaBelow(room, marks.tray ? trayEnd : 0);
  const peaks = contents.bins.map(({ size }) => Math.max(size, marks.room ?? 0));
  const leastPitch = room.purpose === "hands" ? FINGER : 0;
  const needs = { ...plainNeeds(problem, peaks, room), leastPitch };
  const boxes = arrange(needs, chooseShelving(needs, area), area);
  if (marks.banner) {
    const font = fittedFont(marks.banner, piles.size * 0.9, room.width);
    const words = text([room.width / 2, trayEnd / 2], marks.banner, font, "good", { bold: true });
    figure.backdrop.push(fixed("banner", [words]));
  } else if (marks.tray) {
    drawPiles(figure, problem, piles, {
      squares: ({ color }) => (color === marks.pile ? "ringed" : "plain"),
    });
  }
  if (marks.outside) drawOutside(figure, problem, piles, marks.outside);
  for (const [at, bin] of contents.bins.entries()) {
    drawBin(figure, problem, bin, boxes[at] as BinBox, marks.bins?.(bin));
  }
  figure.backdrop.push(...movesToCome(problem, contents.bins, boxes, marks.moves ?? []));
  return figure;
}
