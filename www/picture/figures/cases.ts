// The map of the algorithm's four cases, with this problem's own lit.
import type { Bound } from "../../../pkg/colored_bins.js";
import { clamp, range } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import type { Swatch } from "../../problem/swatches.js";
import { CASES, type Case, caseOf, ROUTINES } from "../../words/cases.js";
import { BOUND_NAMES, formula, largestBound } from "../../words/proof.js";
import { terms } from "../../words/sentence.js";
import { walls, wallWeight } from "../draw/bin.js";
import { cutAfter } from "../draw/row.js";
import {
  blankFigure,
  box,
  type Figure,
  fittedFont,
  fixed,
  type Paint,
  type Shape,
  text,
  wrapText,
} from "../draw/shapes.js";
import { arrow, bracket } from "../draw/signs.js";
import { square } from "../draw/square.js";
import { labelFont, slotCorner } from "../layout/bin-box.js";
import { layOutBins } from "../layout/bins.js";
import {
  areaOf,
  centerOf,
  inset,
  type Point,
  type Rect,
  spacingIn,
  splitLeft,
  splitTop,
} from "../layout/geometry.js";
import { cornerOf, fitGrid } from "../layout/grid.js";
import { drawResult } from "./result.js";
import { planOf, trayFigure, type Viewport } from "./viewport.js";

/** The thumbnails of the other cases have no colors of their own. */
const GRAYS: [Swatch, Swatch] = ["#ffffff", "#8d96a8"].map((fill) => {
  return { label: "", name: "", short: "", fill, ink: fill };
}) as [Swatch, Swatch];
const LEADING = 1.22;

/** Under the tray. When it `isClosing` the story, it is under the result and its three bounds. */
export function casesFigure(problem: Problem, viewport: Viewport, isClosing: boolean): Figure {
  const [figure, area] = (isClosing ? resultAndBounds : trayFigure)(problem, viewport);
  const inColumns = area.width > area.height * 1.1;
  const font = inColumns
    ? clamp(Math.min(area.width / 58, area.height / 17), 9, 28)
    : clamp(Math.min(area.width / 27, area.height / 30), 9, 24);
  const shapes: Shape[] = [];
  const cards: Rect[] = [];
  let rest = area;
  for (const { name, meaning, cases } of ROUTINES) {
    const tone = cases.includes(caseOf(problem)) ? "accent" : "muted";
    const headHeight = font * (inColumns ? 3.1 : 1.6);
    const cardLength = (inColumns ? area.width : area.height - 2 * headHeight) / CASES.length;
    const [group, next] = inColumns
      ? splitLeft(rest, cardLength * cases.length)
      : splitTop(rest, headHeight + cardLength * cases.length);
    const [head, body] = splitTop(group, headHeight);
    rest = next;
    if (inColumns) {
      const [x, foot] = [centerOf(head)[0], head.y + head.height - font * 0.35];
      shapes.push(
        text([x, head.y + font * 0.6], name, font * 1.1, tone, { bold: true }),
        text([x, head.y + font * 1.85], meaning, fittedFont(meaning, font, head.width), tone),
        bracket(head.x + font * 0.3, head.x + head.width - font * 0.3, foot, font * 0.3, tone),
      );
    } else {
      const words = `${name}: ${meaning}`;
      const size = fittedFont(words, font, head.width * 0.95);
      shapes.push(text(centerOf(head), words, size, tone, { bold: true }));
    }
    for (const at of cases.keys()) {
      const { x, y } = body;
      cards.push(
        inColumns
          ? { ...body, x: x + at * cardLength, width: cardLength }
          : { ...body, y: y + at * cardLength, height: cardLength },
      );
    }
  }
  figure.backdrop.push(fixed("routines", shapes));
  for (const [at, one] of CASES.entries()) {
    drawCard(figure, problem, one, inset(cards[at] as Rect, font * 0.25), font, inColumns);
  }
  return figure;
}

function paragraph(lines: string[], area: Rect, font: number, tone: Paint, bold = false): Shape[] {
  const [x, middle] = centerOf(area);
  return lines.map((line, at) =>
    text([x, middle + (at - (lines.length - 1) / 2) * font * LEADING], line, font, tone, { bold }),
  );
}

