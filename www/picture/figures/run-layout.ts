import { type Problem, spanOf } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import { layOutRow, type RowLayout } from "../draw/row.js";
import { layOutTray, type TrayLayout } from "../draw/sorted-tray.js";
import { FACE_SHARE } from "../draw/square.js";
import { layOutPiles } from "../draw/tray.js";
import type { BinBox } from "../layout/bin-box.js";
import { type BinNeeds, LEGIBLE, SHORT_BIN } from "../layout/bins.js";
import { largestSquare, type Rect, splitLeft, splitTop } from "../layout/geometry.js";
import {
  ALWAYS_WHOLE,
  belowOverview,
  boxesFor,
  type Choices,
  GAIN_BESIDE,
  SOMETIMES_WHOLE,
  sizeOf,
} from "./bin-room.js";
import { leastSize, type ResultLayout, resultPlaces } from "./result-layout.js";
import { sortItems } from "./sorted-items.js";
import { binNeeds, type Viewport } from "./viewport.js";

/** In px. Bins stand if that leaves their squares this large. */
const SMALLEST_STANDING = 24;
/** The shares of the room that the tray may take, above the bins or beside them. */
const TRAY_SHARES = { above: [0.1, 0.14, 0.2, 0.28], beside: [0.4, 0.55, 0.7] };
/** The class looks at the bins, so the tray's squares need only be this share of theirs. */
const LEAST_IN_TRAY = 0.6;
/** Where it has room to spare, the tray's squares may be larger than the bins' by this factor. */
const MOST_IN_TRAY = 1.6;
/** How much the size of the tray's squares counts, against that of the bins'. */
const TRAY_WEIGHT = 0.15;
/** Of the stage's height: for Split's row, alone or after odd bins, and for D's countdown. */
const BAND_SHARES = { split: 0.26, oddThenSplit: 0.16, oddWithSpares: 0.12 };

/** The places from the first item placed to the end of Condense, from the top down. */
export interface Places {
  /** The room for Split's row or for D's countdown. */
  band: Rect;
  /** Once the tray is empty, the count of the bins stands here. */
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
  const isShort = problem.tallest <= SHORT_BIN;
  if (problem.itemCount <= SOMETIMES_WHOLE) {
    const whole = (lying: boolean): Choices => ({ isWhole: true, lying });
    const runSize = (lying: boolean): number => sizeOf(placesFor(problem, viewport, whole(lying)));
    const suitsResult = (lying: boolean): boolean =>
      sizeOf(resultPlaces(problem, viewport, whole(lying))) >= leastSize(problem, viewport);
    const canStand = suitsResult(false);
    const stands = canStand && (isShort || runSize(false) * FACE_SHARE >= SMALLEST_STANDING);
    const lying =
      !stands && (suitsResult(true) === canStand ? runSize(true) > runSize(false) : !canStand);
    if (problem.itemCount <= ALWAYS_WHOLE || runSize(lying) >= LEGIBLE) return whole(lying);
  }
  const slotsOf = (lying: boolean): number =>
    placesFor(problem, viewport, { isWhole: false, lying }).boxes[0]?.slots ?? 0;
  return { isWhole: false, lying: !isShort && slotsOf(true) > slotsOf(false) };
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
  const [, area] = belowOverview(viewport, choices);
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
    return { band, row, trayArea, tray: undefined, boxes: boxesIn(rest) };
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
  return { band, row, trayArea, tray, boxes };
}
