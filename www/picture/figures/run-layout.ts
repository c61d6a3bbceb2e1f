// The places of the tray, the row and the bins, which hold for a whole run.
import { memo, weakMemo } from "../../memo.js";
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
const USUAL_SHARE = { above: 0.14, beside: 0.5 };
/** The shares of the room that the tray and the row may take, above the bins or to their left. */
const SHARES = { above: [0.12, 0.15, 0.19, 0.28, 0.4], beside: [0.22, 0.39, 0.54] };
/** Of the width, between them and the bins. */
const GUTTER = 0.06;
/** Split of so few items is easiest to follow from the top down, unless that costs this factor in size. */
const FEW_ITEMS = 24;
const GAIN_BESIDE = 1.25;
/** The tray's squares need only be this share of the bins', unless the class is watching a row too. */
const LEAST_IN_TRAY = { alone: 0.5, withRow: 0.85 };
/** Where it has room to spare, the tray's squares may be larger than the bins' by this factor. */
const MOST_IN_TRAY = 1.3;
/** Pairs and a row are easiest to see on one line, so wrapped ones count as this much smaller. */
const WRAPPED_SHARE = 0.7;
/** How much the size of the tray's squares counts, against that of the bins'. */
const TRAY_WEIGHT = 0.15;
/** Split's row takes this share of the room that it has with the tray, or of the stage under piles. */
const ROW_SHARE = { withTray: 0.44, underPiles: 0.18 };

/** The places from the first item placed to the end of Condense, from the top down. */
export interface Places {
  trayArea: Rect;
  /** Undefined where the tray shows piles. */
  tray: TrayLayout | undefined;
  row: RowLayout | undefined;
  /** A box for each bin of the initial packing, or for each that a window has room for. */
  boxes: BinBox[];
}

/** Its sets of places are found only when first read, since most figures need one at most. */
export interface RunLayout extends Choices {
  /** The room kept free at the top for the overview of all the bins. */
  overviewHeight: number;
  readonly places: Places;
  /** For the result and its proof. */
  readonly result: ResultLayout;
  readonly resultAlone: ResultLayout;
}

/** The side panel comes and goes, so a problem keeps its layouts for the last few viewports. */
const MOST_KEPT = 8;
const layoutsOf = weakMemo((_: Problem) => memo<RunLayout>(MOST_KEPT));

export function runLayout(problem: Problem, viewport: Viewport): RunLayout {
  const { width, height, panelWidth, leastFont, purpose } = viewport;
  const key = [width, height, panelWidth, leastFont, purpose].join();
  return layoutsOf(problem)(key, () => layOutRun(problem, viewport));
}