/** The condition, a thumbnail and the method: one under another, or with the thumbnail first. */
function drawCard(
  figure: Figure,
  problem: Problem,
  one: Case,
  card: Rect,
  font: number,
  isColumn: boolean,
): void {
  const isLit = one === caseOf(problem);
  const inner = inset(card, font * 0.3);
  const [beside, words] = isColumn ? [undefined, inner] : splitLeft(inner, inner.width * 0.32);
  const [head, belowHead] = splitTop(words, font * LEADING * (isColumn ? 2 : 1));
  const linesOf = ({ method }: Case): string[] => wrapText(method, font * 0.88, words.width);
  const footLines = Math.max(...CASES.map((each) => linesOf(each).length));
  const [between, foot] = splitTop(
    belowHead,
    isColumn ? belowHead.height - font * LEADING * footLines : 0,
  );
  const condition = isColumn ? one.condition : [one.condition.join(" ")];
  const pen = isLit
    ? { fill: "wash", stroke: "accent", weight: 3 }
    : { stroke: "faint", weight: 1.5 };
  figure.backdrop.push(
    fixed(`case-${one.name}`, [
      box(card, font * 0.6, pen),
      ...paragraph(condition, head, font, isLit ? "accent" : "muted", true),
      ...paragraph(linesOf(one), foot, font * 0.92, isLit ? "ink" : "muted"),
    ]),
  );
  const { max } = terms(problem);
  const other = problem.swatches.find((swatch) => swatch !== max) ?? GRAYS[1];
  drawThumbnail(figure, one, beside ?? between, isLit ? [max, other] : GRAYS);
}

function drawThumbnail(figure: Figure, one: Case, area: Rect, [max, other]: [Swatch, Swatch]) {
  const { bins, limit, shows } = one.thumbnail;
  const put = (letter: string, at: string, corner: Point, size: number): void => {
    figure.loose.push(square(`case-${one.name}-${at}`, letter === "W" ? max : other, corner, size));
  };
  const shapes: Shape[] = [];
  if (shows === "cuts") {
    const letters = [...bins.join("")];
    const grid = fitGrid(letters.length, area, { largest: area.width / (letters.length + 0.5) });
    for (const [at, letter] of letters.entries())
      put(letter, `${at}`, cornerOf(grid, at), grid.size);
    shapes.push(...range(bins.length - 1, 1).map((cut) => cutAfter(grid, cut * limit - 1)));
  } else {
    const sizes = bins.map((bin) => bin.length);
    const badge = shows === "countdown" ? 2 : 0;
    const needs = { sizes, limit, digits: 0, badge, largest: area.height / 4, lying: false };
    const boxes = layOutBins(needs, splitTop(area, shows === "merge" ? area.height * 0.2 : 0)[1]);
    for (const bin of boxes) {
      const { place, size, x, y, width, height } = bin;
      shapes.push(...walls(bin, { stroke: "muted", weight: wallWeight(size) }, bin.slots < limit));
      for (const [slot, letter] of [...(bins[place] ?? "")].entries()) {
        put(letter, `${place}-${slot}`, slotCorner(bin, slot), size);
      }
      const font = labelFont(size);
      if (badge) shapes.push(text([x + width / 2, y + height + font], "−1", font, "accent"));
    }
    const [from, to] = boxes;
    if (shows === "merge" && from && to) shapes.push(...arrow(from, from.slots - 1, to, 1));
  }
  figure.loose.push(fixed(`case-${one.name}-signs`, shapes));
}

/** Draws the result beside the least number of bins that each bound allows. Returns the free area. */
function resultAndBounds(problem: Problem, viewport: Viewport): [Figure, Rect] {
  const figure = blankFigure(viewport);
  const [band, below] = splitTop(areaOf(viewport), viewport.height * 0.31);
  const { isWhole } = planOf(problem, viewport);
  const [beside, list] = splitLeft(
    band,
    isWhole ? band.width * (band.width < 600 ? 0.34 : 0.46) : 0,
  );
  if (isWhole) drawResult(figure, problem, viewport, beside);

  const bounds: Bound[] = problem.capacity ? ["space", "spacing", "separators"] : ["separators"];
  const rows = [
    ...bounds.map((bound) => `${BOUND_NAMES[bound]}: ${formula(problem, bound)}`),
    largestBound(problem),
  ];
  const font = Math.min(band.height / 6, ...rows.map((row) => fittedFont(row, 32, list.width)));
  const [x, middle] = centerOf(list);
  const shapes = rows.map((row, at) => {
    const bound = bounds[at];
    const tone = !bound ? "accent" : problem.bounds[bound] === problem.finalBins ? "ink" : "muted";
    const y = middle + (at - (rows.length - 1) / 2) * font * 1.45;
    return text([x, y], row, font, tone, { bold: tone !== "muted" });
  });
  figure.backdrop.push(fixed("bounds", shapes));
  return [figure, splitTop(below, spacingIn(viewport) / 2)[1]];
}
