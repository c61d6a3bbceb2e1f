// Fits all the bins into an area, with squares as large as it allows.
import { type Cell, footerHeight, heightOf, widthOf } from "./cell.js";
import { clamp, type Rect, range } from "./shapes.js";

export interface Demand {
  /** The most items that each bin holds. */
  peaks: number[];
  limit: number;
  badges: boolean;
  /** The least distance between bins' centers, for fingers. */
  leastPitch: number;
  largestSize: number;
}

export interface Shelving {
  size: number;
  rows: number;
}

interface Attempt extends Shelving {
  shelves: number;
}

/** Up to this capacity every slot of every bin is drawn. */
const ALWAYS_WHOLE = 12;
/** Where nothing fits, overflowing beats vanishing. */
const TINY = 6;
const LEAST_GAP = 0.34;
const HEADROOM = 0.3;
/** Squares this large are not worth folding a bin for. */
const COMFORTABLE = 32;
export const LEGIBLE = 19;

export function slotsWanted(limit: number, peak: number): number {
  return limit <= ALWAYS_WHOLE ? Math.max(limit, peak) : Math.max(peak, Math.min(limit, peak + 1));
}

function slotsDrawn(limit: number, peak: number, rows: number): number {
  const whole = Math.ceil(slotsWanted(limit, peak) / rows) * rows;
  return Math.max(peak, Math.min(limit, whole));
}

/** Odd, so that an alternating bin does not put equal colors side by side, which looks illegal. */
export function foldHeight(rows: number): number {
  return rows | 1;
}

function leastGap(demand: Demand, size: number): number {
  return Math.max(size * LEAST_GAP, demand.leastPitch - widthOf({ slots: 1, rows: 1, size }));
}

function shelfHeight(demand: Demand, size: number, rows: number): number {
  return heightOf({ size, rows }) + size * HEADROOM + footerHeight(size, demand.badges);
}

/** The places on each shelf, if no shelf is wider than `width`. */
function wrap(pitches: number[], width: number): number[][] {
  const shelves: number[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const [place, pitch] of pitches.entries()) {
    if (used + pitch > width + 0.01) {
      shelves.push([]);
      used = 0;
    }
    shelves.at(-1)?.push(place);
    used += pitch;
  }
  return shelves;
}

function pitchesOf(demand: Demand, size: number, rows: number): number[] {
  const gap = leastGap(demand, size);
  return demand.peaks.map(
    (peak) => widthOf({ slots: slotsDrawn(demand.limit, peak, rows), rows, size }) + gap,
  );
}

/** The largest value up to `high` that passes, if smaller ones always do. */
function largest(high: number, passes: (value: number) => boolean): number {
  let [low, above] = [0, Math.floor(high) + 1];
  while (above - low > 1) {
    const middle = (low + above) >> 1;
    if (passes(middle)) low = middle;
    else above = middle;
  }
  return low;
}

/** One shelf beats several, and a straight bin a folded one, unless the squares gain a lot. */
export function chooseShelving(demand: Demand, area: Rect): Shelving {
  const tallest = slotsWanted(demand.limit, Math.max(1, ...demand.peaks));
  const attempt = (rows: number, mostShelves: number): Attempt => {
    const shelvesAt = (size: number): number => {
      const pitches = pitchesOf(demand, size, rows);
      return Math.max(...pitches) > area.width ? Number.NaN : wrap(pitches, area.width).length;
    };
    const size = largest(demand.largestSize, (size) => {
      const shelves = shelvesAt(size);
      return shelves <= mostShelves && shelves * shelfHeight(demand, size, rows) <= area.height;
    });
    return { size: Math.max(size, TINY), rows, shelves: shelvesAt(size) };
  };
  const worth = ({ size, rows, shelves }: Attempt): number =>
    size * (shelves > 1 ? 0.82 : 1) * (rows < tallest ? 0.66 : 1);
  const best = (heights: number[]): Attempt =>
    heights
      .flatMap((rows) => [attempt(rows, 1), attempt(rows, Number.POSITIVE_INFINITY)])
      .reduce((a, b) => (worth(b) > worth(a) ? b : a));

  const straight = best([tallest]);
  const isEnough = straight.size >= (tallest <= ALWAYS_WHOLE ? LEGIBLE : COMFORTABLE);
  if (isEnough || tallest <= 6) return straight;
  const folded = range(60, 2).map((columns) => foldHeight(Math.ceil(tallest / columns)));
  return best([
    tallest,
    ...new Set(folded.filter((rows) => rows >= 3 && rows <= 41 && rows < tallest)),
  ]);
}

/** Places the bins, centered, on shelves of about equal length. */
export function arrange(demand: Demand, { size, rows }: Shelving, area: Rect): Cell[] {
  const pitches = pitchesOf(demand, size, rows);
  const count = wrap(pitches, area.width).length;
  const slack = largest(area.width, (less) => wrap(pitches, area.width - less).length === count);
  const shelves = wrap(pitches, count > 1 ? area.width - slack : area.width);
  const widthOfShelf = (places: number[]): number =>
    places.reduce((sum, place) => sum + (pitches[place] ?? 0), 0);
  const extra = clamp(
    Math.min(...shelves.map((s) => (area.width - widthOfShelf(s)) / s.length)),
    0,
    size * 0.4,
  );
  const widest = Math.max(...shelves.map((places) => widthOfShelf(places) + extra * places.length));

  const gap = leastGap(demand, size) + extra;
  const step = shelfHeight(demand, size, rows);
  const top = area.y + Math.max(0, area.height - count * step) / 2;
  return shelves.flatMap((places, shelf) => {
    let x = area.x + (area.width - widest + gap) / 2;
    const y = top + (shelf + 1) * step - footerHeight(size, demand.badges);
    return places.map((place) => {
      const slots = slotsDrawn(demand.limit, demand.peaks[place] ?? 0, rows);
      const cell = { place, x, y, size, gap, rows, slots };
      x += widthOf(cell) + gap;
      return cell;
    });
  });
}
