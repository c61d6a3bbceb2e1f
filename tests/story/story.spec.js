// The story of any input, with no browser.
import { expect, test } from "@playwright/test";
import { withAnswer } from "../../pkg/colored_bins.js";
import { answerSpec, questionSpec } from "../../www/modes/predict/figures.js";
import { sprites } from "../../www/picture/draw/shapes.js";
import { figureOf } from "../../www/picture/figures/figure-spec.js";
import { solve } from "../../www/problem/problem.js";
import { buildStory } from "../../www/story/build-story.js";
import { feedback } from "../../www/words/feedback.js";
import { prompt } from "../../www/words/questions.js";
import { plain } from "../../www/words/sentence.js";
import { expectEqual } from "./expect-equal.js";
import { playingTime, problems, useSolver, withExtras } from "./problems.js";
import { seeded } from "./random.js";

useSolver();

const VIEWPORT = { width: 1000, height: 540, purpose: "story" };
const SLIPS = [
  /undefined|NaN|∞|\[object/,
  /\b1 (item|bin|slot|top|pair|merge|separator)s/,
  // Two numbers side by side, as in "bin 6: 8 bins".
  /\d[:.] \d/,
];

/** An article cannot know how a color's name is said: "a A". */
function hasArticleOnColor(caption) {
  return caption.some((part, at) => typeof part !== "string" && /\b[Aa]n? $/.test(caption[at - 1]));
}

/** The faults of a caption: it must be one short, finished thought. */
function faultsOf({ caption }) {
  const words = plain(caption);
  const isSound = /[.?]$/.test(words) && !SLIPS.some((slip) => slip.test(words));
  const count = words.replace(/c\d+/g, "c").split(" ").length;
  return isSound && count <= 20 && !hasArticleOnColor(caption) ? [] : [words];
}

test("any story is told in short captions, within three minutes", () => {
  for (const [problem, story, name] of problems(300, [8, 16, 40, 150, 8000])) {
    expectEqual(withExtras(problem, story).flatMap(faultsOf), [], name);
    const patterns = story.beats.map(({ caption }) => plain(caption).replace(/\d+/g, ""));
    const isThirdInARow = (words, at) => words === patterns[at - 1] && words === patterns[at - 2];
    expectEqual(patterns.filter(isThirdInARow), [], name);
    expect(playingTime(problem, story), name).toBeLessThan(180_000);
    const links = story.beats.map(({ step, show }) => `${step} ${show}`);
    expectEqual(new Set(links).size, links.length, name);
  }
});

test("a story keeps its proof about the short bin, however long it is", () => {
  const chosen = [
    ["11 W, 4 B, 3 Y", "4"],
    ["31 W, 9 B, 8 Y", "4"],
  ];
  for (const [problem, story, name] of problems(0, [0], chosen)) {
    expect(story.named(problem.lastStep, "short-bin"), name).toBeDefined();
  }
});

test("a name is a label on an item, and its square is no letter that means something else", () => {
  for (const capacity of ["3", "4", "6", "none"]) {
    const text = '13 "Miles Davis", 3 funk, 2 pop, 2 disco';
    const problem = solve({ text, capacity });
    expect(problem.swatches.filter(({ short }) => /^[FPMD]$/.test(short))).toEqual([]);
    const said = buildStory(problem).map(({ caption }) => plain(caption));
    const asNoun =
      /\b(?:the|one|two|lone|wasted|another|each|every|\d+) (?:Miles Davis|funk)(?! item)/i;
    expect(said.filter((words) => asNoun.test(words))).toEqual([]);
    problem.recording.free();
  }
});

test("the arrow keys visit every step and every beat, and come back the same way", () => {
  for (const [problem, story, name] of problems(120, [8, 16, 40])) {
    const way = (first, move) => {
      const beats = [first];
      for (let next = move(first); next; next = move(next)) beats.push(next);
      return beats;
    };
    const there = way(story.first, (beat) => story.forward(beat));
    const back = way(story.last, (beat) => story.back(beat));
    const said = (beats) => beats.map(({ caption }) => plain(caption));
    expectEqual(said(back.reverse()), said(there), name);
    expectEqual(there.flatMap(faultsOf), [], name);
    expectEqual(new Set(there.map(({ step }) => step)).size, problem.stepCount, name);
    expectEqual(
      story.beats.filter((beat) => !there.includes(beat)),
      [],
      name,
    );
  }
});

test("no picture has equal neighbors in a bin, unless it ignores color", () => {
  for (const [problem, story, name] of problems(40, [8, 16, 40, 150, 8000])) {
    for (const { spec, show } of withExtras(problem, story)) {
      const { bins } = figureOf(problem, spec, VIEWPORT).contents;
      const touches = ({ slot, color }, at, squares) =>
        squares[at - 1]?.slot === slot - 1 && squares[at - 1].color === color;
      const clashes = bins.filter(({ squares }) => show !== "space" && squares.some(touches));
      expectEqual(clashes, [], name);
    }
  }
});

/** Any answer of the same form as the solver's. */
function anyAnswer(random, problem, { ask, solver }) {
  const bin = () => random(problem.initialBins);
  if ("color" in solver) return { color: random(problem.labels.length) };
  if ("number" in solver) return { number: solver.number + random(3) - 1 };
  if ("choice" in solver) return { choice: random(ask.options.length) };
  if ("move" in solver) return { move: [bin(), bin()] };
  return { bins: [...new Set(Array.from({ length: random(4) }, bin))].sort((a, b) => a - b) };
}

test("every question can be put, answered rightly or wrongly, and drawn", () => {
  const [random, verdicts] = [seeded(5), new Set()];
  for (const [problem, , name] of problems(70, [12, 24])) {
    if (!problem.byHand) continue;
    let link = "";
    for (const question of problem.recording.questions()) {
      const answer = random(3) === 0 ? question.solver : anyAnswer(random, problem, question);
      link = withAnswer(link, answer);
      const marked = problem.recording.marked(link).at(-1);
      verdicts.add(marked.verdict.kind);
      const said = [prompt(problem, question.ask), feedback(problem, question, marked)];
      const words = said.map(plain).join(" ");
      expectEqual(SLIPS[0].exec(words), null, name);
      expectEqual(said.filter(hasArticleOnColor), [], name);
      if ("bins" in answer && marked.verdict.kind === "wrong") {
        const missed = question.solver.bins.filter((bin) => !answer.bins.includes(bin));
        const named =
          /(?:You missed|-bins? (?:is|are)) ([^.]*)/.exec(words)?.[1].match(/\d+/g) ?? [];
        if (missed.length > 0)
          expectEqual(
            named.map((number) => number - 1),
            missed,
            `${name}: ${words}`,
          );
      }
      for (const spec of [
        questionSpec(problem, question, []),
        answerSpec(problem, question, marked),
      ]) {
        const figure = figureOf(problem, spec, { ...VIEWPORT, purpose: "exercise" });
        expectEqual(JSON.stringify(sprites(figure)).includes("null"), false, name);
      }
    }
  }
  expect([...verdicts].sort()).toEqual(["alternative", "legal", "right", "wrong"]);
});
