// Draws bins: walls, empty slots, numbers, badges and the squares inside.
import type { BinContents } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { swatchOf } from "../problem/swatches.js";
import type { Bound } from "../words/proof.js";
import { brief, numeral } from "../words/sentence.js";
import {
  type Cell,
  clearance,
  columnsOf,
  FOLD_GAP,
  fontSize,
  heightOf,
  slotCorner,
  slotOffset,
  widthOf,
} from "./cell.js";
import {
  type BinSprites,
  box,
  clamp,
  line,
  type Paint,
  type Point,
  range,
  type Shape,
  type Sprite,
  text,
} from "./shapes.js";
import { itemKey, slotBox, square } from "./square.js";

export interface BinLook {
  /** `waiting` is not opened yet, and `ghost` has been emptied. */
  state?: "waiting" | "ghost" | undefined;
  receiver?: boolean;
  chosen?: boolean;
  /** Its top square is lifted out. */
  held?: boolean;
  proof?: Bound | undefined;
}

export function drawBin(
  problem: Problem,
  bin: BinContents,
  cell: Cell,
  look: BinLook,
): [Sprite, BinSprites] {
  const shapes = [
    ...walls(problem, cell, look),
    ...slots(bin, cell, look),
    ...footer(bin, cell, look),
  ];
  const frame = { key: `bin-${bin.id}`, x: cell.x, y: cell.y, scale: 1, shapes };

  const squares = bin.squares.map(({ item, color }, at): Sprite => {
    const slot = bin.below + at;
    const isTop = slot === bin.size - 1;
    const isLifted = isTop && look.held === true;
    const isProof =
      look.proof === "separators"
        ? isTop && slot % 2 === 0 && color === problem.census.maxColor
        : look.proof === "spacing" && slot % 2 === 0;
    const swatch = swatchOf(problem.swatches, color);
    const [x, y] = slotCorner(cell, at);
    return {
      ...square(
        itemKey(item),
        swatch,
        [x, y - (isLifted ? cell.size * 0.35 : 0)],
        cell.size,
        isProof || isLifted,
      ),
      holder: frame.key,
      clearAt: clearance(cell),
      label: swatch.label,
    };
  });
  // Where items lie below the view, the lowest slot says how many.
  return [frame, { place: bin.place, squares: squares.slice(Number(bin.below > 0)) }];
}

function walls(problem: Problem, cell: Cell, look: BinLook): Shape[] {
  const [width, height] = [widthOf(cell), heightOf(cell)];
  const isMarked = look.receiver || look.chosen;
  const stroke: Paint = isMarked ? "accent" : look.state ? "faint" : "ink";
  const weight = clamp(cell.size * 0.035, 1.5, 4) * (isMarked ? 1.8 : 1);
  const pen = { stroke, weight, dashed: look.state === "ghost" };
  // Walls that end in dashes go on beyond what is drawn.
  const solid = cell.slots < problem.limit ? height - cell.size * 0.7 : height;
  const shapes = [
    line(
      [
        [0, -solid],
        [0, 0],
        [width, 0],
        [width, -solid],
      ],
      pen,
    ),
  ];
  for (const x of solid < height ? [0, width] : []) {
    shapes.push(
      line(
        [
          [x, -solid],
          [x, -height - cell.size * 0.15],
        ],
        { ...pen, dashed: true },
      ),
    );
  }
  // A thread leads from the top of each fold to the foot of the next.
  for (const column of range(columnsOf(cell) - 1)) {
    const [x, y] = slotOffset(cell, (column + 1) * cell.rows - 1);
    const [left, reach] = [x + cell.size, cell.size * FOLD_GAP];
    const [top, foot] = [y + cell.size / 2, y + cell.size * (cell.rows - 0.5)];
    const thread: Point[] = [
      [left, top],
      [left + reach / 2, top],
      [left + reach / 2, foot],
      [left + reach, foot],
    ];
    shapes.push(line(thread, { stroke: look.state ? "faint" : "muted", weight: 1.5 }));
  }
  return shapes;
}

/** The top squares have slots under them too, which show while they are still flying in. */
function slots(bin: BinContents, cell: Cell, { state, proof }: BinLook): Shape[] {
  if (state === "ghost") return [];
  const first = proof ? 0 : Math.max(0, bin.squares.length - 4);
  return range(cell.slots - first, first).map((slot) => {
    const isEmpty = slot >= bin.squares.length;
    const isProof =
      proof === "space" || (proof === "spacing" && isEmpty && (bin.below + slot) % 2 === 0);
    const ring = isProof ? { stroke: "accent", weight: cell.size * 0.055, dashed: isEmpty } : {};
    const inset = isProof && !isEmpty ? 0.03 : undefined;
    return slotBox(slotOffset(cell, slot), cell.size, { fill: "well", ...ring }, inset);
  });
}

function footer(bin: BinContents, cell: Cell, look: BinLook): Shape[] {
  const [font, middle] = [fontSize(cell.size), widthOf(cell) / 2];
  const room = widthOf(cell) + cell.gap;
  const shapes: Shape[] = [];
  const fitted = (words: string): number => Math.min(font, room / (words.length * 0.6));
  if (look.state !== "waiting") {
    const number = numeral(bin.place + 1);
    shapes.push(text([middle, font * 0.95], number, fitted(number), "muted"));
  }
  if (bin.below > 0) {
    const [x, y] = slotOffset(cell, 0);
    const more = `+${brief(bin.below + 1)}`;
    const size = Math.min(font, cell.size / (more.length * 0.62));
    shapes.push(text([x + cell.size / 2, y + cell.size / 2], more, size, "ink", { bold: true }));
  }
  const above = bin.size - bin.below - bin.squares.length;
  if (above > 0) {
    const more = `+${brief(above)}`;
    shapes.push(
      text([middle, -heightOf(cell) - font * 0.9], more, fitted(more), "ink", { bold: true }),
    );
  }

  const badge = look.receiver ? (room > font * 4.4 ? "receiver" : "▲") : bin.kind;
  if (badge) {
    const width = font * Math.max(1.6, badge.length * 0.56 + 0.8);
    const rect = { x: middle - width / 2, y: font * 1.65, width, height: font * 1.6 };
    const isFilled = look.receiver || badge === "F";
    const tone = look.receiver ? "accent" : "ink";
    shapes.push(
      box(rect, font * 0.8, {
        stroke: tone,
        weight: 1.5,
        dashed: badge === "P",
        ...(isFilled && { fill: tone }),
      }),
      text([middle, font * 2.45], badge, font, isFilled ? "paper" : tone, { bold: true }),
    );
  }
  return shapes;
}
