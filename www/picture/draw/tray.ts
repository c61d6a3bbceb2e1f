// What is in no bin: the tray, as a line of items or as piles, and Split's row.
import type { Pile, Square } from "../../../pkg/colored_bins.js";
import { range } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { swatchOf } from "../../problem/swatches.js";
import { LABELS } from "../../words/labels.js";
import { numeral } from "../../words/sentence.js";
import { FINGER, type Point } from "../layout/geometry.js";
import type { Layout } from "../layout/stage.js";
import { cornerOf, type Strip } from "../layout/strip.js";
import { type Figure, fixed, line, type Paint, type Sprite, text } from "./shapes.js";
import { itemKey, itemSquare, type SquareStyle, slotOutline, square } from "./square.js";

export interface TrayStyle {
  label?: string;
  tone?: Paint;
  squares?(square: Square, pile: Pile): SquareStyle;
  /** Leaves out the piles that have nothing in them. */
  sparse?: boolean;
}

export function pileKey(color: number): string {
  return `under-${color}`;
}

function label(strip: Strip, words: string, tone: Paint = "muted"): Sprite {
  const style = { anchor: "start", bold: tone !== "muted" } as const;
  return fixed(words, [text(strip.labelAt, words, strip.font, tone, style)]);
}

function note(strip: Strip, place: number, words: string): Sprite {
  const [x, y] = cornerOf(strip, place);
  const at: Point = [x + strip.font * 0.4, y + strip.size / 2];
  return fixed(`note-${strip.y}`, [text(at, words, strip.font, "muted", { anchor: "start" })]);
}

/** Item by item or as piles, whichever the layout has room for. An empty tray is not drawn. */
export function drawTray(figure: Figure, problem: Problem, layout: Layout, style: TrayStyle): void {
  if (figure.contents.piles.every(({ count }) => count === 0)) return;
  (layout.itemByItem ? drawItems : drawPiles)(figure, problem, layout.tray, style);
}

/** The items one by one: in their typed places, or side by side if the tray is `sparse`. */
function drawItems(figure: Figure, problem: Problem, strip: Strip, style: TrayStyle): void {
  const all = figure.contents.piles.flatMap((pile) => pile.squares.map((one) => ({ one, pile })));
  const squares = all.map(({ one, pile }, at) => {
    const corner = cornerOf(strip, style.sparse ? at : one.item);
    return itemSquare(problem, one, ["tray", corner, strip.size], style.squares?.(one, pile));
  });
  figure.loose.push(label(strip, style.label ?? LABELS.tray, style.tone), ...squares);
}

export function drawPiles(figure: Figure, problem: Problem, strip: Strip, style: TrayStyle): void {
  const { size, font } = strip;
  const { piles } = figure.contents;
  figure.loose.push(label(strip, style.label ?? LABELS.tray, style.tone));
  for (const [place, pile] of piles.filter(({ count }) => count > 0 || !style.sparse).entries()) {
    const { color, count } = pile;
    const [[x, y], [top]] = [cornerOf(strip, place), pile.squares];
    const swatch = swatchOf(problem.swatches, color);
    const tally = `×${numeral(count)}`;
    figure.loose.push(
      fixed(`pile-${color}`, [
        slotOutline([x, y], size, { fill: "well" }),
        text([x + size / 2, y + size / 2], swatch.short, size * 0.34, "muted"),
        text([x + size * 1.06, y + size / 2], tally, font * 1.15, count > 0 ? "ink" : "muted", {
          anchor: "start",
        }),
      ]),
    );
    // What shows while the top square is away.
    if (count > 1) figure.loose.push(square(pileKey(color), swatch, [x, y], size));
    if (top) {
      figure.loose.push(
        itemSquare(problem, top, ["tray", [x, y], size], style.squares?.(top, pile)),
      );
    }
    const reach = { width: Math.max(FINGER, strip.pitch - 6), height: Math.max(FINGER, size) };
    figure.targets.push({ x, y, ...reach, spot: { tray: color }, top: top && itemKey(top.item) });
  }
  const unshown = problem.labels.length - piles.length;
  if (unshown > 0 && !style.sparse) {
    figure.loose.push(note(strip, piles.length, LABELS.moreColors(unshown)));
  }
}

export interface Outside {
  color: number;
  count: number;
}

/** After the piles, in two places of their strip. */
export function drawOutside(
  figure: Figure,
  problem: Problem,
  strip: Strip,
  outside: Outside,
): void {
  const { size, font, perLine } = strip;
  const next = problem.labels.length;
  const [x, y] = cornerOf(strip, next + Number((next + 1) % perLine === 0));
  const words = LABELS.countOutside(outside.count);
  figure.loose.push(
    square("outside", swatchOf(problem.swatches, outside.color), [x, y], size, "ringed"),
    fixed("outside-count", [
      text([x + size * 1.12, y + size / 2], words, font * 1.15, "accent", {
        anchor: "start",
        bold: true,
      }),
    ]),
  );
}

export interface RowStyle {
  /** The place of the first square. */
  from: number;
  length: number;
  /** How many empty places to draw, from the first. */
  slots: number;
  showsCuts: boolean;
}

export function drawRow(figure: Figure, problem: Problem, strip: Strip, style: RowStyle): void {
  const { from, length, slots, showsCuts } = style;
  const { row } = figure.contents;
  const { size } = strip;
  if (length + slots === 0) return;
  const cut = (index: number) => {
    const [x, y] = cornerOf(strip, from + index * problem.limit);
    const ends = [-0.14, 1.16].map((reach): Point => [x, y + size * reach]);
    return line(ends, { stroke: "accent", weight: Math.max(2, size * 0.06), dashed: true });
  };
  const slot = (place: number) => slotOutline(cornerOf(strip, place), size, { fill: "well" });
  figure.backdrop.push(fixed("row", range(slots).map(slot)));
  figure.loose.push(
    label(strip, LABELS.row),
    ...row.map((one, at) => itemSquare(problem, one, ["row", cornerOf(strip, from + at), size])),
    fixed("cuts", range(showsCuts ? Math.floor((row.length - 1) / problem.limit) : 0, 1).map(cut)),
  );
  if (length > row.length) figure.loose.push(note(strip, strip.places, LABELS.inAll(length)));
}
