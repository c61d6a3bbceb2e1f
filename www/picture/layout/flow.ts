// Places boxes as words are placed in a paragraph: left to right, and then on the next line.
import { binarySearch, sum } from "../../math.js";
import { centeredIn, type Rect, type Size } from "./geometry.js";

/** Where nothing larger fits, overflowing is better than vanishing. */
const SMALLEST_SQUARE = 3;
/** In px. On a small stage, a whole pixel is a large share of a square. */
const SIZE_STEP = 0.25;

export interface Box extends Size {
  /** No other box shares its line. */
  isAlone?: boolean;
}

function breakLines(boxes: Box[], width: number): Size[][] {
  const lines: Size[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const box of boxes) {
    if (box.isAlone || used + box.width > width + 0.01) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)?.push(box);
    used += box.isAlone ? Number.POSITIVE_INFINITY : box.width;
  }
  return lines;
}

const heightOf = (line: Size[]): number => Math.max(...line.map(({ height }) => height));
const widthOf = (line: Size[]): number => sum(line.map(({ width }) => width));

export function fitsIn(boxes: Box[], area: Size, mostLines = boxes.length): boolean {
  const lines = breakLines(boxes, area.width);
  return (
    boxes.every(({ width }) => width <= area.width + 0.01) &&
    lines.length <= mostLines &&
    sum(lines.map(heightOf)) <= area.height + 0.01
  );
}

/** The side of the largest square, up to `largest`, with which something still `fits`. */
export function largestFitting(largest: number, fits: (size: number) => boolean): number {
  const least = SMALLEST_SQUARE / SIZE_STEP;
  const most = Math.floor(largest / SIZE_STEP);
  return (binarySearch(least + 1, most + 1, (steps) => !fits(steps * SIZE_STEP)) - 1) * SIZE_STEP;
}

/** Places the boxes in the middle of the area, on lines of about equal length and one baseline each. */
export function flow(boxes: Box[], area: Rect): Rect[] {
  const greedy = breakLines(boxes, area.width);
  const height = sum(greedy.map(heightOf));
  const narrowest = binarySearch(1, Math.ceil(area.width), (width) =>
    fitsIn(boxes, { width, height }, greedy.length),
  );
  const lines = breakLines(boxes, Math.min(narrowest, area.width));
  const block = centeredIn(area, {
    width: Math.max(0, ...lines.map(widthOf)),
    height: sum(lines.map(heightOf)),
  });
  let baseline = block.y;
  return lines.flatMap((line) => {
    let right = block.x;
    baseline += heightOf(line);
    return line.map(({ width, height }) => {
      right += width;
      return { x: right - width, y: baseline - height, width, height };
    });
  });
}
