// Run's presses and its pace, with no browser.
import { expect, test } from "@playwright/test";
import { FADE_MS } from "../../www/picture/animation/transition.js";
import { figureOf } from "../../www/picture/figures/figure-spec.js";
import { RunStory } from "../../www/story/run-story.js";
import { expectEqual } from "./expect-equal.js";
import { playingTime, playThrough, problems, useSolver } from "./problems.js";

useSolver();

const OPENING = ["WWWWWWWWWWWWBBYGBYG", "4"];
const MILLION = ["630000 W, 200000 B, 100000 Y, 70000 G", "4"];
/** Those with the most merges, cuts or lone items for their size. */
const SLOWEST = [
  ["40 W, 20 B", "4"],
  ["30 W, 30 B", "1"],
  ["30 W, 30 B", "2"],
  ["32 W, 28 B", "3"],
  ["140 W, 60 B", "4"],
  ["100 W, 100 B", "2"],
  ["300 W, 150 B", "4"],
  ["230 W, 220 B", "3"],
  ["2300 W, 2200 B", "3"],
];

test("the opening example takes 20 s at most, 60 items 40 s, and anything else a minute", () => {
  for (const [problem, , name] of problems(
    200,
    [20, 60, 200, 450, 5000],
    [OPENING, MILLION, ...SLOWEST],
  )) {
    const story = new RunStory(problem);
    const most = name.startsWith(OPENING[0]) ? 20_000 : problem.itemCount <= 60 ? 40_000 : 60_000;
    expect(playingTime(problem, story), name).toBeLessThan(most);
    const [count, { steps }] = playThrough(problem, story);
    expect(count.ms + FADE_MS + steps[0].delay + steps[0].duration, name).toBeLessThan(1700);
    expect(story.last.step).toBe(problem.lastStep);
  }
});

function walk(first, move) {
  const steps = [first.step];
  for (let beat = move(first); beat; beat = move(beat)) steps.push(beat.step);
  return steps;
}

test("PageDown is one bin, one cut or one merge, and the lone items go together", () => {
  for (const [problem, , name] of problems(80, [8, 20, 60, 600], [OPENING])) {
    const story = new RunStory(problem);
    const presses = walk(story.first, (beat) => story.next(beat));
    expectEqual(walk(story.last, (beat) => story.previous(beat)).reverse(), presses, name);
    const moments = presses.map((step) => problem.recording.moment(step));
    const faults = moments.slice(1).filter(({ step, binCount, maxLeft, othersLeft }, at) => {
      const gain = binCount - moments[at].binCount;
      if (step.line === "alone" || step.line === "pairOther") return maxLeft + othersLeft > 0;
      if (step.action.kind === "move") return gain !== -1 || step.line !== "moveMax";
      if (step.action.kind === "cut") return gain !== 1;
      if (step.action.kind !== "place") return gain !== 0;
      return gain !== 1 || (step.action.slot + 1 < problem.limit && othersLeft > 0);
    });
    expectEqual(faults, [], name);
  }
});

test("an arrow is one step, either way", () => {
  for (const [problem, , name] of problems(30, [8, 20, 40])) {
    const story = new RunStory(problem);
    const all = [...Array(problem.stepCount).keys()];
    expectEqual(
      walk(story.first, (beat) => story.forward(beat)),
      all,
      name,
    );
    expectEqual(
      walk(story.last, (beat) => story.back(beat)),
      all.reverse(),
      name,
    );
  }
});

test("a still of the filling points at the item just placed, or at the bin that a press has filled", () => {
  for (const [problem] of problems(0, [0], [["WWWWWWWWWWWWBBYGBYG", "4"]])) {
    const story = new RunStory(problem);
    const marked = (step) => {
      const figure = figureOf(problem, story.at(step).spec, {
        width: 900,
        height: 490,
        purpose: "story",
      });
      return figure.contents.bins.flatMap(({ place, squares, style }) => [
        ...(style.isLit ? [`bin ${place + 1}`] : []),
        ...squares
          .filter((one) => style.squares(one) === "ringed")
          .map(({ slot }) => `item ${slot + 1} of bin ${place + 1}`),
      ]);
    };
    // Steps 4 to 7 fill the first bin, and step 22 ends the initial packing.
    expect([5, 7, 8, 11, 22].map(marked)).toEqual([
      ["item 2 of bin 1"],
      ["bin 1"],
      ["item 1 of bin 2"],
      ["bin 2"],
      [],
    ]);
  }
});
