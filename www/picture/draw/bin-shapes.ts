// A bin itself: its ground, its empty slots and its walls. All lengths here are in slots.
import { clamp, range } from "../../math.js";
import {
  BIN_GAP,
  type BinBox,
  BREADTH,
  DASHES,
  LINE_PITCH,
  lengthOf,
  lineCount,
  pointIn,
  slotCorner,
} from "../layout/bin-box.js";
import type { Point } from "../layout/geometry.js";
import { box, line, type Paint, type Pen, type Shape } from "./shapes.js";
import { slotDot } from "./square.js";

/** Its weight is a `share` of a slot, from `least` to `most` px. */
const WALL = { share: 0.035, least: 1, most: 4 };
/** How far the line that joins the parts of a wrapped bin swings out. */
const JOINT_REACH = 0.16;

export function wallWeight(size: number): number {
  return clamp(size * WALL.share, WALL.least, WALL.most);
}

/** For each line of the bin: its length in px, and its points from its own floor and first wall. */
function linesOf(bin: BinBox) {
  const { size, perLine, slots } = bin;
  return range(lineCount(bin)).map((index) => ({
    end: lengthOf(Math.min(perLine, slots - index * perLine), size),
    at: (along: number, across: number): Point =>
      pointIn(bin, along, (index * LINE_PITCH + across) * size),
  }));
}

export function ground(bin: BinBox, fill: Paint): Shape[] {
  return linesOf(bin).map(({ at, end }) => {
    const [[x1, y1], [x2, y2]] = [at(0, 0), at(end, BREADTH)];
    const rect = { x: x1, y: Math.min(y1, y2), width: x2 - x1, height: Math.abs(y2 - y1) };
    return box(rect, 0, { fill });
  });
}

/** Walls end in dashes if the bin `goesOn`. A thin line leads from each line of it to the next. */
export function walls(bin: BinBox, pen: Pen, goesOn: boolean): Shape[] {
  const { size } = bin;
  return linesOf(bin).flatMap(({ at, end }, index, { length }) => {
    const sides = (from: number, to: number, pen: Pen): Shape[] =>
      [0, BREADTH].map((across) => line([at(from, across), at(to, across)], pen));
    const solid =
      index === 0
        ? [line([at(end, 0), at(0, 0), at(0, BREADTH), at(end, BREADTH)], pen)]
        : sides(0, end, pen);
    if (index === length - 1) {
      return [
        ...solid,
        ...(goesOn ? sides(end, end + size * DASHES, { ...pen, dashed: true }) : []),
      ];
    }
    const out = size * JOINT_REACH;
    const middle = BREADTH / 2;
    const between = BREADTH + BIN_GAP / 2;
    const next = middle + LINE_PITCH;
    const way = [at(end - out / 2, middle), at(end + out, middle), at(end + out, between)];
    way.push(at(-out, between), at(-out, next), at(0, next));
    return [...solid, line(way, { stroke: "faint", weight: wallWeight(size) })];
  });
}

/** Squares have slots under them too, which show while they fly in. */
export function emptyBin(
  bin: BinBox,
  goesOn: boolean,
  fill: Paint = "ground",
  hasDot = (_slot: number) => true,
): Shape[] {
  return [
    ...ground(bin, fill),
    ...range(bin.slots)
      .filter(hasDot)
      .map((slot) => slotDot(slotCorner(bin, slot), bin.size)),
    ...walls(bin, { stroke: "ink", weight: wallWeight(bin.size) }, goesOn),
  ];
}

/** What is left where a bin has been emptied. */
export function floorOf(bin: BinBox): Shape {
  const ends = [0, BREADTH].map((across) => pointIn(bin, 0, across * bin.size));
  return line(ends, { stroke: "muted", weight: wallWeight(bin.size), dashed: true });
}
