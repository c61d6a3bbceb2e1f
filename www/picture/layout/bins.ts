// Fits bins into an area, with free lanes for the squares that travel to and from them.
import { clamp } from "../../math.js";
import {
  BIN_GAP,
  type BinBox,
  type BinShape,
  binBox,
  DASHES,
  extentOf,
  LANE,
  type Labels,
  labelRoom,
  lengthOf,
} from "./bin-box.js";
import { type Box, fitsIn, flow, largestFitting } from "./flow.js";
import type { Point, Rect, Size } from "./geometry.js";

/** Where squares go: nowhere, into each bin as it is opened, or also from any bin to any other. */
export type Traffic = "none" | "filling" | "merging";

export interface BinNeeds extends Labels {
  /** The most items that each bin will hold. */
  sizes: number[];
  limit: number;
  lying: boolean;
  traffic: Traffic;
  /** The largest side of a slot. */
  largest: number;
  /** A denser arrangement is taken if only that gives slots of this side. */
  least?: number;
  /** The least distance between bins' centers. */
  leastPitch?: number;
  /** Slots are drawn in pairs, so a line must not end in the middle of one. */
  paired?: boolean;
  /** For a window: the bins stay side by side, and show these slots and no more. */
  isWindow?: boolean;
}

interface Arrangement {
  /** Every bin shows as many slots as the longest. Otherwise each shows only one that stays free. */
  areAlike: boolean;
  /** Standing bins may take several shelves. Lying ones may share a line, or take several. */
  wraps: boolean;
}

/** From the plainest to the densest. */
const ARRANGEMENTS: Arrangement[] = [
  { areAlike: true, wraps: false },
  { areAlike: false, wraps: false },
  { areAlike: true, wraps: true },
  { areAlike: false, wraps: true },
];

/** Slots of this side, in px, read well across a room. Nothing is packed denser to get more. */
const COMFORTABLE = 40;
/** Below that, a plainer arrangement is still kept if it gives this share of the largest side. */
const PLAIN_SHARE = 0.78;
/** Room for fingers gives way where it would make slots smaller than this, in px. */
export const LEGIBLE = 19;
/** A bin of up to this many slots is drawn whole, however little it holds. */
const SHORT_BIN = 6;
/** In slots: how much further apart standing bins move on a shelf with room to spare. */
const MOST_SPREAD = 0.4;

/** A bin with its labels, its lane and its share of the gaps. */
interface Cell extends Box {
  shape: BinShape;
  /** The room for its labels. */
  label: number;
  /** The height of the lane above it. */
  lane: number;
}

/** A bin that is not drawn to its end always shows a free slot, so that it never looks full. */
function slotCounts({ sizes, limit, isWindow }: BinNeeds, { areAlike }: Arrangement): number[] {
  if (isWindow) return sizes;
  const longest = Math.max(...sizes);
  const alike = limit <= Math.max(SHORT_BIN, longest + 2) ? limit : longest + 1;
  // Many empty slots above a few items would only make the items hard to find.
  const showsAll = (size: number): boolean => areAlike && alike - size <= 2 * SHORT_BIN;
  return sizes.map((size) => (showsAll(size) ? alike : Math.min(limit, size + 1)));
}

/** Lines of an odd length put different colors above each other, where the items alternate. */
function lineLength(slots: number, longest: number, isEven = false): number {
  if (slots <= longest) return slots;
  const withParity = (length: number, by: number): number =>
    length % 2 === Number(!isEven) ? length : length + by;
  const lines = Math.ceil(slots / Math.max(2, withParity(longest, -1)));
  return withParity(Math.ceil(slots / lines), 1);
}

function cellsOf(needs: BinNeeds, how: Arrangement, size: number, area: Size): Cell[] {
  const { limit, lying, traffic, leastPitch = 0 } = needs;
  const gap = size * BIN_GAP;
  const label = labelRoom(size, lying, needs);
  return slotCounts(needs, how).map((slots) => {
    const beyond = label + gap + (slots < limit ? size * DASHES : 0);
    const longest = Math.floor((area.width - beyond - lengthOf(0, size)) / size);
    const canWrap = lying && how.wraps && size <= COMFORTABLE;
    const perLine = canWrap ? lineLength(slots, longest, needs.paired) : slots;
    const shape = { size, slots, perLine, lying };
    const { width, height } = extentOf(shape);
    if (!lying) {
      const lane = traffic === "none" ? 0 : size * LANE;
      const pitch = Math.max(width + gap, leastPitch);
      return { shape, label, lane, width: pitch, height: lane + height + beyond - gap / 2 };
    }
    // A square that leaves one of several bins on a line must get around the others.
    const isAlone = !how.wraps || width + beyond + size * LANE > area.width / 2;
    const lane = traffic === "merging" && !isAlone ? size * LANE : 0;
    const pitch = Math.max(height + gap, leastPitch);
    return { shape, label, lane, isAlone, width: width + beyond + lane, height: lane + pitch };
  });
}

