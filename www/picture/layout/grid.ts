// Squares of one size in lines of equal length, as in the tray or in Split's row.
import { largestFitting } from "./flow.js";
import { centeredIn, type Point, type Rect } from "./geometry.js";

export interface Grid extends Rect {
  /** The side of a square. */
  size: number;
  perLine: number;
  /** From one line to the next. */
  linePitch: number;
}

export interface GridOptions {
  largest: number;
  /** From one line to the next, in squares. */
  leading?: number;
  /** Where they can, lines break after a multiple of this many squares. */
  group?: number;
}

/** One line is easier to read, so it is kept while its squares are this share of the best size. */
export const ONE_LINE_SHARE = 0.7;

/** A place for each of `count` squares, as large as the area allows, in the middle of it. */
export function fitGrid(count: number, area: Rect, options: GridOptions): Grid {
  const { largest, leading = 1, group = 1 } = options;
  function gridOf(size: number): Grid {
    const most = Math.max(1, Math.floor(area.width / size));
    const step = group <= most && count > most ? group : 1;
    const lines = Math.max(1, Math.ceil(count / (most - (most % step))));
    const perLine = Math.max(1, Math.ceil(count / lines / step) * step);
    const extent = { width: perLine * size, height: ((lines - 1) * leading + 1) * size };
    return { ...centeredIn(area, extent), size, perLine, linePitch: size * leading };
  }
  const best = largestFitting(Math.min(largest, area.width), (size) => {
    return gridOf(size).height <= area.height;
  });
  const onOneLine = Math.min(best, Math.floor(area.width / count));
  return gridOf(onOneLine >= best * ONE_LINE_SHARE ? onOneLine : best);
}

export function cornerOf({ x, y, size, perLine, linePitch }: Grid, place: number): Point {
  return [x + (place % perLine) * size, y + Math.floor(place / perLine) * linePitch];
}
