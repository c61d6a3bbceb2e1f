// A bin: its walls, empty slots, number and badge, and the squares inside.
import type { BinContents, Square } from "../../../pkg/colored_bins.js";
import { clamp, range } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { swatchOf } from "../../problem/swatches.js";
import { LABELS } from "../../words/labels.js";
import { compact, numeral } from "../../words/sentence.js";
import {
  type BinBox,
  BREADTH,
  labelFont,
  lengthOf,
  mouthOf,
  pointIn,
  slotCenter,
  slotCorner,
} from "../layout/bin-box.js";
import { FINGER, type Point, type Rect } from "../layout/geometry.js";
import {
  box,
  type Figure,
  fittedFont,
  line,
  type Paint,
  type Shape,
  type Sprite,
  text,
  textWidth,
} from "./shapes.js";
import { struckOut } from "./signs.js";
import { colorless, itemSquare, type SquareStyle, slotOutline, square } from "./square.js";
import { pileKey } from "./tray.js";

export interface BinStyle {
  /** It has been emptied. */
  ghost?: boolean;
  /** The tone of a bin that is pointed at. */
  outline?: Paint | undefined;
  badge?: string | undefined;
  /** Its top square is lifted out. */
  held?: boolean;
  squares?: ((square: Square) => SquareStyle) | undefined;
  /** Shows the squares with these labels and no color. */
  numbered?: ((square: Square) => string) | undefined;
  /** Marks an empty slot as usable or not. */
  slots?: ((slot: number) => "open" | "barred" | undefined) | undefined;
  /** The color that a barred slot cannot take. */
  barred?: number;
  /** Squares that are not there, but would or will be. */
  toCome?: Square[];
  unnumbered?: boolean;
}

/** Adds the bin to the figure. */
export function drawBin(
  figure: Figure,
  problem: Problem,
  bin: BinContents,
  place: BinBox,
  style: BinStyle = {},
): void {
  // Drawn from its own corner, so that it can glide as a whole.
  const own = { ...place, x: 0, y: 0 };
  const shapes = [
    ...walls(own, style, bin.below + own.slots < problem.limit),
    ...(style.ghost ? [] : slots(problem, bin, own, style)),
    ...unseenCounts(bin, own),
    ...labels(bin, own, style),
  ];
  const key = `bin-${bin.id}`;
  figure.backdrop.push({ key, x: place.x, y: place.y, scale: 1, shapes });

  // Where items lie below the view, the lowest slot says how many.
  const shown = bin.squares.filter(({ slot }) => bin.below === 0 || slot > bin.below);
  const squares = shown.map((one): Sprite => {
    const isLifted = style.held === true && one.slot === bin.size - 1;
    const corner = slotCorner(place, one.slot - bin.below + (isLifted ? 0.35 : 0));
    const squareStyle = isLifted ? "ringed" : style.squares?.(one);
    return {
      ...itemSquare(problem, one, [key, corner, place.size], squareStyle),
      mouth: mouthOf(place),
      source: pileKey(one.color),
      ...(style.numbered
        ? { shapes: colorless(style.numbered(one)) }
        : { label: swatchOf(problem.swatches, one.color).label }),
    };
  });
  if (bin.size > 0) figure.bins.push({ place: bin.place, squares });
  for (const { color, slot } of style.toCome ?? []) {
    const [swatch, corner] = [
      swatchOf(problem.swatches, color),
      slotCorner(place, slot - bin.below),
    ];
    figure.backdrop.push(square(`to-come-${bin.id}-${slot}`, swatch, corner, place.size, "faded"));
  }
  const top = squares.at(-1)?.key;
  figure.targets.push({ ...reachOf(place), spot: { bin: bin.place }, top, mouth: mouthOf(place) });
}

/** The bin with its share of the gaps, and no smaller than a finger. */
function reachOf({ x, y, width, height, gap, lying }: BinBox): Rect {
  const length = Math.max(FINGER, (lying ? width : height) + 16);
  return lying
    ? { x: x - 16, y: y - gap / 2, width: length, height: height + gap }
    : { x: x - gap / 2, y: y + height + 16 - length, width: width + gap, height: length };
}

