// The places of the result's bins, which its proof shares.

import { range } from "../../math.js";
import { type Problem, resultOf } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import { FACE_SHARE } from "../draw/square.js";
import type { BinBox } from "../layout/bin-box.js";
import { type BinNeeds, SHORT_BIN, slotSize } from "../layout/bins.js";
import { areaOf, noteFont, type Rect, splitLeft, splitTop } from "../layout/geometry.js";
import {
  belowOverview,
  boxesFor,
  type Choices,
  GAIN_BESIDE,
  SOMETIMES_WHOLE,
  sizeOf,
} from "./bin-room.js";
import { binNeeds, type Viewport } from "./viewport.js";

/** The result's squares are `share` × √(the stage's area / n), or `enough` px if that is less. */
const RESULT_SIDE = { share: 0.3, enough: 32 };
/** Of the stage's width, where the headline stands beside the bins. */
const HEADLINE_SHARE = 0.27;
/** Of the stage's height, where a small picture stands above the bins. */
const THUMBNAIL_SHARE = 0.26;
/** A result that can be changed has room for this many more bins, and more items in each. */
const SPARE_ROOM = 2;
/** It is laid out anew once it needs less than this share of its room. */
const LEAST_USED = 0.6;
/** In px. */
const LOWEST_HEADLINE = 14;

export interface ResultLayout {
  headlineArea: Rect;
  boxes: BinBox[];
  hasBadges: boolean;
}

/** The side of a slot that the result should have at least. */
function leastSize({ itemCount }: Problem, { width, height }: Viewport): number {
  const side = RESULT_SIDE.share * Math.sqrt((width * height) / itemCount);
  return Math.min(RESULT_SIDE.enough, side) / FACE_SHARE;
}

/** Room for the result and a little more, so that a small change to the problem moves no bin. */
export function roomForResult(problem: Problem, last: number[] = []): number[] {
  const { limit, itemCount } = problem;
  if (itemCount > SOMETIMES_WHOLE) return [];
  const sizes = resultOf(problem).bins.map((bin) => bin.length);
  const fits = sizes.every((size, at) => size <= (last[at] ?? 0));
  const isSnug =
    sizes.length + SPARE_ROOM >= last.length * LEAST_USED &&
    Math.max(...last) <= problem.tallest + 2 * SHORT_BIN;
  if (fits && isSnug) return last.map((size) => Math.min(size, limit));
  const roomFor = (size: number): number =>
    limit <= SHORT_BIN ? limit : Math.min(limit, size > 1 ? size + SPARE_ROOM : size);
  return [...sizes, ...range(SPARE_ROOM).fill(1)].map(roomFor);
}

/** The result with room for a headline and a small picture: above it, unless beside is far better. */
export function roomyResult(
  problem: Problem,
  viewport: Viewport,
  layout: Choices,
  room: number[],
): ResultLayout {
  const [, area] = belowOverview(viewport, layout);
  // An upright phone has no width to spare for bins that are not there yet.
  const sizes = area.width > area.height ? room : room.slice(0, problem.finalBins);
  // After a change, squares travel from their old bins.
  const needs: BinNeeds = {
    ...binNeeds(problem, viewport, layout.isWhole ? sizes : [], layout.lying),
    traffic: "filling",
  };
  const placesIn = ([headlineArea, rest]: [Rect, Rect]) => {
    const boxes = boxesFor(problem, layout, needs, problem.finalBins, rest);
    return { headlineArea, boxes, hasBadges: false };
  };
  const above = placesIn(splitTop(area, area.height * THUMBNAIL_SHARE));
  const beside = area.width > area.height ? placesIn(besideHeadline(area)) : above;
  return sizeOf(beside) > sizeOf(above) * GAIN_BESIDE ? beside : above;
}

function resultNeeds(problem: Problem, viewport: Viewport, { isWhole, lying }: Choices) {
  const sizes = isWhole ? resultOf(problem).bins.map((bin) => bin.length) : [];
  const least = isWhole ? leastSize(problem, viewport) : 0;
  const paired = problem.deciding === "spacing";
  return { ...binNeeds(problem, viewport, sizes, lying), least, paired };
}

/** Whether all the result's squares can have their least size, under its headline or beside it. */
export function resultFits(problem: Problem, viewport: Viewport, lying: boolean): boolean {
  const needs = resultNeeds(problem, viewport, { isWhole: true, lying });
  const area = areaOf(viewport);
  const splits = [splitTop(area, lowestHeadline(viewport))];
  if (area.width > area.height) splits.push(besideHeadline(area));
  return splits.some(([, rest]) => slotSize(needs, rest) >= needs.least);
}

/** The headline stands above the bins, and the proof's badges below, unless the squares need the room. */
export function resultPlaces(problem: Problem, viewport: Viewport, choices: Choices): ResultLayout {
  const [, area] = belowOverview(viewport, choices);
  const needs = resultNeeds(problem, viewport, choices);
  const placesIn = ([headlineArea, rest]: [Rect, Rect], badge: number) => {
    const boxes = boxesFor(problem, choices, { ...needs, badge }, problem.finalBins, rest);
    return { headlineArea, boxes, hasBadges: badge > 0 };
  };
  const above = splitTop(area, headlineHeight(viewport));
  const beside = area.width > area.height ? besideHeadline(area) : above;
  const cramped = splitTop(area, lowestHeadline(viewport));
  const badge = LABELS.full.length;
  const [plain, aside] = [placesIn(above, badge), placesIn(beside, badge)];
  let best = sizeOf(aside) > sizeOf(plain) * GAIN_BESIDE ? aside : plain;
  for (const [split, room] of [
    [above, 0],
    [beside, badge],
    [beside, 0],
    [cramped, badge],
    [cramped, 0],
  ] as const) {
    if (sizeOf(best) >= needs.least) break;
    const denser = placesIn(split, room);
    if (sizeOf(denser) > sizeOf(best)) best = denser;
  }
  return best;
}

function besideHeadline(area: Rect): [headline: Rect, bins: Rect] {
  return splitLeft(area, area.width * HEADLINE_SHARE);
}

function headlineHeight(viewport: Viewport): number {
  return Math.min(noteFont(viewport) * 3.2, viewport.height / 7);
}

function lowestHeadline({ height }: Viewport): number {
  return Math.max(LOWEST_HEADLINE, height / 20);
}
