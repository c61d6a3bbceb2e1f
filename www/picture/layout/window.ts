// For a problem too large to draw whole: one shelf, holding the bins that matter now.
import { binarySearch, clamp, range } from "../../math.js";
import type { BinBox } from "./bin-box.js";
import { type BinNeeds, layOutBins, slotSize } from "./bins.js";
import type { Rect } from "./geometry.js";

/** Stands for bins left out between two runs of places. */
export const GAP = -1;

/** In px. A long bin is shown in part rather than with smaller slots. */
const SMALLEST_SLOT = 28;
/** In px. More bins come into view rather than larger slots. */
const LARGEST_SLOT = 52;
/** A merge involves three bins, which may have a gap between each two. */
const FEWEST_IN_VIEW = 5;
const MOST_IN_VIEW = 16;
/** For the count of hidden items, the last item, and the two that a merge adds. */
const FEWEST_SLOTS = 4;
const MOST_SLOTS = 60;
/** In px, in a bin's number. */
const DIGIT_WIDTH = 8;

/** Where the viewer has moved the window to. */
export interface Viewpoint {
  place: number;
  slot: number;
}

/** Boxes for as many of `count` bins as fit, each with as many of `slots` as fit. */
export function layOutWindow(
  needs: Omit<BinNeeds, "sizes">,
  count: number,
  slots: number,
  area: Rect,
): BinBox[] {
  const numberWidth = Math.min(needs.digits * DIGIT_WIDTH, area.width / FEWEST_IN_VIEW);
  const window = { ...needs, isWindow: true, leastPitch: needs.lying ? 0 : numberWidth };
  const needsOf = (bins: number, slots: number, largest: number): BinNeeds => ({
    ...window,
    largest,
    sizes: range(bins).fill(slots),
  });
  const sizeOf = (bins: number, slots: number): number =>
    slotSize(needsOf(bins, slots, LARGEST_SLOT), area);
  /** The most, from `least` to `most`, with which the slots still have this side. */
  const mostWith = (least: number, most: number, side: number, size: (one: number) => number) =>
    Math.min(
      most,
      binarySearch(least, most, (one) => size(one + 1) < side),
    );

  const fewest = Math.min(count, FEWEST_IN_VIEW);
  const smallest = Math.min(SMALLEST_SLOT, sizeOf(fewest, FEWEST_SLOTS));
  const fitting = mostWith(FEWEST_SLOTS, Math.min(slots, MOST_SLOTS), smallest, (one) =>
    sizeOf(fewest, one),
  );
  const shown = needs.paired && fitting < slots ? fitting - (fitting % 2) : fitting;
  const size = sizeOf(fewest, shown);
  const span = mostWith(fewest, Math.min(count, MOST_IN_VIEW), size, (one) => sizeOf(one, shown));
  return layOutBins(needsOf(span, shown, size), area);
}

function runFrom(first: number, span: number, total: number): number[] {
  return range(Math.min(span, total), clamp(first, 0, total - span));
}

export function placesAround(place: number, span: number, total: number): number[] {
  return runFrom(place - Math.floor(span / 2), span, total);
}

/** At most `span` places and gaps that include all the `wanted` places. */
export function placesShowing(wanted: number[], span: number, total: number): number[] {
  const distinct = [...new Set(wanted)].sort((a, b) => a - b);
  return [...new Set(covering(distinct, span, total))]
    .sort((a, b) => a - b)
    .flatMap((place, at, places) => (at > 0 && places[at - 1] !== place - 1 ? [GAP, place] : place))
    .slice(-span);
}

/** The view turns by pages, so that bins stand still while the action crosses them. */
function covering(wanted: number[], span: number, total: number): number[] {
  const [low = 0, high = low] = [wanted[0], wanted.at(-1)];
  if (high - low < span || total <= span) {
    const stride = high === low ? span : Math.ceil(span / 2);
    return runFrom(Math.max(low - (low % stride), high - span + 1), span, total);
  }
  const leaps = wanted.map((place, at) => place - (wanted[at - 1] ?? place));
  const split = leaps.indexOf(Math.max(...leaps));
  const rest = span - (2 * wanted.length - 1);
  const leftSpan = 2 * split - 1 + Math.max(0, Math.floor((rest * split) / wanted.length));
  return [
    ...covering(wanted.slice(0, split), leftSpan, total),
    ...covering(wanted.slice(split), Math.max(1, span - leftSpan - 1), total),
  ];
}
