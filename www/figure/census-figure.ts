// The items laid out color by color, for the questions that come before any bin.
import type { Problem } from "../problem/problem.js";
import { swatchOf } from "../problem/swatches.js";
import { numeral } from "../words/sentence.js";
import { type Drawing, FINGER, largestSquare } from "./drawing.js";
import { clamp, fixed, type Size, text } from "./shapes.js";
import { itemKey, square } from "./square.js";

export function censusFigure(problem: Problem, room: Size): Drawing {
  const colors = problem.labels.length;
  const picture = problem.recording.contents(0, {
    places: [],
    slots: 0,
    fromSlot: undefined,
    rowSlots: 0,
    rowFrom: 0,
    pileDepth: problem.itemCount,
    mostPiles: colors,
  });
  const columns = Math.ceil(colors / Math.max(1, Math.floor(room.height / FINGER)));
  const rows = Math.ceil(colors / columns);
  const width = room.width / columns;
  const pitch = Math.max(FINGER, Math.min(room.height / rows, largestSquare(room)));
  const font = clamp(pitch * 0.34, 16, 40);
  const { maxCount } = problem.census;
  const space = width - font * 3 - 12;
  const size = clamp(space / maxCount, 22, pitch * 0.86);
  // Where a row is too long, its squares overlap like a hand of cards.
  const stride = Math.min(size, (space - size) / Math.max(1, maxCount - 1));
  const length = font * 3 + stride * (maxCount - 1) + size + 6;

  const drawing: Drawing = { ...room, picture, backdrop: [], bins: [], loose: [], targets: [] };
  for (const { color, count, squares } of picture.piles) {
    const x = Math.floor(color / rows) * width + (width - length) / 2;
    const y = (room.height - rows * pitch) / 2 + (color % rows) * pitch;
    const swatch = swatchOf(problem.swatches, color);
    const tally = text([x + font * 1.5, y + pitch / 2], numeral(count), font, "ink");
    drawing.backdrop.push(fixed(`tally-${color}`, [tally]));
    for (const [at, { item }] of squares.entries()) {
      const corner = [x + font * 3 + at * stride, y + (pitch - size) / 2] as const;
      drawing.loose.push(square(itemKey(item), swatch, [...corner], size));
    }
    drawing.targets.push({
      x,
      y,
      width: length,
      height: pitch,
      spot: { tray: color },
      top: undefined,
    });
  }
  return drawing;
}
