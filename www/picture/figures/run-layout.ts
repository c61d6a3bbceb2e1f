// The places of the tray, the row and the bins, which hold for a whole run.
import { type Problem, spanOf } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import { layOutRow, type RowLayout } from "../draw/row.js";
import { layOutTray, type TrayLayout } from "../draw/sorted-tray.js";
import { FACE_SHARE } from "../draw/square.js";
import { layOutPiles } from "../draw/tray.js";
import type { BinBox } from "../layout/bin-box.js";
import { type BinNeeds, LEGIBLE, layOutBins, SHORT_BIN, slotSize } from "../layout/bins.js";
import {
  areaOf,
  largestSquare,
  middleOf,
  type Rect,
  splitLeft,
  splitTop,
} from "../layout/geometry.js";
import {
  ALWAYS_WHOLE,
  belowOverview,
  boxesFor,
  type Choices,
  SOMETIMES_WHOLE,
} from "./bin-room.js";
import { type ResultLayout, resultFits, resultPlaces } from "./result-layout.js";
import { sortItems } from "./sorted-items.js";
import { binNeeds, type Viewport } from "./viewport.js";

/** In px. Bins stand if that leaves their squares this large. */
const SMALLEST_STANDING = 24;
/** Whether bins stand is decided before the tray has a place, as if it took one of these shares. */
const USUAL_TRAY_SHARE = { above: 0.14, beside: 0.25 };
/** The shares of the room that the tray may take, above the bins or beside them. */
const TRAY_SHARES = { above: [0.1, 0.14, 0.18, 0.23, 0.28], beside: [0.2, 0.27, 0.34, 0.41] };
/** The tray stands beside the bins only if that makes them this much larger. */
const GAIN_BESIDE = 1.1;
/** The class looks at the bins, so the tray's squares need only be this share of theirs. */
const LEAST_IN_TRAY = 0.6;
/** Where it has room to spare, the tray's squares may be larger than the bins' by this factor. */
const MOST_IN_TRAY = 1.6;
/** Pairs are easiest to see on one line, so a tray that wraps counts as this much smaller. */
const WRAPPED_SHARE = 0.7;
/** How much the size of the tray's squares counts, against that of the bins'. */
const TRAY_WEIGHT = 0.15;
/** Of the stage's height: for Split's row, alone or after odd bins. */
const BAND_SHARES: Partial<Record<Problem["branch"], number>> = {
  split: 0.22,
  oddThenSplit: 0.16,
};
/** Of the stage's height, for the tray and the row side by side. */
const SHARED_BAND = 0.19;
/** They share it if their squares keep this much of the size that the tray's would have alone. */
const LEAST_SHARING = 0.8;

/** The places from the first item placed to the end of Condense, from the top down. */
export interface Places {
  trayArea: Rect;
  /** Undefined where the tray shows piles. */
  tray: TrayLayout | undefined;
  row: RowLayout | undefined;
  /** A box for each bin of the initial packing, or for each that a window has room for. */
  boxes: BinBox[];
}

/** Its two sets of places are found only when first read, since most figures need one at most. */
export interface RunLayout extends Choices {
  /** The room kept free at the top for the overview of all the bins. */
  overviewHeight: number;
  readonly places: Places;
  /** For the result and its proof. */
  readonly result: ResultLayout;
}

/** The side panel comes and goes, so a problem keeps its layouts for the last few viewports. */
const MOST_KEPT = 4;
const kept = new WeakMap<Problem, Map<string, RunLayout>>();

export function runLayout(problem: Problem, viewport: Viewport): RunLayout {
  const { width, height, panelWidth, leastFont, purpose } = viewport;
  const key = [width, height, panelWidth, leastFont, purpose].join();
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
  let places: Places | undefined;
  let result: ResultLayout | undefined;
  return {
    ...choices,
    overviewHeight: belowOverview(viewport, choices)[0],
    get places() {
      places ??= placesFor(problem, viewport, choices);
      return places;
    },
    get result() {
      result ??= resultPlaces(problem, viewport, choices);
      return result;
    },
  };
}

