// Fits all the bins into an area. It tries a few arrangements, and keeps the one that reads best.
import { clamp } from "../../math.js";
import {
  BIN_GAP,
  type BinBox,
  type BinShape,
  binBox,
  DASHES,
  extentOf,
  type Labels,
  labelRoom,
  lengthOf,
} from "./bin-box.js";
import { type Box, fitsIn, flow, largestFitting } from "./flow.js";
import type { Rect, Size } from "./geometry.js";

export interface BinNeeds extends Labels {
  /** How many slots each bin must have. */
  sizes: number[];
  limit: number;
  /** The largest side of a slot. */
  largest: number;
  /** An arrangement with slots this large beats any with smaller ones. */
  wanted?: number;
  /** Each bin shows at least this many empty slots beyond those, if it has them. */
  leastSpare?: number;
  /** The least distance between bins' centers, for fingers. */
  leastPitch?: number;
  /** Which way the bins were before. They stay so unless the other way is far better. */
  lying?: boolean | undefined;
  /** Slots are drawn in pairs, so a line must not end in the middle of one. */
  paired?: boolean;
}

interface Arrangement {
  lying: boolean;
  /** How many empty slots a bin shows beyond those that it must have. */
  spare: number;
  /** Standing bins may take several shelves, and lying bins several lines each. */
  wraps: boolean;
}

/** Squares of this side can be read from the back of a room, so a larger one gains little. */
const AMPLE = 72;
const LEGIBLE = 19;
const SHORT_BIN = 6;
/** A longer run of empty slots is always abridged, to the two that a merge needs. */
const MOST_SPARE = 5;
/** A bin does not wrap into lines shorter than this just to have larger squares. */
const SHORTEST_LINE = 9;

/** A bin with its labels and its share of the gaps. */
interface Cell extends Box {
  shape: BinShape;
  label: number;
}

function cellsOf(needs: BinNeeds, how: Arrangement, size: number, area: Size): Cell[] {
  const { limit, leastPitch = 0 } = needs;
  const gap = size * BIN_GAP;
  // The upright bins after the lying ones start a new line, except in the tightest arrangement.
  const firstUpright = how.lying && how.spare > 0 ? needs.sizes.indexOf(1) : -1;
  return needs.sizes.map((must, place) => {
    // A lone item stays an upright stack, even among lying bins.
    const lying = how.lying && must > 1;
    const spare = limit - must > MOST_SPARE ? Math.min(how.spare, mostAbridged(limit)) : how.spare;
    const wanted = clamp(must + (lying === how.lying ? spare : 0), 1, limit);
    const label = labelRoom(size, lying, needs);
    // A lying bin may lose its spare slots below, and then ends in dashes too.
    const beyond = label + gap + ((lying ? must : wanted) < limit ? size * DASHES : 0);
    const longest = Math.floor((area.width - beyond - lengthOf(0, size)) / size);
    const needed = must + (needs.leastSpare ?? 0);
    const perLine = lying && wanted > longest ? lineLength(needed, longest, needs.paired) : wanted;
    // Spare slots never start a line of their own.
    const slots = Math.min(wanted, Math.max(1, Math.ceil(needed / perLine)) * perLine);
    const startsLine = place === firstUpright;
    const shape = { size, slots, perLine, lying };
    const { width, height } = extentOf(shape);
    return lying
      ? { shape, label, width: width + beyond, height: Math.max(height + gap, leastPitch) }
      : {
          shape,
          label,
          startsLine,
          width: Math.max(width + gap, leastPitch),
          height: height + beyond,
        };
  });
}

/** Lines of an odd length put different colors above each other, where the items alternate. */
function lineLength(slots: number, longest: number, isEven = false): number {
  if (slots <= longest) return slots;
  const withParity = (length: number, by: number): number =>
    length % 2 === Number(!isEven) ? length : length + by;
  const lines = Math.ceil(slots / Math.max(2, withParity(longest, -1)));
  return withParity(Math.ceil(slots / lines), 1);
}

