// What is laid over the bins to point something out.
import type { BinContents } from "../../../pkg/colored_bins.js";
import { clamp } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { swatchOf } from "../../problem/swatches.js";
import { fittedFont, fixed, line, type Sprite, text, textWidth } from "../draw/shapes.js";
import { arrow } from "../draw/signs.js";
import { itemKey, square } from "../draw/square.js";
import { type BinBox, slotCenter, slotCorner, slotEnd } from "../layout/bin-box.js";
import { noteFont, type Point, type Size } from "../layout/geometry.js";

/** The last item of one bin goes to another, by their places. */
export interface Move {
  from: number;
  to: number;
}

/** An arrow for each move, and an outline where it will land. All go to one bin. */
export function movesToCome(
  problem: Problem,
  bins: BinContents[],
  boxes: BinBox[],
  moves: Move[],
): Sprite[] {
  const find = (place: number) => {
    const at = bins.findIndex((bin) => bin.place === place);
    const bin = bins[at];
    const box = boxes[at];
    return bin && box && { box, top: bin.squares.at(-1), slot: bin.size - 1 - bin.below };
  };
  return moves.flatMap((move, turn) => {
    const from = find(move.from);
    const to = find(move.to);
    if (!from?.top || !to) return [];
    const landing = (turn: number): number => Math.min(to.slot + 1 + turn, to.box.slots);
    const swatch = swatchOf(problem.swatches, from.top.color);
    const corner = slotCorner(to.box, landing(turn));
    const way = arrow(slotEnd(from.box, from.slot), slotEnd(to.box, landing(moves.length - 1)));
    const awaits = itemKey(from.top.item);
    const place = square(`to-come-${awaits}`, swatch, corner, to.box.size, "toCome");
    return [
      { ...place, bodyLength: 0, awaits },
      { ...fixed(`arrow-${awaits}`, way), awaits },
    ];
  });
}

/** Words that point at a slot of a bin with no neighbor: beside it, or below if it lies. */
export function noteOnSlot(bin: BinBox, slot: number, words: string, viewport: Size): Sprite {
  const [x, y] = slotCenter(bin, slot);
  const at = (reach: number): Point =>
    bin.lying ? [x, y + bin.size * reach] : [x + bin.size * reach, y];
  const [left, top] = at(1.05);
  const width = bin.lying ? viewport.width : viewport.width - left;
  const font = fittedFont(words, noteFont(viewport) * 1.4, width);
  const half = textWidth(words, font) / 2;
  const label = bin.lying
    ? text([clamp(x, half, width - half), top + font / 2], words, font, "accent", { bold: true })
    : text([left, top], words, font, "accent", { bold: true, anchor: "start" });
  const pointer = line([at(0.68), at(0.95)], { stroke: "accent", weight: 3 });
  return fixed("note", [pointer, label]);
}
