// Each caption is true of its picture. The sentences are read as text and checked against what
// is drawn, so these tests know nothing of how either was made.
import { expect, test } from "@playwright/test";
import { figureOf } from "../../www/picture/figures/figure-spec.js";
import { solve } from "../../www/problem/problem.js";
import { headingOf } from "../../www/story/heading.js";
import { BUILT_IN } from "../../www/story/lesson/built-in.js";
import { RunStory } from "../../www/story/run-story.js";
import { RESULT_SHAPES } from "../../www/words/cases.js";
import { plain } from "../../www/words/sentence.js";
import { expectEqual } from "./expect-equal.js";
import { itemSquares, problems, useSolver, withExtras } from "./problems.js";

useSolver();

const VIEWPORT = { width: 1000, height: 540, purpose: "story" };

/** Condense passes over one receiver and stops with another short, which chance seldom gives. */
const SHORT_BIN = ["17 W, 6 B, 6 Y", "6"];
/** Its last bin but one has a free slot, though Condense moves nothing. */
const NO_MERGE = ["13 W, 8 B, 3 Y", "4"];

const isRinged = ({ shapes }) => shapes.some(({ stroke }) => stroke === "accent");
const isLit = ({ shapes }) => shapes.some(({ fill }) => fill === "lit");

/** What a reader can see at a beat. */
function view(problem, beat) {
  const figure = figureOf(problem, beat.spec, VIEWPORT);
  const colorOf = ({ shapes }) => problem.swatches.find(({ fill }) => fill === shapes[0].fill);
  const squares = itemSquares(figure).map((one) => ({ ...one, color: colorOf(one) }));
  const heldBy = (holder) => squares.filter((one) => one.holder === holder);
  const bins = figure.contents.bins.map(({ id, place }) => ({
    number: place + 1,
    squares: heldBy(`bin-${id}`),
    walls: figure.backdrop.find(({ key }) => key === `bin-${id}`),
    isNumbered: figure.backdrop.some(({ key }) => key === `number-${id}`),
  }));
  const max = problem.swatches[problem.census.maxColor];
  const filled = bins.filter((bin) => bin.squares.length > 0);
  const texts = [...figure.backdrop, ...figure.loose].flatMap(({ shapes }) => shapes);
  return {
    squares,
    heldBy,
    bins,
    filled,
    max,
    text: [headingOf(problem, beat).title, ...texts.flatMap(({ text }) => text ?? [])].join("|"),
    bin: (number) => bins.find((bin) => bin.number === number),
    tried: bins.filter((bin) => bin.isNumbered),
    outside: [
      ...heldBy("outside"),
      ...bins.flatMap((bin) => (bin.isNumbered ? [] : bin.squares.filter(isRinged))),
    ],
    ofMax: (bin) => bin.squares.filter(({ color }) => color === max).length,
    ringed: squares.filter(isRinged),
    lone: filled.filter((bin) => bin.squares.length === 1 && bin.squares[0].color === max),
    wastes: (bin) => bin.squares.length === problem.limit && bin.squares.at(-1).color !== max,
    free: (bin) => problem.limit - bin.squares.length,
    surplus: (among) => 2 * among.filter(({ color }) => color === max).length - among.length,
  };
}

