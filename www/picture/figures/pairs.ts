// D, drawn: each other item sits on a MaxColor item, and some of one kind are left over.
import type { Square } from "../../../pkg/colored_bins.js";
import { clamp } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import { terms } from "../../words/sentence.js";
import {
  blankFigure,
  type Figure,
  fixed,
  type Paint,
  type Shape,
  text,
  textWidth,
} from "../draw/shapes.js";
import { bracket } from "../draw/signs.js";
import { ellipsis, itemSquare, slotOutline } from "../draw/square.js";
import { largestSquare, noteFont, type Point, type Size } from "../layout/geometry.js";
import { abridged, shareOut } from "../layout/line-up.js";
import { NO_PORTION } from "./layouts.js";

const SMALLEST = 24;
/** In slots: from one pair to the next, and between the pairs and the rest. */
const PITCH = 1.08;
const PARTING = 0.45;

/** Once D is `named`, those left over are marked. */
export function pairsFigure(problem: Problem, viewport: Size, named: boolean): Figure {
  const { M, O, D, max } = terms(problem);
  const font = noteFont(viewport) * 1.25;
  const fitsWhole = viewport.width / (Math.max(M, O) * PITCH + PARTING) >= SMALLEST;
  const places = fitsWhole ? Math.max(M, O) : clamp(Math.floor(viewport.width / 64), 9, 16);
  const [paired, extra] = shareOut(Math.min(M, O), Math.abs(D), places);
  const parting = paired > 0 && extra > 0 ? PARTING : 0;
  const across = (paired + extra) * PITCH + parting;
  const size = clamp(
    Math.min((viewport.width - 8) / across, (viewport.height - font * 6.4) / 2),
    8,
    largestSquare(viewport),
  );
  const leftOf = (place: number): number =>
    (viewport.width - across * size) / 2 + (place * PITCH + (place < paired ? 0 : parting)) * size;
  const middle = viewport.height / 2;

  const portion = { ...NO_PORTION, pileDepth: places, mostPiles: places + 1 };
  const figure = blankFigure(viewport, problem.recording.contents(0, portion));
  const all = figure.contents.piles.flatMap((pile) => pile.squares).sort((a, b) => a.item - b.item);
  const isMax = ({ color }: Square): boolean => color === problem.census.maxColor;
  const rows = [
    { y: middle, squares: all.filter(isMax), hasExtra: D > 0 },
    { y: middle - size, squares: all.filter((one) => !isMax(one)), hasExtra: D < 0 },
  ];
  const shapes: Shape[] = [];
  const columns = [...abridged(Math.min(M, O), paired), ...abridged(Math.abs(D), extra)];
  for (const { y, squares, hasExtra } of rows) {
    for (const [place, index] of columns.entries()) {
      const corner: Point = [leftOf(place), y];
      const isExtra = place >= paired;
      const one = index !== undefined && (!isExtra || hasExtra) ? squares.shift() : undefined;
      const look = named && isExtra ? "ringed" : "plain";
      if (one) figure.loose.push(itemSquare(problem, one, ["pairs", corner, size], look));
      else if (index === undefined) shapes.push(ellipsis(corner, size));
      else if (named) {
        shapes.push(slotOutline(corner, size, { stroke: "faint", weight: 2.5, dashed: true }));
      }
    }
  }

  /** Names the places from `first` up to `end`, above them or below. */
  function name(words: string[], first: number, end: number, side: -1 | 1, tone: Paint): Shape[] {
    if (end <= first) return [];
    const [left, right] = [leftOf(first), leftOf(end - 1) + size];
    const y = middle + side * (size + font * 0.6);
    const lines = (side < 0 ? words.toReversed() : words).map((line, at) => {
      const lineFont = line === words[0] ? font : font * 0.7;
      const half = textWidth(line, lineFont) / 2;
      // Two labels on one side give way to each other.
      const [low, high] = first > 0 ? [left + half, viewport.width] : [0, right - half];
      const wanted =
        end - first < columns.length ? clamp((left + right) / 2, low, high) : viewport.width / 2;
      const x = clamp(wanted, half, viewport.width - half);
      return text([x, y + side * font * (0.85 + at * 1.1)], line, lineFont, tone, {
        bold: line === words[0],
      });
    });
    return [bracket(left, right, y, -side * font * 0.35, tone), ...lines];
  }
  const surplus = [LABELS.surplus(D), LABELS.discrepancy];
  shapes.push(
    ...name([LABELS.separators(O)], 0, D < 0 ? columns.length : paired, -1, "ink"),
    ...name([LABELS.itemsOf(M, max)], 0, D > 0 ? columns.length : paired, 1, "ink"),
    ...(named ? name(surplus, paired, columns.length, D > 0 ? -1 : 1, "accent") : []),
  );
  figure.backdrop.push(fixed("pairs", shapes));
  return figure;
}
