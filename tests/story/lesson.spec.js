// Reading a lesson's text and turning its parts into beats, with no browser.
import { deflateRawSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { readLink, writeLink } from "../../www/link.js";
import { solve } from "../../www/problem/problem.js";
import { buildStory } from "../../www/story/build-story.js";
import { BUILT_IN, partNumbers } from "../../www/story/lesson/built-in.js";
import { isLesson, parseLesson, TOLD } from "../../www/story/lesson/parse.js";
import { partBeats } from "../../www/story/lesson/part-beats.js";
import { partText, readLesson } from "../../www/story/lesson/problems.js";
import { review } from "../../www/story/lesson/review.js";
import { Story } from "../../www/story/story.js";
import { BUILT_IN_LESSON, SAMPLE_LESSON } from "../../www/words/built-in-lesson.js";
import { plain } from "../../www/words/sentence.js";
import { problems, useSolver } from "./problems.js";
import { seeded } from "./random.js";

useSolver();

const START = "part: One\nitems: 7 W, 2 B, 1 Y\ncapacity: 4\n";

function beatsOf(part) {
  const problem = solve(part.input);
  return partBeats(problem, buildStory(problem), part);
}
const captionsOf = (text) =>
  readLesson(text)
    .parts.flatMap(beatsOf)
    .map(({ caption }) => plain(caption));

test("a mistake names its line and what would be right", () => {
  for (const [text, message] of [
    ["", /^Line 1: .*“part: /],
    ["# A note\nitems: WWB", /^Line 2: .*“part: /],
    ["part: One\ncapacity: 3", /^Line 1: .*“items: /],
    ["part: One\nitems: WWB", /^Line 1: .*“capacity: /],
    [`${START}tel: fill`, /^Line 4: “tel” .*part, items, capacity, tell/],
    [`${START}ask Why?`, /^Line 4: Put a colon after “ask”/],
    [`${START}ask: How few bins\nwill do?`, /^Line 5: .*“ask” above, join the two/],
    [`${START}\nsay:`, /^Line 5: .*as in “say: /],
    [`${START}tell: fill, merge`, /^Line 4: “merge” .*question, count, fill, condense/],
    [`${START}do: homework`, /^Line 4: .*pack or predict/],
    [`${START}items: WWB`, /^Line 4: .*start a new “part:”/],
    [`${START}id: a\npart: Two\nid: a`, /^Line 6: An id/],
    [`${START}part: Two\nitems: 3 W, 4`, /^Line 5: “4” has no color/],
    [`${START}part: Two\nitems: WWB\ncapacity: few`, /^Line 6: .*capacity/],
    [`${START}part: Two\nitems: 500 W\ndo: pack`, /^Line 6: .*60/],
    [`${START}say: ${"é".repeat(241)}`, /^Line 4: .*at most 240/],
    [START + "part: More\n".repeat(40), /^Line 43: .*at most 40 parts/],
    [START + "say: Once more.\n".repeat(1300), /^Line 1,251: .*at most 20,000/],
  ]) {
    expect(() => readLesson(text), text.slice(0, 80)).toThrow(message);
  }
});

test("a lesson reads the same as Windows, a word processor or a Chinese keyboard writes it", () => {
  const captions = captionsOf(SAMPLE_LESSON);
  for (const text of [
    SAMPLE_LESSON.replaceAll("\n", "\r\n"),
    SAMPLE_LESSON.replaceAll("\n", "\r"),
    `\ufeff${SAMPLE_LESSON}`,
    SAMPLE_LESSON.replace(/^./gm, (letter) => `\t${letter.toUpperCase()}`),
    SAMPLE_LESSON.replaceAll(": ", "："),
    SAMPLE_LESSON.replaceAll(": ", "\u00a0:\u00a0"),
    `# Week 3\n\n${SAMPLE_LESSON}`,
    `\ufeff# Week 3\n\n${SAMPLE_LESSON}`.replaceAll("\n", "\r\n"),
    SAMPLE_LESSON.replaceAll("part:", "Part 3:"),
    SAMPLE_LESSON.replace(/^(tell: .*), /gm, "$1 and "),
  ]) {
    expect(isLesson(text), text).toBe(true);
    expect(captionsOf(text), text).toEqual(captions);
  }
  expect(isLesson("part,color\nbolt,red\nitems,blue")).toBe(false);
});

test("telling every chapter gives the whole story, and one that a problem lacks is passed over", () => {
  const { run, greedy, compare, ...own } = TOLD;
  const [part] = parseLesson(`${START}tell: ${Object.keys(own)}`).parts;
  for (const [problem, story, name] of problems(150, [6, 20, 60, 5000])) {
    const told = partBeats(problem, story.beats, part);
    const words = (beats) => beats.map(({ caption }) => plain(caption)).sort();
    expect(words(told), name).toEqual(words(story.beats));
  }
});

test("a lesson can tell a run, and its teacher's next words get time to be read", () => {
  const [part] = readLesson(`${START}tell: run\nsay: That was all.`).parts;
  const beats = beatsOf(part);
  expect(beats.map(({ caption }) => plain(caption))).toEqual([
    "MaxColor is W, and D = 7 − 3 = 4.",
    "Fill bin 1, alternating W with the other colors.",
    "Alternate in bin 2 until the other colors run out.",
    "The 3 W that are left get a bin each. That is the initial packing.",
    "Label the bins: F is a full bin; M holds one MaxColor item, W.",
    "B lets a lone W join bin 3, and bin 4 goes.",
    "No F-bin is left: stop.",
    "A bin holds at most 2 W, so 7 W need 4 bins.",
    "That was all.",
  ]);
  expect(beats.at(-1).rest).toBeUndefined();
});

test("a lesson can tell the greedy methods, and compare them with ours", () => {
  const text = "part: A\nitems: WWWWWWWWWWWWBBYGBYG\ncapacity: 4\ntell: greedy, compare";
  expect(captionsOf(text)).toEqual([
    expect.stringMatching(/^First Fit.* 12 bins/),
    expect.stringMatching(/most frequent.* 4 items end up alone/),
    expect.stringMatching(/12 bins.* 8\. We used 6/),
  ]);
});

test("whatever a part tells, and in any order, a link finds each beat and PageUp undoes PageDown", () => {
  const random = seeded(17);
  const names = [...Object.keys(TOLD), ...Object.values(TOLD).flat()];
  const told = () => names[random(names.length)];
  const line = () =>
    [`tell: ${told()}, ${told()}`, `skip: ${told()}`, "ask: Why?", "say: So.", "do: pack"][
      random(5)
    ];
  for (const [problem, { beats: whole }, name] of problems(200, [6, 20, 40])) {
    const lines = Array.from({ length: 1 + random(6) }, line).join("\n");
    const [part] = parseLesson(START + lines).parts;
    const story = new Story(problem, partBeats(problem, whole, part), whole);
    const faults = story.beats.filter((beat, at) => {
      const found = beat.show ? story.named(beat.step, beat.show) : story.at(beat.step);
      const [before, after] = [story.beats[at - 1], story.beats[at + 1]];
      return found !== beat || story.next(beat) !== after || story.previous(beat) !== before;
    });
    expect(faults, `${name}\n${lines}`).toEqual([]);
  }
});

test("adding the problem on the stage adds that very problem", () => {
  const tables = ['song,genre\nA,"rock, hard"\nB,7\nC,7', "3 7A\n2 7B", '["a\\"b", "x", "x"]'];
  const own = tables.map((text) => solve({ text, capacity: "3" }));
  const check = (problem) => {
    const [{ input }] = readLesson(partText(problem)).parts;
    const { labels, counts, capacity } = problem;
    expect(solve(input), input.text).toMatchObject({ labels, counts, capacity });
  };
  own.forEach(check);
  for (const [problem] of problems(30, [6, 200, 5000])) check(problem);
});

test("a link gives back the lesson, the place and the work", () => {
  const lesson = readLesson(`${START}say: 50% & <b>ש</b> + #1\npart: Two\ndo: pack\npart: Three`);
  const saved = new Map([[1, { packing: "0120-0", answers: "0_" }]]);
  for (const back of [undefined, { step: "end", show: "say-2" }, { step: 0 }]) {
    const link = {
      input: { text: "WWB", capacity: "2" },
      lesson: { lesson, index: 2, back, saved },
    };
    expect(readLink(writeLink(link))).toMatchObject({ lesson: link.lesson, errors: [] });
  }
});

const linkTo = (text) => writeLink({ lesson: { lesson: readLesson(text), index: 0 } });

test("a lesson as long as ours makes a short link, and every cut of it shows", () => {
  const hash = linkTo(BUILT_IN_LESSON);
  expect(`https://teaching.school.example/colored-bins.html${hash}`.length).toBeLessThan(2200);
  expect(readLink(hash)).toMatchObject({ lesson: { lesson: BUILT_IN }, errors: [] });
  expect(readLink(`${hash}).`).errors).toEqual([]);
  const lengths = Array.from({ length: hash.length - 2 }, (_, at) => at + 2);
  expect(lengths.filter((length) => readLink(hash.slice(0, length)).errors.length === 0)).toEqual(
    [],
  );
});

test("a link that zlib compressed is read, unless it inflates past the limit", () => {
  const read = (text) => readLink(`#zip=${deflateRawSync(text).toString("base64url")}&end=1`);
  expect(read(`${START}say: Привет`).lesson.lesson.text).toBe(`${START}say: Привет`);
  expect(read(START + "#".repeat(50_000_000)).errors).toEqual([
    expect.stringContaining("too long"),
  ]);
});

test("a link made with the preset dictionary keeps its meaning", () => {
  expect(
    readLink("#zip=g-j1z0uF6TRXCNdRMFJw0lEwVIhEMsYEqqEQnnxQ0w3EVDw-AQA&end=1").lesson.lesson.text,
  ).toBe(`${START}tell: question, fill, condense\nask: What is the number of bins?`);
});

test("the editor counts the presses that a lesson takes, and notes what it tells in vain", () => {
  for (const text of [BUILT_IN_LESSON, SAMPLE_LESSON, START, `${START}skip: fill\nsay: So.`]) {
    const lesson = readLesson(text);
    expect(review(lesson)).toEqual({
      presses: lesson.parts.flatMap(beatsOf).length - 1,
      lacking: [],
    });
  }
  const odd = readLesson("part: A\nitems: 7 W, 2 B\ncapacity: 3\ntell: fill, merges");
  expect(review(odd).lacking).toEqual([{ line: 4, name: "merges" }]);
});

test("the built-in lesson's parts keep the numbers that released links gave them", () => {
  const link = readLink("#lesson=9&saved=6~01~");
  const idAt = (index) => BUILT_IN.parts[index].id;
  expect([link.lesson.index, ...link.lesson.saved.keys()].map(idAt)).toEqual(["summary", "p-bin"]);
  expect(writeLink(link)).toBe("#lesson=summary&saved=6~01~");
  expect(partNumbers(BUILT_IN)).not.toContain(0);
});

test("the built-in lesson keeps to 80 presses, and reaches Condense within 36", () => {
  expect(readLesson(BUILT_IN_LESSON)).toEqual(BUILT_IN);
  const beats = BUILT_IN.parts.flatMap(beatsOf);
  expect(beats.length - 1).toBeLessThanOrEqual(80);
  const pressesTo = (wanted) => beats.findIndex(({ caption }) => wanted.test(plain(caption)));
  expect(pressesTo(/^Condense merges/)).toBeGreaterThan(0);
  expect(pressesTo(/^Condense merges/)).toBeLessThanOrEqual(36);
  expect(pressesTo(/= 4\.$/)).toBeLessThan(pressesTo(/= −\d/));
  expect(pressesTo(/P-bin.*receives/)).toBeGreaterThan(0);
  expect(beats.at(-1).topic).toBe("regions");
  for (const { caption } of beats) {
    expect(plain(caption).split(" ").length, plain(caption)).toBeLessThanOrEqual(20);
  }
});
