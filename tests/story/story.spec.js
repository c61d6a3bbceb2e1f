// The story of any input, with no browser.
import { expect, test } from "@playwright/test";
import { load } from "../../js/load.js";
import { answerSpec, questionSpec } from "../../www/modes/predict/figures.js";
import { sprites } from "../../www/picture/draw/shapes.js";
import { figureOf } from "../../www/picture/figures/figure-spec.js";
import { solve } from "../../www/problem/problem.js";
import { buildLessonPart, buildStory } from "../../www/story/build-story.js";
import { playingTime } from "../../www/story/pace.js";
import { Story } from "../../www/story/story.js";
import { feedback } from "../../www/words/feedback.js";
import { LESSON } from "../../www/words/lesson.js";
import { prompt } from "../../www/words/questions.js";
import { plain } from "../../www/words/sentence.js";
import { seeded } from "./random.js";

const ASIDES = ["space", "spacing", "separators", "first-fit"];
const VIEWPORT = { width: 1000, height: 540, purpose: "watch" };

test.beforeAll(async () => {
  // Only named colors need a canvas.
  globalThis.document = { createElement: () => ({ getContext() {} }) };
  await load();
});
test.afterAll(() => delete globalThis.document);

function* problems(count, sizes) {
  const random = seeded(count);
  for (let round = 0; round < count; round++) {
    const size = sizes[random(sizes.length)];
    const text = `${1 + random(3 * size)} W, ${random(size)} B, ${random(size)} Y`;
    const capacity = String([1, 2, 3, 4, 4, 5, 6, 6, 7, 20, 51, "none"][random(12)]);
    const problem = solve({ text, capacity });
    yield [problem, new Story(problem, buildStory(problem)), `${text} at ${capacity}`];
    problem.recording.free();
  }
}

/** The faults of a caption: it must be one short, finished thought. */
function faultsOf({ caption }) {
  const words = plain(caption);
  const isSound =
    /^(?!.*(undefined|NaN|∞|\[object|\b1 (item|bin|slot|top|pair|merge|separator)s)).+[.?]$/.test(
      words,
    );
  return isSound && words.split(" ").length <= 20 ? [] : [words];
}

test("any story is told in short captions, within two minutes", () => {
  for (const [problem, story, name] of problems(300, [3, 6, 12, 40, 2000])) {
    const asides = ASIDES.map((show) => story.named(problem.lastStep, show));
    expect([...story.beats, ...asides].flatMap(faultsOf), name).toEqual([]);
    expect(playingTime(story.beats), name).toBeLessThan(120_000);
    const links = story.beats.map(({ step, show }) => `${step} ${show}`);
    expect(new Set(links).size, name).toBe(links.length);
  }
});

test("the arrow keys visit every step and every beat, and come back the same way", () => {
  for (const [problem, story, name] of problems(120, [3, 6, 12])) {
    const way = (first, move) => {
      const beats = [first];
      for (let next = move(first); next; next = move(next)) beats.push(next);
      return beats;
    };
    const there = way(story.first, (beat) => story.forward(beat));
    const back = way(story.last, (beat) => story.back(beat));
    const said = (beats) => beats.map(({ caption }) => plain(caption));
    expect(said(back.reverse()), name).toEqual(said(there));
    expect(there.flatMap(faultsOf), name).toEqual([]);
    expect(new Set(there.map(({ step }) => step)).size, name).toBe(problem.stepCount);
    expect(
      story.beats.filter((beat) => !there.includes(beat)),
      name,
    ).toEqual([]);
  }
});

test("every figure keeps to the stage and the rules, and has the bins that its caption names", () => {
  for (const [problem, story, name] of problems(100, [3, 6, 12, 40, 2000])) {
    const errors = [];
    for (const beat of [
      ...story.beats,
      ...ASIDES.map((show) => story.named(problem.lastStep, show)),
    ]) {
      const figure = figureOf(problem, beat.spec, VIEWPORT);
      const words = plain(beat.caption);
      const isOff = ({ x, y, scale, holder }) =>
        holder && !(x >= -1 && y >= -1 && x + scale * 100 <= 1001 && y + scale * 100 <= 541);
      if (sprites(figure).some(isOff) || /null/.test(JSON.stringify(sprites(figure)))) {
        errors.push(`off the stage: ${words}`);
      }
      for (const { squares } of beat.show === "space" ? [] : figure.contents.bins) {
        const touches = ({ slot, color }, at) =>
          squares[at - 1]?.slot === slot - 1 && squares[at - 1].color === color;
        if (squares.some(touches)) errors.push(`equal neighbors: ${words}`);
      }
      for (const [, number] of words.matchAll(
        /\b[Bb]in (\d[\d,]*)(?!.* has no room)(?! has no room)/g,
      )) {
        const place = Number(number.replaceAll(",", "")) - 1;
        if (!figure.contents.bins.some((bin) => bin.place === place))
          errors.push(`unseen: ${words}`);
      }
    }
    expect(errors, name).toEqual([]);
  }
});

test("every question can be put, answered and drawn", () => {
  for (const [problem, , name] of problems(100, [3, 6])) {
    for (const question of problem.recording.questions()) {
      const marked = { answer: question.solver, verdict: { kind: "right" } };
      const said = [prompt(problem, question.ask), feedback(problem, question, marked)];
      expect(said.map(plain).join(" "), name).not.toMatch(/undefined|NaN|∞|\[object/);
      for (const spec of [
        questionSpec(problem, question, []),
        answerSpec(problem, question, marked),
      ]) {
        const figure = figureOf(problem, spec, { ...VIEWPORT, purpose: "exercise" });
        expect(JSON.stringify(sprites(figure)), name).not.toContain("null");
      }
    }
  }
});

test("every cue of the lesson finds its beats, in the order of the run", () => {
  for (const part of LESSON) {
    const problem = solve(part.input);
    for (const cue of part.cues) {
      expect(buildLessonPart(problem, { ...part, cues: [cue] }), JSON.stringify(cue)).not.toEqual(
        [],
      );
    }
    const beats = buildLessonPart(problem, part);
    const steps = beats.map(({ step }) => step);
    expect(steps).toEqual(steps.toSorted((a, b) => a - b));
    expect(new Set(beats.map(({ step, show }) => `${step} ${show}`)).size).toBe(beats.length);
    expect(beats.flatMap(faultsOf)).toEqual([]);
  }
});