/**
 * What is left for the bins. The lane that all holders share is above them: over standing bins it
 * is the first shelf's own. An aisle on the right leads to it from the other shelves or lines.
 */
function insideLanes({ lying, traffic }: BinNeeds, how: Arrangement, size: number, area: Rect) {
  const lane = traffic === "none" ? 0 : size * LANE;
  const above = lying ? lane : 0;
  const aisle = lying || how.wraps ? lane : 0;
  return { ...area, y: area.y + above, width: area.width - aisle, height: area.height - above };
}

function largestSize(needs: BinNeeds, how: Arrangement, area: Rect): number {
  return largestFitting(needs.largest, (size) => {
    const inside = insideLanes(needs, how, size, area);
    const mostLines = needs.lying || how.wraps ? undefined : 1;
    return fitsIn(cellsOf(needs, how, size, inside), inside, mostLines);
  });
}

/** Places the bins in the middle of the area, in the plainest arrangement that has large squares. */
export function layOutBins(needs: BinNeeds, area: Rect): BinBox[] {
  if (needs.sizes.length === 0) return [];
  const sizes = ARRANGEMENTS.slice(0, needs.isWindow ? 1 : undefined).map((how) =>
    largestSize(needs, how, area),
  );
  const best = Math.max(...sizes);
  const enough = clamp(needs.least ?? 0, Math.min(COMFORTABLE, PLAIN_SHARE * best), best);
  const chosen = sizes.findIndex((size) => size >= enough);
  const how = ARRANGEMENTS[chosen] as Arrangement;
  const size = sizes[chosen] as number;
  if (needs.leastPitch && size < LEGIBLE) return layOutBins({ ...needs, leastPitch: 0 }, area);

  const inside = insideLanes(needs, how, size, area);
  const cells = cellsOf(needs, how, size, inside).map((cell, _, { length }) => {
    const widest = cell.width + (needs.lying ? 0 : size * MOST_SPREAD);
    return { ...cell, width: clamp(inside.width / length, cell.width, widest) };
  });
  const rects = flow(cells, inside);
  const boxes = rects.map((rect, place) => boxIn(rect, cells[place] as Cell, place));
  if (needs.traffic === "none") return boxes;
  const exits = exitsOf(rects, cells);
  return boxes.map((box, at) => ({ ...box, exit: exits[at] }));
}

function boxIn(rect: Rect, { shape, label, lane }: Cell, place: number): BinBox {
  const { width, height } = extentOf(shape);
  const margin = (shape.size * BIN_GAP) / 2;
  if (shape.lying) {
    const gap = rect.height - lane - height;
    return binBox(place, shape, [rect.x + margin + label, rect.y + lane + gap / 2], gap);
  }
  const gap = rect.width - width;
  return binBox(place, shape, [rect.x + gap / 2, rect.y + rect.height - label - height], gap);
}

/** For each bin, the turns from its mouth to the shared lane. */
function exitsOf(rects: Rect[], cells: Cell[]): Point[][] {
  const { size, lying } = (cells[0] as Cell).shape;
  const half = (size * LANE) / 2;
  const aisle = Math.max(...rects.map(({ x, width }) => x + width)) + half;
  const shared = Math.min(...rects.map(({ y }) => y)) + (lying ? -half : half);
  const floorOf = ({ y, height }: Rect): number => Math.round(y + height);
  const tops = new Map<number, number>();
  for (const rect of rects.toSorted((a, b) => b.y - a.y)) tops.set(floorOf(rect), rect.y);
  return rects.map((rect, at): Point[] => {
    const toShared: Point = [aisle, shared];
    if (cells[at]?.lane === 0) return [toShared];
    const lane = (tops.get(floorOf(rect)) ?? 0) + half;
    const first: Point = [rect.x + rect.width - (lying ? half : rect.width / 2), lane];
    return lane === shared ? [first] : [first, [aisle, lane], toShared];
  });
}
