// The problem as it is posed: the items, one empty bin, and the rule shown by two stacks.

import { clamp } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { DESCRIBE } from "../../words/descriptions.js";
import { LABELS } from "../../words/labels.js";
import { terms } from "../../words/sentence.js";
import { drawBin } from "../draw/bin.js";
import { blankFigure, box, type Figure, fittedFont, fixed, text } from "../draw/shapes.js";
import { cross, tick } from "../draw/signs.js";
import { square } from "../draw/square.js";
import { drawAsTyped, drawPiles } from "../draw/tray.js";
import { BREADTH, binBox, lengthOf, slotCorner } from "../layout/bin-box.js";
import { areaOf, largestSquare, noteFont, type Point, type Rect } from "../layout/geometry.js";
import { runLayout } from "./run-layout.js";
import { trayPortion, type Viewport } from "./viewport.js";

const MOST_SLOTS = 6;
const SLOTS_WITH_NO_LIMIT = 4;
const EMPTY_BIN = {
  id: -1,
  place: 0,
  size: 0,
  below: 0,
  squares: [],
  movedFrom: 0,
  kind: undefined,
};

/** A figure with all the items at its top, and the area that they leave free. */
export function asTypedFigure(
  problem: Problem,
  viewport: Viewport,
  description: string[],
): [Figure, Rect] {
  const { isWhole } = runLayout(problem, viewport);
  const contents = problem.recording.contents(0, trayPortion(problem, isWhole));
  const figure = blankFigure(viewport, description, contents);
  return [figure, (isWhole ? drawAsTyped : drawPiles)(figure, problem, areaOf(viewport), {})];
}

export function questionFigure(problem: Problem, viewport: Viewport): Figure {
  if (problem.itemCount === 0) return blankFigure(viewport, [DESCRIBE.nothing]);
  const { limit } = problem;
  const { max, L } = terms(problem);
  const other = problem.swatches.find((swatch) => swatch !== max);
  const allowed = (other ? [max, other, max] : [max]).slice(0, limit);
  const forbidden = [max, limit === 1 && other ? other : max];
  const description = DESCRIBE.rules(problem, allowed, forbidden);
  const [figure, area] = asTypedFigure(problem, viewport, description);

  const slots = limit > MOST_SLOTS ? SLOTS_WITH_NO_LIMIT : limit;
  const font = noteFont(viewport) * 1.1;
  // Each stack has its tick or cross above it.
  const tallest = Math.max(slots, allowed.length + 0.6, forbidden.length + 0.6);
  const size = clamp(
    (area.height - font * 2.4) / (tallest + (slots < limit ? 0.9 : 0.5)),
    8,
    largestSquare(viewport),
  );
  const pitch = Math.min(area.width / 3, size * 1.5 + font * 7);
  const floor = area.y + (area.height - font * 2 + lengthOf(tallest, size)) / 2;
  const middleOf = (column: number): number => viewport.width / 2 + (column - 1) * pitch;
  const boxOf = (column: number) =>
    binBox(0, { size, slots, perLine: slots, lying: false }, [
      middleOf(column) - (size * BREADTH) / 2,
      floor - lengthOf(slots, size),
    ]);
  const fitting = fittedFont(LABELS.forbidden, font, pitch - 4);
  const caption = (column: number, words: string, tone: string) =>
    text([middleOf(column), floor + font * 1.2], words, fittedFont(words, fitting, pitch), tone, {
      bold: true,
    });

  for (const [column, stack] of [[], allowed, forbidden].entries()) {
    const corner = (slot: number): Point => slotCorner(boxOf(column), slot);
    figure.loose.push(
      ...stack.map((swatch, slot) => square(`rule-${column}-${slot}`, swatch, corner(slot), size)),
    );
  }
  drawBin(figure, problem, EMPTY_BIN, boxOf(0), { unnumbered: true });
  const above = (column: number, count: number): Point => [
    middleOf(column),
    slotCorner(boxOf(column), count)[1] + size * 0.6,
  ];
  const [x, y] = slotCorner(boxOf(2), 1);
  figure.loose.push(
    fixed("rule", [
      caption(0, Number.isFinite(limit) ? LABELS.holds(L) : LABELS.noLimit, "ink"),
      caption(1, LABELS.allowed, "good"),
      caption(2, limit === 1 ? LABELS.tooMany : LABELS.forbidden, "bad"),
      box({ x, y, width: size, height: size * 2 }, size * 0.17, {
        stroke: "bad",
        weight: size * 0.07,
      }),
      ...tick(above(1, allowed.length), size * 0.42, "good"),
      ...cross(above(2, 2), size * 0.42, "bad"),
    ]),
  );
  return figure;
}
