// Where the bins do not all fit: one shelf, holding those where the action is.
import type { Moment } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { type Cell, FOLD_GAP, footerHeight, heightOf, widthOf } from "./cell.js";
import { clamp, type Rect, range } from "./shapes.js";
import { foldHeight, slotsWanted } from "./shelves.js";

/** Stands for bins left out between two runs of places. */
export const GAP = -1;

const SMALLEST = 24;
const MOST_FOLDS = 6;

/** Where the viewer has moved the window to. */
export interface Viewpoint {
  place: number;
  slot: number;
}

export interface Window {
  /** How many bins it shows. */
  span: number;
  cellsFor(places: number[]): Cell[];
}

export function chooseWindow(problem: Problem, area: Rect): Window {
  const tallest = slotsWanted(problem.limit, problem.tallest);
  const badges = problem.branch === "condense";
  const largest = Math.max(36, area.width / 18);
  const fitting = (area.height - footerHeight(largest, badges)) / (tallest + 0.6);
  // A tall bin is folded. One far too tall is shown in part anyway, so it need not be squeezed.
  const folded = tallest > 500 ? 48 : 36;
  const wanted = Math.min(fitting < SMALLEST ? folded : fitting, area.width / 14, area.height / 5);
  const size = Math.floor(Math.max(SMALLEST, Math.min(wanted, largest)));
  const footer = footerHeight(size, badges);
  const mostRows = Math.max(1, Math.floor((area.height - footer) / size - 0.6));

  const across = Math.floor(area.width / (size * (1 + FOLD_GAP))) - 1;
  const mostFolded = foldHeight(mostRows - 1);
  const needed = tallest <= mostRows ? 1 : Math.ceil(tallest / mostFolded);
  const shared = Math.max(1, Math.floor(across / problem.initialBins));
  const columns = needed <= Math.min(MOST_FOLDS, across / 8) ? needed : Math.min(needed, shared);
  const rows =
    columns > 1
      ? Math.min(mostFolded, foldHeight(Math.ceil(tallest / columns)))
      : Math.min(mostRows, tallest);
  const slots = Math.min(problem.limit, rows * columns);

  // Wide enough for a bin's number, which may have seven digits.
  const width = widthOf({ slots, rows, size });
  const pitch = Math.max(width + size * 0.34, String(problem.initialBins).length * 8.6);
  const y = area.y + (area.height + heightOf({ rows, size }) - footer + size * 0.3) / 2;
  const gap = pitch - width;
  return {
    span: Math.max(1, Math.floor(area.width / pitch)),
    cellsFor(places) {
      const left = area.x + (area.width - places.length * pitch + gap) / 2;
      return places.map((place, at) => ({
        place,
        x: left + at * pitch,
        y,
        size,
        gap,
        rows,
        slots,
      }));
    },
  };
}

function runFrom(first: number, span: number, total: number): number[] {
  return range(Math.min(span, total), clamp(first, 0, total - span));
}

export function placesAround(place: number, span: number, total: number): number[] {
  return runFrom(place - Math.floor(span / 2), span, total);
}

/** The view turns by pages, so that bins stand still while the action crosses them. */
function page(place: number, stride: number, span: number, total: number): number[] {
  return runFrom(place - (place % Math.max(1, Math.floor(stride))), span, total);
}

/** A function of the step alone, so that a step looks the same however it was reached. */
export function placesInAction(moment: Moment, span: number, total: number): number[] {
  const { action, line, phase } = moment.step;
  if (phase === "done") return runFrom(0, span, total);
  if (action.kind === "classify") return placesAround(action.f, span, total);
  if (moment.receiver === undefined) return page(Math.max(0, moment.opened - 1), span, span, total);

  const giver = moment.opened - moment.binCount - Number(line === "moveMax");
  const giverSpan = Math.max(1, Math.floor(span / 3));
  const rest = Math.max(1, span - giverSpan - 1);
  const receivers = page(moment.receiver, rest / 2, rest, total);
  const first = receivers[0] ?? 0;
  const givers = page(giver, giverSpan, giverSpan, total);
  const places =
    (givers.at(-1) ?? 0) >= first - 1
      ? runFrom(givers[0] ?? 0, span, total)
      : [...givers, GAP, ...receivers];
  if (action.kind === "move" && !places.includes(action.from)) {
    const receiverAt = places.indexOf(action.to);
    return [...places.slice(0, Math.max(receiverAt + 1, span - 2)), GAP, action.from].slice(-span);
  }
  return places;
}