/** Each claim is a pattern, and what must then be seen. It gets the numbers and the colors named. */
const CLAIMS = [
  [/^Pack (\d+) items?/, (v, [n]) => v.squares.length === n],
  [/is the most frequent/, (v, _, [c]) => c === v.max && v.text.includes("MaxColor")],
  [/need another color between/, (v) => v.text.includes("separator")],
  [/and (\d+) \S+ ha(?:s|ve) no separator\./, (v, [n], [c]) => ringedAre(v, n, (one) => one === c)],
  [/with (\d+) to spare/, (v, [n], [c]) => ringedAre(v, n, (one) => one !== c)],
  [/(\d+) − (\d+) = (−?\d+)\./, (v, [M, O, D]) => v.surplus(v.squares) === D && M - O === D],
  [/at least (\d+) \S+ have no separator after/, (v, [n]) => v.text.includes(`${n} bins`)],
  [
    /^(?:One|This) \S+ (?:starts|fills) bin (\d+)/,
    (v, [n], [c]) => v.bin(n).squares.at(-1).color === c,
  ],
  [/fills bin (\d+)|until bin (\d+) is full/, (v, [n]) => v.free(v.bin(n)) === 0],
  [/^Then a separator|^So another|last spare|^The spare/, (v, _, [c]) => v.ringed[0].color === c],
  [
    /the bin ends on a wasted separator/,
    (v) => v.wastes(v.bins[0]) && isRinged(v.bins[0].squares.at(-1)),
  ],
  [
    /^Bins? (\d+)(?: (?:to|and) (\d+))? fills? the same way/,
    (v, [first, last = first]) =>
      v.bins.slice(first - 1, last).every((bin) => v.wastes(bin) && isRinged(bin.squares.at(-1))),
  ],
  [/^Bin (\d+) .*ends on/, (v, [n], [c]) => v.bin(n).squares.at(-1).color === c],
  [
    /uses? up the separators|separators run out/,
    (v) => v.heldBy("tray").every(({ color }) => color === v.max),
  ],
  [
    /rest have D = (\d+)|is still (\d+)|down to (0)|With D = (0), every/,
    (v, [D]) => v.surplus(v.heldBy("tray")) === D,
  ],
  [/rest have D = (\d+)/, (v, [D]) => v.heldBy("tray").filter(isRinged).length === D],
  [/(\d+) \S+ get a bin each/, (v, [n]) => v.lone.filter((bin) => isLit(bin.walls)).length === n],
  [/(?:makes|that is|leaves|items? in) (\d+) bins?/, (v, [n]) => v.filled.length === n],
  [/Every bin ends on/, (v) => v.filled.every((bin) => bin.squares.at(-1).color === v.max)],
  [/skip \S+ and take/, (v, _, colors) => v.heldBy("tray").find(isRinged).color === colors.at(-1)],
  [/^All (\d+) spares/, (v, [n]) => v.squares.filter((one) => isRinged(one)).length === n],
  [
    /^Cut (\d+) items? off the row to fill bin (\d+)/,
    (v, [size, n]) => v.bin(n).squares.length === size,
  ],
  [/An F-bin.*There \w+ (\d+|none)/, (v, [n]) => v.filled.filter(v.wastes).length === (n || 0)],
  [/An M-bin.*There \w+ (\d+|none)/, (v, [n]) => v.lone.length === (n || 0)],
  [/(?<!Any )P-bin/, (v) => v.filled.some((bin) => bin.squares.length > 1 && v.free(bin) >= 2)],
  [/^Bin (\d+) is a P-bin/, (v, [n]) => v.bin(n).squares.length > 1 && v.free(v.bin(n)) >= 2],
  [/^Bin (\d+) gets no label/, (v, [n]) => v.free(v.bin(n)) === 1],
  [
    /that ends bin (\d+)/,
    (v, [n], [c]) => v.bin(n).squares.at(-1).color === c && v.wastes(v.bin(n)),
  ],
  [/lone \S+ in bin (\d+)/, (v, [n]) => v.lone.includes(v.bin(n))],
  [/empties bin (\d+)/, (v, [n]) => v.bin(n).squares.length === 0],
  [/renumbered/, (v) => v.bins.some(({ number, walls }) => walls.key !== `bin-${number - 1}`)],
  [
    /^Done(?!.*renumbered)/,
    (v) => v.bins.every(({ number, walls }) => walls.key === `bin-${number - 1}`),
  ],
  [
    /^Try (?:only|one bin fewer:) (\d+)|can beat (\d+)|fewer than (\d+)/,
    (v, [n]) => v.tried.length === n,
  ],
  [/so a bin holds at most (\d+)\./, (v, [n]) => v.tried.every((bin) => v.ofMax(bin) === n)],
  [/(\d+|one) (?:items? )?stays? outside/, (v, [n]) => v.outside.length === (n || 1)],
  [
    /room for only (\d+) of the (\d+)/,
    (v, [n, all]) =>
      v.tried.reduce((sum, bin) => sum + v.ofMax(bin), 0) === n && v.outside.length === all - n,
  ],
  [/^Every bin is full/, (v) => v.bins.every((bin) => v.free(bin) === 0)],
  [/^Every bin but the last is full/, (v) => allButLast(v.bins, (bin) => v.free(bin) === 0)],
  [/^Every bin holds (\d+)/, (v, [n]) => v.bins.every((bin) => v.ofMax(bin) === n)],
  [
    /^Every bin but the last holds (\d+)/,
    (v, [n]) => allButLast(v.bins, (bin) => v.ofMax(bin) === n),
  ],
  [/^Every bin has one more/, (v) => v.bins.every((bin) => v.surplus(bin.squares) === 1)],
  [
    /^Bins? (\d+)(?: (?:to|and) (\d+))? w\w+ (?:an )?F-bins?\. An F-bin holds (\d+)/,
    (v, numbers) => v.bins.slice(0, numbers.at(-2)).every((bin) => v.ofMax(bin) === numbers.at(-1)),
  ],
  [
    /^Bins? (\d+)(?: (?:to|and) (\d+))? ha(?:s|ve) just one free slot.* holds (\d+)/,
    (v, numbers) =>
      v.bins
        .slice(numbers[0] - 1, numbers.at(-2))
        .every((bin) => v.free(bin) === 1 && v.ofMax(bin) === numbers.at(-1)),
  ],
  [
    /^All (\d+) pairs are placed/,
    (v, [n]) =>
      v.heldBy("tray").length === 0 && v.squares.filter(({ color }) => color === v.max).length >= n,
  ],
  [/^Only bin (\d+) is short/, (v, [n]) => v.ofMax(v.bin(n)) < v.ofMax(v.bin(1))],
  [
    /^(\d+) separators are left, and no color has more than (\d+)/,
    (v, [left, most]) => {
      const colors = v.heldBy("tray").flatMap(({ color }) => (color === v.max ? [] : color));
      const isWithin = (color) => colors.filter((one) => one === color).length <= most;
      return colors.length === left && colors.every(isWithin);
    },
  ],
  [/^A lone .* leaves (\d+) bins?/, (v, [n]) => v.text.includes(`${n} bin`)],
];

