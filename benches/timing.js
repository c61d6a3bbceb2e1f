/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/**
 * The median time of each job in ms. They take turns, so that a slow spell of the machine falls
 * on all alike. In each turn a job runs twice and the second counts, so that none pays for
 * another's garbage.
 * @template {string} Name
 * @param {Record<Name, () => unknown>} jobs
 * @param {number} rounds
 */
export function race(jobs, rounds) {
  const WARM_UP = 2;
  const entries = Object.entries(jobs).map(([name, job]) => ({
    name,
    job,
    times: /** @type {number[]} */ ([]),
  }));
  for (let round = -WARM_UP; round < rounds; round++) {
    for (const { job, times } of entries) {
      job();
      const start = performance.now();
      job();
      if (round >= 0) times.push(performance.now() - start);
    }
  }
  return /** @type {Record<Name, number>} */ (
    Object.fromEntries(entries.map(({ name, times }) => [name, median(times)]))
  );
}
