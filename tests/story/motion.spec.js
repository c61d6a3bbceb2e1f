// The stage is steady, and any frame of a transition could be shown as a still. No browser is
// needed: a transition is data, which these tests play.
import { expect, test } from "@playwright/test";
import { transitionFor } from "../../www/picture/animation/change.js";
import { pieceAt } from "../../www/picture/animation/pieces.js";
import { durationOf } from "../../www/picture/animation/transition.js";
import { figureOf } from "../../www/picture/figures/figure-spec.js";
import { runLayout } from "../../www/picture/figures/run-layout.js";
import { solve } from "../../www/problem/problem.js";
import { buildStory } from "../../www/story/build-story.js";
import { headingOf } from "../../www/story/heading.js";
import { passageBetween } from "../../www/story/passage.js";
import { RunStory } from "../../www/story/run-story.js";
import { stepBeat } from "../../www/story/step-beat.js";
import { expectEqual } from "./expect-equal.js";
import { itemSquares, playThrough, problems, useSolver } from "./problems.js";

useSolver();

const STAGES = {
  projector: { width: 1016, height: 552, purpose: "story" },
  phone: { width: 366, height: 591, purpose: "story" },
  slide: { width: 912, height: 430, purpose: "export" },
  exercise: { width: 1016, height: 500, purpose: "exercise" },
};

const placeOf = ({ x, y, scale }) => [x, y, scale];
const isPacking = (problem, { spec }) => spec.kind === "run" && spec.step < problem.lastStep;

for (const [stage, viewport] of Object.entries(STAGES)) {
  test(`${stage}: a square has one place for as long as the solver leaves it alone`, () => {
    for (const [problem, story, name] of problems(40, [8, 20, 60, 200])) {
      const steps = problem.itemCount > 20 ? [] : [...Array(problem.lastStep).keys()];
      const beats = [...story.beats, ...steps.map((step) => stepBeat(problem, step))];
      const [places, moved] = [new Map(), []];
      for (const beat of beats.filter((one) => isPacking(problem, one))) {
        const figure = figureOf(problem, beat.spec, viewport);
        const bins = figure.backdrop.filter(({ key }) => key.startsWith("bin-"));
        for (const sprite of [...itemSquares(figure), ...bins]) {
          const [key, place] = [`${sprite.key} in ${sprite.holder}`, String(placeOf(sprite))];
          if (place !== (places.get(key) ?? place)) moved.push(`${key} at step ${beat.step}`);
          places.set(key, place);
        }
      }
      expectEqual(moved, [], name);
    }
  });
}

test("the proof leaves every square where the result has it", () => {
  for (const [problem, story, name] of problems(60, [8, 60, 200])) {
    const [result, ...proof] = story.beats
      .filter(({ topic }) => ["result", "attempt", "optimal"].includes(topic))
      .map(({ spec }) => itemSquares(figureOf(problem, spec, STAGES.projector)).map(placeOf));
    for (const places of proof) expect(places, name).toEqual(result);
  }
});

test("a window stands still from a merge's arrows to its end", () => {
  const problem = solve({ text: "3000 W, 1200 B, 800 Y", capacity: "6" });
  const views = buildStory(problem)
    .filter(({ topic }) => topic === "first-merge")
    .slice(0, 3)
    .map(({ spec }) => figureOf(problem, spec, STAGES.projector).contents.bins)
    .map((bins) => bins.map(({ place }) => place).join());
  expect(new Set(views).size).toBe(1);
  problem.recording.free();
});

test("a small problem stands with squares of 24 px, and if any bin lies then all do, with or without the panel", () => {
  const wide = { ...STAGES.projector, width: 1330, panelWidth: 314 };
  const seen = new Set();
  for (const [problem, , name] of problems(200, [8, 30, 60, 200])) {
    const [run, end] = [STAGES.projector, wide].map((viewport) => runLayout(problem, viewport));
    const ways = new Set([...run.places.boxes, ...end.result.boxes].map(({ lying }) => lying));
    expectEqual([...ways], [run.lying], name);
    if (problem.tallest <= 8 && problem.itemCount <= 30) {
      const figure = figureOf(
        problem,
        { kind: "run", step: problem.lastStep - 1 },
        STAGES.projector,
      );
      const [{ shapes, scale }] = itemSquares(figure);
      expectEqual([run.lying, shapes[0].width * scale >= 24], [false, true], name);
    }
    seen.add(run.lying);
  }
  expect(seen.size).toBe(2);
});

test("a bin that is drawn with no free slot is full", () => {
  for (const [problem, story, name] of problems(60, [8, 60, 200, 5000])) {
    const layout = runLayout(problem, STAGES.projector);
    for (const { spec } of story.beats.filter((beat) => beat.spec.kind === "run")) {
      const { boxes } = spec.step === problem.lastStep ? layout.result : layout.places;
      const { bins } = figureOf(problem, spec, STAGES.projector).contents;
      const looksFull = ({ size, below }, at) => size - below >= boxes[at].slots;
      const sizes = bins.filter(looksFull).map(({ size }) => size);
      expectEqual(
        sizes.filter((size) => size < problem.limit),
        [],
        name,
      );
    }
  }
});

