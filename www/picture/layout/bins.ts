// Fits bins into an area, with room above them for the squares that travel from bin to bin.
import { binarySearch, clamp } from "../../math.js";
import {
  BIN_GAP,
  type BinBox,
  type BinShape,
  binBox,
  CLEARANCE,
  DASHES,
  extentOf,
  type Labels,
  labelRoom,
  lengthOf,
} from "./bin-box.js";
import { type Box, fitsIn, flow, largestFitting } from "./flow.js";
import { middleOf, type Rect, type Size } from "./geometry.js";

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
  /** Its shape matters more than its size, so it hardly spreads, and wraps only to grow far larger. */
  prefersOneShelf?: boolean;
  /** Each bin is only as long as it needs to be, which leaves room above the short ones. */
  isRagged?: boolean;
  /** For a window: the bins stay side by side, and show these slots and no more. */
  isWindow?: boolean;
}

interface Arrangement {
  /** Every bin shows as many slots as the longest. Otherwise each shows only one that stays free. */
  areAlike: boolean;
  /** Standing bins may take several shelves. Lying ones may share a line, or take several. */
  wraps: boolean;
}

const PLAINEST: Arrangement = { areAlike: true, wraps: false };
/** The densest is last. */
const DENSER: Arrangement[] = [
  { areAlike: false, wraps: false },
  { areAlike: true, wraps: true },
  { areAlike: false, wraps: true },
];

/** Slots of this side, in px, read well across a room. Nothing is packed denser to get more. */
const COMFORTABLE = 45;
/** Below that, a plainer arrangement is still kept if it gives this share of the largest side. */
const PLAIN_SHARE = 0.86;
const ONE_SHELF_SHARE = 0.5;
/** Room for fingers gives way where it would make slots smaller than this, in px. */
export const LEGIBLE = 19;
/** A bin of up to this many slots is drawn whole, however little it holds. */
export const SHORT_BIN = 6;
/** In px: the least room between two standing bins. Large ones need more, or they look like one slab. */
const standingGap = (size: number): number => Math.max(size * 0.16, size * 0.45 - 18);
/** In slots: how far standing bins move apart at most, to span their area. */
const SPREAD = { most: 0.8, withNoLimit: 3, inOnePiece: 0.2 };
/** In slots: the room above standing bins. In a merge, an arrow runs there. */
const HEADROOM: Record<Traffic, number> = { none: 0.2, filling: 0.2, merging: CLEARANCE + 0.05 };

/** A bin with its labels, the room above it and its share of the gaps. */
interface Cell extends Box {
  shape: BinShape;
  /** The room for its labels. */
  label: number;
}

/** A bin that is not drawn to its end always shows a free slot, so that it never looks full. */
function slotCounts(
  { sizes, limit, isWindow, isRagged }: BinNeeds,
  { areAlike }: Arrangement,
): number[] {
  if (isWindow) return sizes;
  const longest = Math.max(...sizes);
  const alike = limit <= Math.max(SHORT_BIN, longest + 2) ? limit : longest + 1;
  // Many empty slots above a few items would only make the items hard to find.
  const showsAll = (size: number): boolean =>
    areAlike && !isRagged && alike - size <= 2 * SHORT_BIN;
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
  const { limit, lying, traffic, leastPitch = 0, leastFont } = needs;
  const gap = size * BIN_GAP;
  const label = labelRoom(size, lying, needs);
  const cellOf = (slots: number): Cell => {
    const beyond = label + gap + (slots < limit ? size * DASHES : 0);
    const longest = Math.floor((area.width - beyond - lengthOf(0, size)) / size);
    const canWrap = lying && how.wraps && size <= COMFORTABLE;
    const perLine = canWrap ? lineLength(slots, longest, needs.paired) : slots;
    const shape = { size, slots, perLine, lying, leastFont };
    const { width, height } = extentOf(shape);
    if (lying) {
      const pitch = Math.max(height + gap, leastPitch);
      const isAlone = !how.wraps || width + beyond > area.width / 2;
      return { shape, label, isAlone, width: width + beyond, height: pitch };
    }
    const above = size * HEADROOM[traffic];
    const pitch = Math.max(width + standingGap(size), leastPitch);
    return { shape, label, width: pitch, height: above + height + beyond - gap };
  };
  const counts = slotCounts(needs, how);
  const cells = new Map([...new Set(counts)].map((slots) => [slots, cellOf(slots)]));
  return counts.map((slots) => cells.get(slots) as Cell);
}