function layOutRun(problem: Problem, viewport: Viewport): RunLayout {
  const choices = choose(problem, {
    ...viewport,
    width: viewport.width - (viewport.panelWidth ?? 0),
  });
  let places: Places | undefined;
  let result: ResultLayout | undefined;
  let alone: ResultLayout | undefined;
  return {
    ...choices,
    overviewHeight: belowOverview(viewport, choices)[0],
    get places() {
      places ??= placesFor(problem, viewport, choices);
      return places;
    },
    get result() {
      result ??= resultPlaces(problem, viewport, choices, true);
      return result;
    },
    get resultAlone() {
      alone ??= resultPlaces(problem, viewport, choices, false);
      return alone;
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
  const area = areaOf(viewport);
  const needs = runNeeds(problem, viewport, choices);
  const times = spanOf(problem, "row") ? 2 : 1;
  const [, under] = splitTop(area, area.height * USUAL_SHARE.above * times);
  const [, beside] = splitLeft(area, area.width * USUAL_SHARE.beside);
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
    badge: countsDown ? LABELS.lowered(census.discrepancy).length : Number(branch === "condense"),
  };
}

function placesFor(problem: Problem, viewport: Viewport, choices: Choices): Places {
  const hasPiles = !choices.isWhole || viewport.purpose === "exercise";
  return (hasPiles ? placesUnderPiles : placesByTray)(problem, viewport, choices);
}

function placesUnderPiles(problem: Problem, viewport: Viewport, choices: Choices): Places {
  const [, area] = belowOverview(viewport, choices);
  const tappable = viewport.purpose === "exercise";
  const [trayArea, below] = splitTop(
    area,
    layOutPiles(problem, viewport, area, { tappable }).height,
  );
  const [band, rest] = splitTop(
    below,
    spanOf(problem, "row") ? area.height * ROW_SHARE.underPiles : 0,
  );
  const row = layOutRow(problem, viewport, band, largestSquare(viewport), choices.isWhole);
  const needs = runNeeds(problem, viewport, choices);
  const boxes = boxesFor(problem, choices, needs, problem.initialBins, rest);
  return { trayArea, tray: undefined, row, boxes };
}

/**
 * Items go from the tray to the row, which is under it, and on to the bins. It takes the way of
 * sharing the room that gives all of them the largest squares.
 */
function placesByTray(problem: Problem, viewport: Viewport, choices: Choices): Places {
  const area = areaOf(viewport);
  const needs = runNeeds(problem, viewport, choices);
  const items = sortItems(problem, problem.itemCount);
  const rowShare = spanOf(problem, "row") ? ROW_SHARE.withTray : 0;
  function rate([room, rest]: [Rect, Rect], handicap = 1) {
    const size = slotSize(needs, rest);
    const most = Math.min(largestSquare(viewport), size * MOST_IN_TRAY);
    const [trayArea, band] = splitTop(room, room.height * (1 - rowShare));
    const row = layOutRow(problem, viewport, band, most, true);
    const tray = layOutTray(items, viewport, trayArea, row?.size ?? most);
    const wraps = tray.wraps || (row && row.perLine < row.places);
    const least = tray.size * (wraps ? WRAPPED_SHARE : 1);
    const worth =
      Math.min(size, least / LEAST_IN_TRAY[row ? "withRow" : "alone"]) + least * TRAY_WEIGHT;
    return { room, rest, trayArea, tray, row, worth: worth / handicap };
  }
  function beside(share: number): [Rect, Rect] {
    const [left] = splitLeft(area, area.width * share);
    const taken = area.width * (share + GUTTER);
    // The tray goes once it is empty, and the bins must then be in the middle. A row's track stays.
    return [left, rowShare ? splitLeft(area, taken)[1] : middleOf(area, taken)];
  }
  const { room, rest } = [
    ...SHARES.above.map((share) => rate(splitTop(area, area.height * share))),
    ...SHARES.beside.map((share) =>
      rate(beside(share), rowShare && problem.itemCount <= FEW_ITEMS ? GAIN_BESIDE : 1),
    ),
    ...(problem.branch === "spares" && !choices.lying ? [rate(overShortBins(needs, area))] : []),
  ].reduce((best, one) => (one.worth > best.worth ? one : best));
  const isAbove = rest.y > area.y;
  // The tray is empty before Condense begins, so on one shelf the arrows can run through its room.
  const close = layOutBins({ ...needs, traffic: "filling" }, rest);
  const isOneShelf = new Set(close.map(({ rim }) => rim)).size === 1;
  const boxes = isOneShelf && isAbove ? close : layOutBins(needs, rest);
  // Where the bins do not need all the height, the tray stays near them.
  const spare = isAbove ? Math.min(...boxes.map(({ y, size }) => y - size / 2)) - rest.y : 0;
  const { trayArea, tray, row } = rate([{ ...room, y: room.y + Math.max(0, spare) }, rest]);
  return { trayArea, tray, row, boxes };
}

/** With no limit, only the first bin is tall. The tray has the room beside it, above the others. */
function overShortBins(needs: BinNeeds, area: Rect): [tray: Rect, bins: Rect] {
  const [first, ...others] = layOutBins(needs, area) as [BinBox, ...BinBox[]];
  const [, beside] = splitLeft(area, first.x + first.width + first.size - area.x);
  const bottom = Math.min(...others.map(({ y }) => y), first.y + first.height) - first.size;
  return [splitTop(beside, Math.max(1, bottom - area.y))[0], area];
}
