// Shares the stage out between overview, tray, row and bins. One layout serves a whole run.

import { clamp } from "../../math.js";
import type { BinBox } from "./bin-box.js";
import { areaBelow, FINGER, largestSquare, type Rect, type Size } from "./geometry.js";
import { arrange, chooseShelving, LEGIBLE } from "./shelves.js";
import { itemStrip, type PileNeeds, passingStrip, pileStrip, type Strip } from "./strip.js";
import { type BinWindow, chooseWindow, type WindowNeeds } from "./window.js";

export interface StageNeeds extends WindowNeeds, PileNeeds {
  items: number;
  /** The length of Split's row, or 0. */
  row: number;
  /** The most items that each bin holds. Asked for only if there are few bins. */
  peaks(): number[];
  /** The bins that stand at the end, by their first places. */
  kept(): number[];
  hasOverview: boolean;
}

export interface Layout {
  viewport: Size;
  tray: Strip;
  /** Whether the tray shows every item, rather than piles. */
  itemByItem: boolean;
  row: Strip | undefined;
  /** What the strips leave for the bins. */
  area: Rect;
  /** All the bins, before and after the closing step, or else a window on them. */
  bins: { during: BinBox[]; after: BinBox[] } | BinWindow;
  /** The room kept free at the top for the overview. */
  overviewHeight: number;
}

/** More than any screen could hold, so not worth trying. */
const MOST_BINS = 600;
const MOST_ITEMS = 3000;

export function layOut(needs: StageNeeds, viewport: Size): Layout {
  if (needs.bins <= MOST_BINS && needs.items <= MOST_ITEMS) {
    const whole = strips(needs, viewport, 0);
    const binNeeds = {
      ...needs,
      peaks: needs.peaks(),
      leastPitch: needs.isExercise ? FINGER : 0,
      largestSize: largestSquare(viewport),
    };
    const shelving = chooseShelving(binNeeds, whole.area);
    if (shelving.size >= LEGIBLE || needs.isExercise || needs.bins === 0) {
      const peaks = needs.kept().map((place) => binNeeds.peaks[place] ?? 0);
      const during = arrange(binNeeds, shelving, whole.area);
      const after = arrange({ ...binNeeds, peaks }, shelving, whole.area);
      return { ...whole, bins: { during, after } };
    }
  }
  const part = strips(
    needs,
    viewport,
    needs.hasOverview ? clamp(viewport.height * 0.12, FINGER, 100) : 0,
  );
  return { ...part, bins: chooseWindow(needs, part.area) };
}

function strips(needs: StageNeeds, viewport: Size, overviewHeight: number): Omit<Layout, "bins"> {
  const spacing = clamp(viewport.height * 0.025, 4, 24);
  const top = overviewHeight > 0 ? overviewHeight + spacing : 4;
  const items = needs.isExercise ? undefined : itemStrip(viewport, top, needs.items);
  const tray = items ?? pileStrip(viewport, top, needs);

  const rowTop = tray.y + tray.height + spacing;
  const row =
    needs.row > 0
      ? (itemStrip(viewport, rowTop, needs.row) ?? passingStrip(viewport, rowTop))
      : undefined;
  const last = row ?? tray;
  const area = areaBelow(viewport, last.y + last.height + spacing);
  return { viewport, tray, itemByItem: items !== undefined, row, area, overviewHeight };
}
