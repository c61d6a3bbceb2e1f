// A bin with the squares inside it, and whatever is marked on it.
import type { BinContents, Square } from "../../../pkg/colored_bins.js";
import { range } from "../../math.js";
import { memo, weakMemo } from "../../memo.js";
import type { Problem } from "../../problem/problem.js";
import { swatchOf } from "../../problem/swatches.js";
import { LABELS } from "../../words/labels.js";
import { compact } from "../../words/sentence.js";
import {
  type BinBox,
  BREADTH,
  labelFont,
  pointIn,
  slotCenter,
  slotCorner,
  slotEnd,
} from "../layout/bin-box.js";
import { centerOf, FINGER, type Point, type Rect } from "../layout/geometry.js";
import type { PathEnd } from "../layout/path.js";
import { binLabels } from "./bin-labels.js";
import { emptyBin, floorOf, walls, wallWeight } from "./bin-shapes.js";
import {
  type Figure,
  fittedFont,
  fixed,
  line,
  type Paint,
  type Shape,
  type Sprite,
  spriteAt,
  text,
} from "./shapes.js";
import { struckOut } from "./signs.js";
import { colorless, itemSquare, type SquareStyle, slotOutline, square, tagged } from "./square.js";
import { pileKey } from "./tray.js";

/** In slots: how far a square that is held is lifted. */
const LIFT = 0.35;
/** The walls of a bin that is pointed at are this many times as thick. */
const OUTLINE_WEIGHT = 1.8;
/** In px: how far past its floor a bin can be tapped. */
const TAP_MARGIN = 16;
/** In slots: the sizes of what is marked in a bin. */
const MARKS = { pen: 0.03, sign: 0.6, widestText: 0.85 };
/** In slots: how far it stands out from the wall, and reaches past the middles of its slots. */
const BRACKET = { reach: 0.14, overhang: 0.4, font: 0.42 };

export interface BinStyle {
  /** It has been emptied, so only its place and its number are left. */
  isGone?: boolean;
  /** We try to do without it, so its walls are dashed. */
  isLeftOut?: boolean;
  /** The caption is about it, so its ground is in the accent. */
  isLit?: boolean | undefined;
  /** The tone of a bin that is pointed at. */
  outline?: Paint | undefined;
  badge?: string | undefined;
  /** Its top square is lifted out. */
  held?: boolean;
  squares?: ((square: Square) => SquareStyle) | undefined;
  /** A letter on a square's corner. */
  tags?: ((square: Square) => string | undefined) | undefined;
  /** Shows the squares with these labels and no color. */
  numbered?: ((square: Square) => string) | undefined;
  /** Marks an empty slot as usable or not. */
  slots?: ((slot: number) => "open" | "barred" | undefined) | undefined;
  /** The color that a barred slot cannot take. */
  barred?: number;
  /** Brackets its slots two by two, from the floor up. */
  paired?: boolean;
  /** Squares that are not there, but would or will be. */
  toCome?: Square[];
  unnumbered?: boolean;
  /** Its squares are left out, since something else draws them. */
  isBackdrop?: boolean | undefined;
}

/** Adds the figure's bins to it, each in the box of the same index. */
export function drawBins(
  figure: Figure,
  problem: Problem,
  boxes: BinBox[],
  styleOf?: (bin: BinContents) => BinStyle | undefined,
): void {
  for (const [at, bin] of figure.contents.bins.entries()) {
    bin.style = styleOf?.(bin) ?? {};
    drawBin(figure, problem, bin, boxes[at] as BinBox, bin.style);
  }
}

