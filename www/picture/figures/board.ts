// Bins that a student fills, on the stage or on a worksheet.

import type { BinContents, Board, Contents } from "../../../pkg/colored_bins.js";
import { range } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { DESCRIBE } from "../../words/descriptions.js";
import { type BinStyle, drawBins } from "../draw/bin.js";
import { blankFigure, type Figure } from "../draw/shapes.js";
import { drawPiles, layOutPiles, type PileStyle } from "../draw/tray.js";
import type { BinBox } from "../layout/bin-box.js";
import { layOutBins } from "../layout/bins.js";
import { areaOf, splitTop } from "../layout/geometry.js";
import { type Move, movesToCome } from "./pointers.js";
import { runLayout } from "./run-layout.js";
import { binNeeds, type Viewport } from "./viewport.js";

/** Room is made for this many bins, and slots, at a time, so that most moves shift nothing. */
const BINS_AT_A_TIME = 4;
const SLOTS_AT_A_TIME = 8;
/** In px. */
const LOW_STAGE = 300;

const roundedUp = (count: number, step: number): number => Math.ceil(count / step) * step;

export interface BoardHighlights {
  /** How many items each bin has room drawn for, at least. */
  leastSlots?: number;
  /** Leave it out for no tray. */
  tray?: "plain" | "withRoomOutside";
  /** The packing is finished, so the tray and the empty bins are left out. */
  isFinished?: boolean;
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
  const { isFinished, tray, leastSlots = 0, moves = [] } = highlights;
  const bins = contents.bins.filter(({ size }) => size > 0 || !isFinished);
  const description = [
    tray && !isFinished ? DESCRIBE.board : DESCRIBE.packed,
    ...(highlights.outside ? [DESCRIBE.outside(highlights.outside.count)] : []),
    ...moves.map(({ from, to }) => DESCRIBE.arrow(from, to)),
  ];
  const figure = blankFigure(viewport, description, { ...contents, bins });
  const whole = areaOf(viewport);
  const piles: PileStyle = {
    tappable: true,
    hasRoomOutside: tray === "withRoomOutside",
    outside: highlights.outside,
    squares: ({ color }) => (color === highlights.pile ? "ringed" : "plain"),
  };
  const [, area] = splitTop(whole, tray ? layOutPiles(problem, viewport, whole, piles).height : 0);

  // A student must see where the next item would go.
  const roomFor = (size: number): number =>
    Math.min(problem.limit, Math.max(leastSlots, roundedUp(size + 1, SLOTS_AT_A_TIME) - 1));
  const isStaged = viewport.purpose === "exercise";
  const count = isStaged ? roundedUp(contents.bins.length, BINS_AT_A_TIME) : bins.length;
  const sizes = range(count).map((at) => contents.bins[at]?.size ?? 0);
  const { lying } = runLayout(problem, viewport);
  const needs = binNeeds(problem, viewport, tray ? sizes.map(roomFor) : sizes, lying);
  // On a low stage, a square on its way to another bin passes over the piles.
  const traffic = viewport.height < LOW_STAGE ? "filling" : "merging";
  const all = layOutBins({ ...needs, traffic: isStaged ? traffic : "none" }, area);
  const boxes = bins.map(({ place }) => all[place] as BinBox);

  if (tray && !isFinished) drawPiles(figure, problem, whole, piles);
  drawBins(figure, problem, boxes, highlights.bins);
  figure.backdrop.push(...movesToCome(problem, bins, boxes, moves));
  return figure;
}