/** Made for the stage beside the side panel, so that the choices hold for the whole story. */
function choose(problem: Problem, viewport: Viewport): Choices {
  const { itemCount, tallest } = problem;
  if (itemCount <= SOMETIMES_WHOLE) {
    const lying = liesWhenWhole(problem, viewport);
    if (itemCount <= ALWAYS_WHOLE || likelySize(problem, viewport, lying) >= LEGIBLE)
      return { isWhole: true, lying };
  }
  const slotsOf = (lying: boolean): number =>
    placesUnderPiles(problem, viewport, { isWhole: false, lying }).boxes[0]?.slots ?? 0;
  return { isWhole: false, lying: tallest > SHORT_BIN && slotsOf(true) > slotsOf(false) };
}

/** The result must fit. After that, bins stand unless they are long and lying makes them larger. */
function liesWhenWhole(problem: Problem, viewport: Viewport): boolean {
  const canStand = resultFits(problem, viewport, false);
  if (canStand && problem.tallest <= SHORT_BIN) return false;
  const standing = likelySize(problem, viewport, false);
  if (canStand && standing * FACE_SHARE >= SMALLEST_STANDING) return false;
  const canLie = resultFits(problem, viewport, true);
  return canLie === canStand ? likelySize(problem, viewport, true) > standing : canLie;
}

/** About the side that a slot will have while the bins are filled, if every item is drawn. */
function likelySize(problem: Problem, viewport: Viewport, lying: boolean): number {
  const choices = { isWhole: true, lying };
  const [, below] = bandAndBelow(problem, viewport, choices);
  const needs = runNeeds(problem, viewport, choices);
  if (problem.branch === "split") return slotSize(needs, below);
  const [, under] = splitTop(below, below.height * USUAL_TRAY_SHARE.above);
  const [, beside] = besideTray(below, USUAL_TRAY_SHARE.beside);
  return Math.max(slotSize(needs, under), slotSize(needs, beside));
}

/** The most that each bin holds. One that could receive shows the two slots that a merge needs. */
function peaksOf({ recording, branch }: Problem, { purpose }: Viewport): number[] {
  const peaks = [...recording.peaks()];
  if (branch !== "condense") return peaks;
  // In an exercise, a taller bin would tell which one is going to receive.
  const least = purpose === "exercise" ? Math.max(...peaks) : 0;
  return peaks.map((peak) => Math.max(least, peak) + Number(Math.max(least, peak) > 1));
}

function runNeeds(problem: Problem, viewport: Viewport, { isWhole, lying }: Choices): BinNeeds {
  const { branch, census, initialBins, finalBins } = problem;
  const countsDown = branch.startsWith("odd");
  return {
    ...binNeeds(problem, viewport, isWhole ? peaksOf(problem, viewport) : [], lying),
    isRagged: branch === "spares",
    traffic: finalBins < initialBins ? "merging" : "filling",
    badge: countsDown ? LABELS.surplus(census.discrepancy).length : Number(branch === "condense"),
  };
}

/** The bins leave as much room on their other side, so that they stay in the middle of the stage. */
function besideTray(area: Rect, share: number): [tray: Rect, bins: Rect] {
  return [splitLeft(area, area.width * share)[0], middleOf(area, area.width * share)];
}

function bandAndBelow({ branch }: Problem, viewport: Viewport, choices: Choices): [Rect, Rect] {
  const [, area] = belowOverview(viewport, choices);
  return splitTop(area, area.height * (BAND_SHARES[branch] ?? 0));
}