export function drawBin(
  figure: Figure,
  problem: Problem,
  bin: BinContents,
  place: BinBox,
  style: BinStyle = {},
): void {
  const key = `bin-${bin.id}`;
  // Drawn from the corner of its floor, so that it can glide as a whole.
  const own = { ...place, x: 0, y: place.lying ? 0 : -place.height };
  const origin = { ...place, y: place.y - own.y };
  figure.backdrop.push({
    ...spriteAt(key, origin, []),
    ...lookOf(problem, bin, own, style),
    vanishingPoint: pointIn(place, 0, (place.size * BREADTH) / 2),
  });
  if (!style.unnumbered) {
    const [middle] = centerOf(place);
    const toEdge = Math.min(middle, figure.width - middle);
    figure.backdrop.push(...binLabels(bin.id, own, origin, style.badge, toEdge));
  }

  if (style.isBackdrop) return;
  // Where items lie below the view, the lowest slot says how many.
  const shown = bin.squares.filter(({ slot }) => bin.below === 0 || slot > bin.below);
  const squares = shown.map((one): Sprite => {
    const isLifted = style.held === true && one.slot === bin.size - 1;
    const corner = slotCorner(place, one.slot - bin.below + (isLifted ? LIFT : 0));
    const { exit, toGap } = slotEnd(place, one.slot - bin.below);
    const squareStyle = isLifted ? "ringed" : style.squares?.(one);
    return {
      ...tagged(
        itemSquare(problem, one, [key, corner, place.size], squareStyle),
        style.tags?.(one),
      ),
      exit,
      toGap,
      source: pileKey(one.color),
      turn: turnOf(problem, bin, one),
      ...(style.numbered
        ? { shapes: colorless(style.numbered(one)), bodyLength: 2 }
        : { label: swatchOf(problem.swatches, one.color).label }),
    };
  });
  if (bin.size > 0) figure.bins.push({ place: bin.place, squares });
  for (const { color, slot } of style.toCome ?? []) {
    const swatch = swatchOf(problem.swatches, color);
    const name = `to-come-${bin.id}-${slot}`;
    const corner = slotCorner(place, slot - bin.below);
    figure.backdrop.push(square(name, swatch, corner, place.size, "toCome"));
  }
  const top = squares.at(-1)?.key;
  const mouth = mouthOf(place, bin.size);
  figure.targets.push({ ...tapArea(place), spot: { bin: bin.place }, top, mouth });
}

/** Bins are filled in order, after the row. An item that came from the row or a bin is later still. */
function turnOf({ itemCount, tallest, initialBins }: Problem, bin: BinContents, { slot }: Square) {
  const round = slot >= bin.movedFrom ? initialBins : 0;
  return itemCount + 1 + (round + bin.id) * tallest + slot;
}

type Look = Pick<Sprite, "shapes" | "bodyLength">;

/** Most bins are as they were. While they keep their arrays of shapes, the stage skips them. */
const looks = memo<Look>(50);
const placesOf = weakMemo((boxes: BinBox[]) =>
  boxes.flatMap((one) => walls(one, { fill: "well" }, false)),
);

function lookOf(problem: Problem, bin: BinContents, own: BinBox, style: BinStyle): Look {
  const { isGone, isLeftOut, isLit, outline, slots, paired } = style;
  function draw(): Look {
    const [itself, marks] = isGone ? [[floorOf(own)], []] : shapesOf(problem, bin, own, style);
    return { shapes: spriteAt("", own, [...itself, ...marks]).shapes, bodyLength: itself.length };
  }
  if (slots || paired || bin.below > 0 || bin.size > own.slots) return draw();
  const goesOn = own.slots < problem.limit;
  const shape = [own.size, own.slots, own.perLine, own.lying, goesOn];
  return looks([...shape, !isGone, !isLeftOut, !isLit, outline].join(), draw);
}

/** The bin itself, and what is marked on it. */
function shapesOf(
  problem: Problem,
  bin: BinContents,
  own: BinBox,
  style: BinStyle,
): [itself: Shape[], marks: Shape[]] {
  const { outline, isLeftOut = false } = style;
  const weight = wallWeight(own.size);
  const goesOn = bin.below + own.slots < problem.limit;
  if (isLeftOut) return [walls(own, { stroke: "muted", weight, dashed: true }, goesOn), []];
  const barred = swatchOf(problem.swatches, style.barred ?? 0);
  const taken = new Set(bin.squares.map(({ slot }) => slot - bin.below));
  const free = range(own.slots).filter((at) => !taken.has(at));
  const slotMarks = free.map((at) =>
    slotMark(own, at, style.slots?.(bin.below + at), barred.short),
  );
  const words = [
    ...slotMarks.flat(),
    ...(style.paired
      ? pairBrackets(own, bin.size === 0 ? LABELS.atMostOne(barred) : undefined)
      : []),
    ...hiddenCounts(bin, own),
  ];
  // A slot that holds words or a sign has no dot.
  const hasDot = (at: number): boolean =>
    !(style.paired && bin.size === 0) &&
    !slotMarks[free.indexOf(at)]?.length &&
    !(at === 0 && bin.below > 0);
  const marks = [
    ...(style.isLit ? emptyBin(own, goesOn, "lit", hasDot) : []),
    ...(outline ? walls(own, { stroke: outline, weight: weight * OUTLINE_WEIGHT }, goesOn) : []),
    ...words,
  ];
  return [emptyBin(own, goesOn, "ground", hasDot), marks];
}