/** Walls that end in dashes go on beyond what is drawn. */
function walls(bin: BinBox, { ghost, outline }: BinStyle, goesOn: boolean): Shape[] {
  const [length, breadth] = [lengthOf(bin.slots, bin.size), bin.size * BREADTH];
  const weight = clamp(bin.size * 0.035, 1.5, 4) * (outline ? 1.8 : 1);
  const pen = { stroke: outline ?? (ghost ? "faint" : "ink"), weight, dashed: ghost === true };
  const solid = goesOn ? length - bin.size * 0.7 : length;
  const at = (along: number, across: number): Point => pointIn(bin, along, across);
  const dashes = (across: number): Shape =>
    line([at(solid, across), at(length + bin.size * 0.15, across)], { ...pen, dashed: true });
  return [
    line([at(solid, 0), at(0, 0), at(0, breadth), at(solid, breadth)], pen),
    ...(goesOn ? [0, breadth].map(dashes) : []),
  ];
}

/** Squares have slots under them too, which show while they are still flying in. */
function slots(problem: Problem, bin: BinContents, place: BinBox, style: BinStyle): Shape[] {
  const { size } = place;
  const { short } = swatchOf(problem.swatches, style.barred ?? 0);
  const taken = new Set(bin.squares.map(({ slot }) => slot));
  return range(place.slots).flatMap((at) => {
    const mark = taken.has(bin.below + at) ? undefined : style.slots?.(bin.below + at);
    const ring = mark === "open" && { stroke: "accent", weight: size * 0.055, dashed: true };
    return [
      slotOutline(slotCorner(place, at), size, { fill: "well", ...ring }),
      ...(mark === "barred" ? struckOut(slotCenter(place, at), size * 0.6, short) : []),
    ];
  });
}

function unseenCounts(bin: BinContents, place: BinBox): Shape[] {
  const count = (slot: number, items: number): Shape => {
    const words = `+${compact(items)}`;
    const font = fittedFont(words, labelFont(place.size) * 1.2, place.size * 0.85);
    return text(slotCenter(place, slot), words, font, "ink", { bold: true });
  };
  const above = bin.size - bin.below - place.slots;
  return [
    ...(bin.below > 0 ? [count(0, bin.below + 1)] : []),
    ...(above > 0 ? [count(place.slots + 0.1, above)] : []),
  ];
}

function labels(bin: BinContents, place: BinBox, style: BinStyle): Shape[] {
  if (style.unnumbered) return [];
  const [font, middle] = [labelFont(place.size), (place.size * BREADTH) / 2];
  const labelWidth = place.lying ? font * 2 : place.width + place.gap;
  const number = numeral(bin.place + 1);
  const numberShape = place.lying
    ? text(pointIn(place, -font * 0.45, middle), number, font, "muted", { anchor: "end" })
    : text(
        pointIn(place, -font * 0.95, middle),
        number,
        fittedFont(number, font, labelWidth * 0.9),
        "muted",
      );
  const depth = place.lying ? font * 1.55 + textWidth(number, font) : font * 2.45;
  const hasRoom = style.badge && textWidth(style.badge, font) < labelWidth * 1.1;
  return [numberShape, ...(hasRoom ? badge(style, pointIn(place, -depth, middle), font) : [])];
}

function badge({ badge = "" }: BinStyle, [x, y]: Point, font: number): Shape[] {
  const width = Math.max(font * 1.6, textWidth(badge, font) + font * 0.4);
  const rect = { x: x - width / 2, y: y - font * 0.8, width, height: font * 1.6 };
  const tone = badge === LABELS.receiver ? "accent" : "ink";
  const isFilled = badge !== "M" && badge !== "P";
  const pen = { stroke: tone, weight: 1.5, dashed: badge === "P" };
  return [
    box(rect, font * 0.8, { ...pen, ...(isFilled && { fill: tone }) }),
    text([x, y], badge, font, isFilled ? "paper" : tone, { bold: true }),
  ];
}
