// What the greedy methods make of a problem: one alone, or both beside our result at one scale.

import type { Board } from "../../../pkg/colored_bins.js";
import { type Problem, resultOf } from "../../problem/problem.js";
import { DESCRIBE } from "../../words/descriptions.js";
import { METHOD_NAMES, type Method } from "../../words/greedy.js";
import { plural, terms } from "../../words/sentence.js";
import { type BinStyle, drawBins } from "../draw/bin.js";
import {
  blankFigure,
  type Figure,
  fixed,
  LEADING,
  sprites,
  text,
  textWidth,
} from "../draw/shapes.js";
import type { BinBox } from "../layout/bin-box.js";
import { type BinNeeds, layOutBins, slotSize } from "../layout/bins.js";
import {
  areaOf,
  centerOf,
  inset,
  noteFont,
  type Point,
  splitLeft,
  splitTop,
} from "../layout/geometry.js";
import { contentsOf } from "./board.js";
import { runLayout } from "./run-layout.js";
import { binNeeds, type Viewport } from "./viewport.js";

/** Beyond this, three packings do not fit the stage legibly. */
export const MOST_COMPARED = 120;

/** In the widths of a title. On a narrower stage, each title stands above its packing. */
const LEAST_WIDTH = 2.5;

/** In the order shown. */
const METHODS: Method[] = ["firstFit", "mostFrequent", "optimal"];

export function packingBy(problem: Problem, method: Method): Board {
  if (method === "optimal") return resultOf(problem);
  return method === "firstFit"
    ? problem.recording.firstFit()
    : problem.recording.mostFrequentFirst();
}

export function titleOf(method: Method, { bins }: Board): string {
  return `${METHOD_NAMES[method]}: ${plural(bins.length, "bin")}`;
}

function needsOf(problem: Problem, viewport: Viewport, { bins }: Board): BinNeeds {
  const sizes = bins.map((bin) => bin.length);
  return binNeeds(problem, viewport, sizes, runLayout(problem, viewport).lying);
}

/** The items that have a bin to themselves are ringed. */
export function greedyFigure(problem: Problem, viewport: Viewport, method: Method): Figure {
  const board = packingBy(problem, method);
  const title = titleOf(method, board);
  const figure = blankFigure(viewport, [DESCRIBE.greedy(title)], contentsOf(problem, board));
  // First Fit takes the items as typed, so they can be seen to fly from the question's tray.
  const traffic = method === "firstFit" ? "filling" : "none";
  const boxes = layOutBins({ ...needsOf(problem, viewport, board), traffic }, areaOf(viewport));
  const style = ({ size }: { size: number }): BinStyle => ({
    squares: () => (size === 1 && problem.limit > 1 ? "ringed" : "plain"),
  });
  drawBins(figure, problem, boxes, style);
  for (const [at, { squares }] of figure.bins.entries()) {
    for (const [slot, sprite] of squares.entries()) sprite.turn = (board.bins[at]?.[slot] ?? 0) + 1;
  }
  return figure;
}

/** Only the result counts as the stage's bins. */
export function comparisonFigure(problem: Problem, viewport: Viewport): Figure {
  const boards = METHODS.map((method) => packingBy(problem, method));
  const font = noteFont(viewport);
  const whole = areaOf(viewport);

  // The packings stand one above another. On a wide stage, their titles are at the left.
  const titleWidth = Math.max(
    ...METHODS.map((method, at) => textWidth(titleOf(method, boards[at] as Board), font)),
  );
  const isWide = whole.width > titleWidth * LEAST_WIDTH;
  const height = whole.height / boards.length;
  const parts = boards.map((board, at) => {
    const own = inset({ ...whole, y: whole.y + at * height, height }, font / 4);
    const [title, area] = isWide
      ? splitLeft(own, titleWidth + font)
      : splitTop(own, font * LEADING);
    return {
      board,
      title,
      area,
      needs: { ...needsOf(problem, viewport, board), digits: 0, prefersOneShelf: true },
    };
  });
  const largest = Math.min(...parts.map(({ needs, area }) => slotSize(needs, area)));
  const layouts = parts.map(({ needs, area }) => layOutBins({ ...needs, largest }, area));
  // They all start where the widest does, so that they can be compared as bars are.
  const startOf = (boxes: BinBox[]): number => Math.min(...boxes.map(({ x }) => x));
  const left = startOf(layouts.flat());
  const spare = isWide ? left - (parts[0]?.area.x ?? 0) : 0;

  const figures = parts.map(({ board, title }, at) => {
    const name = titleOf(METHODS[at] as Method, board);
    const contents = contentsOf(problem, board);
    const colors = contents.bins.map(({ squares }) =>
      squares.map(({ color }) => terms(problem).color(color)),
    );
    const figure = blankFigure(viewport, [DESCRIBE.compared(name, colors)], contents);
    const centered = layouts[at] ?? [];
    const boxes = centered.map((box) => ({ ...box, x: box.x - startOf(centered) + left }));
    const tone = METHODS[at] === "optimal" ? "accent" : "ink";
    const start: Point = [
      isWide ? title.x + spare : Math.min(left, whole.width - titleWidth),
      centerOf(title)[1],
    ];
    drawBins(figure, problem, boxes, () => ({ unnumbered: true }));
    figure.loose.push(
      fixed("title", [text(start, name, font, tone, { bold: true, anchor: "start" })]),
    );
    return figure;
  });
  const ours = figures.pop() as Figure;
  ours.description = [DESCRIBE.comparison, ...figures.flatMap(({ description }) => description)];
  for (const [at, other] of figures.entries()) {
    for (const { label: _, ...sprite } of sprites(other)) {
      ours.loose.push({ ...sprite, key: `${METHODS[at]}-${sprite.key}` });
    }
  }
  return ours;
}
