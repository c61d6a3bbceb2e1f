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
import { line, type Paint, type Pen, type Shape } from "./shapes.js";
import { slotDot } from "./square.js";

/** Its weight is a `share` of a slot, from `least` to `most` px. */
const WALL = { share: 0.02, least: 1, most: 2.5 };
/** The two corners of the floor are arcs of so many points. */
const CORNER = { radius: 0.22, points: 6 };
/** How far the line that joins the parts of a wrapped bin swings out. */
const JOINT_REACH = 0.16;

export function wallWeight(size: number): number {
  return clamp(size * WALL.share, WALL.least, WALL.most);
}

/** From the first wall to the floor: how far along the bin each point is, and how far across. */
const CORNER_POINTS = range(CORNER.points).map((at): Point => {
  const angle = ((Math.PI / 2) * at) / (CORNER.points - 1);
  return [CORNER.radius * (1 - Math.sin(angle)), CORNER.radius * (1 - Math.cos(angle))];
});

/** Walls end in dashes if the bin `goesOn`. A thin line leads from each line of it to the next. */
export function walls(bin: BinBox, { fill, ...pen }: Pen & { fill?: Paint }, goesOn: boolean) {
  const { size, perLine, slots } = bin;
  return range(lineCount(bin)).flatMap((index, _, { length }): Shape[] => {
    const end = lengthOf(Math.min(perLine, slots - index * perLine), 1);
    const at = (along: number, across: number): Point =>
      pointIn(bin, along * size, (index * LINE_PITCH + across) * size);
    const sides = (from: number, to: number, pen: Pen): Shape[] =>
      [0, BREADTH].map((across) => line([at(from, across), at(to, across)], pen));
    const around = (floor: Point[]): Point[] => [
      at(end, 0),
      ...floor.map(([along, across]) => at(along, across)),
      ...floor.toReversed().map(([along, across]) => at(along, BREADTH - across)),
      at(end, BREADTH),
    ];
    const solid =
      index === 0
        ? [line(around(CORNER_POINTS), { ...pen, ...(fill && { fill }) })]
        : [...(fill ? [line(around([[0, 0]]), { fill })] : []), ...sides(0, end, pen)];
    if (index === length - 1)
      return [...solid, ...(goesOn ? sides(end, end + DASHES, { ...pen, dashed: true }) : [])];
    const out = JOINT_REACH;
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
  const stroke = fill === "lit" ? "accent" : "edge";
  return [
    ...walls(bin, { fill, stroke, weight: wallWeight(bin.size) }, goesOn),
    ...range(bin.slots)
      .filter(hasDot)
      .map((slot) => slotDot(slotCorner(bin, slot), bin.size)),
  ];
}

/** What is left where a bin has been emptied. */
export function floorOf(bin: BinBox): Shape {
  const ends = [0, BREADTH].map((across) => pointIn(bin, 0, across * bin.size));
  return line(ends, { stroke: "edge", weight: wallWeight(bin.size), dashed: true });
}
