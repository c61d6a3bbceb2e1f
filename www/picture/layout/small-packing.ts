// Places the bins of a still picture that stands apart from the stage.
import type { BinBox } from "./bin-box.js";
import { type BinNeeds, layOutBins, SHORT_BIN, slotSize } from "./bins.js";
import type { Rect } from "./geometry.js";

/** Long bins lie if that makes their squares this much larger. */
const GAIN_LYING = 1.3;

export function layOutSmallPacking(
  bins: Pick<BinNeeds, "sizes" | "limit" | "digits" | "largest">,
  area: Rect,
): BinBox[] {
  const needs = (lying: boolean): BinNeeds => ({
    ...bins,
    lying,
    badge: 0,
    traffic: "none",
    prefersOneShelf: true,
  });
  const isLong = Math.max(...bins.sizes) > SHORT_BIN;
  const lying = isLong && slotSize(needs(true), area) > slotSize(needs(false), area) * GAIN_LYING;
  return layOutBins(needs(lying), area);
}
