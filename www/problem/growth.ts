// The work of the same mix of colors at several sizes.
import type { Recording, Sample, Work } from "../../pkg/colored_bins.js";
import type { Problem } from "./problem.js";

export interface Growth {
  items: number;
  work: Work;
  /** The time to solve it on this device. */
  ms?: number | undefined;
}

/** Fewer items are solved too quickly to time. */
const FEWEST_TIMED = 100_000;
/** A browser's clock may tick only once a millisecond, so each round lasts a few. */
const ROUND_MS = 8;
const ROUNDS = 3;

const measured = new WeakMap<Recording, Growth[]>();

export function isTimed({ itemCount }: Problem): boolean {
  return itemCount >= FEWEST_TIMED;
}

/** Each has twice the items of the one before. Measured once, so that it always looks the same. */
export function growthOf(problem: Problem): Growth[] {
  const factors = isTimed(problem) ? [1 / 8, 1 / 4, 1 / 2, 1] : [1, 2, 4];
  const rows =
    measured.get(problem.recording) ??
    factors.map((factor) => {
      const items = Math.round(problem.itemCount * factor);
      const sample = problem.recording.sample(items);
      const row = { items, work: sample.work(), ms: isTimed(problem) ? time(sample) : undefined };
      sample.free();
      return row;
    });
  measured.set(problem.recording, rows);
  return rows;
}

/** The best of a few rounds, since whatever else the device does can only add time. */
function time(sample: Sample): number {
  function round(): number {
    const start = performance.now();
    let solves = 0;
    for (; performance.now() - start < ROUND_MS; solves++) sample.solve();
    return (performance.now() - start) / Math.max(1, solves);
  }
  return Math.min(...Array.from({ length: ROUNDS }, round));
}