function largestSize(needs: BinNeeds, how: Arrangement, area: Rect): number {
  const mostLines = needs.lying || how.wraps ? undefined : 1;
  return largestFitting(needs.largest, (size) =>
    fitsIn(cellsOf(needs, how, size, area), area, mostLines),
  );
}

/** The plainest arrangement that has large squares, with their side. */
function arrange(needs: BinNeeds, area: Rect): [how: Arrangement, size: number] {
  const { least = 0, isWindow, prefersOneShelf } = needs;
  const plainSize = largestSize(needs, PLAINEST, area);
  if (isWindow || plainSize >= Math.max(COMFORTABLE, least)) return [PLAINEST, plainSize];
  const denser = DENSER.map((how): [Arrangement, number] => [how, largestSize(needs, how, area)]);
  const best = Math.max(plainSize, ...denser.map(([, size]) => size));
  const share = prefersOneShelf ? ONE_SHELF_SHARE : PLAIN_SHARE;
  const enough = clamp(least, Math.min(COMFORTABLE, share * best), best);
  const chosen = plainSize < enough ? denser.find(([, size]) => size >= enough) : undefined;
  return chosen ?? [PLAINEST, plainSize];
}

/** The side that `layOutBins` would give a slot. It places nothing. */
export function slotSize(needs: BinNeeds, area: Rect): number {
  if (needs.sizes.length === 0) return 0;
  const [, size] = arrange(needs, area);
  return needs.leastPitch && size < LEGIBLE ? slotSize({ ...needs, leastPitch: 0 }, area) : size;
}

/** Places the bins in the middle of the area. */
export function layOutBins(needs: BinNeeds, area: Rect): BinBox[] {
  if (needs.sizes.length === 0) return [];
  const [how, size] = arrange(needs, area);
  if (needs.leastPitch && size < LEGIBLE) return layOutBins({ ...needs, leastPitch: 0 }, area);

  const most = needs.prefersOneShelf
    ? SPREAD.inOnePiece
    : Number.isFinite(needs.limit)
      ? SPREAD.most
      : SPREAD.withNoLimit;
  const tight = cellsOf(needs, how, size, area);
  const [cells, room] = needs.lying ? [tight, area] : spread(tight, area, size * most, needs);
  const boxes = flow(cells, room).map((rect, place) => boxIn(rect, cells[place] as Cell, place));
  if (needs.traffic === "none") return boxes;
  const floorOf = ({ y, height }: Rect): number => Math.round(y + height);
  const rims = new Map(boxes.toSorted((a, b) => b.y - a.y).map((box) => [floorOf(box), box.y]));
  return boxes.map((box) => ({ ...box, rim: rims.get(floorOf(box)) }));
}

/** Moves standing bins up to `most` px further apart, so that they span the area. Gives their room too. */
function spread(cells: Cell[], area: Rect, most: number, needs: BinNeeds): [Cell[], Rect] {
  const { width, shape } = cells[0] as Cell;
  const mostPerShelf = Math.max(1, Math.floor((area.width + 0.01) / width));
  const even = Math.ceil(cells.length / Math.ceil(cells.length / mostPerShelf));
  // Even shelves can put a tall bin on the second, where it does not fit.
  const perShelf = binarySearch(even, mostPerShelf, (count) =>
    fitsIn(cells, { ...area, width: count * width }),
  );
  const more = clamp(area.width / perShelf - width, 0, most);
  // The outer bins line up with the words above and below, unless their tap areas need that room.
  const room = needs.leastPitch ? area : middleOf(area, -(standingGap(shape.size) + more) / 2);
  const pitch = clamp(room.width / perShelf, width, width + most);
  return [cells.map((cell) => ({ ...cell, width: pitch })), room];
}

function boxIn(rect: Rect, { shape, label }: Cell, place: number): BinBox {
  const { width, height } = extentOf(shape);
  const margin = (shape.size * BIN_GAP) / 2;
  if (shape.lying) {
    const gap = rect.height - height;
    return binBox(place, shape, [rect.x + margin + label, rect.y + gap / 2], gap);
  }
  const gap = rect.width - width;
  return binBox(place, shape, [rect.x + gap / 2, rect.y + rect.height - label - height], gap);
}
