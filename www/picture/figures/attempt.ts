// The proof's failed attempt: one bin fewer than the result, and what a bound keeps out of them.
import type { BinContents, Bound, Pile, Square } from "../../../pkg/colored_bins.js";
import type { Problem } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import { compact } from "../../words/sentence.js";
import { type BinStyle, drawBin } from "../draw/bin.js";
import { blankFigure, type Figure, fixed, text } from "../draw/shapes.js";
import type { SquareStyle } from "../draw/square.js";
import { drawTray } from "../draw/tray.js";
import type { BinBox } from "../layout/bin-box.js";
import type { Point } from "../layout/geometry.js";
import { type Layout, layOut } from "../layout/stage.js";
import { placesAround } from "../layout/window.js";
import { needsOf, portionFor, type Viewport } from "./layouts.js";

const FEW_BINS = 8;

/** How far the attempt has got: empty bins, their usable slots marked, or filled. */
export type Progress = "empty" | "marked" | "filled";

/** What a bound makes of a bin, when `color` is the one that it counts. */
function boundStyle(bound: Bound, color: number, bin: BinContents): BinStyle {
  const isUnder = (slot: number): boolean =>
    bin.squares.some((square) => square.slot === slot && square.color === color);
  const isUnpaired = (square: Square): boolean =>
    square.color === color && square.slot === bin.size - 1;
  const looks: Record<Bound, BinStyle> = {
    space: { slots: () => "open" },
    spacing: { slots: (slot) => (slot % 2 === 1 || isUnder(slot - 1) ? "barred" : "open") },
    separators: {
      squares: (square) => (isUnpaired(square) ? "ringed" : "plain"),
      slots: (slot) => (isUnder(slot - 1) ? "barred" : undefined),
    },
  };
  return { ...looks[bound], barred: color };
}

function drawOutsiders(figure: Figure, problem: Problem, layout: Layout, bound: Bound): void {
  const { contents } = figure;
  const [shortfall, isReal] = [problem.shortfalls[bound], bound === problem.deciding];
  const isCounted = ({ color }: Pile | Square): boolean =>
    bound === "space" || color === problem.census.maxColor;
  if (shortfall === 0) {
    drawTray(figure, problem, layout, {
      label: LABELS.aside,
      sparse: true,
      squares: () => "faded",
    });
    return;
  }
  // Beside those that stay outside, the items that another bound does not count would mislead.
  if (!isReal && bound !== "space") {
    const own = (pile: Pile): Pile => ({
      ...pile,
      count: shortfall,
      squares: pile.squares.slice(0, shortfall),
    });
    contents.piles = contents.piles.filter(isCounted).map(own);
    const at: Point = [figure.width - 2, layout.tray.y + layout.tray.size / 2];
    figure.backdrop.push(
      fixed("aside", [text(at, LABELS.restAside, layout.tray.font, "muted", { anchor: "end" })]),
    );
  }
  const squares = (square: Square): SquareStyle => (isCounted(square) ? "ringed" : "plain");
  drawTray(figure, problem, layout, {
    label: LABELS.outside,
    tone: "accent",
    sparse: true,
    squares,
  });
}

export function attemptFigure(
  problem: Problem,
  viewport: Viewport,
  bound: Bound,
  progress: Progress,
): Figure {
  const { recording, finalBins } = problem;
  const { maxColor } = problem.census;
  const count = finalBins - 1;
  const attempt = recording.attempt(bound);
  const own = { bins: count, row: 0, hasOverview: false };
  // A few bins are drawn alike, so that their lengths hint at nothing.
  const peaks = (): number[] => {
    const sizes = [...attempt.sizes()];
    return count <= FEW_BINS ? sizes.map(() => Math.max(...sizes)) : sizes;
  };
  const layout = layOut({ ...needsOf(problem, viewport), ...own, peaks, kept: () => [] }, viewport);
  // Of too many bins the last show, since their numbers tell how many there are.
  const boxes =
    "during" in layout.bins
      ? layout.bins.during
      : layout.bins.boxesFor(placesAround(count, layout.bins.span, count));
  const portion = portionFor(problem, layout, boxes);
  const isFilled = progress === "filled";
  const figure = blankFigure(
    viewport,
    isFilled ? recording.attemptContents(attempt, portion) : recording.contents(0, portion),
  );
  attempt.free();

  const isReal = bound === problem.deciding;
  if (isFilled) drawOutsiders(figure, problem, layout, bound);
  else drawTray(figure, problem, layout, {});
  for (const [at, bin] of figure.contents.bins.entries()) {
    const ordinal = ({ slot }: Square): string => compact(bin.place * problem.limit + slot + 1);
    drawBin(figure, problem, bin, boxes[at] as BinBox, {
      ...(progress !== "empty" && boundStyle(bound, maxColor, bin)),
      numbered: bound === "space" && !isReal ? ordinal : undefined,
    });
  }
  return figure;
}
