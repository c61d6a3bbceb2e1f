// The proof's failed attempt: one bin fewer than the result, and what a bound keeps out of them.
import type { BinContents, Bound, Pile, Square } from "../../pkg/colored_bins.js";
import { type BinLook, drawBin } from "../draw/bin.js";
import { blankFigure, type Figure } from "../draw/shapes.js";
import type { Look } from "../draw/square.js";
import { drawItems, drawPiles } from "../draw/tray.js";
import type { BinBox } from "../layout/bin-box.js";
import { range } from "../layout/geometry.js";
import { layOut } from "../layout/stage.js";
import { placesAround } from "../layout/window.js";
import type { Problem } from "../problem/problem.js";
import { LABELS } from "../words/labels.js";
import { brief } from "../words/sentence.js";
import { needsOf, portionFor, type Room } from "./layouts.js";

/** How far the attempt has got: empty bins, their usable slots marked, or filled. */
export type Progress = "empty" | "marked" | "filled";

/** What a bound makes of a bin, when `color` is the one that it counts. */
export function boundLook(bound: Bound, color: number, bin: BinContents): BinLook {
  const isUnder = (slot: number): boolean =>
    bin.squares.some((square) => square.slot === slot && square.color === color);
  const isUnpaired = (square: Square): boolean =>
    square.color === color && square.slot === bin.size - 1;
  const looks: Record<Bound, BinLook> = {
    space: { slots: () => "open" },
    spacing: { slots: (slot) => (slot % 2 === 1 || isUnder(slot - 1) ? "barred" : "open") },
    separators: {
      squares: (square) => (isUnpaired(square) ? "ringed" : "plain"),
      slots: (slot) => (isUnder(slot - 1) ? "barred" : undefined),
    },
  };
  return { ...looks[bound], barred: color };
}

export function attemptFigure(
  problem: Problem,
  room: Room,
  bound: Bound,
  progress: Progress,
): Figure {
  const { recording, finalBins } = problem;
  const { maxColor } = problem.census;
  const count = finalBins - 1;
  const attempt = recording.attempt(bound);
  const own = { bins: count, row: 0, hasOverview: false };
  const peaks = (): number[] => [...attempt.sizes()];
  const layout = layOut({ ...needsOf(problem, room), ...own, peaks, kept: () => [] }, room);
  // Of too many bins the last show, since their numbers tell how many there are.
  const boxes =
    "during" in layout.bins
      ? layout.bins.during
      : layout.bins.boxesFor(placesAround(count, layout.bins.span, count));
  const portion = portionFor(problem, layout, boxes);
  const isFilled = progress === "filled";
  const figure = blankFigure(
    room,
    isFilled ? recording.attemptContents(attempt, portion) : recording.contents(0, portion),
  );
  attempt.free();

  const isReal = bound === problem.deciding;
  const shortfall = problem.shortfalls[bound];
  // The items that another bound does not count are set aside.
  const outsideLook = ({ color, slot }: Square, pile: Pile): Look => {
    const isCounted =
      bound === "space" || (color === maxColor && slot < shortfall && pile.count > 0);
    return isCounted ? "ringed" : isReal ? "plain" : "faded";
  };
  const outside = {
    label: shortfall > 0 ? LABELS.outside : LABELS.aside,
    tone: shortfall > 0 ? "accent" : "muted",
    sparse: true,
    squares: outsideLook,
  };
  const hasTray = figure.contents.piles.some((pile) => pile.count > 0);
  if (hasTray) {
    (layout.itemByItem ? drawItems : drawPiles)(
      figure,
      problem,
      layout.tray,
      isFilled ? outside : {},
    );
  }
  for (const at of range(boxes.length)) {
    const bin = figure.contents.bins[at] as BinContents;
    const ordinal = ({ slot }: Square): string => brief(bin.place * problem.limit + slot + 1);
    drawBin(figure, problem, bin, boxes[at] as BinBox, {
      ...(progress !== "empty" && boundLook(bound, maxColor, bin)),
      numbered: bound === "space" && !isReal ? ordinal : undefined,
    });
  }
  return figure;
}
