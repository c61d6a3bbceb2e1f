// The one layout of a run: a place for every item and bin that it will ever show. A beat only
// fills these places, so whatever the solver leaves alone stands still.
import { clamp, range } from "../../math.js";
import { type Problem, resultOf, spanOf } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import { numeral } from "../../words/sentence.js";
import { layOutRow, type RowLayout } from "../draw/row.js";
import { layOutTray, type TrayLayout } from "../draw/sorted-tray.js";
import { FACE_SHARE } from "../draw/square.js";
import { layOutPiles } from "../draw/tray.js";
import type { BinBox } from "../layout/bin-box.js";
import { type BinNeeds, LEGIBLE, layOutBins, SHORT_BIN } from "../layout/bins.js";
import {
  areaOf,
  FINGER,
  largestSquare,
  noteFont,
  type Rect,
  spacingIn,
  splitLeft,
  splitTop,
} from "../layout/geometry.js";
import { layOutWindow } from "../layout/window.js";
import { sortItems } from "./sorted-items.js";
import { binNeeds, type Viewport } from "./viewport.js";

/** Up to this many items, every one is drawn, however small the viewport. */
const ALWAYS_WHOLE = 200;
/** Up to this many, every one is drawn if the squares can be legible. */
export const SOMETIMES_WHOLE = 450;
/** In px. Bins stand if that leaves their squares this large. */
const SMALLEST_STANDING = 24;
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
/** The shares of the room that the tray may take, above the bins or beside them. */
const TRAY_SHARES = { above: [0.1, 0.14, 0.2, 0.28], beside: [0.4, 0.55, 0.7] };
/** The class looks at the bins, so the tray's squares need only be this share of theirs. */
const LEAST_IN_TRAY = 0.6;
/** Where it has room to spare, the tray's squares may be larger than the bins' by this factor. */
const MOST_IN_TRAY = 1.6;
/** How much the size of the tray's squares counts, against that of the bins'. */
const TRAY_WEIGHT = 0.15;
/** A headline or the tray stands beside the bins only if that makes them this much larger. */
const GAIN_BESIDE = 1.16;
/** Of the stage's height: for Split's row, alone or after odd bins, and for D's countdown. */
const BAND_SHARES = { split: 0.26, oddThenSplit: 0.16, oddWithSpares: 0.12 };

/** What all the figures of one problem have in common. */
interface Choices {
  /** Every item is drawn. Otherwise the tray shows piles, and a window shows some of the bins. */
  isWhole: boolean;
  lying: boolean;
}

/** The places from the first item placed to the end of Condense, from the top down. */
interface Places {
  /** The room kept free at the top for the overview of all the bins. */
  overviewHeight: number;
  /** Under that, the room for Split's row or for D's countdown. */
  band: Rect;
  /** Once the tray is empty, the count of the bins stands here. */
  trayArea: Rect;
  /** Undefined where the tray shows piles. */
  tray: TrayLayout | undefined;
  row: RowLayout | undefined;
  /** A box for each bin of the initial packing, or for each that a window has room for. */
  boxes: BinBox[];
}

export interface RunLayout extends Choices, Places {
  /** For the result and its proof. */
  result: { headlineArea: Rect; boxes: BinBox[]; hasBadges: boolean };
}

/** The side panel comes and goes, so a problem keeps its layouts for the last few viewports. */
const MOST_KEPT = 4;
const kept = new WeakMap<Problem, Map<string, RunLayout>>();

export function runLayout(problem: Problem, viewport: Viewport): RunLayout {
  const key = [viewport.width, viewport.height, viewport.panelWidth, viewport.purpose].join();
  const known = kept.get(problem) ?? new Map<string, RunLayout>();
  const layout = known.get(key) ?? layOutRun(problem, viewport);
  kept.set(problem, new Map([...known.set(key, layout)].slice(-MOST_KEPT)));
  return layout;
}

function layOutRun(problem: Problem, viewport: Viewport): RunLayout {
  const choices = choose(problem, {
    ...viewport,
    width: viewport.width - (viewport.panelWidth ?? 0),
  });
  const result = resultPlaces(problem, viewport, choices);
  return { ...choices, ...placesFor(problem, viewport, choices), result };
}

const sizeOf = ({ boxes }: { boxes: BinBox[] }): number => boxes[0]?.size ?? 0;

/** Made for the stage beside the side panel, so that the choices hold for the whole story. */
function choose(problem: Problem, viewport: Viewport): Choices {
  const isShort = problem.tallest <= SHORT_BIN;
  if (problem.itemCount <= SOMETIMES_WHOLE) {
    const trial = (lying: boolean) => {
      const choices = { isWhole: true, lying };
      const isAmple =
        sizeOf(resultPlaces(problem, viewport, choices)) >= leastSize(problem, viewport);
      return { choices, isAmple, size: sizeOf(placesFor(problem, viewport, choices)) };
    };
    const standing = trial(false);
    const stands = standing.isAmple && (isShort || standing.size * FACE_SHARE >= SMALLEST_STANDING);
    const lying = stands ? standing : trial(true);
    const lies = lying.isAmple === standing.isAmple ? lying.size > standing.size : lying.isAmple;
    const { choices, size } = lies ? lying : standing;
    if (problem.itemCount <= ALWAYS_WHOLE || size >= LEGIBLE) return choices;
  }
  const slotsOf = (lying: boolean): number =>
    placesFor(problem, viewport, { isWhole: false, lying }).boxes[0]?.slots ?? 0;
  return { isWhole: false, lying: !isShort && slotsOf(true) > slotsOf(false) };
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
  room: number[],
): RunLayout["result"] {
  const layout = runLayout(problem, viewport);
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
  const beside =
    area.width > area.height ? placesIn(splitLeft(area, area.width * HEADLINE_SHARE)) : above;
  return sizeOf(beside) > sizeOf(above) * GAIN_BESIDE ? beside : above;
}

