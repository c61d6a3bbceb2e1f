// The same algorithm in straightforward JavaScript, with an array for each bin: the yardstick.

/** @param {string} text @param {number} [capacity] @returns {string[][]} */
export function plainPack(text, capacity = Number.POSITIVE_INFINITY) {
  const items = [...text];
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  let [max, maxLeft] = [...counts].reduce((most, entry) => (entry[1] > most[1] ? entry : most));
  const others = items.filter((item) => item !== max);
  const discrepancy = maxLeft - others.length;
  let next = 0;
  /** @type {string[][]} */
  const bins = [];

  const takeOther = () => String(others[next++]);
  function takeMax() {
    maxLeft--;
    return max;
  }

  function split() {
    /** @type {string[]} */
    const row = [];
    for (let searched = next; others.length - next > maxLeft; row.push(takeOther())) {
      if (others[next] !== row.at(-1)) continue;
      searched = Math.max(searched, next);
      while (others[searched] === row.at(-1)) searched++;
      [others[next], others[searched]] = [String(others[searched]), String(others[next])];
    }
    while (maxLeft > 0) row.push(takeMax(), takeOther());
    for (let start = 0; start < row.length; start += capacity) {
      bins.push(row.slice(start, start + capacity));
    }
    return bins;
  }

  function alternatingBin() {
    const bin = [takeMax()];
    while (bin.length < capacity && next < others.length) {
      bin.push(takeOther());
      if (bin.length < capacity) bin.push(takeMax());
    }
    bins.push(bin);
  }

  if (discrepancy <= 0) return split();
  const supplied = Math.ceil(others.length / Math.floor(capacity / 2));
  if (capacity > 1 && capacity % 2 === 1 && discrepancy <= supplied) {
    for (let bin = 0; bin < discrepancy; bin++) alternatingBin();
    return split();
  }
  while (capacity > 1 && next < others.length) alternatingBin();
  while (maxLeft > 0) bins.push([takeMax()]);
  while (next < others.length) bins.push([takeOther()]);
  return capacity % 2 === 0 && capacity > 2 ? condense(bins, max, capacity) : bins;
}

/** @param {string[][]} bins @param {string} max @param {number} capacity */
function condense(bins, max, capacity) {
  const mBins = bins.filter((bin) => bin.length === 1);
  let receiver = bins.find((bin) => bin.length > 1 && bin.length + 2 <= capacity);
  let nextM = 0;
  for (const fBin of bins.filter((bin) => bin.length === capacity && bin.at(-1) !== max)) {
    if (!receiver || receiver.length + 2 > capacity) receiver = mBins[nextM++];
    const mBin = mBins[nextM++];
    if (!receiver || !mBin) break;
    receiver.push(String(fBin.pop()), String(mBin.pop()));
  }
  return bins.filter((bin) => bin.length > 0);
}
