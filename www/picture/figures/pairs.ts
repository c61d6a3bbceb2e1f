// D, drawn: each MaxColor item has a separator on top, and some of one kind are left over.
import type { Square } from "../../../pkg/colored_bins.js";
import { clamp, range } from "../../math.js";
import { type Problem, spanOf } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import { terms } from "../../words/sentence.js";
import { walls, wallWeight } from "../draw/bin.js";
import {
  blankFigure,
  type Figure,
  fixed,
  type Paint,
  type Shape,
  text,
  textWidth,
} from "../draw/shapes.js";
import { bracket, struckOut } from "../draw/signs.js";
import { ellipsis, itemSquare, type SquareStyle, slotOutline } from "../draw/square.js";
import { binBox, lengthOf, WALL_GAP } from "../layout/bin-box.js";
import { largestSquare, noteFont, type Point } from "../layout/geometry.js";
import { abridged, shareOut } from "../layout/line-up.js";
import { NO_PORTION, planOf, type Viewport } from "./viewport.js";

/** Only the pairs, or also what is left over, or also the bins that the MaxColor left over ends. */
export type PairsShow = "pairs" | "surplus" | "bins";

// These lengths are in slots.
const PITCH = 1.08;
const BIN_PITCH = 1.45;
const LINE_PITCH = 2.45;
/** Between the pairs and the rest. */
const PARTING = 0.5;

/** At most `most` items of each kind. The spare separators are those that the solver starts with. */
function sortItems(problem: Problem, most: number) {
  const { maxColor, discrepancy } = problem.census;
  const spareCount = Math.max(0, -discrepancy);
  const step = (spanOf(problem, "count")?.last ?? 0) + spareCount;
  const { piles, row, bins } = problem.recording.contents(step, {
    ...NO_PORTION,
    ...{ places: [0], slots: most, fromSlot: 0, rowSlots: most },
    ...{ pileDepth: most, mostPiles: most + 1 },
  });
  const left = piles.flatMap((pile) => pile.squares).sort((a, b) => a.item - b.item);
  return {
    spares: [...row, ...bins.flatMap((bin) => bin.squares)],
    max: left.filter(({ color }) => color === maxColor),
    separators: left.filter(({ color }) => color !== maxColor),
  };
}

/** The number of lines that lets the squares be largest, and their size. */
function fit(viewport: Viewport, height: number, paired: number, extra: number, pitch: number) {
  const options = range(16, 1).map((lines) => {
    const [pairColumns, extraColumns] = [Math.ceil(paired / lines), Math.ceil(extra / lines)];
    const parting = paired > 0 && extra > 0 ? PARTING : 0;
    const across = pairColumns * PITCH + extraColumns * pitch + parting;
    const depth = (lines - 1) * LINE_PITCH + 2;
    const size = Math.min((viewport.width - 8) / across, height / depth, largestSquare(viewport));
    // One line is the easiest to read, so more must gain a lot.
    const worth = Math.min(size, 72) * (lines === 1 ? 1.5 : 1);
    return { pairColumns, extraColumns, across, depth, size, worth };
  });
  return options.reduce((best, one) => (one.worth > best.worth ? one : best));
}