const endOf = ({ delay, duration }) => delay + duration;

function transitionOf(problem, from, to, viewport) {
  const draw = (spec) => figureOf(problem, spec, viewport);
  const { change } = passageBetween(problem, from, to, viewport);
  return transitionFor(change, draw(from.spec), draw(to.spec), { draw });
}

/** The flight of each square that is left at the end, by its item. */
function flightsIn({ pieces }) {
  const flown = pieces.filter(
    ({ sprite, flight, fadeOut, isBody }) =>
      flight && isBody && !fadeOut && /^item-/.test(sprite.key),
  );
  return new Map(flown.map(({ sprite, flight }) => [Number(sprite.key.slice(5)), flight]));
}

/** The items that the solver moves between two steps, in its order, read from its record. */
function movedBetween({ recording }, first, last) {
  return Array.from(
    { length: last - first },
    (_, at) => recording.moment(first + at + 1).step,
  ).flatMap(({ action, index }) =>
    action.kind === "cut" ? recording.boardAt(index).bins[action.bin] : (action.item ?? []),
  );
}

const MANY_MERGES = [
  ["40 W, 10 B, 6 Y, 4 G", "4"],
  ["140 W, 40 B, 20 Y", "4"],
  ["60 W, 20 B, 10 Y", "8"],
];

const SHORT_LAST_CUT = ["20 W, 20 B, 16 Y", "12"];

for (const stage of ["projector", "phone"]) {
  test(`${stage}: whatever the solver moves flies, in its order, in Run and in Explain, and back`, () => {
    let count = 0;
    for (const [problem, story, name] of problems(
      14,
      [8, 20, 60, 200],
      [...MANY_MERGES, SHORT_LAST_CUT],
    )) {
      const played = [story, new RunStory(problem)].flatMap((one) => playThrough(problem, one));
      for (const { from, to } of played.filter(
        ({ from, to }) => to.step > from.step && to.step < problem.lastStep,
      )) {
        const moved = movedBetween(problem, from.step, to.step);
        const ways = [
          [from, to, moved],
          [to, from, moved.toReversed()],
        ];
        for (const [start, end, items] of moved.length > 0 ? ways : []) {
          const transition = transitionOf(problem, start, end, STAGES[stage]);
          const flights = flightsIn(transition);
          const where = `${name}, ${start.step} → ${end.step}`;
          const { travel } = transition.stages;
          const travelled = [...flights].filter(([, { delay }]) => delay >= travel.delay - 0.01);
          expectEqual(travelled.map(([item]) => item).sort(), items.toSorted(), where);
          expect(Math.min(...travelled.map(([, { duration }]) => duration)), where).toBeGreaterThan(
            250,
          );
          const landings =
            start === from ? items.map((item) => Math.round(endOf(flights.get(item)))) : [];
          // The squares of one cut go together, so two cuts may mingle.
          if (problem.recording.moment(to.step).step.phase !== "cut") {
            expectEqual(
              landings,
              landings.toSorted((a, b) => a - b),
              where,
            );
          } else if (start === from) {
            const starts = items.map((item) => flights.get(item).delay);
            const isEarly = (delay, at) => delay < starts[at - 2 * problem.limit];
            expectEqual(starts.filter(isEarly), [], where);
          }
          count += items.length;
        }
      }
    }
    expect(count).toBeGreaterThan(3000);
  });
}

/** What can be seen at a moment. */
function frameAt({ pieces }, ms) {
  const seen = pieces.filter((piece) => pieceAt(piece, ms).opacity > 0.5);
  const wordsOf = (pattern) =>
    seen
      .filter(({ sprite }) => pattern.test(sprite.key))
      .flatMap(({ shapes }) => shapes.flatMap(({ text }) => text ?? []));
  return { seen, wordsOf };
}

