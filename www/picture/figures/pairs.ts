// Counting, pairing and D, in one picture: the separators above the MaxColor items.

import type { Square } from "../../../pkg/colored_bins.js";
import { clamp, range } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { DESCRIBE } from "../../words/descriptions.js";
import { LABELS } from "../../words/labels.js";
import { terms } from "../../words/sentence.js";
import { emptyBin, wallWeight } from "../draw/bin-shapes.js";
import {
  blankFigure,
  type Figure,
  fittedFont,
  fixed,
  type Paint,
  type Shape,
  text,
  textWidth,
} from "../draw/shapes.js";
import { bracket, struckOut } from "../draw/signs.js";
import {
  ellipsis,
  freeToLeave,
  itemSquare,
  type SquareStyle,
  slotOutline,
  square,
} from "../draw/square.js";
import { binBox, lengthOf, WALL_GAP } from "../layout/bin-box.js";
import { LEGIBLE } from "../layout/bins.js";
import { largestSquare, noteFont, type Point } from "../layout/geometry.js";
import { abridged, shareOut } from "../layout/line-up.js";
import { runLayout } from "./run-layout.js";
import { sortItems } from "./sorted-items.js";
import { NO_PORTION, type Viewport } from "./viewport.js";

/** What it names: MaxColor, the separators, the surplus, or the bins that the surplus ends. */
export type PairsShow = "count" | "separator" | "surplus" | "bins";

/** In px. On a narrower stage, two long labels on one side would run together. */
const NARROW = 350;

// These lengths are in slots.
const PITCH = 1.08;
const BIN_PITCH = 1.45;
const LINE_PITCH = 2.7;
/** How far the separators stand above their partners until they are paired. */
const APART = 0.3;
/** Between the pairs and the rest. */
const PARTING = 0.5;

/** The number of lines that lets the squares be largest, and their size. */
function fit(viewport: Viewport, height: number, paired: number, extra: number, pitch: number) {
  const options = range(16, 1).map((lines) => {
    const pairColumns = Math.ceil(paired / lines);
    const extraColumns = Math.ceil(extra / lines);
    const parting = paired > 0 && extra > 0 ? PARTING : 0;
    const across = pairColumns * PITCH + extraColumns * pitch + parting;
    const depth = (lines - 1) * LINE_PITCH + 2 + APART;
    const size = Math.min((viewport.width - 8) / across, height / depth, largestSquare(viewport));
    // One line is the easiest to read, so more must gain a lot.
    const worth = Math.min(size, 72) * (lines === 1 ? 1.5 : 1);
    return { pairColumns, extraColumns, across, depth, size, worth };
  });
  return options.reduce((best, one) => (one.worth > best.worth ? one : best));
}

