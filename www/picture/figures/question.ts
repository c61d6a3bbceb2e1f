// The problem as it is posed: the items, an empty bin, and two more that show the rule.

import { clamp } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { DESCRIBE } from "../../words/descriptions.js";
import { LABELS } from "../../words/labels.js";
import { terms } from "../../words/sentence.js";
import { emptyBin } from "../draw/bin-shapes.js";
import {
  blankFigure,
  box,
  type Figure,
  fittedFont,
  fixed,
  text,
  textWidth,
} from "../draw/shapes.js";
import { cross, tick } from "../draw/signs.js";
import { square } from "../draw/square.js";
import { drawAsTyped, drawPiles } from "../draw/tray.js";
import { BREADTH, binBox, DASHES, lengthOf, slotCorner } from "../layout/bin-box.js";
import { areaOf, largestSquare, noteFont, spacingIn, splitTop } from "../layout/geometry.js";
import { runLayout } from "./run-layout.js";
import { trayPortion, type Viewport } from "./viewport.js";

const MOST_SLOTS = 6;
const SLOTS_WITH_NO_LIMIT = 4;
/** In ems: the line under the bins, and a tick or a cross with the space after it. */
const LABEL = { line: 2.2, sign: 0.8, signRoom: 1.25 };

export function questionFigure(problem: Problem, viewport: Viewport): Figure {
  if (problem.itemCount === 0) return blankFigure(viewport, [DESCRIBE.nothing]);
  const { limit } = problem;
  const { max, L } = terms(problem);
  const other = problem.swatches.find((swatch) => swatch !== max);
  const allowed = (other ? [max, other, max] : [max]).slice(0, limit);
  const forbidden = [max, limit === 1 && other ? other : max];
  const description = DESCRIBE.rules(problem, allowed, forbidden);
  const { isWhole } = runLayout(problem, viewport);
  const contents = problem.recording.contents(0, trayPortion(problem, isWhole));
  const figure = blankFigure(viewport, description, contents);
  const [, whole] = splitTop(areaOf(viewport), spacingIn(viewport));
  const area = (isWhole ? drawAsTyped : drawPiles)(figure, problem, whole, {});

  const slots = limit > MOST_SLOTS ? SLOTS_WITH_NO_LIMIT : limit;
  const length = lengthOf(Math.max(slots, forbidden.length), 1) + (slots < limit ? DASHES : 0);
  const note = noteFont(viewport);
  const size = clamp(
    (area.height - note * LABEL.line) / (length + 0.4),
    8,
    largestSquare(viewport),
  );
  const pitch = Math.min(area.width / 3, size * 1.5 + note * 6);
  const font = Math.min(note, pitch / (textWidth(LABELS.forbidden, 1) + LABEL.signRoom));
  const floor = area.y + (area.height - note * LABEL.line + length * size) / 2;
  const holds = Number.isFinite(limit) ? LABELS.holds(L) : LABELS.noLimit;
  const columns = [
    { stack: [], words: holds, tone: "ink", sign: undefined },
    { stack: allowed, words: LABELS.allowed, tone: "good", sign: tick },
    {
      stack: forbidden,
      words: limit === 1 ? LABELS.tooMany : LABELS.forbidden,
      tone: "bad",
      sign: cross,
    },
  ];

  for (const [at, { stack, words, tone, sign }] of columns.entries()) {
    const middle = viewport.width / 2 + (at - 1) * pitch;
    const bin = binBox(0, { size, slots, perLine: slots, lying: false }, [
      middle - (size * BREADTH) / 2,
      floor - lengthOf(slots, size),
    ]);
    const own = fittedFont(words, font, pitch);
    const indent = sign ? font * LABEL.signRoom : 0;
    const left = middle - (textWidth(words, own) + indent) / 2;
    const y = floor + (note * LABEL.line) / 2;
    figure.backdrop.push(
      fixed(`rule-bin-${at}`, emptyBin(bin, slots < limit)),
      fixed(`label-${at}`, [
        text([left + indent, y], words, own, tone, { bold: true, anchor: "start" }),
        ...(sign?.([left + (font * LABEL.sign) / 2, y], font * LABEL.sign, tone) ?? []),
      ]),
    );
    figure.loose.push(
      ...stack.map((swatch, slot) =>
        square(`rule-${at}-${slot}`, swatch, slotCorner(bin, slot), size),
      ),
    );
    if (stack !== forbidden) continue;
    const [x, top] = slotCorner(bin, 1);
    const frame = { x, y: top, width: size, height: size * 2 };
    figure.loose.push(
      fixed("clash", [box(frame, size * 0.2, { stroke: "bad", weight: size * 0.06 })]),
    );
  }
  return figure;
}
