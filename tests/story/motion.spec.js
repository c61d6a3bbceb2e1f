// The stage is steady, and any frame of a transition could be shown as a still. No browser is
// needed: a transition is data, which these tests play.
import { expect, test } from "@playwright/test";
import { sprites, textWidth } from "../../www/picture/draw/shapes.js";
import { figureOf } from "../../www/picture/figures/figure-spec.js";
import { runLayout } from "../../www/picture/figures/run-layout.js";
import { durationOf, pieceAt, scheduleTransition } from "../../www/picture/transition.js";
import { solve } from "../../www/problem/problem.js";
import { buildStory } from "../../www/story/build-story.js";
import { beatDuration, flightTime } from "../../www/story/pace.js";
import { stepBeat } from "../../www/story/step-beat.js";
import { itemSquares, problems, useSolver } from "./problems.js";

useSolver();

const STAGES = {
  projector: { width: 1016, height: 552, purpose: "watch" },
  phone: { width: 366, height: 591, purpose: "watch" },
  slide: { width: 912, height: 430, purpose: "export" },
  exercise: { width: 1016, height: 500, purpose: "exercise" },
};
const FRAMES = 24;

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
      expect(moved, name).toEqual([]);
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
    .filter(({ topic }) => topic === "merges")
    .slice(0, 3)
    .map(({ spec }) => figureOf(problem, spec, STAGES.projector).contents.bins)
    .map((bins) => bins.map(({ place }) => place).join());
  expect(new Set(views).size).toBe(1);
  problem.recording.free();
});

test("bins lie only if they cannot stand at 24 px, and then all do, with or without the panel", () => {
  const wide = { ...STAGES.projector, width: 1330, panelWidth: 314 };
  const seen = new Set();
  for (const [problem, , name] of problems(200, [8, 30, 60, 200])) {
    const [run, end] = [STAGES.projector, wide].map((viewport) => runLayout(problem, viewport));
    const ways = new Set([...run.boxes, ...end.result.boxes].map(({ lying }) => lying));
    expect([...ways], name).toEqual([run.lying]);
    // Such bins have room to stand at 24 px during the run, and at their least size in the result.
    if (problem.tallest <= 8 && problem.itemCount <= 30) expect(run.lying, name).toBe(false);
    seen.add(run.lying);
  }
  expect(seen.size).toBe(2);
});

test("a bin that is drawn with no free slot is full", () => {
  for (const [problem, story, name] of problems(60, [8, 60, 200, 5000])) {
    const layout = runLayout(problem, STAGES.projector);
    for (const { spec } of story.beats.filter((beat) => beat.spec.kind === "run")) {
      const { boxes } = spec.step === problem.lastStep ? layout.result : layout;
      const { bins } = figureOf(problem, spec, STAGES.projector).contents;
      const looksFull = ({ size, below }, at) => size - below >= boxes[at].slots;
      const sizes = bins.filter(looksFull).map(({ size }) => size);
      expect(
        sizes.filter((size) => size < problem.limit),
        name,
      ).toEqual([]);
    }
  }
});

/** The faces and the words that can be seen at a moment, as rectangles. */
function frameAt(pieces, ms) {
  const [faces, words] = [[], []];
  for (const piece of pieces) {
    const { x, y, scale, opacity } = pieceAt(piece, ms);
    const { key } = piece.sprite;
    if (opacity <= 0.5 || /^(to-come|under|pile)-/.test(key)) continue;
    const rect = (left, top, width, height) => ({
      ...{ key, isFlying: piece.flight !== undefined },
      ...{ x: x + left * scale, y: y + top * scale, width: width * scale, height: height * scale },
    });
    if (key.startsWith("item-")) {
      if (piece.shapes[0] === piece.sprite.shapes[0]) faces.push(rect(10, 10, 80, 80));
      continue;
    }
    for (const { text, at, size, anchor } of piece.shapes.filter(({ kind }) => kind === "text")) {
      const width = textWidth(text, size) * 0.85;
      const left = at[0] - width * ({ start: 0, end: 1 }[anchor] ?? 0.5);
      words.push(rect(left, at[1] - size * 0.35, width, size * 0.7));
    }
  }
  return { faces, words };
}

const overlap = (a, b) =>
  Math.min(a.x + a.width, b.x + b.width) > Math.max(a.x, b.x) &&
  Math.min(a.y + a.height, b.y + b.height) > Math.max(a.y, b.y);

function transitionOf(problem, from, to, viewport) {
  const [before, after] = [from, to].map(({ spec }) => figureOf(problem, spec, viewport));
  return scheduleTransition(sprites(before), after, flightTime(beatDuration(to, from)));
}

for (const stage of ["projector", "phone"]) {
  test(`${stage}: no square ever crosses another, or any words, forward or back`, () => {
    let flights = 0;
    const faults = new Set();
    for (const [problem, { beats }, name] of problems(30, [8, 20, 20, 40])) {
      const presses = beats.slice(1).flatMap((beat, at) => [
        [beats[at], beat],
        [beat, beats[at]],
      ]);
      for (const [from, to] of presses) {
        const pieces = transitionOf(problem, from, to, STAGES[stage]);
        const duration = durationOf(pieces);
        flights += pieces.filter(({ flight }) => flight).length;
        for (let frame = 1; frame < FRAMES && pieces.some(({ flight }) => flight); frame++) {
          const { faces, words } = frameAt(pieces, (duration * frame) / FRAMES);
          for (const face of faces.filter(({ isFlying }) => isFlying)) {
            const met = [...faces, ...words].find(
              (one) => one.key !== face.key && overlap(face, one),
            );
            if (met)
              faults.add(`${name}, ${from.step} → ${to.step} ${to.show ?? ""}: over ${met.key}`);
          }
        }
      }
    }
    expect([...faults]).toEqual([]);
    expect(flights).toBeGreaterThan(2000);
  });
}

test("in a merge, each square follows its arrow in turn, and then the bin goes as the count drops", () => {
  const problem = solve({ text: "WWWWWWWWWWWWBBYGBYG", capacity: "4" });
  const [announced, merged] = buildStory(problem)
    .filter(({ topic }) => topic === "merges")
    .slice(-2);
  const pieces = transitionOf(problem, announced, merged, STAGES.projector);
  const endOf = ({ delay, duration }) => delay + duration;
  const going = (key) => pieces.find(({ sprite, fadeOut }) => sprite.key === key && fadeOut);
  const [separator, lone] = [merged.step - 1, merged.step].map((step) => {
    const key = `item-${problem.recording.moment(step).step.action.item}`;
    const { flight } = pieces.find(({ sprite, flight }) => sprite.key === key && flight);
    const arrow = going(`arrow-${key}`);
    const half = flight.waypoints[0].scale * 50;
    const turns = flight.waypoints.slice(1, -1).map(({ x, y }) => [x + half, y + half]);
    const drawn = arrow.shapes[0].points.slice(1, -1);
    const strays = turns.filter(([x, y], at) => Math.hypot(x - drawn[at][0], y - drawn[at][1]) > 1);
    expect(strays).toEqual([]);
    expect(endOf(arrow.fadeOut)).toBeGreaterThan(endOf(flight));
    return flight;
  });
  expect(lone.delay).toBeGreaterThanOrEqual(endOf(separator) - 0.01);
  for (const key of ["bin-7", "headline"]) {
    expect(going(key).fadeOut.delay).toBeCloseTo(endOf(lone));
  }
  problem.recording.free();
});
