// A small picture of an earlier packing, to compare the result with.
import { range } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { type Swatch, swatchOf } from "../../problem/swatches.js";
import { LABELS } from "../../words/labels.js";
import { emptyBin } from "../draw/bin-shapes.js";
import { fittedFont, fixed, LEADING, type Sprite, text } from "../draw/shapes.js";
import { plainFace } from "../draw/square.js";
import { slotCorner } from "../layout/bin-box.js";
import { layOutBins } from "../layout/bins.js";
import {
  centeredIn,
  centerOf,
  noteFont,
  type Rect,
  type Size,
  splitLeft,
  splitTop,
} from "../layout/geometry.js";
import { NO_PORTION } from "./viewport.js";

/** It is plain data, so that it can outlast its problem. */
export interface Thumbnail {
  title: string;
  limit: number;
  binCount: number;
  /** Of a large packing, a few bins from all along it, and only their first items. */
  bins: Swatch[][];
  isSample: boolean;
}

const MOST_ITEMS = 200;
const SAMPLE = { bins: 24, slots: 8 };
/** Of the side of the result's squares. */
const LARGEST_SHARE = 0.45;

export function thumbnailOf(problem: Problem, step: number, title: string): Thumbnail {
  const { binCount } = problem.recording.moment(step);
  const isSample = problem.itemCount > MOST_ITEMS;
  const count = isSample ? Math.min(binCount, SAMPLE.bins) : binCount;
  const places = range(count).map((at) => Math.floor((at * binCount) / count));
  const slots = isSample ? SAMPLE.slots : problem.tallest;
  const contents = problem.recording.contents(step, { ...NO_PORTION, places, slots, fromSlot: 0 });
  const bins = contents.bins.map(({ squares }) =>
    squares.map(({ color }) => swatchOf(problem.swatches, color)),
  );
  return { title, limit: problem.limit, binCount, bins, isSample };
}

/** Shares an area between the small picture and a headline. */
export function besideThumbnail(area: Rect): [thumbnail: Rect, headline: Rect] {
  if (area.width > 1.5 * area.height) return splitLeft(area, area.width * 0.55);
  const middle = centeredIn(area, { width: area.width * 0.9, height: area.height * 0.75 });
  const [headline, thumbnail] = splitTop(middle, middle.height * 0.3);
  return [thumbnail, headline];
}

type Result = { size: number; lying: boolean };

/** While + is held, every picture has the same thumbnail. */
const drawn = new WeakMap<Thumbnail, { key: string; sprite: Sprite }>();

/** It has none of the attributes by which a script finds the stage's bins and items. */
export function drawThumbnail(
  thumbnail: Thumbnail,
  viewport: Size,
  area: Rect,
  result: Result,
): Sprite {
  const key = JSON.stringify([viewport, area, result.size, result.lying]);
  const last = drawn.get(thumbnail);
  const sprite = last?.key === key ? last.sprite : spriteOf(thumbnail, viewport, area, result);
  drawn.set(thumbnail, { key, sprite });
  return sprite;
}

function spriteOf(
  { title, limit, bins, isSample }: Thumbnail,
  viewport: Size,
  area: Rect,
  result: Result,
): Sprite {
  const words = isSample ? LABELS.sampleOf(title) : title;
  const font = fittedFont(words, noteFont(viewport) * 0.9, area.width);
  const [room] = splitTop(area, area.height - font * LEADING * 1.2);
  const sizes = bins.map((bin) => bin.length);
  const largest = result.size * LARGEST_SHARE;
  const needs = { sizes, limit, lying: result.lying, digits: 0, badge: 0, largest };
  const boxes = layOutBins({ ...needs, traffic: "none", prefersOneShelf: true }, room);
  const shapes = boxes.flatMap((box, at) => [
    ...emptyBin(box, box.slots < limit, "ground", (slot) => slot >= (sizes[at] ?? 0)),
    ...(bins[at] ?? []).map((swatch, slot) => plainFace(swatch, slotCorner(box, slot), box.size)),
  ]);
  const floor = Math.max(room.y, ...boxes.map(({ y, height }) => y + height));
  return fixed("before", [
    ...shapes,
    text([centerOf(area)[0], floor + font], words, font, "muted"),
  ]);
}
