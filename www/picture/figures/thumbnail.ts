// A small picture of an earlier packing, to compare the result with.
import { range } from "../../math.js";
import type { Problem } from "../../problem/problem.js";
import { type Swatch, swatchOf } from "../../problem/swatches.js";
import { DESCRIBE } from "../../words/descriptions.js";
import { LABELS } from "../../words/labels.js";
import { emptyBin } from "../draw/bin-shapes.js";
import { cropped } from "../draw/crop.js";
import { blankFigure, type Figure, fixed } from "../draw/shapes.js";
import { plainFace } from "../draw/square.js";
import { slotCorner } from "../layout/bin-box.js";
import type { Rect } from "../layout/geometry.js";
import { layOutSmallPacking } from "../layout/small-packing.js";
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
/** Of more bins than fit the small picture, it shows some from all along the packing. */
const SAMPLE = { bins: 16, slots: 8 };
/** In px: the most room that it takes, and its largest slot. */
const ROOM = { x: 0, y: 0, width: 260, height: 84 };
const LARGEST = 30;

function sampleOf(binCount: number): number[] {
  const count = Math.min(binCount, SAMPLE.bins);
  return range(count).map((at) => Math.floor((at * binCount) / count));
}

export function thumbnailOf(problem: Problem, step: number, title: string): Thumbnail {
  const { binCount } = problem.moment(step);
  const isSample = problem.itemCount > MOST_ITEMS;
  const places = isSample ? sampleOf(binCount) : range(binCount);
  const slots = isSample ? SAMPLE.slots : problem.tallest;
  const contents = problem.recording.contents(step, { ...NO_PORTION, places, slots, fromSlot: 0 });
  const bins = contents.bins.map(({ squares }) =>
    squares.map(({ color }) => swatchOf(problem.swatches, color)),
  );
  const name = isSample || binCount > SAMPLE.bins ? LABELS.sampleOf(title) : title;
  return { title: name, limit: problem.limit, binCount, bins, isSample };
}

/** It has none of the attributes by which a script finds the stage's bins and items. */
export function thumbnailFigure(
  { title, limit, binCount, bins: all }: Thumbnail,
  room: Rect = ROOM,
): Figure {
  const bins = sampleOf(all.length).map((place) => all[place] ?? []);
  const sizes = bins.map((bin) => bin.length);
  const boxes = layOutSmallPacking({ sizes, limit, digits: 0, largest: LARGEST }, room);
  const shapes = boxes.flatMap((box, at) => [
    ...emptyBin(box, false, "ground", () => false),
    ...(bins[at] ?? []).flatMap((swatch, slot) =>
      plainFace(swatch, slotCorner(box, slot), box.size),
    ),
  ]);
  const figure = blankFigure(room, [DESCRIBE.before(title, binCount)]);
  return cropped({ ...figure, backdrop: [fixed("before", shapes)] }, 1);
}