/** Where a square is that is about to enter a slot. */
function mouthOf(bin: BinBox, slot: number): PathEnd {
  const end = slotEnd(bin, slot);
  const [x, y] = slotCorner(bin, bin.lying ? slot : bin.slots);
  return { ...end, x, y };
}

/** Pale places for the bins that are still to come. With `goesOn`, they run to the stage's edge. */
export function drawUnusedBins(figure: Figure, boxes: BinBox[], goesOn = false): void {
  function toTheEdge(last: BinBox): BinBox[] {
    const pitch = last.width + last.gap;
    const more = range(Math.floor((figure.width - last.x - last.width) / pitch), 1);
    return last.lying ? [] : [...boxes, ...more.map((at) => ({ ...last, x: last.x + at * pitch }))];
  }
  const all = goesOn ? boxes.slice(-1).flatMap(toTheEdge) : boxes;
  figure.backdrop.push(fixed("unused-bins", placesOf(all)));
}

/** The bin with its share of the gaps, and no smaller than a finger. */
function tapArea({ x, y, width, height, gap, lying }: BinBox): Rect {
  const length = Math.max(FINGER, (lying ? width : height) + TAP_MARGIN);
  return lying
    ? { x: x - TAP_MARGIN, y: y - gap / 2, width: length, height: height + gap }
    : { x: x - gap / 2, y: y + height + TAP_MARGIN - length, width: width + gap, height: length };
}

function slotMark(bin: BinBox, slot: number, mark: string | undefined, barred: string): Shape[] {
  const pen = { stroke: "accent", weight: bin.size * MARKS.pen, dashed: true };
  if (mark === "open") return [slotOutline(slotCorner(bin, slot), bin.size, pen)];
  return mark === "barred" ? struckOut(slotCenter(bin, slot), bin.size * MARKS.sign, barred) : [];
}

/** A bracket beside each pair of slots. With `words`, each pair says what it can hold. */
function pairBrackets(bin: BinBox, words: string | undefined): Shape[] {
  const { size, lying } = bin;
  const reach = Math.min(size * BRACKET.reach, bin.gap / 2);
  return range(Math.ceil(bin.slots / 2)).flatMap((pair) => {
    const slots = [2 * pair, Math.min(2 * pair + 1, bin.slots - 1)];
    const [[x1, y1], [x2, y2]] = slots.map((slot) => slotCenter(bin, slot)) as [Point, Point];
    const middle: Point = [(x1 + x2) / 2, (y1 + y2) / 2];
    const half = Math.hypot(x2 - x1, y2 - y1) / 2 + size * BRACKET.overhang;
    const at = (along: number, out: number): Point => {
      const across = (size * BREADTH) / 2 + out;
      return lying
        ? [middle[0] + along, middle[1] + across]
        : [middle[0] + across, middle[1] + along];
    };
    const points = [at(-half, 0), at(-half, reach), at(half, reach), at(half, 0)];
    const bracket = line(points, { stroke: "accent", weight: size * MARKS.pen });
    if (!words) return bracket;
    const font = fittedFont(
      words,
      size * BRACKET.font,
      (lying ? 2 * half : size) * MARKS.widestText,
    );
    return [bracket, text(middle, words, font, "ink", { bold: true })];
  });
}

/** In a window, how many items lie below and above the slots in view. */
function hiddenCounts(bin: BinContents, place: BinBox): Shape[] {
  const count = (slot: number, items: number): Shape => {
    const words = `+${compact(items)}`;
    const font = fittedFont(words, labelFont(place), place.size * MARKS.widestText);
    return text(slotCenter(place, slot), words, font, "ink", { bold: true });
  };
  const above = bin.size - bin.below - place.slots;
  return [
    ...(bin.below > 0 ? [count(0, bin.below + 1)] : []),
    ...(above > 0 ? [count(place.slots, above)] : []),
  ];
}
