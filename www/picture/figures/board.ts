// Bins that a student fills, on the stage or on a worksheet.
import type { BinContents, Board, Contents } from "../../../pkg/colored_bins.js";
import { clamp } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { type BinStyle, drawBin } from "../draw/bin.js";
import { blankFigure, type Figure, fittedFont, fixed, text } from "../draw/shapes.js";
import { drawOutside, drawPiles, type Outside } from "../draw/tray.js";
import type { BinBox } from "../layout/bin-box.js";
import { areaBelow, FINGER } from "../layout/geometry.js";
import { arrange, chooseShelving } from "../layout/shelves.js";
import { pileStrip } from "../layout/strip.js";
import { needsOf, plainNeeds, type Viewport } from "./layouts.js";
import { type Move, movesToCome } from "./pointers.js";

export interface BoardHighlights {
  /** How many items each bin has room drawn for, at least. */
  leastSlots?: number;
  /** Leave it out for no tray. */
  tray?: "plain" | "withRoomOutside";
  /** Words in place of the tray. */
  banner?: string;
  /** The color to ring in the tray. */
  pile?: number | undefined;
  /** The items that could find no slot. */
  outside?: Outside;
  bins?(bin: BinContents): BinStyle;
  moves?: Move[];
}

/** A board with at least `places` bins. */
export function contentsOf(problem: Problem, board: Board, places = 0): Contents {
  return problem.recording.boardContents(board, places);
}

export function boardFigure(
  problem: Problem,
  contents: Contents,
  viewport: Viewport,
  highlights: BoardHighlights = {},
): Figure {
  const figure = blankFigure(viewport, contents);
  const colors = problem.labels.length + (highlights.tray === "withRoomOutside" ? 2 : 0);
  const piles = pileStrip(viewport, 4, { ...needsOf(problem, viewport), colors, isExercise: true });
  const trayEnd = piles.y + piles.height + clamp(viewport.height * 0.03, 6, 24);
  const area = areaBelow(viewport, highlights.tray ? trayEnd : 0);
  const peaks = contents.bins.map(({ size }) => Math.max(size, highlights.leastSlots ?? 0));
  const leastPitch = viewport.purpose === "exercise" ? FINGER : 0;
  const needs = { ...plainNeeds(problem, peaks, viewport), leastPitch };
  const boxes = arrange(needs, chooseShelving(needs, area), area);
  if (highlights.banner) {
    const font = fittedFont(highlights.banner, piles.size * 0.9, viewport.width);
    const words = text([viewport.width / 2, trayEnd / 2], highlights.banner, font, "good", {
      bold: true,
    });
    figure.backdrop.push(fixed("banner", [words]));
  } else if (highlights.tray) {
    drawPiles(figure, problem, piles, {
      squares: ({ color }) => (color === highlights.pile ? "ringed" : "plain"),
    });
  }
  if (highlights.outside) drawOutside(figure, problem, piles, highlights.outside);
  for (const [at, bin] of contents.bins.entries()) {
    drawBin(figure, problem, bin, boxes[at] as BinBox, highlights.bins?.(bin));
  }
  figure.backdrop.push(...movesToCome(problem, contents.bins, boxes, highlights.moves ?? []));
  return figure;
}
