// The map's picture against the solver. `src/page/classroom/case_map.rs` checks every cell's data.
import { expect, test } from "@playwright/test";
import { Variation } from "../../www/modes/variation.js";
import { figureOf } from "../../www/picture/figures/figure-spec.js";
import { toneOf } from "../../www/picture/figures/map.js";
import { cellAt } from "../../www/picture/figures/map-grid.js";
import { solve } from "../../www/problem/problem.js";
import { BUILT_IN } from "../../www/story/lesson/built-in.js";
import { exampleIn, MAP } from "../../www/words/map.js";
import { expectEqual } from "./expect-equal.js";
import { overlap } from "./overlap.js";
import { problems, useSolver } from "./problems.js";

useSolver();

const VIEWPORT = { width: 1200, height: 490, purpose: "story" };
const mapOf = (problem) => figureOf(problem, { kind: "map" }, VIEWPORT);
const shapesOf = (figure, key) => figure.backdrop.find((sprite) => sprite.key === key).shapes;

/** For a cell, or by the even-odd rule for the outline of a whole region. */
function covers({ points, ...cell }, [x, y]) {
  if (!points) return overlap(cell, { x, y, width: 0.1, height: 0.1 }, 0);
  const crossings = points.filter(([x1, y1], at) => {
    const [x2, y2] = points.at(at - 1);
    return y1 > y !== y2 > y && x < x1 + ((y - y1) / (y2 - y1)) * (x2 - x1);
  });
  return crossings.length % 2 === 1;
}

/** Works out a label such as "⌈M / 2⌉ bins". */
function evaluate(label, { maxCount, otherCount }) {
  const code = label
    .replace(/ bins?$/, "")
    .replace("⌈", "Math.ceil(")
    .replace("⌉", ")")
    .replaceAll(",", "");
  return new Function("M", "D", "n", `return ${code}`)(
    maxCount,
    maxCount - otherCount,
    maxCount + otherCount,
  );
}

test("the dot lies in a region whose label gives the bins that the solver uses", () => {
  const cases = new Set();
  for (const [problem, , name] of problems(250, [8, 20, 50])) {
    const figure = mapOf(problem);
    const { x, y, radius } = shapesOf(figure, "map-dot").at(-1);
    const { fill } = shapesOf(figure, "map").find(
      (one) => one.fill && covers(one, [x + radius, y + radius]),
    );
    const at = figure.regions.findIndex((region) => toneOf(region) === fill);
    const label = shapesOf(figure, "map-labels").filter(({ text, bold }) => text && !bold)[at].text;
    expectEqual(evaluate(label, problem.census), problem.finalBins, `${name}: ${label}`);
    expectEqual(figure.regions[at].branch, problem.branch, name);
    const { plot, grid } = figure;
    const cell = cellAt(
      grid,
      (x + radius - plot.x) / plot.width,
      1 - (y + radius - plot.y) / plot.height,
    );
    expect(problem.census, name).toMatchObject(cell);
    cases.add(problem.branch);
  }
  expect(cases.size).toBe(7);
});

test("the middle region narrows as the capacity grows, and is Condense's only where that is even", () => {
  const capacities = ["3", "4", "5", "6", "7", "8"].map((capacity) => ["12 W, 7 B", capacity]);
  const widths = [];
  for (const [problem] of problems(0, [0], capacities)) {
    const [lower, middle] = mapOf(problem).regions;
    expect(middle.branch).toBe(problem.limit % 2 ? "oddThenSplit" : "condense");
    widths.push(middle.tops.reduce((cells, top, at) => cells + top - lower.tops[at], 0));
  }
  for (const at of [2, 3, 4, 5]) expect(widths[at]).toBeLessThan(widths[at - 2]);
});

test("the axes hold any problem, up to the most items", () => {
  const large = ["61 W, 3 B", "630000 W, 370000 B", "1999999 W, 1 B"].map((text) => [text, "4"]);
  for (const [problem, , name] of problems(0, [0], large)) {
    const figure = mapOf(problem);
    const { x, y, radius } = shapesOf(figure, "map-dot").at(-1);
    const { plot } = figure;
    for (const share of [(x + radius - plot.x) / plot.width, (y + radius - plot.y) / plot.height])
      expectEqual(share > 0 && share < 1, true, name);
  }
});

test("each region's example is of that region, and the lesson has shown it before its maps", () => {
  const shown = BUILT_IN.parts.slice(0, -2).map(({ input }) => input);
  for (const [problem] of problems(
    0,
    [0],
    BUILT_IN.parts.slice(-2).map(({ input }) => [input.text, input.capacity]),
  )) {
    for (const region of mapOf(problem).regions) {
      const example = solve(exampleIn(region));
      expectEqual(
        [example.branch, example.deciding],
        [region.branch, region.bound],
        MAP.name(region),
      );
      expect(shown).toContainEqual(example.input);
      example.recording.free();
    }
  }
});

test("outside a lesson, each example is at the map's own capacity, and has its region's shape", () => {
  const SHAPES = {
    separators: /one extra W/,
    spacing: /every other slot/,
    space: /not full|One bin/,
  };
  const inputs = ["1", "2", "3", "4", "5", "6", "9", "40", "none"].map((one) => ["9 A, 5 C", one]);
  for (const [problem, , name] of problems(0, [0], inputs)) {
    const figure = mapOf(problem);
    for (const [at, region] of figure.regions.toReversed().entries()) {
      const [, , shape, counts] = shapesOf(figure, `example-${at}`).map(({ text }) => text);
      const [, max, others, capacity = "none"] = /(\d+) W, (\d+) others, \D+(\d+)?/.exec(counts);
      expectEqual([others, capacity], ["4", problem.input.capacity], name);
      const example = solve({ text: `${max} W, 2 B, 1 Y, 1 G`, capacity });
      expectEqual([example.branch, example.deciding], [region.branch, region.bound], name);
      expect(shape).toMatch(SHAPES[region.bound]);
      example.recording.free();
    }
  }
});

test("after any changes, going back to the first counts gives the very text that was typed", () => {
  const TABLE = "song;genre\nHelp;rock\nBlue;folk\nRain;rock\nTime;rock";
  for (const [problem] of problems(
    0,
    [0],
    [
      ["W b W y W", "3"],
      [TABLE, "3"],
      ["6W 1B 5Y", "4"],
    ],
  )) {
    const variation = new Variation(problem);
    const { maxCount, otherCount } = problem.census;
    for (const cell of [
      [1, 9],
      [7, 0],
      [2, 2],
    ]) {
      const varied = solve(variation.atCell(...cell, "3"));
      expect([varied.census.maxCount, varied.census.otherCount]).toEqual(cell);
      expect(variation.follows(varied)).toBe(true);
      expect(
        variation.colors.slice(0, problem.labels.length).map(({ swatch }) => swatch.label),
      ).toEqual(problem.labels);
      varied.recording.free();
    }
    expect(variation.atCell(maxCount, otherCount, problem.input.capacity)).toEqual(problem.input);
    variation.free();
  }
});
