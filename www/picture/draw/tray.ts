// The items that are in no bin yet: one by one, or as a pile for each color.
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
import { TRAY } from "../layout/path.js";
import { body, type Figure, fixed, type Shape, text, textWidth } from "./shapes.js";
import {
  freeToLeave,
  itemKey,
  itemSquare,
  type SquareStyle,
  slotOutline,
  square,
} from "./square.js";

/** In px, but for the share of the stage's height. */
const SIDE = { least: 24, most: 90, share: 0.12 };
/** In px. On a narrower stage the label goes above the squares, unless the stage is also low. */
const NARROW = 480;
const LOW = 300;
/** In ems: the room that the label takes, and its distance from the squares. */
const LABEL = { margin: 0.3, line: 1.4, left: 0.6, above: 0.8 };
/** Of the stage's height, for the items as typed. It grows by `more` until there are `full` items. */
const TYPED_SHARE = { least: 0.15, more: 0.2, full: 80 };
/** In the sides of a pile's square. `share` is of the largest side. */
const PILE = { share: 0.8, leading: 1.06, countAt: 1.06, emptyFont: 0.34 };
/** In px, but for how many piles must fit a line. */
const TAPPABLE = { leastSide: 42, perLine: 8, gap: 6 };
/** In ems: the count beside a pile. */
const COUNT = { font: 1.1, margin: 1.5, digit: 0.68 };

export interface TrayStyle {
  label?: string;
  squares?: ((square: Square, pile: Pile) => SquareStyle) | undefined;
}

/** The sprite of a pile, from which a square flies that was not drawn before. */
export function pileKey(color: number): string {
  return `under-${color}`;
}

function largestSize(viewport: Size): number {
  return clamp(viewport.height * SIDE.share, SIDE.least, SIDE.most);
}

/** Leaves room for the label: to the left on a wide stage, and above on a narrow one. */
function besideLabel(viewport: Size, area: Rect, words: string) {
  const font = noteFont(viewport);
  const isWide = viewport.width > NARROW || viewport.height < LOW;
  const width = textWidth(words, font) + font * LABEL.margin;
  const [, rest] = isWide ? splitLeft(area, width) : splitTop(area, font * LABEL.line);
  /** For squares of this size that start at `x`, `y`. */
  const label = ([x, y]: Point, size: number): Shape =>
    isWide
      ? text([x - font * LABEL.left, y + size / 2], words, font, "muted", { anchor: "end" })
      : text([x + 2, y - font * LABEL.above], words, font, "muted", { anchor: "start" });
  return { rest, label };
}

function below(figure: Figure, area: Rect, bottom: number): Rect {
  return splitTop(area, bottom - area.y + spacingIn(figure))[1];
}

export function itemsIn({ contents }: Figure): { one: Square; pile: Pile }[] {
  return contents.piles
    .flatMap((pile) => pile.squares.map((one) => ({ one, pile })))
    .sort((a, b) => a.one.item - b.one.item);
}

/** Draws the figure's tray in the order typed, at the top of the area. Returns the rest. */
export function drawAsTyped(figure: Figure, problem: Problem, area: Rect, style: TrayStyle): Rect {
  const all = itemsIn(figure);
  const { rest, label } = besideLabel(figure, area, style.label ?? LABELS.tray);
  const share = TYPED_SHARE.least + TYPED_SHARE.more * Math.min(1, all.length / TYPED_SHARE.full);
  const [band] = splitTop(rest, figure.height * share);
  const grid = { ...fitGrid(all.length, band, { largest: largestSize(figure) }), y: band.y };
  const { size } = grid;
  const squares = all.map(({ one, pile }, at) => {
    const sprite = itemSquare(
      problem,
      one,
      [TRAY, cornerOf(grid, at), size],
      style.squares?.(one, pile),
    );
    return style.label ? sprite : freeToLeave(sprite);
  });
  figure.loose.push(fixed("tray-label", [label([grid.x, grid.y], grid.size)]), ...squares);
  return below(figure, area, grid.y + grid.height);
}

