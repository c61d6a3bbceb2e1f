// The items that are in no bin yet: one by one, or as a pile for each color.
import type { Pile, Square } from "../../../pkg/colored_bins.js";
import { clamp } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { swatchOf } from "../../problem/swatches.js";
import { LABELS } from "../../words/labels.js";
import { numeral } from "../../words/sentence.js";
import { LANE } from "../layout/bin-box.js";
import { largestFitting } from "../layout/flow.js";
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
import { itemKey, itemSquare, type SquareStyle, slotOutline, square } from "./square.js";

export interface TrayStyle {
  label?: string;
  squares?: ((square: Square, pile: Pile) => SquareStyle) | undefined;
}

/** The most of the stage's height that the tray takes, with one line of pairs and with more. */
const HEIGHT_SHARE = { oneLine: 0.19, several: 0.27 };
/** One line of pairs is easier to read, so it is kept while it has this share of the best size. */
const ONE_LINE_SHARE = 0.7;
/** In squares: from one line of pairs to the next. */
const PAIR_LEADING = 2.2;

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
function besideLabel(viewport: Size, area: Rect, words: string) {
  const font = trayFont(viewport);
  const isWide = viewport.width > 480 || viewport.height < 300;
  const width = textWidth(words, font) + font * 0.3;
  const [, rest] = isWide ? splitLeft(area, width) : splitTop(area, font * 1.4);
  /** For squares of this size that start at `x`, `y`. */
  const label = ([x, y]: Point, size: number): Shape =>
    isWide
      ? text([x - font * 0.6, y + size / 2], words, font, "muted", { anchor: "end" })
      : text([x + 2, y - font * 0.8], words, font, "muted", { anchor: "start" });
  return { rest, label };
}

function below(figure: Figure, area: Rect, bottom: number): Rect {
  return splitTop(area, bottom - area.y + spacingIn(figure))[1];
}

function itemsIn({ contents }: Figure): { one: Square; pile: Pile }[] {
  return contents.piles
    .flatMap((pile) => pile.squares.map((one) => ({ one, pile })))
    .sort((a, b) => a.one.item - b.one.item);
}

/** Draws the figure's tray in the order typed, at the top of the area. Returns the rest. */
export function drawAsTyped(figure: Figure, problem: Problem, area: Rect, style: TrayStyle): Rect {
  const all = itemsIn(figure);
  const { rest, label } = besideLabel(figure, area, style.label ?? LABELS.tray);
  const [band] = splitTop(rest, figure.height * (0.13 + 0.2 * Math.min(1, all.length / 80)));
  const grid = { ...fitGrid(all.length, band, { largest: largestSize(figure) }), y: band.y };
  const { size } = grid;
  const squares = all.map(({ one, pile }, at) => {
    const [x, y] = cornerOf(grid, at);
    // From several lines, a square would have to cross the others.
    const exit: Point[] = [[x + size / 2, y + size * (1 + LANE / 2)]];
    const sprite = itemSquare(problem, one, [TRAY, [x, y], size], style.squares?.(one, pile));
    return all.length <= grid.perLine && !style.label ? { ...sprite, exit } : sprite;
  });
  figure.loose.push(fixed("tray-label", [label([grid.x, grid.y], grid.size)]), ...squares);
  return below(figure, area, grid.y + grid.height);
}

export interface SortedItems {
  spares: Square[];
  max: Square[];
  separators: Square[];
}

export interface TrayLayout extends Rect {
  size: number;
  /** Each item's corner, and whether it must go around the lines below it. */
  places: Map<number, { corner: Point; goesAround: boolean }>;
}

/**
 * Each separator stands above its MaxColor item. The lowest line of pairs goes first, and from the
 * left, so each square drops clear of the rest: unless MaxColor `runsAhead` of its separators.
 */