const allButLast = (bins, passes) => bins.findIndex((bin) => !passes(bin)) === bins.length - 1;

function ringedAre({ ringed }, count, isRight) {
  return ringed.length === count && ringed.every(({ color }) => isRight(color));
}

const numbersIn = (match) =>
  match.slice(1).flatMap((digits) => (digits ? Number(digits.replace("−", "-")) : []));

test("the colors, bins and numbers in a caption are those of its picture", () => {
  const tried = new Set();
  for (const [problem, story, name] of problems(300, [8, 16, 30, 60], [SHORT_BIN, NO_MERGE])) {
    if (problem.labels.length > 8) continue;
    const faults = [];
    for (const beat of withExtras(problem, story)) {
      const { caption } = beat;
      const words = plain(caption);
      const claims = CLAIMS.filter(([pattern]) => pattern.test(words));
      if (claims.length === 0) continue;
      const seen = view(problem, beat);
      const colors = caption.filter((part) => typeof part !== "string");
      for (const [pattern, holds] of claims) {
        tried.add(pattern);
        if (!holds(seen, numbersIn(pattern.exec(words)), colors))
          faults.push(`${words} ${pattern}`);
      }
    }
    expectEqual(faults, [], name);
  }
  expect(CLAIMS.map(([pattern]) => pattern).filter((pattern) => !tried.has(pattern))).toEqual([]);
});

test("a bin that a caption names is in view, at any size", () => {
  for (const [problem, story, name] of problems(60, [12, 60, 5000])) {
    for (const beat of story.beats) {
      const { caption } = beat;
      const [words, seen] = [plain(caption), view(problem, beat)];
      const named = [
        ...words.replace(/(\d),(?=\d)/g, "$1").matchAll(/\bbins? (\d+)(?: (?:to|and) (\d+))?/gi),
      ];
      const isHidden = (number) => !seen.bin(number);
      expectEqual(named.flatMap(numbersIn).filter(isHidden), [], `${name}: ${words}`);
    }
  }
});

test("the separators ringed as spare are the very ones that go first", () => {
  for (const [problem, story, name] of problems(100, [8, 30, 100])) {
    const spares = -problem.census.discrepancy;
    if (spares <= 0) continue;
    const ringed = itemSquares(figureOf(problem, story.at(2).spec, VIEWPORT)).filter(isRinged);
    const first = ringed.map((_, at) => problem.recording.moment(4 + at).step.action.item);
    expectEqual(
      ringed.map(({ item }) => item),
      first.sort((a, b) => a - b),
      name,
    );
    expect(ringed, name).toHaveLength(spares);
  }
});

test("each of the three shapes is drawn with a result that the built-in lesson shows", () => {
  const results = BUILT_IN.parts.map(({ input }) => {
    const problem = solve(input);
    const { bins } = figureOf(problem, { kind: "run", step: problem.lastStep }, VIEWPORT);
    const spelt = bins.map(({ squares }) => squares.map(({ label }) => label).join(""));
    problem.recording.free();
    return [problem.deciding, problem.limit, spelt];
  });
  for (const [bound, { example }] of Object.entries(RESULT_SHAPES)) {
    expect(results).toContainEqual([bound, example.limit, example.bins]);
    expect(example.sum).toContain(`= ${example.bins.length} bins`);
  }
});

