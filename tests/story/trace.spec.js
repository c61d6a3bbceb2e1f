// The lit lines, the tests' values and Condense's variables, against the run that they describe.
import { expect, test } from "@playwright/test";
import { figureOf } from "../../www/picture/figures/figure-spec.js";
import { traceOf as traceOfBeat } from "../../www/story/beat-trace.js";
import { listingOf, outlineAt, ROUTINES } from "../../www/story/listing.js";
import { RunStory } from "../../www/story/run-story.js";
import { nextRuns, traceAt } from "../../www/story/trace.js";
import { nameOfLine } from "../../www/story/visit.js";
import { LISTING, REPAIRS } from "../../www/words/listing.js";
import { plain } from "../../www/words/sentence.js";
import { expectEqual } from "./expect-equal.js";
import { problems, useSolver } from "./problems.js";

useSolver();

const SIZES = [6, 12, 20, 40];
const RARE = [
  ["WWWWWWWBBYG", "4"],
  ["WWWWWWWWWWWWWBBBYYGG", "6"],
  ["WWWWWWWWBBYGBYG", "5"],
];
const stepsOf = ({ lastStep }) => Array.from({ length: lastStep }, (_, at) => at + 1);
const linesOf = (problem, step) => traceAt(problem, step).lines.map(nameOfLine);

function traceOf(text, capacity) {
  for (const [problem] of problems(0, [0], [[text, capacity]]))
    return stepsOf(problem).map((step) => traceAt(problem, step));
}

test("every line that runs is in the listing, and every line of the listing can run", () => {
  const listed = Object.entries(LISTING).flatMap(([routine, text]) =>
    [...text.matchAll(/^(\w+)/gm)].map(([, number]) => `${routine} ${number}`),
  );
  const run = new Set();
  for (const [problem] of problems(200, SIZES, RARE))
    for (const step of stepsOf(problem)) for (const line of linesOf(problem, step)) run.add(line);
  expect([...run].sort()).toEqual(listed.sort());
});

test("each test's arithmetic is true, and so is its yes or no", () => {
  let count = 0;
  for (const [problem, , name] of problems(150, SIZES, RARE)) {
    for (const [, , shown = ""] of stepsOf(problem).flatMap((at) => traceAt(problem, at).lines)) {
      const [, sum, answer] = /^([^a-z]+): (yes|no)$/.exec(shown) ?? [];
      if (!sum) continue;
      const code = sum
        .replaceAll("−", "-")
        .replace("⌈", "Math.ceil(")
        .replace("⌊", "Math.floor(")
        .replace(/[⌉⌋]/g, ")");
      const sides = code.split(/[≤>=]/).map((side) => new Function(`return ${side}`)());
      const [left, right, value = right] = sides;
      const holds = { "≤": left <= right, ">": left > right, "=": left === right };
      expectEqual(
        [holds[/[≤>=]/.exec(code)], value],
        [answer === "yes", right],
        `${name}: ${shown}`,
      );
      count++;
    }
  }
  expect(count).toBeGreaterThan(400);
});

test("the paper's odd example shows its test, and Split calls Zero-Weight", () => {
  const traces = traceOf("WWWWWWWWBBYGBYG", "5");
  expect(traces[2].lines.at(-1)).toEqual(["Unit-Weight", "16", "1 ≤ ⌈7 / ⌊5/2⌋⌉ = 4: yes"]);
  const calls = traces.map(({ calls }) => calls.join(" › "));
  expect(calls.filter((call, at) => call !== calls[at - 1])).toEqual([
    "Unit-Weight",
    "Unit-Weight › Split › Zero-Weight",
    "Unit-Weight › Split",
    "Unit-Weight",
  ]);
});

const litAt = (trace) => outlineAt(trace).filter(({ isLit }) => isLit);

test("at every step the outline has at most nine lines, and lights one that is not folded", () => {
  for (const [problem, , name] of problems(200, SIZES, RARE)) {
    const isFaulty = (step) => {
      const trace = traceAt(problem, step);
      const lit = litAt(trace);
      return outlineAt(trace).length > 9 || lit.length !== 1 || lit[0].isFolded;
    };
    expectEqual(stepsOf(problem).slice(0, -1).filter(isFaulty), [], name);
  }
});

test("Unit-Weight's outline opens the branch that the paper takes for each of its examples", () => {
  const opened = (...problem) =>
    outlineAt(traceOf(...problem)[2]).flatMap(({ depth, number }) => (depth > 0 ? number : []));
  expect(opened("WWWWBBBYY", "3")).toEqual(["6"]);
  expect(opened("WWWWWWWWWWWWBBYGBYG", "4")).toEqual(["11", "13", "14"]);
  expect(opened("WWWWWWWWBBYGBYG", "5")).toEqual(["18", "21"]);
  expect(opened("WWWWWWWWWWWWWWWBBYGBYG", "5")).toEqual(["24", "26"]);
});

