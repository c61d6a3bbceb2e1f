// Shares the stage out between tray, row and bins. One plan serves a whole run.
import { type Problem, spanOf } from "../problem/problem.js";
import type { Cell } from "./cell.js";
import { areaBelow, FINGER, largestSquare } from "./drawing.js";
import { clamp, type Size } from "./shapes.js";
import { arrange, chooseShelving, LEGIBLE } from "./shelves.js";
import { itemStrip, passingStrip, pileStrip, type Strip } from "./tray.js";
import { chooseWindow, type Window } from "./window.js";

export type Purpose = "watch" | "hands" | "export";

export interface Plan {
  room: Size;
  tray: Strip;
  /** Whether the tray shows every item, rather than piles. */
  itemByItem: boolean;
  row: Strip | undefined;
  /** All the bins, before and after the closing step, or else a window on them. */
  bins: { during: Cell[]; after: Cell[] } | Window;
  /** The room kept free at the top for the overview. */
  overviewHeight: number;
}

/** More than any screen could hold, so not worth trying. */
const MOST_BINS = 600;
const MOST_ITEMS = 3000;

export function planFor(problem: Problem, room: Size, purpose: Purpose): Plan {
  const { plan, area } = strips(problem, room, purpose, 0);
  if (problem.initialBins <= MOST_BINS && problem.itemCount <= MOST_ITEMS) {
    const demand = {
      peaks: [...problem.recording.peaks()],
      limit: problem.limit,
      badges: problem.branch === "condense",
      leastPitch: purpose === "hands" ? FINGER : 0,
      largestSize: largestSquare(room),
    };
    const shelving = chooseShelving(demand, area);
    if (shelving.size >= LEGIBLE || purpose === "hands" || problem.itemCount === 0) {
      const during = arrange(demand, shelving, area);
      if (problem.finalBins === problem.initialBins)
        return { ...plan, bins: { during, after: during } };
      const kept = problem.recording.boardAt(problem.lastStep).bins.map((bin) => bin.length > 0);
      const peaks = demand.peaks.filter((_, bin) => kept[bin]);
      return { ...plan, bins: { during, after: arrange({ ...demand, peaks }, shelving, area) } };
    }
  }
  const below = strips(
    problem,
    room,
    purpose,
    purpose === "watch" ? clamp(room.height * 0.15, FINGER, 120) : 0,
  );
  return { ...below.plan, bins: chooseWindow(problem, below.area) };
}

function strips(problem: Problem, room: Size, purpose: Purpose, overviewHeight: number) {
  const spacing = clamp(room.height * 0.025, 4, 24);
  const top = overviewHeight > 0 ? overviewHeight + spacing : 4;
  const items = purpose === "hands" ? undefined : itemStrip(room, top, problem.itemCount);
  const tray = items ?? pileStrip(problem, room, top, purpose === "hands");

  const rowTop = tray.y + tray.height + spacing;
  const lining = spanOf(problem, "row");
  const row =
    lining &&
    (itemStrip(room, rowTop, lining.last - lining.first + 1) ?? passingStrip(room, rowTop));
  const last = row ?? tray;
  const plan = { room, tray, itemByItem: items !== undefined, row, overviewHeight };
  return { plan, area: areaBelow(room, last.y + last.height + spacing) };
}