export function pairsFigure(problem: Problem, viewport: Viewport, shows: PairsShow): Figure {
  const { M, O, D, max } = terms(problem);
  const font = noteFont(viewport) * 1.2;
  const { isWhole } = runLayout(problem, viewport);
  const places = isWhole ? Math.max(M, O) : clamp(Math.floor(viewport.width / 64), 9, 16);
  const [paired, extra] = shareOut(Math.min(M, O), Math.abs(D), places);
  const extraPitch = D > 0 ? BIN_PITCH : PITCH;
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
  const pairWidth = pairColumns * PITCH * size;
  const extraWidth = extraColumns * extraPitch * size;
  const [pairsLeft, extraLeft] = D < 0 ? [right - pairWidth, left] : [left, right - extraWidth];

  const portion = { ...NO_PORTION, mostPiles: places + 1 };
  const isPaired = shows === "surplus" || shows === "bins";
  const description = [
    DESCRIBE.twoLines(problem, shows !== "count"),
    ...(isPaired ? [DESCRIBE.surplus(problem)] : []),
    ...(shows === "bins" ? [DESCRIBE.surplusEndsBins(problem)] : []),
  ];
  const figure = blankFigure(viewport, description, problem.recording.contents(0, portion));
  const sorted = sortItems(problem, isWhole ? problem.itemCount : places);
  const items = { ...sorted, max: [...sorted.paired, ...sorted.surplus.toReversed()] };
  const shapes: Shape[] = [];
  const cornerOf = (place: number, start: number, columns: number, pitch: number): Point => [
    start + ((place % columns) * pitch + (pitch - 1) / 2) * size,
    top + (APART + Math.floor(place / columns) * LINE_PITCH) * size,
  ];
  function put(from: Square[], isGap: boolean, [x, y]: Point, style: SquareStyle): void {
    const one = isGap ? undefined : from.shift();
    const isMax = from === items.max;
    const corner: Point = [x, y - (isMax || isPaired ? 0 : APART * size)];
    const holder = isMax ? "max-color" : "separators";
    if (one)
      figure.loose.push(freeToLeave(itemSquare(problem, one, [holder, corner, size], style)));
    else shapes.push(ellipsis(corner, size));
  }

  // MaxColor is drawn first, and so is the first to leave the question's tray.
  const columns = abridged(Math.min(M, O), paired).map((index, place) => ({
    isGap: index === undefined,
    corner: cornerOf(place, pairsLeft, pairColumns, PITCH),
  }));
  for (const { isGap, corner } of columns)
    put(items.max, isGap, [corner[0], corner[1] + size], "plain");
  for (const [place, index] of abridged(Math.abs(D), extra).entries()) {
    const [x, y] = cornerOf(place, extraLeft, extraColumns, extraPitch);
    const [own, missing] = D < 0 ? [y, y + size] : [y + size, y];
    put(
      D < 0 ? items.spares : items.max,
      index === undefined,
      [x, own],
      isPaired ? "ringed" : "plain",
    );
    if (index === undefined || !isPaired) continue;
    const pen = { stroke: "edge", weight: wallWeight(size), dashed: true };
    if (shows === "surplus") shapes.push(slotOutline([x, missing], size, pen));
    else shapes.push(...endOfBin([x, y], size, max.short));
  }
  for (const { isGap, corner } of columns) put(items.separators, isGap, corner, "plain");

  /** A bracket from `from` to `to`, above the squares or below them, and its lines of words. */
  function name(words: string[], from: number, to: number, side: -1 | 1, tone: Paint): Shape[] {
    if (to - from < 1) return [];
    const y = top + (side < 0 ? -font * 0.6 : depth * size + font * 0.6);
    const lines = (side < 0 ? words.toReversed() : words).map((line, at) => {
      const isMain = line === words[0];
      const lineFont = fittedFont(line, isMain ? font : noteFont(viewport), viewport.width);
      const half = textWidth(line, lineFont) / 2;
      // Where two labels share a side, each keeps clear of the other's bracket.
      const middle = (from + to) / 2;
      const apart = from > left + 1 ? Math.max(middle, from + half) : Math.min(middle, to - half);
      const x = clamp(to - from < right - left - 1 ? apart : middle, half, viewport.width - half);
      return text([x, y + side * font * (0.8 + at * 1.1)], line, lineFont, tone, { bold: isMain });
    });
    return [bracket(from + 2, to - 2, y, -side * font * 0.35, tone), ...lines];
  }
  const pairsSpan: Point = [pairsLeft, pairsLeft + pairWidth];
  const all: Point = [left, right];
  const remark = viewport.width < NARROW ? [] : [LABELS.surplusIs(D)];
  const surplus = shows === "bins" ? [LABELS.atLeastBins(D)] : [LABELS.surplus(D), ...remark];
  const isCount = shows === "count";
  const others = isCount ? LABELS.otherColors(problem) : LABELS.separators(O);
  const namesOthers = shows !== "bins" || viewport.width >= NARROW;
  const maxWords = LABELS.itemsOf(M, max);
  const maxSpan = D > 0 ? all : pairsSpan;
  figure.backdrop.push(
    fixed("pairs", shapes),
    fixed(
      "others",
      name(
        namesOthers ? [others] : [],
        ...(D < 0 ? all : pairsSpan),
        -1,
        shows === "separator" ? "accent" : "ink",
      ),
    ),
    fixed(
      "max",
      name(
        [isCount ? LABELS.namedMax(maxWords) : maxWords],
        ...maxSpan,
        1,
        isCount ? "accent" : "ink",
      ),
    ),
    fixed(
      "surplus",
      isPaired ? name(surplus, extraLeft, extraLeft + extraWidth, D > 0 ? -1 : 1, "accent") : [],
    ),
  );
  if (shows === "separator") drawSeparating(figure, problem, top - font * 2.4);
  return figure;
}

/** In the room above the pairs, if there is any: a separator at work between two MaxColor items. */
function drawSeparating(figure: Figure, problem: Problem, room: number): void {
  const { max, M } = terms(problem);
  const other = problem.swatches.find((swatch) => swatch !== max);
  const size = Math.min(room * 0.7, largestSquare(figure) * 0.7);
  if (!other || M < 2 || problem.limit < 3 || size < LEGIBLE) return;
  for (const [at, swatch] of [max, other, max].entries()) {
    const corner: Point = [figure.width / 2 + (at - 1.5) * size, (room - size) / 2];
    figure.loose.push(square(`between-${at}`, swatch, corner, size, at === 1 ? "ringed" : "plain"));
  }
}

/** The walls of a bin around a lower slot, and an upper one that is closed to this color. */
function endOfBin([x, y]: Point, size: number, color: string): Shape[] {
  const shape = { size, slots: 2, perLine: 2, lying: false };
  const bin = binBox(0, shape, [
    x - size * WALL_GAP,
    y + size * (2 + WALL_GAP) - lengthOf(2, size),
  ]);
  return [
    ...emptyBin(bin, false, "ground", () => false),
    ...struckOut([x + size / 2, y + size / 2], size * 0.6, color),
  ];
}