export function layOutTray(
  { spares, max, separators }: SortedItems,
  viewport: Size,
  area: Rect,
  largest: number,
  runsAhead: boolean,
): TrayLayout {
  const { rest } = besideLabel(viewport, area, LABELS.tray);
  const columns = spares.length + max.length;
  const depth = spares.length + separators.length > 0 ? 2 : 1;
  const leading = PAIR_LEADING - 2 + depth;
  const linesAt = (size: number): number =>
    Math.ceil(columns / Math.max(1, Math.floor(rest.width / size - 2 * LANE)));
  const side = Math.min(largest, (viewport.height * HEIGHT_SHARE.oneLine) / 2);
  const best = largestFitting(
    side,
    (size) => linesAt(size) * leading * size <= viewport.height * HEIGHT_SHARE.several,
  );
  const onOneLine = Math.floor(Math.min(side, rest.width / columns));
  const [size, lines] = onOneLine >= best * ONE_LINE_SHARE ? [onOneLine, 1] : [best, linesAt(best)];
  const perLine = Math.ceil(columns / lines);
  const width = perLine * size;
  const height = ((lines - 1) * leading + depth) * size;
  const x = Math.max(rest.x, area.x + (area.width - width) / 2);

  const placeOf = ({ item }: Square, column: number, rise: number) => {
    const line = Math.floor(column / perLine);
    const y = rest.y + height - (line * leading + rise + 1) * size;
    const corner: Point = [x + (column % perLine) * size, y];
    return [item, { corner, goesAround: runsAhead && line > 0 }] as const;
  };
  const places = new Map([
    ...[...spares, ...separators].map((one, at) => placeOf(one, at, 1)),
    ...max.map((one, at) => placeOf(one, spares.length + at, 0)),
  ]);
  return { x, y: rest.y, width, height, size, places };
}

/** Draws the items that are still in the tray. They leave it for the lane at the height `lane`. */
export function drawTray(
  figure: Figure,
  problem: Problem,
  tray: TrayLayout,
  lane: number,
  style: TrayStyle = {},
): void {
  const { size } = tray;
  const all = itemsIn(figure);
  if (all.length === 0) return;
  const { label } = besideLabel(figure, tray, LABELS.tray);
  const aisle = tray.x - (size * LANE) / 2;
  const left = [...tray.places.values()].some(({ goesAround }) => goesAround) ? size * LANE : 0;
  figure.loose.push(
    fixed("tray-label", [label([tray.x - left, tray.y], Math.min(tray.height, 2 * size))]),
  );
  for (const { one, pile } of all) {
    const { corner = [0, 0], goesAround } = tray.places.get(one.item) ?? {};
    const x = corner[0] + size / 2;
    const y = corner[1] + size / 2;
    const exit: Point[] = goesAround
      ? [
          [aisle, y],
          [aisle, lane],
        ]
      : [[x, lane]];
    const sprite = itemSquare(problem, one, [TRAY, corner, size], style.squares?.(one, pile));
    figure.loose.push({ ...sprite, exit });
  }
}

export interface PileStyle extends TrayStyle {
  /** Every pile is drawn, large enough to tap. Otherwise there are as many as fit a line or two. */
  tappable?: boolean;
  /** Leaves room after the piles for the items that could find no slot. */
  hasRoomOutside?: boolean;
  outside?: { color: number; count: number } | undefined;
  /** The height of the lane that squares leave for. */
  lane?: number | undefined;
}

/** Draws the figure's tray as a pile and a count for each color. Returns the area below it. */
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
  figure.loose.push(fixed("tray-label", [label(cornerAt(0), size)]));
  for (const [place, pile] of piles.entries()) {
    const { color, count } = pile;
    const [x, y] = cornerAt(place);
    const [top] = pile.squares;
    const swatch = swatchOf(problem.swatches, color);
    const empty = [
      slotOutline([x, y], size, { fill: "well" }),
      text([x + size / 2, y + size / 2], swatch.short, size * 0.34, "muted"),
    ];
    const tally = beside([x, y], `×${numeral(count)}`, count > 0 ? "ink" : "muted");
    figure.backdrop.push(body(fixed(`pile-${color}`, empty), [tally]));
    const exit: Point[] | undefined = style.lane ? [[x + size / 2, style.lane]] : undefined;
    // What shows while the top square is away.
    const under = { ...square(pileKey(color), swatch, [x, y], size), holder: TRAY, exit };
    if (count > 1) figure.loose.push(under);
    const topStyle = top && style.squares?.(top, pile);
    if (top)
      figure.loose.push({ ...itemSquare(problem, top, [TRAY, [x, y], size], topStyle), exit });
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
