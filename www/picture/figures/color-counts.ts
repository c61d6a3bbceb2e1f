// The items laid out color by color, each color after its count.

import type { Pile } from "../../../pkg/colored_bins.js";
import { clamp } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { DESCRIBE } from "../../words/descriptions.js";
import { LABELS } from "../../words/labels.js";
import { numeral } from "../../words/sentence.js";
import { blankFigure, box, type Figure, fixed, text, textWidth } from "../draw/shapes.js";
import { ellipsis, itemSquare } from "../draw/square.js";
import { fitsIn, flow, largestFitting } from "../layout/flow.js";
import { areaOf, FINGER, largestSquare, type Point, splitTop } from "../layout/geometry.js";
import { abridged } from "../layout/line-up.js";
import { runLayout } from "./run-layout.js";
import { NO_PORTION, trayPortion, type Viewport } from "./viewport.js";

/** Of a problem that is not drawn whole, only this many colors show, each in one line. */
const MOST_COLORS = 8;
/** A line for each color makes a bar chart, which is worth squares of this share of the size. */
const BAR_CHART_SHARE = 0.6;

/** The items of `maxColor` are framed. */
export function colorCountsFigure(problem: Problem, viewport: Viewport, maxColor?: number): Figure {
  const { isWhole } = runLayout(problem, viewport);
  const { maxCount } = problem.census;
  const longest = isWhole ? maxCount : clamp(Math.floor(viewport.width / 60), 4, maxCount);
  const portion = isWhole
    ? trayPortion(problem, isWhole)
    : { ...NO_PORTION, pileDepth: longest, mostPiles: MOST_COLORS };
  const figure = blankFigure(
    viewport,
    [DESCRIBE.colorCounts(problem.swatches[maxColor ?? -1])],
    problem.recording.contents(0, portion),
  );
  const { piles } = figure.contents;
  const unshown = problem.labels.length - piles.length;
  const [area, foot] = splitTop(areaOf(viewport), viewport.height - (unshown > 0 ? 36 : 8));

  /** The room that a color takes. In a `chart`, each takes a line of its own. */
  function groupOf({ color, count }: Pile, size: number, isChart: boolean) {
    const font = clamp(size * 0.5, 11, 40);
    const widest = isChart ? maxCount : count;
    const left = textWidth(numeral(widest), font) + font;
    const isNamed = viewport.width > 560 && (isChart || color === problem.census.maxColor);
    const right = isNamed ? textWidth(LABELS.maxColor, font * 0.8) + font : size * 0.3;
    // An abridged line keeps its length in proportion.
    const lengthOf = (count: number): number =>
      Math.max(Math.min(3, count), Math.round((longest * count) / maxCount));
    const most = Math.max(1, Math.floor((area.width - left - right) / size));
    const perLine = Math.ceil(lengthOf(widest) / Math.ceil(lengthOf(widest) / most));
    const lines = Math.ceil(lengthOf(count) / perLine);
    const least = viewport.purpose === "exercise" ? FINGER : 0;
    const width = Math.max(least, left + perLine * size + right);
    const height = Math.max(least, (lines + 0.3) * size);
    return { width, height, font, left, right, isNamed, perLine, lines, places: lengthOf(count) };
  }
  const groupsOf = (size: number, isChart: boolean) =>
    piles.map((pile) => groupOf(pile, size, isChart));
  const column = (size: number) => {
    const width = Math.min(area.width, groupsOf(size, true)[0]?.width ?? 0);
    return { ...area, x: (viewport.width - width) / 2, width };
  };
  const largest = largestSquare(viewport) * 0.8;
  const wrapped = largestFitting(largest, (size) => fitsIn(groupsOf(size, true), column(size)));
  const unwrapped = largestFitting(wrapped, (size) =>
    groupsOf(size, true).every(({ lines }) => lines === 1),
  );
  const inChart = unwrapped >= wrapped * BAR_CHART_SHARE || !isWhole ? unwrapped : wrapped;
  const inLines = largestFitting(largest, (size) => fitsIn(groupsOf(size, false), area));
  const isChart = wrapped >= inLines * BAR_CHART_SHARE || !isWhole;
  const size = isChart ? inChart : inLines;
  const groups = groupsOf(size, isChart);

  for (const [at, rect] of flow(groups, isChart ? column(size) : area).entries()) {
    const { color, count, squares } = piles[at] as Pile;
    const { font, left, right, isNamed, perLine, lines, places } = groups[at] as (typeof groups)[0];
    const { x, y, width, height } = rect;
    const middle = y + height / 2;
    const top = y + (height - lines * size) / 2;
    const shapes = [
      text([x + left - font * 0.3, middle], numeral(count), font, "ink", { anchor: "end" }),
    ];
    for (const [place, index] of abridged(count, places).entries()) {
      const across = place % perLine;
      const down = Math.floor(place / perLine);
      const corner: Point = [x + left + across * size, top + down * size];
      const one = index === undefined ? undefined : squares[index];
      if (one) figure.loose.push(itemSquare(problem, one, ["counts", corner, size]));
      else shapes.push(ellipsis(corner, size));
    }
    if (color === maxColor) {
      const frame = { x, y: y + 1, width: width - 2, height: height - 2 };
      shapes.unshift(box(frame, size * 0.2, { fill: "wash", stroke: "accent", weight: 3 }));
      const name: Point = [x + width - right / 2, middle];
      if (isNamed) shapes.push(text(name, LABELS.maxColor, font * 0.8, "accent", { bold: true }));
    }
    figure.backdrop.push(fixed(`tally-${color}`, shapes));
    figure.targets.push({ x, y, width, height, spot: { tray: color }, top: undefined });
  }
  if (unshown > 0) {
    const more = text([viewport.width / 2, foot.y + 14], LABELS.moreColors(unshown), 18, "muted");
    figure.backdrop.push(fixed("more", [more]));
  }
  return figure;
}
