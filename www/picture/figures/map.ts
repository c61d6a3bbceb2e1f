// The map of all problems at one capacity: a cell for each, in regions, and a dot for this one.
import type { Region } from "../../../pkg/colored_bins.js";
import { clamp, range } from "../../math.js";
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
import { centeredIn, type Point, type Rect, type Surface } from "../layout/geometry.js";
import { gridOf, type MapGrid, sharesOf } from "./map-grid.js";

/** In ems: the room for each axis's numbers and name, and a line of a region's label. */
const AXIS = { left: 3, below: 2.8, beyond: 0.6 };
const LINE = 1.2;
/** In px. Lines between smaller cells would only make a blur. */
const SMALLEST_RULED = 5;
/** Where the corner regions have their labels, as shares of the plot from its left and its bottom. */
const CORNERS = { lower: [0.96, 0.16], upper: [0.04, 0.9] } as const;

export interface MapFigure extends Figure {
  /** The cells' rectangle, and what they stand for. */
  plot: Rect;
  grid: MapGrid;
  regions: Region[];
}

/** The middle region has the accent's tint only where it is Condense's. */
export function toneOf({ branch, bound }: Region): Paint {
  if (branch === "split" || branch === "oneBin") return "well";
  if (bound === "separators") return "sand";
  return branch === "condense" ? "lit" : "ground";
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
  const { rows, step } = grid;
  const regions = problem.recording.regions(rows, step);
  const left = font * (AXIS.left - 1.2) + widestNumber(extent, font);
  const [beyond, below] = [font * AXIS.beyond, font * AXIS.below];
  const side = Math.min(area.width - left - beyond, area.height - below - beyond);
  const whole = centeredIn(area, { width: left + side + beyond, height: beyond + side + below });
  const plot = { x: whole.x + left, y: whole.y + beyond, width: side, height: side };
  const at = (across: number, up: number): Point => [
    plot.x + across * side,
    plot.y + (1 - up) * side,
  ];

  /** The steps that run along the top of these rows, from left to right. */
  const stairs = (tops: number[]): Point[] =>
    tops.flatMap((top, column) =>
      [column, column + 1].map((edge) => at(edge / (rows + 1), top / rows)),
    );
  const floors = [range(rows + 1).fill(0), ...regions.map(({ tops }) => tops)];
  const areas = regions.map((region, index) =>
    line([...stairs(region.tops), ...stairs(floors[index] ?? []).reverse()], {
      fill: toneOf(region),
    }),
  );
  const wordsOf = (region: Region) => [MAP.name(region), MAP.bins(problem, region)];
  const [lower, middle, upper] = regions;
  const band =
    lower && middle && upper
      ? bandLabel(wordsOf(middle), plot, slopeOf(middle.tops, lower.tops), font)
      : undefined;
  const borders = regions.slice(0, -1).flatMap(({ tops }) => {
    const inside = stairs(tops).filter(
      (_, point) => (tops[Math.floor((point - 1) / 2)] ?? 0) < rows,
    );
    // A narrow region's label lies across its borders, which would strike it out.
    const covered = inside.map((point) => band?.covers(point));
    const pieces = covered.includes(true)
      ? [inside.slice(0, covered.indexOf(true)), inside.slice(covered.lastIndexOf(true) + 1)]
      : [inside];
    return pieces.flatMap((one) =>
      one.length > 1 ? line(one, { stroke: "edge", weight: 1.25 }) : [],
    );
  });
  const pen = { stroke: "paper", weight: 1 };
  const ruling =
    side / rows < SMALLEST_RULED
      ? []
      : range(rows, 1).flatMap((count) => [
          line([at(count / (rows + 1), 0), at(count / (rows + 1), 1)], pen),
          line([at(0, count / rows), at(1, count / rows)], pen),
        ]);

  const { maxCount, otherCount } = problem.census;
  const [across, up] = sharesOf(grid, maxCount, otherCount);
  const labels = regions.flatMap((region, index) => {
    if (band && region === middle) return band.shapes;
    const [[across, up], anchor] =
      index === 0 ? [CORNERS.lower, "end" as const] : [CORNERS.upper, "start" as const];
    const [x, y] = at(across, up);
    return wordsOf(region).map((one, row) =>
      text([x, y + (row - 0.5) * font * LINE], one, font, "ink", { bold: row === 0, anchor }),
    );
  });

  const figure = blankFigure(surface, MAP.description(problem, regions, extent));
  figure.backdrop.push(
    fixed("map", [...areas, ...ruling, ...borders, box(plot, 0, { stroke: "faint", weight: 1 })]),
    fixed("map-numbers", axes(problem, plot, grid, font)),
    fixed("map-labels", labels),
    fixed("map-dot", dot(plot, at(across, up), clamp(side / rows / 2, font / 2, font))),
  );
  return { ...figure, plot, grid, regions };
}

/** Of the line from the origin through the middle of a region, whose own steps are uneven. */
function slopeOf(tops: number[], floors: number[]): number {
  const rows = tops.length - 1;
  const column = tops.findLastIndex((top) => top < rows);
  const up = ((tops[column] ?? 0) + (floors[column] ?? 0)) / 2 / rows;
  return up / ((column + 0.5) / (rows + 1));
}

/** The middle region's label runs along it, and ends near the top, where the region is widest. */
function bandLabel(words: string[], plot: Rect, slope: number, font: number) {
  const angle = Math.atan(slope);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const half = Math.max(...words.map((one) => textWidth(one, font))) / 2 + font / 2;
  const distance = (plot.height - font * LINE * cos) / sin - half;
  const [x, y] = [plot.x + distance * cos, plot.y + plot.height - distance * sin];
  return {
    shapes: words.map((one, row) => {
      const down = (row - 0.5) * font * LINE;
      const style = { bold: row === 0, angle: (-angle * 180) / Math.PI };
      return text([x + sin * down, y + cos * down], one, font, "ink", style);
    }),
    covers([pointX, pointY]: Point): boolean {
      const [right, down] = [pointX - x, pointY - y];
      const [along, across] = [right * cos - down * sin, right * sin + down * cos];
      return Math.abs(along) < half && Math.abs(across) < font * LINE;
    },
  };
}

/** "800K" is wider than "1M". */
function widestNumber(extent: number, font: number): number {
  return Math.max(
    ...[extent, extent * 0.8].map((count) => textWidth(compact(Math.round(count)), font)),
  );
}

/** Each axis has its name, a few round numbers, and this problem's own. */
function axes({ census }: Problem, plot: Rect, grid: MapGrid, font: number): Shape[] {
  const extent = grid.rows * grid.step;
  const bottom = plot.y + plot.height;
  const xOf = (count: number): number => plot.x + sharesOf(grid, 0, count)[0] * plot.width;
  const yOf = (count: number): number => bottom - sharesOf(grid, count, 0)[1] * plot.height;
  const parts =
    [4, 3, 5, 2].find(
      (one) => (extent / one) % 5 === 0 && plot.width / one > widestNumber(extent, font) + font / 2,
    ) ?? 1;
  const round = range(parts + 1).map((part) => (extent * part) / parts);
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
    text([plot.x - widest - font * 1.2, plot.y + plot.height / 2], MAP.up, font, "muted", {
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