export function pairsFigure(problem: Problem, viewport: Viewport, shows: PairsShow): Figure {
  const { M, O, D, max } = terms(problem);
  const font = noteFont(viewport) * 1.25;
  const { isWhole } = planOf(problem, viewport);
  const places = isWhole ? Math.max(M, O) : clamp(Math.floor(viewport.width / 64), 9, 16);
  const [paired, extra] = shareOut(Math.min(M, O), Math.abs(D), places);
  const extraPitch = shows === "bins" ? BIN_PITCH : PITCH;
  const { pairColumns, extraColumns, across, depth, size } = fit(
    viewport,
    viewport.height - font * 5.4,
    paired,
    extra,
    extraPitch,
  );
  // The label of D takes two lines. It stands above the squares, or below if D is negative.
  const top = (viewport.height - depth * size + font * (D > 0 ? 0.9 : -0.9)) / 2;
  const [left, right] = [-1, 1].map((side) => (viewport.width + side * across * size) / 2) as Point;
  // Spare separators stand first, as they will in the row.
  const [pairWidth, extraWidth] = [pairColumns * PITCH * size, extraColumns * extraPitch * size];
  const [pairsLeft, extraLeft] = D < 0 ? [right - pairWidth, left] : [left, right - extraWidth];

  const portion = { ...NO_PORTION, mostPiles: places + 1 };
  const figure = blankFigure(viewport, problem.recording.contents(0, portion));
  const items = sortItems(problem, places);
  const shapes: Shape[] = [];
  const cornerOf = (place: number, start: number, columns: number, pitch: number): Point => [
    start + ((place % columns) * pitch + (pitch - 1) / 2) * size,
    top + Math.floor(place / columns) * LINE_PITCH * size,
  ];
  function put(from: Square[], isGap: boolean, corner: Point, style: SquareStyle): void {
    const one = isGap ? undefined : from.shift();
    if (one) figure.loose.push(itemSquare(problem, one, ["pairs", corner, size], style));
    else shapes.push(ellipsis(corner, size));
  }

  for (const [place, index] of abridged(Math.min(M, O), paired).entries()) {
    const [x, y] = cornerOf(place, pairsLeft, pairColumns, PITCH);
    const style = shows === "bins" ? "dimmed" : "plain";
    put(items.separators, index === undefined, [x, y], style);
    put(items.max, index === undefined, [x, y + size], style);
  }
  for (const [place, index] of abridged(Math.abs(D), extra).entries()) {
    const [x, y] = cornerOf(place, extraLeft, extraColumns, extraPitch);
    const [own, missing] = D < 0 ? [y, y + size] : [y + size, y];
    const style = shows === "pairs" ? "plain" : "ringed";
    put(D < 0 ? items.spares : items.max, index === undefined, [x, own], style);
    if (index === undefined || shows === "pairs") continue;
    const pen = { stroke: "faint", weight: wallWeight(size), dashed: true };
    if (shows === "surplus") shapes.push(slotOutline([x, missing], size, pen));
    else shapes.push(...endOfBin([x, y], size, max.short));
  }

  /** A bracket from `from` to `to`, above the squares or below them, and its lines of words. */
  function name(words: string[], from: number, to: number, side: -1 | 1, tone: Paint): Shape[] {
    if (to - from < 1) return [];
    const y = top + (side < 0 ? -font * 0.6 : depth * size + font * 0.6);
    const lines = (side < 0 ? words.toReversed() : words).map((line, at) => {
      const isMain = line === words[0];
      const lineFont = isMain ? font : font * 0.7;
      const half = textWidth(line, lineFont) / 2;
      // Where two labels share a side, each keeps clear of the other's bracket.
      const middle = (from + to) / 2;
      const apart = from > left + 1 ? Math.max(middle, from + half) : Math.min(middle, to - half);
      const x = clamp(to - from < right - left - 1 ? apart : middle, half, viewport.width - half);
      return text([x, y + side * font * (0.8 + at * 0.95)], line, lineFont, tone, { bold: isMain });
    });
    return [bracket(from + 2, to - 2, y, -side * font * 0.35, tone), ...lines];
  }
  const [pairsSpan, all]: [Point, Point] = [
    [pairsLeft, pairsLeft + pairWidth],
    [left, right],
  ];
  const surplus =
    shows === "bins" ? [LABELS.atLeastBins(D)] : [LABELS.surplus(D), LABELS.surplusIs(D)];
  shapes.push(
    ...name([LABELS.separators(O)], ...(D < 0 ? all : pairsSpan), -1, "ink"),
    ...name([LABELS.itemsOf(M, max)], ...(D > 0 ? all : pairsSpan), 1, "ink"),
    ...(shows === "pairs"
      ? []
      : name(surplus, extraLeft, extraLeft + extraWidth, D > 0 ? -1 : 1, "accent")),
  );
  figure.backdrop.push(fixed("pairs", shapes));
  return figure;
}

/** The walls of a bin around a lower slot, and an upper one that is closed to this color. */
function endOfBin([x, y]: Point, size: number, color: string): Shape[] {
  const shape = { size, slots: 2, perLine: 2, lying: false };
  const bin = binBox(0, shape, [
    x - size * WALL_GAP,
    y + size * (2 + WALL_GAP) - lengthOf(2, size),
  ]);
  return [
    ...walls(bin, { stroke: "ink", weight: wallWeight(size) }, false),
    ...struckOut([x + size / 2, y + size / 2], size * 0.6, color),
  ];
}
