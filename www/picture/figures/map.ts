// The map of all problems at one capacity: a cell for each, in regions, and a dot for this one.
import type { Region } from "../../../pkg/colored_bins.js";
import { clamp, range } from "../../math.js";
import { memo } from "../../memo.js";
import type { Problem } from "../../problem/problem.js";
import { MAP } from "../../words/map.js";
import { compact } from "../../words/sentence.js";
import {
  blankFigure,
  box,
  type Figure,
  fixed,
  line,
  type Paint,
  type Shape,
  text,
  textWidth,
} from "../draw/shapes.js";
import { centeredIn, inset, type Point, type Rect, type Surface } from "../layout/geometry.js";
import { gridOf, type MapGrid, sharesOf } from "./map-grid.js";

/** In ems: the room for each axis's numbers and name, and a line of a region's label. */
const AXIS = { left: 2.9, below: 2.7, beyond: 0.25 };
const LINE = 1.2;
/** With more rows the cells are too small to draw one by one. */
const MOST_TILED = 30;
/** The lengths are in cells. */
const TILE = { gap: 0.08, radius: 0.18, gapOpacity: 0.5 };
/** Where the corner regions have their labels, as shares of the plot from its left and its bottom. */
const CORNERS = { lower: [0.94, 0.13], upper: [0.05, 0.89] } as const;
/** Likewise for the label of a narrow middle region, and how far across its line is. */
const CALLOUT = [0.94, 0.4] as const;
const CALLOUT_TARGET = 0.82;
/** `textWidth` is for bold letters, and the widest line of a label is regular. */
const REGULAR_WIDTH = 0.85;
/** In ems. */
const CALLOUT_PADDING = 0.3;

export interface MapFigure extends Figure {
  /** The cells' rectangle, and what they stand for. */
  plot: Rect;
  grid: MapGrid;
  regions: Region[];
}

/** The middle region has the accent's tint only where it is Condense's. */
export function toneOf({ branch, bound }: Region): Paint {
  if (branch === "split" || branch === "oneBin") return "slate";
  if (bound === "separators") return "sand";
  return branch === "condense" ? "lit" : "mint";
}

/** It is a square, in the middle of the area. */
export function mapFigure(
  problem: Problem,
  surface: Surface,
  area: Rect,
  extent: number,
  font: number,
): MapFigure {
  const grid = gridOf(extent);
  const left = font * (AXIS.left - 1.2) + widestNumber(extent, font);
  const [beyond, below] = [font * AXIS.beyond, font * AXIS.below];
  const side = Math.min(area.width - left - beyond, area.height - below - beyond);
  const whole = centeredIn(area, { width: left + side + beyond, height: beyond + side + below });
  const plot = { x: whole.x + left, y: whole.y + beyond, width: side, height: side };
  const key = JSON.stringify([problem.capacity, grid, plot, font]);
  const { regions, cells, labels } = drawn(key, () => drawRegions(problem, grid, plot, font));

  const { maxCount, otherCount } = problem.census;
  const place = pointIn(plot, ...sharesOf(grid, maxCount, otherCount));
  const figure = blankFigure(surface, MAP.description(problem, regions, extent));
  figure.backdrop.push(
    fixed("map", cells),
    fixed("map-numbers", axes(problem, plot, grid, font)),
    fixed("map-labels", labels),
    fixed("map-dot", dot(plot, place, clamp((side / grid.rows) * 0.5, font * 0.5, font))),
  );
  return { ...figure, plot, grid, regions };
}

/** While the dot is dragged the regions stay as they are, so the stage need not draw them again. */
const drawn = memo<ReturnType<typeof drawRegions>>(1);

function drawRegions(problem: Problem, { rows, step }: MapGrid, plot: Rect, font: number) {
  const regions = problem.recording.regions(rows, step);
  const labels = regions.flatMap((region, index) => {
    const words = [...MAP.name(region).split(/(?<=,) /), MAP.bins(problem, region)];
    const below = regions[index - 1];
    if (below && regions[index + 1]) return bandLabel(words, plot, region, below, font);
    const [[across, up], anchor] = below
      ? [CORNERS.upper, "start" as const]
      : [CORNERS.lower, "end" as const];
    return label(words, pointIn(plot, across, up), font, anchor);
  });
  const borders = regions.slice(0, -1).flatMap(({ tops }) => {
    const inside = stairs(plot, tops).filter(
      (_, point) => (tops[Math.floor((point - 1) / 2)] ?? 0) < rows,
    );
    return inside.length > 1 ? line(inside, { stroke: "edge", weight: 1 }) : [];
  });
  const areas = regions.flatMap((region, index) =>
    cellsOf(plot, region, regions[index - 1]?.tops ?? region.tops.map(() => 0)),
  );
  return { regions, cells: [...areas, ...borders], labels };
}

/** By its shares of the plot, from the left and from the bottom. */
function pointIn({ x, y, width, height }: Rect, across: number, up: number): Point {
  return [x + across * width, y + (1 - up) * height];
}

/** The steps that run along the top of these rows, from left to right. */
function stairs(plot: Rect, tops: number[]): Point[] {
  return tops.flatMap((top, column) =>
    [column, column + 1].map((edge) => pointIn(plot, edge / tops.length, top / (tops.length - 1))),
  );
}

