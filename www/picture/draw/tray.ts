// The items that are in no bin yet. Each function draws at the top of an area, and returns the rest.
import type { Pile, Square } from "../../../pkg/colored_bins.js";
import { clamp } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { swatchOf } from "../../problem/swatches.js";
import { LABELS } from "../../words/labels.js";
import { numeral } from "../../words/sentence.js";
import {
  FINGER,
  noteFont,
  type Point,
  type Rect,
  type Size,
  spacingIn,
  splitLeft,
  splitTop,
} from "../layout/geometry.js";
import { cornerOf, fitGrid } from "../layout/grid.js";
import { type Figure, fixed, type Sprite, text, textWidth } from "./shapes.js";
import { itemKey, itemSquare, type SquareStyle, slotOutline, square } from "./square.js";

export interface TrayStyle {
  label?: string;
  squares?: ((square: Square, pile: Pile) => SquareStyle) | undefined;
}

/** Up to this many items, each keeps its place in the tray as the others leave. */
const FEW_ITEMS = 24;

/** The sprite of a pile, from which a square flies that was not drawn before. */
export function pileKey(color: number): string {
  return `under-${color}`;
}

export function trayFont(viewport: Size): number {
  return Math.max(13, noteFont(viewport) * 0.87);
}

function largestSize(viewport: Size): number {
  return clamp(viewport.height * 0.105, 24, 90);
}

/** Leaves room for the label: to the left on a wide stage, and above on a narrow one. */
function besideLabel(figure: Figure, area: Rect, words: string) {
  const font = trayFont(figure);
  const isWide = figure.width > 480 || figure.height < 300;
  const width = textWidth(words, font) + font * 0.3;
  const [, rest] = isWide ? splitLeft(area, width) : splitTop(area, font * 1.4);
  /** For squares of this size that start at `x`, `y`. */
  const label = ([x, y]: Point, size: number): Sprite => {
    const at: Point = isWide ? [x - width, y + size / 2] : [x + 2, y - font * 0.8];
    return fixed("tray-label", [text(at, words, font, "muted", { anchor: "start" })]);
  };
  return { rest, label };
}

function below(figure: Figure, area: Rect, bottom: number): Rect {
  return splitTop(area, bottom - area.y + spacingIn(figure))[1];
}

/** Draws the figure's tray item by item. It takes less room as it empties, and none once empty. */
export function drawItems(figure: Figure, problem: Problem, area: Rect, style: TrayStyle): Rect {
  const all = figure.contents.piles
    .flatMap((pile) => pile.squares.map((one) => ({ one, pile })))
    .sort((a, b) => a.one.item - b.one.item);
  if (all.length === 0) return area;
  const { itemCount } = problem;
  const keepsPlaces = !style.label && (itemCount <= FEW_ITEMS || all.length > itemCount * 0.75);
  const places = keepsPlaces ? itemCount : all.length;
  const share = 0.13 + 0.2 * (places / itemCount) * Math.min(1, places / 80);
  const { rest, label } = besideLabel(figure, area, style.label ?? LABELS.tray);
  const [band] = splitTop(rest, figure.height * share);
  const grid = { ...fitGrid(places, band, { largest: largestSize(figure) }), y: band.y };
  const squares = all.map(({ one, pile }, at) => {
    const corner = cornerOf(grid, keepsPlaces ? one.item : at);
    return itemSquare(problem, one, ["tray", corner, grid.size], style.squares?.(one, pile));
  });
  figure.loose.push(label([grid.x, grid.y], grid.size), ...squares);
  return below(figure, area, grid.y + grid.height);
}

export interface PileStyle extends TrayStyle {
  /** Every pile is drawn, large enough to tap. Otherwise there are as many as fit a line or two. */
  tappable?: boolean;
  /** Leaves room after the piles for the items that could find no slot. */
  hasRoomOutside?: boolean;
  outside?: { color: number; count: number } | undefined;
}

/** Draws the figure's tray as a pile and a count for each color. */
export function drawPiles(figure: Figure, problem: Problem, area: Rect, style: PileStyle): Rect {
  const font = trayFont(figure);
  const { rest, label } = besideLabel(figure, area, style.label ?? LABELS.tray);
  const largest = largestSize(figure);
  const size = style.tappable ? Math.max(42, Math.min(largest, rest.width / 8)) : largest * 0.8;
  const pitch = size + font * (1.6 + 0.72 * numeral(problem.census.maxCount).length);
  const perLine = Math.max(1, Math.floor(rest.width / pitch));
  const cornerAt = (place: number): Point => [
    rest.x + (place % perLine) * pitch,
    rest.y + Math.floor(place / perLine) * size * 1.06,
  ];
  const beside = ([x, y]: Point, words: string, tone: string, bold = false) =>
    text([x + size * 1.08, y + size / 2], words, font * 1.15, tone, { anchor: "start", bold });

  const colors = problem.labels.length;
  const fitting = perLine * (rest.width < 480 ? 2 : 1);
  const most = style.tappable || colors <= fitting ? colors : Math.max(1, fitting - 2);
  const { piles: all } = figure.contents;
  const isMax = ({ color }: Pile): boolean => color === problem.census.maxColor;
  const others = all.filter((pile) => !isMax(pile)).slice(0, most - 1);
  const piles = all.filter((pile) => isMax(pile) || others.includes(pile));
  figure.loose.push(label(cornerAt(0), size));
  for (const [place, pile] of piles.entries()) {
    const { color, count } = pile;
    const [[x, y], [top]] = [cornerAt(place), pile.squares];
    const swatch = swatchOf(problem.swatches, color);
    figure.loose.push(
      fixed(`pile-${color}`, [
        slotOutline([x, y], size, { fill: "well" }),
        text([x + size / 2, y + size / 2], swatch.short, size * 0.34, "muted"),
        beside([x, y], `×${numeral(count)}`, count > 0 ? "ink" : "muted"),
      ]),
    );
    // What shows while the top square is away.
    if (count > 1) figure.loose.push(square(pileKey(color), swatch, [x, y], size));
    const topStyle = top && style.squares?.(top, pile);
    if (top) figure.loose.push(itemSquare(problem, top, ["tray", [x, y], size], topStyle));
    const reach = { width: Math.max(FINGER, pitch - 6), height: Math.max(FINGER, size) };
    figure.targets.push({ x, y, ...reach, spot: { tray: color }, top: top && itemKey(top.item) });
  }

  // What follows the piles takes two places, on one line.
  const after = piles.length + Number((piles.length + 1) % perLine === 0);
  const [x, y] = cornerAt(after);
  if (piles.length < colors) {
    const more = LABELS.moreColors(colors - piles.length);
    figure.loose.push(fixed("more", [beside([x - size, y], more, "muted")]));
  }
  if (style.outside) {
    const { color, count } = style.outside;
    figure.loose.push(
      square("outside", swatchOf(problem.swatches, color), [x, y], size, "ringed"),
      fixed("outside-count", [beside([x, y], LABELS.countOutside(count), "accent", true)]),
    );
  }
  const lastPlace = piles.length < colors || style.hasRoomOutside ? after : piles.length - 1;
  return below(figure, area, cornerAt(Math.max(0, lastPlace))[1] + size);
}