function placesFor(problem: Problem, viewport: Viewport, choices: Choices): Places {
  const { isWhole } = choices;
  const [band] = bandAndBelow(problem, viewport, choices);
  const span = spanOf(problem, "row");
  const largest = largestSquare(viewport);
  const rowIn = (area: Rect) =>
    span &&
    layOutRow(problem, viewport, area, { rowLength: span.last - span.first + 1, largest, isWhole });
  if (!isWhole || viewport.purpose === "exercise")
    return { row: rowIn(band), ...placesUnderPiles(problem, viewport, choices) };
  const stacked = { row: rowIn(band), ...placesByTray(problem, viewport, choices) };
  if (problem.branch !== "oddThenSplit") return stacked;

  // A short row can stand beside the tray, which leaves the bins more height.
  const [top, rest] = splitTop(areaOf(viewport), viewport.height * SHARED_BAND);
  const [trayArea, rowArea] = splitLeft(top, top.width / 2);
  const tray = layOutTray(sortItems(problem, problem.itemCount), viewport, trayArea, largest);
  const row = rowIn(rowArea);
  const isRoomy = Math.min(tray.size, row?.size ?? 0) >= (stacked.tray?.size ?? 0) * LEAST_SHARING;
  const boxes = layOutBins(runNeeds(problem, viewport, choices), rest);
  return isRoomy ? { row, trayArea, tray, boxes } : stacked;
}

type TrayAndBins = Pick<Places, "trayArea" | "tray" | "boxes">;

function placesUnderPiles(problem: Problem, viewport: Viewport, choices: Choices): TrayAndBins {
  const [, below] = bandAndBelow(problem, viewport, choices);
  const tappable = viewport.purpose === "exercise";
  const { height } = layOutPiles(problem, viewport, below, { tappable });
  const [trayArea, rest] = splitTop(below, height);
  const needs = runNeeds(problem, viewport, choices);
  const boxes = boxesFor(problem, choices, needs, problem.initialBins, rest);
  return { trayArea, tray: undefined, boxes };
}

/** Takes the way of sharing the room that gives the bins and the tray the largest squares. */
function placesByTray(problem: Problem, viewport: Viewport, choices: Choices): TrayAndBins {
  const [, below] = bandAndBelow(problem, viewport, choices);
  const needs = runNeeds(problem, viewport, choices);
  const items = sortItems(problem, problem.itemCount);
  const rate = ([trayArea, rest]: [Rect, Rect], handicap = 1) => {
    const size = slotSize(needs, rest);
    const most = Math.min(largestSquare(viewport), size * MOST_IN_TRAY);
    const tray = layOutTray(items, viewport, trayArea, most);
    const worth = Math.min(size, tray.size / LEAST_IN_TRAY) + tray.size * TRAY_WEIGHT;
    return { trayArea, rest, tray, worth: (worth * (tray.wraps ? WRAPPED_SHARE : 1)) / handicap };
  };
  // In Split alone, the tray is empty before the first bin comes, so they share their room.
  const ways =
    problem.branch === "split"
      ? [rate([below, below])]
      : [
          ...TRAY_SHARES.above.map((share) => rate(splitTop(below, below.height * share))),
          ...TRAY_SHARES.beside.map((share) => rate(besideTray(below, share), GAIN_BESIDE)),
          ...(problem.branch === "spares" && !choices.lying
            ? [rate(overShortBins(needs, below))]
            : []),
        ];
  const { trayArea, tray, rest } = ways.reduce((best, one) =>
    one.worth > best.worth ? one : best,
  );
  // The tray is empty before Condense begins, so on one shelf the arrows can run through its room.
  const close = layOutBins({ ...needs, traffic: "filling" }, rest);
  const isOneShelf = new Set(close.map(({ rim }) => rim)).size === 1;
  return {
    trayArea,
    tray,
    boxes: isOneShelf && rest.y > below.y ? close : layOutBins(needs, rest),
  };
}

/** With no limit, only the first bin is tall. The tray has the room beside it, above the others. */
function overShortBins(needs: BinNeeds, area: Rect): [tray: Rect, bins: Rect] {
  const [first, ...others] = layOutBins(needs, area) as [BinBox, ...BinBox[]];
  const [, beside] = splitLeft(area, first.x + first.width + first.size / 2 - area.x);
  const bottom = Math.min(...others.map(({ y }) => y), first.y + first.height) - first.size;
  return [splitTop(beside, Math.max(1, bottom - area.y))[0], area];
}
