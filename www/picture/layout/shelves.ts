// Fits all the bins into an area, with squares as large as it allows.

import { binarySearch, clamp, range, sum } from "../../math.js";
import {
  type BinBox,
  BREADTH,
  binBox,
  type Labels,
  labelRoom,
  lengthOf,
  slotsToDraw,
} from "./bin-box.js";
import type { Rect } from "./geometry.js";

export interface BinNeeds {
  /** The most items that each bin holds. */
  peaks: number[];
  limit: number;
  badges: boolean;
  /** The least distance between bins' centers, for fingers. */
  leastPitch: number;
  largestSize: number;
}

export interface Shelving {
  size: number;
  lying: boolean;
  leastPitch: number;
}

export const LEGIBLE = 19;
/** Where nothing fits, overflowing beats vanishing. */
const TINY = 5;
/** Standing bins are easier to talk about, so they lie down only for smaller squares than this. */
const COMFORTABLE = 32;
const SHORT_BIN = 6;
/** In slots. */
const LEAST_GAP = 0.34;
const HEADROOM = 0.3;

function labelsOf({ peaks, badges }: BinNeeds): Labels {
  return { digits: String(peaks.length).length, badges };
}

/** Bins side by side make a shelf, which is as deep as the longest of them. */
function measure(needs: BinNeeds, { size, lying, leastPitch }: Shelving, area: Rect) {
  const [across, along] = lying ? [area.height, area.width] : [area.width, area.height];
  const pitch = Math.max(size * (BREADTH + LEAST_GAP), leastPitch);
  const slots = needs.peaks.map((peak) => slotsToDraw(needs.limit, peak));
  const count = Math.max(1, Math.ceil(slots.length / Math.max(1, Math.floor(across / pitch))));
  const perShelf = Math.max(1, Math.ceil(slots.length / count));
  const label = labelRoom(size, lying, labelsOf(needs));
  const longest = range(count).map((shelf) =>
    Math.max(1, ...slots.slice(shelf * perShelf, (shelf + 1) * perShelf)),
  );
  const depths = longest.map((slots) => label + lengthOf(slots, size) + size * HEADROOM);
  const fits = pitch <= across && sum(depths) <= along;
  return { across, along, pitch, slots, perShelf, label, longest, depths, fits };
}

/** Room for fingers gives way where it would make the squares illegible. */
export function chooseShelving(needs: BinNeeds, area: Rect): Shelving {
  const roomy = bestShelving(needs, area, needs.leastPitch);
  return roomy.size >= LEGIBLE ? roomy : bestShelving(needs, area, 0);
}

/** One shelf beats several, and standing beats lying, unless the squares gain a lot. */
function bestShelving(needs: BinNeeds, area: Rect, leastPitch: number): Shelving {
  const largest = (lying: boolean, mostShelves: number) => {
    const isTooLarge = (size: number): boolean => {
      const { fits, depths } = measure(needs, { size, lying, leastPitch }, area);
      return !fits || depths.length > mostShelves;
    };
    const size = binarySearch(TINY + 1, Math.floor(needs.largestSize) + 1, isTooLarge) - 1;
    const worth = isTooLarge(size) ? 0 : size * (mostShelves > 1 ? 0.82 : 1) * (lying ? 0.8 : 1);
    return { size, lying, leastPitch, worth };
  };
  const best = (lying: boolean) => {
    const [several, one] = [largest(lying, Number.POSITIVE_INFINITY), largest(lying, 1)];
    return one.worth > several.worth ? one : several;
  };
  const standing = best(false);
  const isShort = slotsToDraw(needs.limit, Math.max(0, ...needs.peaks)) <= SHORT_BIN;
  if (isShort || standing.size >= COMFORTABLE) return standing;
  const lying = best(true);
  return lying.worth > standing.worth ? lying : standing;
}

/** Places the bins, centered, on shelves of about equal length. */
export function arrange(needs: BinNeeds, shelving: Shelving, area: Rect): BinBox[] {
  const { size, lying } = shelving;
  const { across, along, slots, perShelf, label, longest, depths, ...least } = measure(
    needs,
    shelving,
    area,
  );
  const pitch = clamp(across / perShelf, least.pitch, least.pitch + size * 0.4);
  const gap = pitch - size * BREADTH;
  const margin = Math.max(0, along - sum(depths)) / 2;
  return slots.map((slots, place) => {
    const shelf = Math.floor(place / perShelf);
    const side = (across - perShelf * pitch + gap) / 2 + (place % perShelf) * pitch;
    const start = margin + sum(depths.slice(0, shelf));
    const [x, y] = lying ? [start + label, side] : [side, start + (depths[shelf] ?? 0) - label];
    return binBox(place, { size, slots, shelfSlots: longest[shelf] ?? slots, lying, gap }, [
      area.x + x,
      area.y + y,
    ]);
  });
}