test("through many merges, the count, the labels and the bins keep time with the squares", () => {
  for (const [problem, story, name] of problems(0, [0], MANY_MERGES)) {
    for (const one of [story, new RunStory(problem)]) {
      const { from, to, steps } = playThrough(problem, one).findLast(({ steps }) => steps);
      const transition = transitionOf(problem, from, to, STAGES.projector);
      const flights = flightsIn(transition);
      const landings = movedBetween(problem, from.step, to.step).map((item) =>
        endOf(flights.get(item)),
      );
      const { binCount } = problem.recording.moment(from.step);
      const fBins = frameAt(transition, 200)
        .wordsOf(/^badge/)
        .filter((word) => word === "F").length;
      expect(landings.length, name).toBeGreaterThanOrEqual(10);
      for (let ms = 200; ms < durationOf(transition); ms += 90) {
        // A mark takes a moment to change.
        if (landings.some((landing) => ms >= landing && ms < landing + 130)) continue;
        const landed = landings.filter((landing) => landing < ms).length;
        const { wordsOf } = frameAt(transition, ms);
        const done = steps.findLast((one) => transition.stages.travel.delay + endOf(one) <= ms);
        expectEqual(
          headingOf(problem, to, done?.reached ?? from.step).title,
          `${binCount - Math.floor(landed / 2)} bins`,
          `${name} at ${ms}`,
        );
        const labelled = wordsOf(/^badge/).filter((word) => word === "F");
        expectEqual(wordsOf(/^number/).length, problem.initialBins, `${name} at ${ms}`);
        expectEqual(labelled.length, fBins - Math.ceil(landed / 2), `${name} at ${ms}`);
      }
      const shrinking = transition.pieces.filter(
        ({ sprite, flight }) => /^bin-/.test(sprite.key) && flight,
      );
      expectEqual(
        shrinking.map(({ flight }) => Math.round(flight.delay)),
        landings.filter((_, at) => at % 2 === 1).map(Math.round),
        name,
      );
    }
  }
});

test("a bin is there before its first square lands, and a square in flight is in front of all else", () => {
  for (const [problem, , name] of problems(12, [20, 60])) {
    for (const { from, to } of playThrough(problem, new RunStory(problem)).filter(
      ({ steps }) => steps,
    )) {
      const transition = transitionOf(problem, from, to, STAGES.projector);
      const flights = flightsIn(transition);
      for (const [item, flight] of flights) {
        const ms = flight.delay + flight.duration * 0.7;
        const { seen } = frameAt(transition, ms);
        const at = seen.findLastIndex(({ sprite }) => sprite.key === `item-${item}`);
        const isFlying = ({ flight }) => flight && ms >= flight.delay && ms <= endOf(flight) + 1;
        expectEqual(seen.slice(at).every(isFlying), true, name);
        expectEqual(
          seen.some(({ sprite }) => sprite.key === seen[at].sprite.holder),
          true,
          name,
        );
      }
    }
  }
});

test("a transition's stages follow one another, and each thing happens in its own", () => {
  const problem = solve({ text: "WWWWWWWWWWWWBBYGBYG", capacity: "4" });
  const story = new RunStory(problem);
  const transition = transitionOf(problem, story.first, story.at(7), STAGES.projector);
  const { clear, rearrange, travel, settle } = transition.stages;
  expect(clear.delay).toBe(0);
  for (const [first, second] of [
    [clear, rearrange],
    [rearrange, travel],
    [travel, settle],
  ]) {
    expect(first.duration).toBeGreaterThan(0);
    expect(second.delay).toBeCloseTo(endOf(first));
  }
  const pieceOf = (key) => transition.pieces.findLast(({ sprite }) => sprite.key === key);
  expect(pieceOf("clash").fadeOut).toEqual(clear);
  expect(pieceOf("item-11").flight).toMatchObject(rearrange);
  expect(pieceOf("item-0").flight.delay).toBeCloseTo(travel.delay);
  const labels = transition.pieces.filter(({ sprite }) => sprite.key === "tray-label");
  expect(labels.flatMap(({ fadeIn }) => fadeIn ?? [])).toEqual([settle]);
  problem.recording.free();
});

test("in a merge, each square follows its arrow in turn, and then the bin goes", () => {
  const problem = solve({ text: "WWWWWWWWWWWWBBYGBYG", capacity: "4" });
  const [announced, merged] = buildStory(problem).filter(({ topic }) => topic === "later-merges");
  const { pieces } = transitionOf(problem, announced, merged, STAGES.projector);
  const going = (key) => pieces.find(({ sprite, fadeOut }) => sprite.key === key && fadeOut);
  const [separator, lone] = [merged.step - 1, merged.step].map((step) => {
    const key = `item-${problem.recording.moment(step).step.action.item}`;
    const { flight } = pieces.find(({ sprite, flight }) => sprite.key === key && flight);
    const arrow = going(`arrow-${key}`);
    const half = flight.waypoints[0].scale * 50;
    const turns = flight.waypoints.slice(1, -1).map(({ x, y }) => [x + half, y + half]);
    const drawn = arrow.shapes[0].points.slice(1, -1).reverse();
    const strays = turns.filter(([x, y], at) => Math.hypot(x - drawn[at][0], y - drawn[at][1]) > 1);
    expect(strays).toEqual([]);
    expect(endOf(arrow.fadeOut)).toBeGreaterThan(endOf(flight));
    return flight;
  });
  expect(lone.delay).toBeGreaterThanOrEqual(endOf(separator) - 0.01);
  expect(going("bin-7").fadeOut.delay).toBeCloseTo(endOf(lone));
  problem.recording.free();
});
