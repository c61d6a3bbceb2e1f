// The tray during a run: each separator above its MaxColor item, so that what is left shows D.
import type { Square } from "../../../pkg/colored_bins.js";
import type { Problem } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import { largestFitting } from "../layout/flow.js";
import { centeredIn, noteFont, type Point, type Rect, type Size } from "../layout/geometry.js";
import { ONE_LINE_SHARE } from "../layout/grid.js";
import { TRAY } from "../layout/path.js";
import { type Figure, fixed, text, textWidth } from "./shapes.js";
import { freeToLeave, itemSquare } from "./square.js";
import { itemsIn, type TrayStyle } from "./tray.js";

/** In squares: from one line of pairs to the next. */
const LEADING = 2.2;
/** In px. With squares this large, one line is better than any number of larger ones. */
const READABLE = 20;
/** In ems: on each side of the label. */
const LABEL_MARGIN = 0.4;
/** In squares: the room that it keeps above and below. */
const MARGIN = 0.15;

/** Each list is in the order typed. */
export interface SortedItems {
  spares: Square[];
  separators: Square[];
  /** The MaxColor items that a separator follows. */
  paired: Square[];
  /** The D others, which each end a bin. */
  surplus: Square[];
}

export interface TrayLayout extends Rect {
  size: number;
  /** The pairs take more than one line. */
  wraps: boolean;
  /** Each item's corner. */
  places: Map<number, Point>;
  /** The left end of the label. */
  labelAt: Point;
}

/**
 * The label stands where the pairs end, above the surplus. Both are taken from their far ends,
 * so whatever is left stays together, and beside the label.
 */
export function layOutTray(
  items: SortedItems,
  viewport: Size,
  area: Rect,
  largest: number,
): TrayLayout {
  const { spares, separators, paired, surplus } = items;
  const pairs = spares.length + separators.length;
  const font = noteFont(viewport);
  const labelWidth = textWidth(LABELS.tray, font) + font * LABEL_MARGIN;

  function gridOf(size: number) {
    const label = Math.ceil(labelWidth / size);
    const most = Math.max(1, Math.floor(area.width / size));
    const columns = pairs + Math.max(surplus.length, label);
    const perLine = Math.max(label, Math.ceil(columns / Math.ceil(columns / most)));
    // The label is not broken over two lines.
    const rest = perLine - (pairs % perLine);
    const boundary = rest < label ? pairs + rest : pairs;
    const lines = Math.ceil((boundary + Math.max(surplus.length, label)) / perLine);
    return {
      perLine,
      boundary,
      lines,
      width: perLine * size,
      height: ((lines - 1) * LEADING + 2) * size,
    };
  }
  const fits = (size: number): boolean =>
    gridOf(size).height + 2 * MARGIN * size <= area.height && gridOf(size).width <= area.width;
  const best = largestFitting(largest, fits);
  const onOneLine = largestFitting(best, (size) => gridOf(size).lines === 1);
  const size = onOneLine >= Math.min(READABLE, best * ONE_LINE_SHARE) ? onOneLine : best;
  const { perLine, boundary, lines, width, height } = gridOf(size);
  const rect = centeredIn(area, { width, height });

  const cornerOf = (column: number, rise: number): Point => [
    rect.x + (column % perLine) * size,
    rect.y + (Math.floor(column / perLine) * LEADING + 1 - rise) * size,
  ];
  const places = new Map([
    ...[...spares, ...separators].map(({ item }, at) => [item, cornerOf(at, 1)] as const),
    ...paired.map(({ item }, at) => [item, cornerOf(spares.length + at, 0)] as const),
    ...surplus.toReversed().map(({ item }, at) => [item, cornerOf(boundary + at, 0)] as const),
  ]);
  const [x, y] = cornerOf(boundary, 1);
  return {
    ...rect,
    size,
    wraps: lines > 1,
    places,
    labelAt: [x + font * LABEL_MARGIN, y + Math.min(size / 2, size - font / 2)],
  };
}

/** Draws the items that are still in the tray. */
export function drawTray(
  figure: Figure,
  problem: Problem,
  tray: TrayLayout,
  style: TrayStyle = {},
): void {
  const label = text(tray.labelAt, LABELS.tray, noteFont(figure), "muted", { anchor: "start" });
  figure.loose.push(fixed("tray-label", [label]));
  for (const { one, pile } of itemsIn(figure)) {
    const corner = tray.places.get(one.item) ?? [0, 0];
    const sprite = itemSquare(problem, one, [TRAY, corner, tray.size], style.squares?.(one, pile));
    figure.loose.push(freeToLeave(sprite));
  }
}
