// What the greedy methods make of a problem: one alone, or both beside our result at one scale.

import type { Board } from "../../../pkg/colored_bins.js";
import { sum } from "../../math.js";
import { type Problem, resultOf } from "../../problem/problem.js";
import { DESCRIBE } from "../../words/descriptions.js";
import { METHOD_NAMES, type Method } from "../../words/greedy.js";
import { plural, terms } from "../../words/sentence.js";
import { type BinStyle, drawBins, drawShelves } from "../draw/bin.js";
import {
  blankFigure,
  type Figure,
  fixed,
  LEADING,
  paragraph,
  sprites,
  textWidth,
} from "../draw/shapes.js";
import { type BinNeeds, layOutBins } from "../layout/bins.js";
import {
  areaOf,
  inset,
  noteFont,
  type Rect,
  SMALLEST_FONT,
  splitLeft,
  splitTop,
} from "../layout/geometry.js";
import { contentsOf } from "./board.js";
import { headlineIn } from "./pointers.js";
import { asTypedFigure } from "./question.js";
import { runLayout } from "./run-layout.js";
import { binNeeds, type Viewport } from "./viewport.js";

/** Beyond this, three packings do not fit the stage legibly. */
export const MOST_COMPARED = 120;

/** In the order shown. */
const METHODS: Method[] = ["firstFit", "mostFrequent", "optimal"];

export function packingBy(problem: Problem, method: Method): Board {
  if (method === "optimal") return resultOf(problem);
  return method === "firstFit"
    ? problem.recording.firstFit()
    : problem.recording.mostFrequentFirst();
}

function titleOf(method: Method, { bins }: Board): string {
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
  const [, area] = asTypedFigure(problem, viewport, []);
  // First Fit takes the items as typed, so they can be seen to fly from the question's tray.
  const traffic = method === "firstFit" ? "merging" : "none";
  const boxes = layOutBins({ ...needsOf(problem, viewport, board), traffic }, area);
  const style = ({ size }: { size: number }): BinStyle => ({
    squares: () => (size === 1 && problem.limit > 1 ? "ringed" : "plain"),
  });
  drawShelves(figure, boxes);
  drawBins(figure, problem, boxes, style);
  for (const [at, { squares }] of figure.bins.entries()) {
    for (const [slot, sprite] of squares.entries()) sprite.turn = (board.bins[at]?.[slot] ?? 0) + 1;
  }
  const [top] = splitTop(areaOf(viewport), area.y);
  figure.backdrop.push(headlineIn(viewport, top, [title]));
  return figure;
}

/** Only the result counts as the stage's bins. */
export function comparisonFigure(problem: Problem, viewport: Viewport): Figure {
  const boards = METHODS.map((method) => packingBy(problem, method));
  const font = noteFont(viewport);
  const whole = areaOf(viewport);

  /** Each packing gets its share of the stage, and a title above that. */
  function divide(shares: number[], split: typeof splitTop, length: number) {
    let rest = whole;
    const parts = boards.map((board, at) => {
      const [own, next] = split(rest, (length * (shares[at] ?? 0)) / sum(shares));
      const [title, area] = splitTop(inset(own, font * 0.3), font * LEADING);
      rest = next;
      return { board, title, area, needs: needsOf(problem, viewport, board) };
    });
    const sizes = parts.map(({ needs, area }) => layOutBins(needs, area)[0]?.size ?? 0);
    return { parts, largest: Math.min(...sizes) };
  }
  const stacked = divide([1, 1, 1], splitTop, whole.height);
  const counts = boards.map(({ bins }) => bins.length + 2);
  const beside = divide(counts, splitLeft, whole.width);
  const hasRoomForTitles = beside.parts.every(
    ({ board, title }, at) =>
      textWidth(titleOf(METHODS[at] as Method, board), SMALLEST_FONT) <= title.width,
  );
  const { parts, largest } =
    hasRoomForTitles && beside.largest > stacked.largest ? beside : stacked;

  const figures = parts.map(({ board, title, area, needs }, at) => {
    const name = titleOf(METHODS[at] as Method, board);
    const contents = contentsOf(problem, board);
    const colors = contents.bins.map(({ squares }) =>
      squares.map(({ color }) => terms(problem).color(color)),
    );
    const figure = blankFigure(viewport, [DESCRIBE.compared(name, colors)], contents);
    const boxes = layOutBins({ ...needs, largest }, area);
    const tone = METHODS[at] === "optimal" ? "accent" : "ink";
    const heading: Rect = {
      ...title,
      y: Math.min(...boxes.map(({ y }) => y)) - title.height * 1.2,
    };
    drawBins(figure, problem, boxes);
    figure.loose.push(fixed("title", paragraph([name], heading, font, tone, true)));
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
