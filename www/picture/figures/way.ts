// This problem's way through the algorithm: what decides it, and what we will therefore do.

import type { Problem } from "../../problem/problem.js";
import { wayOf } from "../../words/cases.js";
import { DESCRIBE } from "../../words/descriptions.js";
import { blankFigure, box, type Figure, fixed, line, paragraph, wrapText } from "../draw/shapes.js";
import { arrowhead } from "../draw/signs.js";
import { drawTray, layOutTray } from "../draw/sorted-tray.js";
import { drawPiles } from "../draw/tray.js";
import {
  areaOf,
  centeredIn,
  centerOf,
  noteFont,
  type Point,
  type Size,
  splitTop,
} from "../layout/geometry.js";
import { runLayout } from "./run-layout.js";
import { sortItems } from "./sorted-items.js";
import { trayPortion, type Viewport } from "./viewport.js";

/** In ems. */
const CARD = { width: 10, height: 4.8, gap: 1.4 };

/** Of the stage's height. */
const TRAY_SHARE = 0.28;

/** Under the tray, which stands where the run will have it if that leaves room. */
export function wayFigure(problem: Problem, viewport: Viewport): Figure {
  const { isWhole, places, overviewHeight } = runLayout(problem, viewport);
  const { tray } = places;
  const contents = problem.recording.contents(0, trayPortion(problem, isWhole));
  const figure = blankFigure(viewport, DESCRIBE.way(problem), contents);
  let [top, area] = splitTop(areaOf(viewport), viewport.height * TRAY_SHARE);
  if (tray) {
    const fits = tray.y + tray.height <= area.y;
    const items = sortItems(problem, problem.itemCount);
    drawTray(figure, problem, fits ? tray : layOutTray(items, viewport, top, tray.size));
  } else {
    const tappable = viewport.purpose === "exercise";
    area = drawPiles(figure, problem, splitTop(areaOf(viewport), overviewHeight)[1], { tappable });
  }
  const steps = wayOf(problem);
  const length = (side: number): number => steps.length * (side + CARD.gap) - CARD.gap;
  const across = { width: length(CARD.width), height: CARD.height };
  const down = { width: CARD.width * 1.5, height: length(CARD.height) };
  const fontFor = (ems: Size): number =>
    Math.min(noteFont(viewport) * 1.5, area.width / ems.width, area.height / (ems.height + 1));
  const isAcross = fontFor(across) >= fontFor(down);
  const ems = isAcross ? across : down;
  const font = fontFor(ems);
  const chain = centeredIn(area, { width: ems.width * font, height: ems.height * font });

  for (const [at, [title, detail]] of steps.entries()) {
    const card = isAcross
      ? { ...chain, x: chain.x + at * (CARD.width + CARD.gap) * font, width: CARD.width * font }
      : { ...chain, y: chain.y + at * (CARD.height + CARD.gap) * font, height: CARD.height * font };
    const isLast = at === steps.length - 1;
    const pen = isLast ? { fill: "wash" } : { fill: "well" };
    const detailFont = Math.max(font * 0.8, viewport.leastFont ?? 0);
    const [head, rest] = splitTop(card, card.height * 0.45);
    const [x, y] = centerOf(card);
    const before = (ems: number): Point =>
      isAcross ? [card.x - ems * font, y] : [x, card.y - ems * font];
    const tail = before(CARD.gap - 0.4);
    const tip = before(0.4);
    const ink = { stroke: "muted", weight: Math.max(2, font * 0.1) };
    figure.backdrop.push(
      fixed(`way-${at}`, [
        box(card, font * 0.5, pen),
        ...paragraph(
          [title],
          { ...head, y: head.y + font * 0.2 },
          font * 1.15,
          isLast ? "accent" : "ink",
          true,
        ),
        ...paragraph(
          wrapText(detail, detailFont, card.width * 0.95),
          { ...rest, y: rest.y - font * 0.2 },
          detailFont,
          "ink",
        ),
        ...(at > 0 ? [line([tail, tip], ink), arrowhead(tail, tip, font * 0.5, ink)] : []),
      ]),
    );
  }
  return figure;
}
