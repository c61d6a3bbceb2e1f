// The one layout of a run: a place for every item and bin that it will ever show. A beat only
// fills these places, so whatever the solver leaves alone stands still.
import type { Branch } from "../../../pkg/colored_bins.js";
import { clamp } from "../../math.js";
import { type Problem, resultOf, spanOf } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import { numeral } from "../../words/sentence.js";
import { layOutRow, type RowLayout } from "../draw/row.js";
import { blankFigure } from "../draw/shapes.js";
import { FACE_SHARE } from "../draw/square.js";
import { drawPiles, layOutTray, type TrayLayout } from "../draw/tray.js";
import type { BinBox } from "../layout/bin-box.js";
import { type BinNeeds, LEGIBLE, layOutBins } from "../layout/bins.js";
import { largestFitting } from "../layout/flow.js";
import {
  areaOf,
  FINGER,
  noteFont,
  type Rect,
  spacingIn,
  splitLeft,
  splitTop,
} from "../layout/geometry.js";
import { layOutWindow } from "../layout/window.js";
import { sortItems } from "./sorted-items.js";
import { binNeeds, trayPortion, type Viewport } from "./viewport.js";

/** Up to this many items, every one is drawn, however small the viewport. */
const ALWAYS_WHOLE = 200;
/** Up to this many, every one is drawn if the squares can be legible. */
const SOMETIMES_WHOLE = 450;
/** In px. Bins stand if that leaves their squares this large. */
const SMALLEST_STANDING = 24;
/** The result's squares are `share` × √(the stage's area / n), or `enough` px if that is less. */
const RESULT_SIDE = { share: 0.3, enough: 32 };
/** Of the stage's width, where the headline stands beside the bins. */
const HEADLINE_SHARE = 0.27;
/** In px. */
const LOWEST_HEADLINE = 14;
/** Bins of no more items than this gain nothing by lying. */
const SHORT_BIN = 6;
/** While bins are being filled, the class looks at them, so the tray's squares are smaller. */
const TRAY_SHARE = 0.85;
/** Where spare separators are chosen, the class looks at the tray too. */
const TRAY_SHARES: Partial<Record<Branch, number>> = { split: 1, oneBin: 1.5 };
const LARGEST_IN_TRAY = 96;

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

/** The headline stands above the bins, and the proof's badges below, unless the squares need the room. */
function resultPlaces(problem: Problem, viewport: Viewport, choices: Choices): RunLayout["result"] {
  const [, area] = belowOverview(viewport, choices);
  const sizes = choices.isWhole ? resultOf(problem).bins.map((bin) => bin.length) : [];
  const least = choices.isWhole ? leastSize(problem, viewport) : 0;
  const paired = problem.deciding === "spacing";
  const needs = { ...binNeeds(problem, viewport, sizes, choices.lying), least, paired };
  const splits = [
    splitTop(area, headlineHeight(viewport)),
    ...(area.width > area.height ? [splitLeft(area, area.width * HEADLINE_SHARE)] : []),
    splitTop(area, Math.max(LOWEST_HEADLINE, viewport.height / 20)),
  ];
  let best = { headlineArea: area, boxes: [] as BinBox[], hasBadges: false };
  for (const [headlineArea, rest] of splits) {
    for (const badge of [LABELS.full.length, 0]) {
      const boxes = boxesFor(problem, choices, { ...needs, badge }, problem.finalBins, rest);
      if (sizeOf({ boxes }) > sizeOf(best)) best = { headlineArea, boxes, hasBadges: badge > 0 };
      if (sizeOf(best) >= least) return best;
    }
  }
  return best;
}

export function headlineHeight(viewport: Viewport): number {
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
  const hasItems = isWhole && viewport.purpose !== "exercise";
  const items = hasItems ? sortItems(problem, problem.itemCount) : undefined;
  const rowSpan = spanOf(problem, "row");

  function placesWith(largest: number): Places {
    const tray = items && layOutTray(items, viewport, area, largest, countsDown);
    const bottom = tray ? tray.y + tray.height : pilesBottom(problem, viewport, area, isWhole);
    const least = headlineHeight(viewport) * 0.6;
    const [trayArea, below] = splitTop(area, Math.max(least, bottom - area.y));
    const rowLength = rowSpan && rowSpan.last - rowSpan.first + 1;
    const row = rowLength
      ? layOutRow(problem, viewport, below, { rowLength, largest: tray?.size ?? largest, isWhole })
      : undefined;
    // D is counted down above the first lane: where the row will be, or else in a band of its own.
    const band = row ? row.y + row.height - below.y : countsDown ? least : 0;
    const boxes = boxesFor(problem, choices, needs, initialBins, splitTop(below, band)[1]);
    return { overviewHeight, trayArea, tray, row, boxes };
  }
  // The bins get what the tray leaves, and the tray's squares are as large as theirs then allow.
  const share = TRAY_SHARES[branch] ?? TRAY_SHARE;
  const outshinesBins = (side: number): boolean => side > sizeOf(placesWith(side)) * share;
  return placesWith(largestFitting(LARGEST_IN_TRAY, (side) => !outshinesBins(side)));
}

function pilesBottom(problem: Problem, viewport: Viewport, area: Rect, isWhole: boolean): number {
  const contents = problem.recording.contents(0, trayPortion(problem, isWhole));
  const tappable = viewport.purpose === "exercise";
  return drawPiles(blankFigure(viewport, [], contents), problem, area, { tappable }).y;
}
