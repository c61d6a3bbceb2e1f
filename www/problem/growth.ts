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
const ROUND_MS = 6;
const ROUNDS = 6;
/** A clock that stands still must not hang the page. */
const MOST_SOLVES = 200;

const measured = new WeakMap<Recording, Growth[]>();

export function isTimed({ itemCount }: Problem): boolean {
  return itemCount >= FEWEST_TIMED;
}

/** Each has twice the items of the one before. Measured once, so that it always looks the same. */
export function growthOf(problem: Problem): Growth[] {
  const rows = measured.get(problem.recording) ?? measure(problem);
  measured.set(problem.recording, rows);
  return rows;
}

/** The best of a few rounds counts, since warming up and other programs can only add time. */
function measure(problem: Problem): Growth[] {
  const factors = isTimed(problem) ? [1 / 8, 1 / 4, 1 / 2, 1] : [1, 2, 4];
  const samples = factors.map((factor) => {
    const items = Math.round(problem.itemCount * factor);
    return { items, sample: problem.recording.sample(items), times: [] as number[] };
  });
  for (let round = 0; round < ROUNDS && isTimed(problem); round++) {
    for (const { sample, times } of samples) times.push(time(sample));
  }
  return samples.map(({ items, sample, times }) => {
    const row = {
      items,
      work: sample.work(),
      ms: times.length > 0 ? Math.min(...times) : undefined,
    };
    sample.free();
    return row;
  });
}

function time(sample: Sample): number {
  const start = performance.now();
  let solves = 0;
  do {
    sample.solve();
    solves++;
  } while (performance.now() - start < ROUND_MS && solves < MOST_SOLVES);
  return (performance.now() - start) / solves;
}
