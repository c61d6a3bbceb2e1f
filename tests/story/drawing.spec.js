// Every item is drawn, and large.
import { expect, test } from "@playwright/test";
import { sprites } from "../../www/picture/draw/shapes.js";
import { figureOf } from "../../www/picture/figures/figure-spec.js";
import { expectEqual } from "./expect-equal.js";
import { overlap } from "./overlap.js";
import { itemSquares, problems, useSolver, withExtras } from "./problems.js";
import { STAGES } from "./stages.js";

useSolver();

/** The page's margin, into which an outline or an arrow may reach. */
const MARGIN = 6;

/** Of the stage. Walls, gaps, numbers and free slots take the rest. */
const LEAST_COVERED = 0.085;

function pointsOf(shape) {
  if (shape.kind === "line") return shape.points;
  if (shape.kind === "text") return [shape.at];
  return [
    [shape.x, shape.y],
    [shape.x + shape.width, shape.y + shape.height],
  ];
}

function strayShapes(figure) {
  const isWithin = (at, length) => at >= -MARGIN && at <= length + MARGIN;
  const isOn = ({ x, y, scale, shapes }) =>
    shapes
      .flatMap(pointsOf)
      .every(
        ([across, down]) =>
          isWithin(x + across * scale, figure.width) && isWithin(y + down * scale, figure.height),
      );
  return sprites(figure).flatMap((sprite) =>
    isOn(sprite) ? [] : `${sprite.key} is off the stage`,
  );
}

function faultsOf(figure, itemCount) {
  const squares = itemSquares(figure);
  const isOff = ({ x, y, side }) =>
    !(x >= -1 && y >= -1 && x + side <= figure.width + 1 && y + side <= figure.height + 1);
  const boxes = squares.map(({ x, y, side }) => ({ x, y, width: side, height: side }));
  return [
    new Set(squares.map(({ item }) => item)).size !== itemCount && "items are missing",
    squares.length > itemCount && "an item is drawn twice",
    squares.some(isOff) && "an item is off the stage",
    boxes.some((a, at) => boxes.some((b, other) => other < at && overlap(a, b, 0.5))) && "overlap",
    ...strayShapes(figure),
  ].filter(Boolean);
}

for (const [screen, { most, ...size }] of Object.entries(STAGES)) {
  const viewport = { ...size, purpose: "story" };
  const details = { tag: screen === "1366×768" ? [] : "@slow" };

  test(`every item is drawn at every beat, up to ${most} at ${screen}`, details, () => {
    for (const [problem, story, name] of problems(40, [8, 30, most, most])) {
      const faults = withExtras(problem, story).flatMap(({ spec, step, show }) =>
        faultsOf(figureOf(problem, spec, viewport), problem.itemCount)
          // The closing pictures are of every problem, and not of this one's items.
          .filter(
            (fault) =>
              !["resultShapes", "map"].includes(spec.kind) || fault !== "items are missing",
          )
          .map((fault) => `${fault} at step ${step} ${show ?? ""}`),
      );
      expectEqual(faults, [], name);
    }
  });

  test(
    `the result's squares read from the back row, or cover a good part of the stage, at ${screen}`,
    details,
    () => {
      const small = [];
      for (const [problem, story, name] of problems(150, [4, 12, 30, most, most])) {
        const figure = figureOf(problem, story.at(problem.lastStep).spec, viewport);
        const squares = itemSquares(figure);
        const face = squares[0].shapes[0].width * squares[0].scale;
        const covered = (squares.length * face ** 2) / (size.width * size.height);
        if (face < 32 && covered < LEAST_COVERED)
          small.push(`${name}: ${face} px cover ${covered}`);
      }
      expect(small).toEqual([]);
    },
  );
}

test("a larger problem gets a window, which keeps to the stage", () => {
  for (const [problem, story, name] of problems(15, [600, 20_000])) {
    for (const { spec } of withExtras(problem, story)) {
      const figure = figureOf(problem, spec, { width: 1000, height: 540, purpose: "story" });
      const faults = faultsOf(figure, problem.itemCount);
      expectEqual(
        faults.filter((fault) => fault !== "items are missing"),
        [],
        name,
      );
      expect(JSON.stringify(sprites(figure)), name).not.toContain("null");
    }
  }
});

test("in a bin that wraps, lines are too far apart for equal squares to seem neighbors", () => {
  const viewport = { ...STAGES["390×844"], purpose: "story" };
  let wrapped = 0;
  for (const [problem, story, name] of problems(100, [60])) {
    const squares = itemSquares(figureOf(problem, story.at(problem.lastStep).spec, viewport));
    const colorOf = ({ label }) => label;
    const touch = (a, b) => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) < a.side * 1.4;
    const clashes = squares.filter((a, at) =>
      squares
        .slice(0, at)
        .some((b) => a.holder === b.holder && colorOf(a) === colorOf(b) && touch(a, b)),
    );
    expectEqual(clashes, [], name);
    const first = squares.filter(({ holder }) => holder === "bin-0");
    wrapped += Number(["x", "y"].every((axis) => new Set(first.map((one) => one[axis])).size > 1));
  }
  expect(wrapped).toBeGreaterThan(5);
});