/** With no limit there are no free slots to count, and one shows that the bin goes on. */
function mostAbridged(limit: number): number {
  return Number.isFinite(limit) ? 2 : 1;
}

function arrangements({ leastSpare = 0 }: BinNeeds): Arrangement[] {
  return [MOST_SPARE, 2, 1, 0]
    .filter((spare) => spare >= leastSpare)
    .flatMap((spare) =>
      [false, true].flatMap((lying) => [false, true].map((wraps) => ({ lying, spare, wraps }))),
    );
}

/** The size of the squares, less a share for each thing that makes the picture harder to read. */
function score(needs: BinNeeds, { lying, spare, wraps }: Arrangement, size: number): number {
  const longest = Math.max(...needs.sizes);
  const whenLying = longest <= SHORT_BIN ? 0.45 : longest <= 2 * SHORT_BIN ? 0.65 : 0.9;
  const shares = [
    lying ? whenLying : 1,
    wraps ? (lying ? 0.78 : 0.88) : 1,
    // Empty slots are worth less where they make the squares small.
    (size < 2 * LEGIBLE ? [0.84, 0.9, 0.95] : [0.76, 0.84, 0.9])[spare] ?? 1,
    needs.lying === !lying ? 0.35 : 1,
    size >= (needs.wanted ?? 0) ? 1 : 0.1,
  ];
  const worth = Math.min(size, AMPLE) + Math.max(0, size - AMPLE) / 4;
  return shares.reduce((product, share) => product * share, worth);
}

/** Places the bins in the middle of the area, with squares as large as it allows. */
export function layOutBins(needs: BinNeeds, area: Rect): BinBox[] {
  if (needs.sizes.length === 0) return [];
  const largestWrapped = Math.max(
    Math.min(AMPLE, area.width / (SHORTEST_LINE + 1)),
    Math.ceil(needs.wanted ?? 0),
  );
  const options = arrangements(needs).map((how) => {
    const size = largestFitting(needs.largest, (size) => {
      const cells = cellsOf(needs, how, size, area);
      if (!how.lying) return fitsIn(cells, area, how.wraps ? undefined : 1);
      const wraps = cells.some(({ shape }) => shape.perLine < shape.slots);
      return (!wraps || (how.wraps && size <= largestWrapped)) && fitsIn(cells, area);
    });
    return { how, size, score: score(needs, how, size) };
  });
  const { how, size } = options.reduce((best, one) => (one.score > best.score ? one : best));
  // Room for fingers gives way where it would make the squares illegible.
  if (needs.leastPitch && size < LEGIBLE) return layOutBins({ ...needs, leastPitch: 0 }, area);

  const cells = widened(cellsOf(needs, how, size, area), area);
  const boxes = flow(cells, area).map((cell, place) => {
    const { shape, label } = cells[place] as Cell;
    const { width, height } = extentOf(shape);
    const margin = (size * BIN_GAP) / 2;
    if (shape.lying) {
      const gap = cell.height - height;
      return binBox(place, shape, [cell.x + margin + label, cell.y + gap / 2], gap);
    }
    const [gap, top] = [cell.width - width, cell.y + cell.height - margin - label - height];
    return binBox(place, shape, [cell.x + gap / 2, top], gap);
  });
  return withClearances(boxes);
}

function withClearances(boxes: BinBox[]): BinBox[] {
  const floorOf = ({ y, height }: BinBox): number => Math.round((y + height) * 10);
  const highest = new Map<number, number>();
  for (const box of boxes) {
    highest.set(floorOf(box), Math.min(box.y, highest.get(floorOf(box)) ?? box.y));
  }
  return boxes.map((box) => ({ ...box, clearance: box.y - (highest.get(floorOf(box)) ?? 0) }));
}

/** Standing bins that leave part of their one shelf free move a little apart. */
function widened(cells: Cell[], area: Size): Cell[] {
  if (cells.some(({ shape }) => shape.lying)) return cells;
  return cells.map((cell) => ({
    ...cell,
    width: clamp(area.width / cells.length, cell.width, cell.width + cell.shape.size * 0.4),
  }));
}
