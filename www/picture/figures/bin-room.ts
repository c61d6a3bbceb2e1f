// What the run's layout and the result's have in common: which bins are drawn, and in what room.
import { clamp } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { numeral } from "../../words/sentence.js";
import type { BinBox } from "../layout/bin-box.js";
import { type BinNeeds, layOutBins } from "../layout/bins.js";
import { areaOf, FINGER, type Rect, spacingIn, splitTop } from "../layout/geometry.js";
import { layOutWindow } from "../layout/window.js";
import type { Viewport } from "./viewport.js";

/** Up to this many items, every one is drawn, however small the viewport. */
export const ALWAYS_WHOLE = 200;
/** Up to this many, every one is drawn if the squares can be legible. */
export const SOMETIMES_WHOLE = 450;

/** What all the figures of one problem have in common. */
export interface Choices {
  /** Every item is drawn. Otherwise the tray shows piles, and a window shows some of the bins. */
  isWhole: boolean;
  lying: boolean;
}

export const sizeOf = ({ boxes }: { boxes: BinBox[] }): number => boxes[0]?.size ?? 0;

export function belowOverview(
  viewport: Viewport,
  { isWhole }: Choices,
): [height: number, rest: Rect] {
  if (isWhole || viewport.purpose !== "story") return [0, areaOf(viewport)];
  const height = clamp(viewport.height * 0.1, FINGER, 100);
  return [height, splitTop(areaOf(viewport), height + spacingIn(viewport))[1]];
}

/** Boxes for all of `count` bins, or for a window on them. */
export function boxesFor(
  { tallest, limit }: Problem,
  { isWhole }: Choices,
  needs: BinNeeds,
  count: number,
  area: Rect,
): BinBox[] {
  if (isWhole) return layOutBins(needs, area);
  const digits = numeral(count).length;
  return layOutWindow({ ...needs, digits }, count, Math.min(limit, tallest + 1), area);
}