test("with one color, the first bin is still made by the line that the paper runs first", () => {
  const lit = (capacity) =>
    traceOf("WWW", capacity)
      .slice(3, 6)
      .map(({ lines }) => lines.at(-1)[1]);
  expect(lit("4")).toEqual(["11", "13", "13"]);
  expect(lit("3")).toEqual(["24", "26", "26"]);
  expect(lit("none")).toEqual(["11", "12", "12"]);
});

test("Explain lights the line that defines the kind of bin that its caption is about", () => {
  const LINES = { "An F-bin": "4", "An M-bin": "2", "is a P-bin": "3", "gets no label": "5" };
  const seen = new Set();
  for (const [problem, story, name] of problems(200, SIZES, RARE)) {
    const kinds = story.beats.filter(({ topic }) => topic === "kinds");
    for (const beat of [
      ...kinds,
      ...kinds.slice(0, 1).map(({ step }) => story.named(step, "m-bins")),
    ]) {
      const about = Object.keys(LINES).find((words) => plain(beat.caption).includes(words));
      expectEqual(
        traceOfBeat(problem, beat).lines.at(-1).slice(0, 2),
        ["Condense", LINES[about]],
        name,
      );
      seen.add(about);
    }
  }
  expect(seen.size).toBe(4);
});

test("each repair belongs to a line of the listing", () => {
  const names = ROUTINES.flatMap(listingOf).map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(Object.keys(REPAIRS)));
});

test("the next run of each line is the one that trying every step finds", () => {
  for (const [problem, , name] of problems(60, SIZES, RARE)) {
    const found = new Map();
    for (const step of stepsOf(problem).reverse()) {
      for (const line of linesOf(problem, step)) found.set(line, step);
      const next = Object.fromEntries(nextRuns(problem, step - 1));
      expectEqual(next, Object.fromEntries(found), `${name}, from ${step - 1}`);
    }
  }
});

test("Condense's counts of F-bins and M-bins are those of the bins in the picture", () => {
  let merges = 0;
  for (const [problem, story, name] of problems(200, SIZES, RARE)) {
    const { maxColor } = problem.census;
    for (const step of stepsOf(problem)) {
      const moment = problem.recording.moment(step);
      if (moment.step.phase !== "condense") continue;
      const viewport = { width: 1000, height: 550, purpose: "story" };
      const { bins } = figureOf(
        problem,
        { ...story.at(step).spec, kind: "run" },
        viewport,
      ).contents;
      const { fBins, mBins, current } = moment.condense;
      const others = bins.filter(({ place }) => place !== current);
      const endsOnMax = ({ squares }) => squares.at(-1).color === maxColor;
      expectEqual(
        [fBins.count, mBins.count],
        [
          others.filter((bin) => bin.size === problem.limit && !endsOnMax(bin)).length,
          others.filter((bin) => bin.size === 1 && endsOnMax(bin)).length,
        ],
        `${name}, step ${step}`,
      );
      merges += Number(moment.step.line === "moveMax");
    }
  }
  expect(merges).toBeGreaterThan(20);
});

/** The paper's Condense, with our repairs, on plain arrays. It gives `current` at its end. */
function lastCurrent(bins, limit, maxColor) {
  const places = (isOfKind) => bins.flatMap((bin, at) => (isOfKind(bin) ? at : []));
  const F = places((bin) => bin.length === limit && bin.at(-1) !== maxColor);
  const P = places((bin) => bin.length > 1 && bin.length <= limit - 2);
  const M = places((bin) => bin.length === 1);
  if (limit === 2) return undefined;
  let current = P[0] ?? M.shift();
  while (F.length > 0 && M.length > 0) {
    if (bins[current].length + 2 > limit) current = M.shift();
    if (M.length > 0) bins[current].push(bins[F.shift()].pop(), bins[M.shift()].pop());
  }
  return current;
}

test("where Condense stops, Run tags as current the bin that the paper's own loop ends on", () => {
  let tagged = 0;
  for (const [problem, , name] of problems(200, SIZES, RARE)) {
    const span = problem.phases.find(({ phase }) => phase === "condense");
    if (!span) continue;
    const viewport = { width: 1000, height: 550, purpose: "story", hasCode: true, hasTags: true };
    const binsAt = (step) =>
      figureOf(problem, new RunStory(problem).at(step).spec, viewport).contents.bins;
    const initial = binsAt(span.first).map(({ squares }) => squares.map(({ color }) => color));
    const bin = binsAt(span.last).find(({ style }) => style.badge === "current");
    expectEqual(bin?.place, lastCurrent(initial, problem.limit, problem.census.maxColor), name);
    tagged += Number(bin !== undefined);
  }
  expect(tagged).toBeGreaterThan(10);
});
