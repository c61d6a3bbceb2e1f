// Bins that a student fills, on the stage or on a worksheet.
import type { BinContents, Board, Contents } from "../../../pkg/colored_bins.js";
import type { Problem } from "../../problem/problem.js";
import { type BinStyle, drawBins } from "../draw/bin.js";
import { blankFigure, type Figure, fittedFont, fixed, text } from "../draw/shapes.js";
import { drawPiles, type PileStyle } from "../draw/tray.js";
import { layOutBins } from "../layout/bins.js";
import { areaOf, centerOf, noteFont, splitTop } from "../layout/geometry.js";
import { type Move, movesToCome } from "./pointers.js";
import { binNeeds, finishedNeeds, type Viewport } from "./viewport.js";

export interface BoardHighlights {
  /** How many items each bin has room drawn for, at least. */
  leastSlots?: number;
  /** Leave it out for no tray. */
  tray?: "plain" | "withRoomOutside";
  /** Words in place of the tray, for a packing that is finished. Its empty bins are left out. */
  banner?: string;
  /** The color to ring in the tray. */
  pile?: number | undefined;
  /** The items that could find no slot. */
  outside?: PileStyle["outside"];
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
  const { banner, tray, leastSlots = 0, moves = [] } = highlights;
  const bins = contents.bins.filter(({ size }) => size > 0 || !banner);
  const figure = blankFigure(viewport, { ...contents, bins });
  let area = areaOf(viewport);
  if (banner) {
    const font = fittedFont(banner, noteFont(viewport) * 1.8, area.width);
    const [band, rest] = splitTop(area, font * 1.5);
    const words = text(centerOf(band), banner, font, "good", { bold: true });
    figure.backdrop.push(fixed("banner", [words]));
    area = rest;
  } else if (tray) {
    area = drawPiles(figure, problem, area, {
      tappable: true,
      hasRoomOutside: tray === "withRoomOutside",
      outside: highlights.outside,
      squares: ({ color }) => (color === highlights.pile ? "ringed" : "plain"),
    });
  }
  const isFinished = banner !== undefined || !tray;
  const sizes = bins.map(({ size }) => Math.max(size, isFinished ? 0 : leastSlots));
  const needs = (isFinished ? finishedNeeds : binNeeds)(problem, viewport, sizes);
  // A student must see where the next item would go.
  const boxes = layOutBins({ ...needs, leastSpare: Number(!isFinished) }, area).map((box, at) => ({
    ...box,
    place: bins[at]?.place ?? at,
  }));
  drawBins(figure, problem, boxes, highlights.bins);
  figure.loose.push(...movesToCome(problem, bins, boxes, moves));
  return figure;
}
