// What is laid over the bins to point something out.
import type { BinContents } from "../../../pkg/colored_bins.js";
import type { Problem } from "../../problem/problem.js";
import { swatchOf } from "../../problem/swatches.js";
import type { Headline } from "../../words/proof.js";
import { fittedFont, fixed, line, type Sprite, text } from "../draw/shapes.js";
import { arrow } from "../draw/signs.js";
import { square } from "../draw/square.js";
import { type BinBox, slotCenter, slotCorner } from "../layout/bin-box.js";
import { noteFont, type Point, type Size } from "../layout/geometry.js";
import type { Layout } from "../layout/stage.js";

/** The top of one bin goes to another, by their places. */
export interface Move {
  from: number;
  to: number;
}

/** An arrow for each move, and a faded square where it will land. All go to one bin. */
export function movesToCome(
  problem: Problem,
  bins: BinContents[],
  boxes: BinBox[],
  moves: Move[],
): Sprite[] {
  const find = (place: number) => {
    const at = bins.findIndex((bin) => bin.place === place);
    const [bin, box] = [bins[at], boxes[at]];
    return bin && box && { box, top: bin.squares.at(-1), slot: bin.size - 1 - bin.below };
  };
  return moves.flatMap((move, turn) => {
    const [from, to] = [find(move.from), find(move.to)];
    if (!from?.top || !to) return [];
    const landing = (turn: number): number => Math.min(to.slot + 1 + turn, to.box.slots);
    const swatch = swatchOf(problem.swatches, from.top.color);
    const corner = slotCorner(to.box, landing(turn));
    return [
      square(`to-come-${from.top.item}`, swatch, corner, to.box.size, "faded"),
      fixed(`arrow-${turn}`, arrow(from.box, from.slot, to.box, landing(moves.length - 1))),
    ];
  });
}

/** Words beside the top slot of a bin that has no neighbor yet. */
export function noteOnTop(bin: BinBox, words: string, viewport: Size): Sprite {
  const [x, y] = slotCenter(bin, bin.slots - 1);
  const at = (reach: number): Point =>
    bin.lying ? [x, y + bin.size * reach] : [x + bin.size * reach, y];
  const [left, top] = at(1.25);
  const font = fittedFont(
    words,
    noteFont(viewport) * 1.25,
    bin.lying ? left : viewport.width - left,
  );
  const style = { bold: true, anchor: bin.lying ? "end" : "start" } as const;
  return fixed("note", [
    line([at(0.68), at(1.1)], { stroke: "accent", weight: Math.max(2, bin.size * 0.04) }),
    text(
      bin.lying ? [left + bin.size / 2, top + font / 3] : [left, top],
      words,
      font,
      "accent",
      style,
    ),
  ]);
}

/** It stands where the tray was. */
export function headline({ viewport, tray, area }: Layout, [sum, remark]: Headline): Sprite {
  const top = Math.min(tray.y, tray.labelAt[1] - tray.font / 2);
  const height = Math.min(area.y - top, tray.font * 4.5);
  const font = fittedFont(sum, Math.min(noteFont(viewport) * 1.6, height * 0.55), viewport.width);
  const small = fittedFont(remark, Math.max(12, font * 0.55), viewport.width);
  return fixed("headline", [
    text([viewport.width / 2, top + font * 0.6], sum, font, "accent", { bold: true }),
    text([viewport.width / 2, top + font * 1.3 + small * 0.6], remark, small, "muted"),
  ]);
}
