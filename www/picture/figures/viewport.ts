// Where a figure goes, and which part of a problem's contents it asks for.
import type { Portion } from "../../../pkg/colored_bins.js";
import type { Problem } from "../../problem/problem.js";
import { numeral } from "../../words/sentence.js";
import type { BinBox } from "../layout/bin-box.js";
import type { BinNeeds } from "../layout/bins.js";
import { FINGER, largestSquare, type Surface } from "../layout/geometry.js";

export interface StageSize extends Surface {
  /** The pseudocode is in view, so the figure may use its name for the receiver. */
  hasCode?: boolean;
  /** The variables are in view too, so the squares of a merge are tagged x and y. */
  hasTags?: boolean;
  /** How much narrower the stage is beside the widest side panel. */
  panelWidth?: number;
  /** The width of the map in that panel, in the size of its own words. */
  mapEms?: number;
}

/** An exercise needs bins and piles that a finger can hit. Only a story on the page has an overview. */
export interface Viewport extends StageSize {
  purpose: "story" | "exercise" | "export";
}

/** For numbered bins of these sizes, to and from which no square travels. */
export function binNeeds(
  { limit }: Problem,
  viewport: Viewport,
  sizes: number[],
  lying: boolean,
): BinNeeds {
  const leastPitch = viewport.purpose === "exercise" ? FINGER : 0;
  const digits = numeral(sizes.length).length;
  const largest = largestSquare(viewport);
  const labels = { digits, badge: 0, leastFont: viewport.leastFont };
  return { sizes, limit, lying, traffic: "none", ...labels, leastPitch, largest };
}

/** Nothing at all, to which a figure adds what it has room for. */
export const NO_PORTION: Portion = {
  places: [],
  slots: 0,
  fromSlot: undefined,
  rowSlots: 0,
  rowFrom: 0,
  pileDepth: 0,
  mostPiles: 0,
};

/** As many piles as any screen has room for. */
const MOST_PILES = 32;

export function trayPortion(problem: Problem, isWhole: boolean): Portion {
  return isWhole
    ? { ...NO_PORTION, pileDepth: problem.itemCount, mostPiles: problem.labels.length }
    : { ...NO_PORTION, pileDepth: 1, mostPiles: MOST_PILES };
}

/** A window follows the ends of its bins. Bins that are drawn whole start at their floors. */
export function binsPortion(boxes: BinBox[], isWhole: boolean): Portion {
  const slots = Math.max(0, ...boxes.map((box) => box.slots));
  const places = boxes.map(({ place }) => place);
  return { ...NO_PORTION, places, slots, fromSlot: isWhole ? 0 : undefined };
}