export interface PileStyle extends TrayStyle {
  /** Every pile is drawn, large enough to tap. Otherwise there are as many as fit a line or two. */
  tappable?: boolean;
  /** Leaves room after the piles for the items that could find no slot. */
  hasRoomOutside?: boolean;
  outside?: { color: number; count: number } | undefined;
}

/** Where the piles go. `height` is what they take of the area, with the space under them. */
export function layOutPiles(problem: Problem, viewport: Size, area: Rect, style: PileStyle) {
  const font = noteFont(viewport);
  const { rest, label } = besideLabel(viewport, area, style.label ?? LABELS.tray);
  const largest = largestSize(viewport);
  const size = style.tappable
    ? Math.max(TAPPABLE.leastSide, Math.min(largest, rest.width / TAPPABLE.perLine))
    : largest * PILE.share;
  const pitch =
    size + font * (COUNT.margin + COUNT.digit * numeral(problem.census.maxCount).length);
  const perLine = Math.max(1, Math.floor(rest.width / pitch));
  const colors = problem.labels.length;
  const fitting = perLine * (rest.width < NARROW ? 2 : 1);
  const count = style.tappable || colors <= fitting ? colors : Math.max(1, fitting - 2);
  // What follows the piles takes two places, on one line.
  const after = count + Number((count + 1) % perLine === 0);
  const lastPlace = count < colors || style.hasRoomOutside ? after : Math.max(0, count - 1);
  // The piles are centered, as far as what follows them leaves room.
  const spare = (places: number): number => rest.width - Math.min(perLine, places) * pitch;
  const centering = (spare(count) - (rest.x - area.x)) / 2;
  const left = rest.x + clamp(centering, 0, spare(lastPlace < count ? count : after + 2));
  const cornerAt = (place: number): Point => [
    left + (place % perLine) * pitch,
    rest.y + Math.floor(place / perLine) * size * PILE.leading,
  ];
  const height = cornerAt(lastPlace)[1] + size - area.y + spacingIn(viewport);
  return { font, label, size, pitch, cornerAt, count, after, height };
}

/** Draws the figure's tray as a pile and a count for each color. Returns the area below it. */
export function drawPiles(figure: Figure, problem: Problem, area: Rect, style: PileStyle): Rect {
  const {
    font,
    label,
    size,
    pitch,
    cornerAt,
    count: most,
    after,
    height,
  } = layOutPiles(problem, figure, area, style);
  const beside = ([x, y]: Point, words: string, tone: string, bold = false) =>
    text([x + size * PILE.countAt, y + size / 2], words, font * COUNT.font, tone, {
      anchor: "start",
      bold,
    });

  const colors = problem.labels.length;
  const { piles: all } = figure.contents;
  const isMax = ({ color }: Pile): boolean => color === problem.census.maxColor;
  const others = all.filter((pile) => !isMax(pile)).slice(0, most - 1);
  const piles = all.filter((pile) => isMax(pile) || others.includes(pile));
  figure.loose.push(fixed("tray-label", [label(cornerAt(0), size)]));
  for (const [place, pile] of piles.entries()) {
    const { color, count } = pile;
    const [x, y] = cornerAt(place);
    const [top] = pile.squares;
    const swatch = swatchOf(problem.swatches, color);
    const empty = [
      slotOutline([x, y], size, { stroke: "faint", weight: 1.5, dashed: true }),
      text([x + size / 2, y + size / 2], swatch.short, size * PILE.emptyFont, "muted"),
    ];
    const tally = beside([x, y], `×${numeral(count)}`, count > 0 ? "ink" : "muted");
    figure.backdrop.push(body(fixed(`pile-${color}`, empty), [tally]));
    // What shows while the top square is away.
    const under = freeToLeave({ ...square(pileKey(color), swatch, [x, y], size), holder: TRAY });
    if (count > 1) figure.loose.push(under);
    const topStyle = top && style.squares?.(top, pile);
    if (top)
      figure.loose.push(freeToLeave(itemSquare(problem, top, [TRAY, [x, y], size], topStyle)));
    const reach = { width: Math.max(FINGER, pitch - TAPPABLE.gap), height: Math.max(FINGER, size) };
    figure.targets.push({ x, y, ...reach, spot: { tray: color }, top: top && itemKey(top.item) });
  }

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
  return splitTop(area, height)[1];
}