/** @param floors in each column, how many cells lie below the region */
function cellsOf(plot: Rect, region: Region, floors: number[]): Shape[] {
  const { tops } = region;
  const [rows, fill] = [tops.length - 1, toneOf(region)];
  const area = line([...stairs(plot, tops), ...stairs(plot, floors).reverse()], { fill });
  if (rows > MOST_TILED) return [area];
  const [width, height] = [plot.width / tops.length, plot.height / rows];
  const tiles = tops.flatMap((top, column) =>
    range(top - (floors[column] ?? 0)).map((down) => {
      const [x, y] = pointIn(plot, column / tops.length, (top - down) / rows);
      return box(inset({ x, y, width, height }, (width * TILE.gap) / 2), width * TILE.radius, {
        fill,
      });
    }),
  );
  // White gaps would cut through the labels.
  return [{ ...area, opacity: TILE.gapOpacity }, ...tiles];
}

/** A region's name, and under it its number of bins. */
function label(words: string[], [x, y]: Point, font: number, anchor?: "start" | "end"): Shape[] {
  return words.map((one, row) =>
    text([x, y + (row - (words.length - 1) / 2) * font * LINE], one, font, "ink", {
      bold: row < words.length - 1,
      ...(anchor && { anchor }),
    }),
  );
}

/** The middle region's label is at its wide end. If it does not fit there, a line leads to it. */
function bandLabel(
  words: string[],
  plot: Rect,
  band: Region,
  below: Region,
  font: number,
): Shape[] {
  const { length: columns } = band.tops;
  const rows = columns - 1;
  const width = Math.max(...words.map((one) => textWidth(one, font)));
  const height = words.length * font * LINE;
  /** How far across a region first reaches this share of the plot's height. */
  const reach = ({ tops }: Region, up: number): number =>
    (tops.filter((top) => top < up * rows).length / columns) * plot.width;
  const half = height / 2 / plot.height;
  const up = Math.min(CORNERS.upper[1], 1 - half * 1.2);
  const [left, right] = [reach(band, up + half), reach(below, up - half)];
  const [, y] = pointIn(plot, 0, up);
  if (right - left >= width * REGULAR_WIDTH)
    return label(words, [plot.x + (left + right) / 2, y], font);

  const [end, middle] = pointIn(plot, ...CALLOUT);
  const frame = inset(
    { x: end - width, y: middle - height / 2, width, height },
    -font * CALLOUT_PADDING,
  );
  const column = Math.floor(columns * CALLOUT_TARGET);
  const target = pointIn(
    plot,
    (column + 0.5) / columns,
    ((band.tops[column] ?? 0) + (below.tops[column] ?? 0)) / 2 / rows,
  );
  const pen = { stroke: "muted", weight: 1.25 };
  return [
    line([target, [target[0], frame.y]], pen),
    box(
      inset({ x: target[0], y: target[1], width: 0, height: 0 }, -pen.weight * 2),
      pen.weight * 2,
      { fill: "muted" },
    ),
    box(frame, font / 2, { fill: toneOf(band), ...pen }),
    ...label(words, [end - width / 2, middle], font),
  ];
}

/** "800K" is wider than "1M". */
function widestNumber(extent: number, font: number): number {
  return Math.max(
    ...[extent, extent * 0.8].map((count) => textWidth(compact(Math.round(count)), font)),
  );
}

/** Each axis has its name, the numbers at its ends, and this problem's own. */
function axes({ census }: Problem, plot: Rect, grid: MapGrid, font: number): Shape[] {
  const extent = grid.rows * grid.step;
  const bottom = plot.y + plot.height;
  const xOf = (count: number): number => plot.x + sharesOf(grid, 0, count)[0] * plot.width;
  const yOf = (count: number): number => bottom - sharesOf(grid, count, 0)[1] * plot.height;
  // Where the cells can be counted, the two ends are enough.
  const round = grid.rows > MOST_TILED ? [0, extent / 2, extent] : [0, extent];
  function numbers(
    own: number,
    place: (count: number) => number,
    room: number,
    draw: (count: number, isOwn: boolean) => Shape,
  ) {
    const clear = round.filter((count) => Math.abs(place(count) - place(own)) > room);
    return [...clear.map((count) => draw(count, false)), draw(own, true)];
  }
  const number = (at: Point, count: number, isOwn: boolean, anchor?: "end"): Shape =>
    text(at, compact(count), font, isOwn ? "ink" : "muted", {
      bold: isOwn,
      ...(anchor && { anchor }),
    });
  const widest = widestNumber(extent, font);
  const upright = numbers(census.maxCount, yOf, font, (count, isOwn) =>
    number([plot.x - font * 0.35, yOf(count)], count, isOwn, "end"),
  );
  return [
    ...upright.filter((shape) => shape.kind === "text" && shape.text !== "0"),
    ...numbers(census.otherCount, xOf, widest + font / 3, (count, isOwn) =>
      number([xOf(count), bottom + font * 0.85], count, isOwn),
    ),
    text([plot.x - widest - font * 1.15, plot.y + plot.height / 2], MAP.up, font, "muted", {
      angle: -90,
    }),
    text([plot.x + plot.width / 2, bottom + font * 2.15], MAP.across, font, "muted"),
  ];
}

/** Dashed lines lead from it to both axes. */
function dot(plot: Rect, [x, y]: Point, radius: number): Shape[] {
  const guide: Point[] = [
    [plot.x, y],
    [x, y],
    [x, plot.y + plot.height],
  ];
  const disc = { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius };
  return [
    line(guide, { stroke: "muted", weight: 1.25, dashed: true }),
    box(disc, radius, { fill: "ink", stroke: "paper", weight: 2.5 }),
  ];
}