/** Run's captions, and what each must be true of. */
const MOVES = [
  [/^\S+ (?:starts|goes alone into) bin (\d+)/, (v, [n], [c]) => spelt(v.bin(n)) === c.label],
  [/^\S+ goes into bin (\d+)/, (v, [n], [c]) => v.bin(n).squares.at(-1).color === c],
  [/joins the row/, (v, _, [c]) => v.heldBy("row").at(-1).color === c],
  [/^Cut (\d+) items? into bin (\d+)/, (v, [size, n]) => v.bin(n).squares.length === size],
  [/^Fill bin (\d+)/, (v, [n], [c]) => v.free(v.bin(n)) === 0 && v.bin(n).squares[0].color === c],
  [
    /^Alternate in bin (\d+)/,
    (v, [n]) => v.free(v.bin(n)) > 0 && v.heldBy("tray").every(({ color }) => color === v.max),
  ],
  [/^The (\d+) .* get a bin each/, (v, [n]) => v.lone.length === n],
  [/^Each of the (\d+)/, (v, [n]) => v.filled.length === n],
  [/^Line up (\d+)/, (v, [n]) => v.heldBy("row").length === n],
  [/^Put all (\d+)/, (v, [n]) => v.bin(1).squares.length === n],
  [/F is a full/, (v) => v.filled.some(v.wastes)],
  [/M holds one/, (v) => v.lone.length > 0],
  [/the initial packing/, (v) => v.heldBy("tray").length === 0],
  [
    /has gone from bin (\d+) to bin (\d+)/,
    (v, [a, b], [c]) => v.free(v.bin(a)) === 1 && v.bin(b).squares.at(-1).color === c,
  ],
  [
    /join bin (\d+), and bin (\d+) goes/,
    (v, [to, from], [x, y]) =>
      spelt(v.bin(to)).endsWith(x.label + y.label) && spelt(v.bin(from)) === "",
  ],
  [/^No F-bin/, (v) => !v.filled.some(v.wastes)],
  [
    /^D has reached (0)|and D is (−?\d+)|= (−?\d+)\.$/,
    (v, [D]) => v.surplus(v.heldBy("tray")) === D,
  ],
  [/needs? (\d+) bins?\.$|That makes (\d+) bins?\.$/, (v, [bins]) => v.filled.length === bins],
  [/at most (\d+) \S+, so/, (v, [most]) => Math.max(...v.filled.map(v.ofMax)) <= most],
  [/one bin will do/, (v) => v.filled.length === 1],
];

const spelt = ({ squares }) => squares.map(({ color }) => color.label).join("");

test("in Run, each caption is short, and true of its own step", () => {
  const tried = new Set();
  for (const [problem, , name] of problems(80, [8, 16, 30])) {
    if (problem.labels.length > 8) continue;
    const story = new RunStory(problem);
    for (let step = 1; step <= problem.lastStep; step++) {
      const beat = story.at(step);
      const { caption } = beat;
      const [words, seen] = [plain(caption), view(problem, beat)];
      const colors = caption.filter((part) => typeof part !== "string");
      const claims = MOVES.filter(([pattern]) => pattern.test(words));
      for (const [pattern] of claims) tried.add(pattern);
      const isTrue = ([pattern, holds]) => holds(seen, numbersIn(pattern.exec(words)), colors);
      if (!claims.every(isTrue) || words.split(" ").length > 20)
        expectEqual(words, "true and short", name);
    }
  }
  expect(tried.size).toBe(MOVES.length);
});

test("in Run, a press that places several items never names only its last", () => {
  let presses = 0;
  for (const [problem, , name] of problems(80, [8, 16, 30, 5000])) {
    const { beats } = new RunStory(problem);
    const placed = ({ step }) => {
      const { maxLeft, othersLeft } = problem.recording.moment(step);
      return problem.itemCount - maxLeft - othersLeft;
    };
    const ofSeveral = beats.filter(
      (beat, at) => at > 0 && placed(beat) - placed(beats[at - 1]) > 1,
    );
    const namesOneItem = ({ caption }) => /^\S+ (joins|goes|starts|fills) /.test(plain(caption));
    expectEqual(ofSeveral.filter(namesOneItem), [], name);
    presses += ofSeveral.length;
  }
  expect(presses).toBeGreaterThan(100);
});

test("no caption says which way is up, since bins may lie", () => {
  for (const [problem, story] of problems(60, [8, 30])) {
    const said = withExtras(problem, story).map(({ caption }) => plain(caption));
    expect(said.filter((words) => /\b(a?top|bottom|stacks?|above it|under)\b/.test(words))).toEqual(
      [],
    );
  }
});
