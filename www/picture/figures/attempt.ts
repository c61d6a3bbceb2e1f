// The proof's failed attempt: one bin fewer than the result, and what a bound keeps out of them.

import type { BinContents, Bound, Pile, Portion, Square } from "../../../pkg/colored_bins.js";
import { clamp } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { DESCRIBE } from "../../words/descriptions.js";
import { LABELS } from "../../words/labels.js";
import { compact } from "../../words/sentence.js";
import { type BinStyle, drawBins } from "../draw/bin.js";
import { blankFigure, box, type Figure, fittedFont, fixed, text } from "../draw/shapes.js";
import { itemSquare } from "../draw/square.js";
import { drawAsTyped, drawPiles } from "../draw/tray.js";
import type { BinBox } from "../layout/bin-box.js";
import {
  areaOf,
  inset,
  largestSquare,
  noteFont,
  type Rect,
  splitLeft,
  splitTop,
} from "../layout/geometry.js";
import { cornerOf, fitGrid } from "../layout/grid.js";
import { placesAround } from "../layout/window.js";
import { boxesFor } from "./bin-room.js";
import { runLayout } from "./run-layout.js";
import { binNeeds, binsPortion, trayPortion, type Viewport } from "./viewport.js";

/** Of a problem that is not drawn whole, no more items than this are drawn outside. */
const MOST_OUTSIDE = 12;

/** How far the attempt has got: empty bins, their usable slots marked, or filled. */
export type Progress = "empty" | "marked" | "filled";

/** What a bound makes of a bin, when `color` is the one that it counts. */
function boundStyle(bound: Bound, color: number, bin: BinContents): BinStyle {
  const holds = (slot: number): boolean =>
    bin.squares.some((square) => square.slot === slot && square.color === color);
  const endsBin = (square: Square): boolean =>
    square.color === color && square.slot === bin.size - 1;
  const afterColor: BinStyle["slots"] = (slot) => (holds(slot - 1) ? "barred" : undefined);
  const styles: Record<Bound, BinStyle> = {
    space: { slots: () => "open" },
    spacing: { paired: true, slots: afterColor },
    separators: { squares: (square) => (endsBin(square) ? "ringed" : "plain"), slots: afterColor },
  };
  return { ...styles[bound], barred: color };
}

/** Parts the items in no bin into those that the bound keeps out, and those that it ignores. */
function partOutside(problem: Problem, bound: Bound, piles: Pile[]): [Square[], Pile[]] {
  const shortfall = problem.shortfalls[bound];
  const taken = ({ color, count }: Pile): number =>
    bound === "space" ? count : color === problem.census.maxColor ? shortfall : 0;
  const rest = (pile: Pile): Pile => ({
    ...pile,
    count: pile.count - taken(pile),
    squares: pile.squares.slice(taken(pile)),
  });
  return [piles.flatMap((pile) => pile.squares.slice(0, taken(pile))), piles.map(rest)];
}

/** Draws the items in a frame of their own, beside the bins or below. Returns the bins' area. */
function drawOutside(
  figure: Figure,
  problem: Problem,
  area: Rect,
  squares: Square[],
  count: number,
): Rect {
  const share = clamp((1.5 * squares.length) / problem.itemCount, 0.26, 0.45);
  const [rest, own] =
    area.width > area.height
      ? splitLeft(area, area.width * (1 - share))
      : splitTop(area, area.height * (1 - share));
  const words = LABELS.countOutside(count);
  const font = fittedFont(words, noteFont(figure) * 1.5, own.width * 0.85);
  const [, inside] = splitTop(inset(own, font * 0.6), font * 1.5);
  const grid = fitGrid(squares.length, inside, { largest: largestSquare(figure) });
  const width = Math.min(own.width - 4, Math.max(grid.width + font, font * 7.5));
  const middle = grid.x + grid.width / 2;
  const frame = { x: middle - width / 2, y: grid.y - font * 1.9, width };
  const pen = { fill: "wash", stroke: "accent", weight: 3 };
  figure.backdrop.push(
    fixed("outside", [
      box({ ...frame, height: grid.height + font * 2.35 }, font * 0.5, pen),
      text([middle, grid.y - font * 0.85], words, font, "accent", { bold: true }),
    ]),
  );
  for (const [at, one] of squares.entries()) {
    figure.loose.push(itemSquare(problem, one, ["outside", cornerOf(grid, at), grid.size]));
  }
  return area.width > area.height ? { ...rest, width: rest.width - font } : rest;
}

function attemptBoxes(
  problem: Problem,
  viewport: Viewport,
  area: Rect,
  bound: Bound,
  sizesOfBins: () => number[],
): BinBox[] {
  const layout = runLayout(problem, viewport);
  const count = problem.finalBins - 1;
  // Slots that are counted are all drawn.
  const countsSlots = bound !== "separators" && problem.shortfalls[bound] > 0;
  const sizes = layout.isWhole
    ? sizesOfBins().map((own) => (countsSlots ? problem.limit : own))
    : [];
  const needs = {
    ...binNeeds(problem, viewport, sizes, layout.lying),
    paired: bound === "spacing",
  };
  const boxes = boxesFor(problem, layout, needs, count, area);
  // In a window the last bins show, since their numbers tell how many there are.
  const places = placesAround(count, boxes.length, count);
  return boxes.map((box, at) => ({ ...box, place: places[at] ?? at }));
}

export function attemptFigure(
  problem: Problem,
  viewport: Viewport,
  bound: Bound,
  progress: Progress,
): Figure {
  const { recording } = problem;
  const { isWhole } = runLayout(problem, viewport);
  const attempt = recording.attempt(bound);
  const isFilled = progress === "filled";
  const contentsOf = (portion: Portion) =>
    isFilled ? recording.attemptContents(attempt, portion) : recording.contents(0, portion);

  const depth = isWhole ? problem.itemCount : MOST_OUTSIDE;
  const { piles } = contentsOf({ ...trayPortion(problem, isWhole), pileDepth: depth });
  const [outside, ignored] = isFilled ? partOutside(problem, bound, piles) : [[], piles];
  const description = DESCRIBE.attempt(
    problem,
    progress === "empty" ? undefined : bound,
    isFilled ? problem.shortfalls[bound] : 0,
  );
  const figure = blankFigure(viewport, description, { bins: [], row: [], piles: ignored });
  const setAside = { label: LABELS.aside };
  let area = areaOf(viewport);
  if (ignored.some(({ count }) => count > 0)) {
    area = (isWhole ? drawAsTyped : drawPiles)(figure, problem, area, isFilled ? setAside : {});
  }
  if (outside.length > 0) {
    area = drawOutside(figure, problem, area, outside.slice(0, depth), problem.shortfalls[bound]);
  }

  const boxes = attemptBoxes(problem, viewport, area, bound, () => [...attempt.sizes()]);
  const { bins } = contentsOf(binsPortion(boxes, isWhole));
  attempt.free();
  figure.contents = { bins, row: [], piles, isPartial: bins.length < problem.finalBins - 1 };
  const ignoresColor = bound === "space" && bound !== problem.deciding;
  drawBins(figure, problem, boxes, (bin) => ({
    ...(progress !== "empty" && boundStyle(bound, problem.census.maxColor, bin)),
    numbered: ignoresColor
      ? ({ slot }) => compact(bin.place * problem.limit + slot + 1)
      : undefined,
  }));
  return figure;
}
