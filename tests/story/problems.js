// Seeded random problems, solved, for the tests that need no browser.
import { test } from "@playwright/test";
import { load } from "../../js/load.js";
import { solve } from "../../www/problem/problem.js";
import { buildStory } from "../../www/story/build-story.js";
import { beatDuration, stepsBetween } from "../../www/story/pace.js";
import { Story } from "../../www/story/story.js";
import { seeded } from "./random.js";

const CAPACITIES = [1, 2, 3, 4, 4, 5, 6, 6, 7, 8, 12, 13, 20, 51, 150, 1000, "none", "none"];

/** Call it once in each spec file. */
export function useSolver() {
  test.beforeAll(async () => {
    // Only named colors need a canvas.
    globalThis.document = { createElement: () => ({ getContext() {} }) };
    await load();
  });
  test.afterAll(() => delete globalThis.document);
}

/** `total` items, of a few colors or of very many, often with one color far ahead. */
function itemsText(random, total) {
  const colors = [1, 2, 3, 3, 4, 4, 8, 40, 200][random(9)];
  const counts = Array(colors).fill(0);
  const lead = [0, 45, 55, 65, 90][random(5)];
  for (let item = 0; item < Math.min(total, 200); item++) {
    counts[random(100) < lead ? 0 : random(colors)] += Math.ceil(total / 200);
  }
  const label = (color) => "WBYGAORP"[color] ?? `"c${color}"`;
  return counts.flatMap((count, color) => (count ? `${count} ${label(color)}` : [])).join(", ");
}

/**
 * Yields `[problem, story, name]`. Each has at most as many items as one of `sizes`.
 * The `chosen` items and capacities come last.
 */
export function* problems(count, sizes, chosen = []) {
  const random = seeded(count + sizes.at(-1));
  const inputs = Array.from({ length: count }, () => {
    const most = sizes[random(sizes.length)];
    const text = itemsText(random, random(3) === 0 ? most : 1 + random(most));
    return [text, String(CAPACITIES[random(CAPACITIES.length)])];
  });
  for (const [text, capacity] of [...inputs, ...chosen]) {
    const problem = solve({ text, capacity });
    yield [problem, new Story(problem, buildStory(problem)), `${text.slice(0, 80)} at ${capacity}`];
    problem.recording.free();
  }
}

/** The story's beats, and those that the panel beside the result offers. */
export function withExtras(problem, story) {
  const extras = ["space", "spacing", "separators", "first-fit"];
  return [...story.beats, ...extras.map((show) => story.named(problem.lastStep, show))];
}

/** Each beat that Play stops at, with the steps on the way to it and the time that it takes. */
export function playThrough(problem, story) {
  const played = [];
  for (
    let from = story.first, to = story.nextPlayed(from);
    to;
    from = to, to = story.nextPlayed(to)
  ) {
    const steps = stepsBetween(problem, from, to);
    played.push({ from, to, steps, ms: beatDuration(to, steps) });
  }
  return played;
}

/** From Space until the last beat has come to rest. */
export function playingTime(problem, story) {
  const total = playThrough(problem, story).reduce((all, { ms }) => all + ms, 0);
  return total - (story.last.rest ?? 0);
}

/** The item squares of a figure, with the place and side of each one's slot. */
export function itemSquares({ loose, bins }) {
  return [...loose, ...bins.flatMap((bin) => bin.squares)]
    .filter(({ key }) => key.startsWith("item-"))
    .map((sprite) => ({ ...sprite, item: Number(sprite.key.slice(5)), side: sprite.scale * 100 }));
}