/** The headline stands above the bins, and the proof's badges below, unless the squares need the room. */
function resultPlaces(problem: Problem, viewport: Viewport, choices: Choices): RunLayout["result"] {
  const [, area] = belowOverview(viewport, choices);
  const sizes = choices.isWhole ? resultOf(problem).bins.map((bin) => bin.length) : [];
  const least = choices.isWhole ? leastSize(problem, viewport) : 0;
  const paired = problem.deciding === "spacing";
  const needs = { ...binNeeds(problem, viewport, sizes, choices.lying), least, paired };
  const placesIn = ([headlineArea, rest]: [Rect, Rect], badge: number) => {
    const boxes = boxesFor(problem, choices, { ...needs, badge }, problem.finalBins, rest);
    return { headlineArea, boxes, hasBadges: badge > 0 };
  };
  const above = splitTop(area, headlineHeight(viewport));
  const beside = area.width > area.height ? splitLeft(area, area.width * HEADLINE_SHARE) : above;
  const cramped = splitTop(area, Math.max(LOWEST_HEADLINE, viewport.height / 20));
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
    if (sizeOf(best) >= least) break;
    const denser = placesIn(split, room);
    if (sizeOf(denser) > sizeOf(best)) best = denser;
  }
  return best;
}

function headlineHeight(viewport: Viewport): number {
  return Math.min(noteFont(viewport) * 3.2, viewport.height / 7);
}

function belowOverview(viewport: Viewport, { isWhole }: Choices): [height: number, rest: Rect] {
  if (isWhole || viewport.purpose !== "watch") return [0, areaOf(viewport)];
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

/** The most that each bin holds. One that could receive shows the two slots that a merge needs. */
function peaksOf({ recording, branch }: Problem, { purpose }: Viewport): number[] {
  const peaks = [...recording.peaks()];
  if (branch !== "condense") return peaks;
  // In an exercise, a taller bin would tell which one is going to receive.
  const least = purpose === "exercise" ? Math.max(...peaks) : 0;
  return peaks.map((peak) => Math.max(least, peak) + Number(Math.max(least, peak) > 1));
}

function placesFor(problem: Problem, viewport: Viewport, choices: Choices): Places {
  const { isWhole, lying } = choices;
  const { branch, census, initialBins } = problem;
  const [overviewHeight, area] = belowOverview(viewport, choices);
  const countsDown = branch.startsWith("odd");
  const needs: BinNeeds = {
    ...binNeeds(problem, viewport, isWhole ? peaksOf(problem, viewport) : [], lying),
    traffic: problem.finalBins < initialBins ? "merging" : "filling",
    badge: countsDown ? LABELS.surplus(census.discrepancy).length : Number(branch === "condense"),
  };
  const hasBand = branch === "split" || branch === "oddThenSplit" || branch === "oddWithSpares";
  const [band, below] = splitTop(area, hasBand ? area.height * BAND_SHARES[branch] : 0);
  const rowSpan = spanOf(problem, "row");
  const rowLength = rowSpan && rowSpan.last - rowSpan.first + 1;
  const largest = largestSquare(viewport);
  const row = rowLength
    ? layOutRow(problem, viewport, band, { rowLength, largest, isWhole })
    : undefined;
  const boxesIn = (rest: Rect) => boxesFor(problem, choices, needs, initialBins, rest);

  if (!isWhole || viewport.purpose === "exercise") {
    const { height } = layOutPiles(problem, viewport, below, {
      tappable: viewport.purpose === "exercise",
    });
    const [trayArea, rest] = splitTop(below, height);
    return { overviewHeight, band, row, trayArea, tray: undefined, boxes: boxesIn(rest) };
  }
  const items = sortItems(problem, problem.itemCount);
  const trial = ([trayArea, rest]: [Rect, Rect], handicap = 1) => {
    const boxes = boxesIn(rest);
    const size = sizeOf({ boxes });
    const most = Math.min(largest, size * MOST_IN_TRAY);
    const tray = layOutTray(items, viewport, trayArea, most);
    return {
      trayArea,
      tray,
      boxes,
      worth: (Math.min(size, tray.size / LEAST_IN_TRAY) + tray.size * TRAY_WEIGHT) / handicap,
    };
  };
  // In Split alone, the tray is empty before the first bin comes, so they share their room.
  const trials =
    branch === "split"
      ? [trial([below, below])]
      : [
          ...TRAY_SHARES.above.map((share) => trial(splitTop(below, below.height * share))),
          ...TRAY_SHARES.beside.map((share) =>
            trial(splitLeft(below, below.width * share), GAIN_BESIDE),
          ),
        ];
  const { trayArea, tray, boxes } = trials.reduce((best, one) =>
    one.worth > best.worth ? one : best,
  );
  return { overviewHeight, band, row, trayArea, tray, boxes };
}
