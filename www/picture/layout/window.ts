// For a problem too large to draw whole: one shelf, holding the bins that matter now.
import { clamp, range } from "../../math.js";
import {
  type BinBox,
  BREADTH,
  binBox,
  type Labels,
  LINE_PITCH,
  labelRoom,
  lengthOf,
} from "./bin-box.js";
import type { Rect } from "./geometry.js";

/** Stands for bins left out between two runs of places. */
export const GAP = -1;

const SMALLEST = 22;
const PITCH = BREADTH + 0.3;
/** A merge involves three bins, which may have a gap between each two. */
const FEWEST_IN_VIEW = 5;
/** More lines of a very long bin would teach nothing new, and would slow every redraw. */
const MOST_LINES = 3;
/** In squares: the extra gap that keeps a wrapped bin from running into the next. */
const WRAPPED_GAP = 0.6;

/** Where the viewer has moved the window to. */
export interface Viewpoint {
  place: number;
  slot: number;
}

export interface BinWindow {
  /** How many bins it shows. */
  span: number;
  boxesFor(places: number[]): BinBox[];
}

export interface WindowNeeds extends Labels {
  bins: number;
  tallest: number;
  limit: number;
  /** Slots are drawn in pairs, so a line must not end in the middle of one. */
  paired?: boolean;
}

export function chooseWindow(needs: WindowNeeds, area: Rect): BinWindow {
  const wanted = Math.min(needs.limit, needs.tallest + 1);
  const largest = Math.max(48, area.width / 18);
  const fitting = (lying: boolean): number =>
    ((lying ? area.width : area.height) - labelRoom(largest, lying, needs)) / (wanted + 0.6);
  const lying = wanted > 6 && fitting(false) < SMALLEST && area.width > area.height * 1.3;
  const [across, along] = lying ? [area.height, area.width] : [area.width, area.height];

  // A bin far too long is shown in part anyway, so it need not be squeezed.
  const isTooLong = fitting(lying) < SMALLEST && wanted > 6;
  const roomy = isTooLong ? Math.max(36, area.width / 20) : fitting(lying);
  const inView = Math.min(
    needs.bins,
    lying ? FEWEST_IN_VIEW + 2 : clamp(across / 70, FEWEST_IN_VIEW, 10),
  );
  const size = Math.floor(clamp(Math.min(roomy, across / inView / PITCH), SMALLEST - 4, largest));
  const label = labelRoom(size, lying, needs);
  const longest = Math.floor((along - label) / size - 0.59);
  const perLine = clamp(longest - (needs.paired ? longest % 2 : 0), 1, wanted);
  // A few lying bins wrap onto as many lines as there is room for.
  const mostLines = lying ? Math.floor((across / needs.bins / size - WRAPPED_GAP) / LINE_PITCH) : 1;
  const lines = clamp(mostLines, 1, Math.min(MOST_LINES, Math.ceil(wanted / perLine)));
  const shape = { size, slots: Math.min(wanted, perLine * lines), perLine, lying };
  const breadth = size * (BREADTH + (lines - 1) * LINE_PITCH);

  // Standing, a bin is as wide as its number, which may have seven digits.
  const roomyPitch = Math.max(
    size * (PITCH + (lines > 1 ? WRAPPED_GAP : 0)),
    lying ? 0 : needs.digits * 8,
  );
  const gap = clamp(
    across / Math.min(inView, FEWEST_IN_VIEW) - breadth,
    0,
    roomyPitch - size * BREADTH,
  );
  const pitch = breadth + gap;
  const span = clamp(Math.floor(across / pitch + 1e-6), 1, Math.max(1, needs.bins));
  const length = lengthOf(perLine, size);
  const margin = Math.max(0, along - label - length) / 2;
  return {
    span,
    boxesFor: (places) =>
      places.map((place, at) => {
        const side = (across - places.length * pitch + gap) / 2 + at * pitch;
        const [x, y] = lying ? [margin + label, side] : [side, margin];
        return binBox(place, shape, [area.x + x, area.y + y], gap);
      }),
  };
}

function runFrom(first: number, span: number, total: number): number[] {
  return range(Math.min(span, total), clamp(first, 0, total - span));
}

export function placesAround(place: number, span: number, total: number): number[] {
  return runFrom(place - Math.floor(span / 2), span, total);
}

/** At most `span` places and gaps that include all the `wanted` places. */
export function placesShowing(wanted: number[], span: number, total: number): number[] {
  const places = [
    ...new Set(
      covering(
        wanted.toSorted((a, b) => a - b),
        span,
        total,
      ),
    ),
  ];
  return places
    .sort((a, b) => a - b)
    .flatMap((place, at) => (at > 0 && places[at - 1] !== place - 1 ? [GAP, place] : place))
    .slice(-span);
}

/** The view turns by pages, so that bins stand still while the action crosses them. */
function covering(wanted: number[], span: number, total: number): number[] {
  const [low = 0, high = low] = [wanted[0], wanted.at(-1)];
  if (high - low < span || total <= span) {
    const stride = high === low ? span : Math.ceil(span / 2);
    return runFrom(Math.max(low - (low % stride), high - span + 1), span, total);
  }
  const leaps = wanted.map((place, at) => place - (wanted[at - 1] ?? place));
  const split = leaps.indexOf(Math.max(...leaps));
  const rest = span - (2 * wanted.length - 1);
  const leftSpan = 2 * split - 1 + Math.max(0, Math.floor((rest * split) / wanted.length));
  return [
    ...covering(wanted.slice(0, split), leftSpan, total),
    ...covering(wanted.slice(split), Math.max(1, span - leftSpan - 1), total),
  ];
}
