// The heading counts the bins in the picture, names the case in Run, and gives no answer away.
import { expect, test } from "@playwright/test";
import { cropped } from "../../www/picture/draw/crop.js";
import { figureOf } from "../../www/picture/figures/figure-spec.js";
import { headingOf } from "../../www/story/heading.js";
import { TOUR } from "../../www/story/lesson/built-in.js";
import { partBeats } from "../../www/story/lesson/part-beats.js";
import { readLesson } from "../../www/story/lesson/problems.js";
import { RunStory } from "../../www/story/run-story.js";
import { PAPER_EXAMPLES } from "../../www/words/examples.js";
import { plain } from "../../www/words/sentence.js";
import { expectEqual } from "./expect-equal.js";
import { itemSquares, problems, useSolver } from "./problems.js";

useSolver();

const VIEWPORT = { width: 900, height: 490, purpose: "story" };
const PAPER = PAPER_EXAMPLES.map(({ text, capacity }) => [text, capacity]);

test("Run names the case of each of the paper's examples, once it has been chosen", () => {
  const cases = [];
  for (const [problem] of problems(0, [0], PAPER)) {
    const story = new RunStory(problem);
    const detailAt = (step) => plain(headingOf(problem, story.at(step)).detail ?? []);
    expect([detailAt(1), detailAt(2)]).toEqual(["", ""]);
    expect(detailAt(problem.lastStep)).toBe(detailAt(3));
    cases.push(detailAt(3));
  }
  expect(cases).toEqual([
    "No limit and D ≤ 0: everything goes into one bin",
    "No limit and D > 0: alternate, then a bin each",
    "D ≤ 0: Split lines the items up, then cuts",
    "D > 0 and L is even: alternate, then Condense",
    "L is odd, and D = 1 is at most ⌈7 / 2⌉ = 4: alternate, then Split",
    "L is odd, and D = 8 is over ⌈7 / 2⌉ = 4: alternate, then a bin each",
  ]);
});

test("at every step of Run, the title counts the bins that hold anything", () => {
  for (const [problem, , name] of problems(60, [8, 30])) {
    const story = new RunStory(problem);
    for (let step = 1; step <= problem.lastStep; step++) {
      const { length } = figureOf(problem, story.at(step).spec, VIEWPORT).bins;
      const [, count, noun] = /(\d+) (bin|item)s?$/.exec(headingOf(problem, story.at(step)).title);
      expectEqual(
        [Number(count), noun],
        length > 0 ? [length, "bin"] : [problem.itemCount, "item"],
        `${name}, step ${step}`,
      );
    }
  }
});

test("over a teacher's question or exercise, the heading names no case, and no result that is still to come", () => {
  const text = "part: A\nitems: 12 W, 7 B\ncapacity: 4\ntell: run\nask: Which case?\ndo: pack";
  const [part] = readLesson(text).parts;
  for (const [problem, story] of problems(0, [0], [["12 W, 7 B", "4"]])) {
    const [ask, exercise] = partBeats(problem, story.beats, part).slice(-2);
    expect(headingOf(problem, ask)).toEqual({ title: "8 → 6 bins" });
    expect(headingOf(problem, exercise).title).not.toMatch(/\d/);
  }
});

test("the second built-in lesson runs the paper's examples in order, under their names", () => {
  expect(TOUR.parts.map(({ title, input }) => ({ title, ...input }))).toEqual(
    PAPER_EXAMPLES.map(({ title, text, capacity }) => ({ title, text, capacity })),
  );
});

test("the pictures of the paper's examples stand in the middle of the stage, and reach across or up it", () => {
  for (const [problem, , name] of problems(0, [0], PAPER)) {
    for (const step of [problem.lastStep - 1, problem.lastStep]) {
      const figure = figureOf(problem, new RunStory(problem).at(step).spec, VIEWPORT);
      const { width, height, backdrop } = cropped(figure, 0);
      const left = figure.backdrop[0].x - backdrop[0].x;
      const share = Math.max(width / VIEWPORT.width, height / VIEWPORT.height);
      expect(share, `${name}, step ${step}`).toBeGreaterThan(0.7);
      const offCenter = Math.abs(left + width / 2 - VIEWPORT.width / 2) / VIEWPORT.width;
      expect(offCenter, `${name}, step ${step}`).toBeLessThan(0.03);
    }
  }
});

test("while D is counted down, the ringed items in the tray are those with no separator above", () => {
  for (const [problem, story] of problems(
    0,
    [0],
    [
      ["9 W, 3 B, 3 Y", "3"],
      ["11 W, 4 B, 4 Y", "5"],
    ],
  )) {
    const beats = story.beats.filter(({ topic }) => ["parity", "later-bins"].includes(topic));
    for (const { spec } of beats) {
      const tray = itemSquares(figureOf(problem, spec, VIEWPORT)).filter(
        ({ holder }) => holder === "tray",
      );
      const isWhite = ({ shapes }) => shapes[0].fill === "#ffffff";
      const isUnpaired = (one) =>
        isWhite(one) && !tray.some(({ x, y }) => x === one.x && Math.abs(y + one.side - one.y) < 1);
      const isRinged = ({ shapes }) => shapes.some(({ stroke }) => stroke === "accent");
      expect(tray.filter(isRinged)).toEqual(tray.filter(isUnpaired));
    }
  }
});
