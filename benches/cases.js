// The inputs that the benchmark packs: a million letters for each branch of the algorithm.

/** @typedef {{ name: string, text: string, capacity: number | undefined }} Case */

/** Percent of W, B, Y and G. */
const BALANCED = [40, 30, 20, 10];
const SLIGHTLY_WHITE = [55, 25, 12, 8];
const MOSTLY_WHITE = [63, 20, 10, 7];

/** @type {[name: string, shares: number[], capacity: number | undefined][]} */
const BRANCHES = [
  ["Zero-Weight, D ≤ 0", BALANCED, undefined],
  ["Zero-Weight, D > 0", MOSTLY_WHITE, undefined],
  ["Split, L = 4", BALANCED, 4],
  ["Condense, L = 4", MOSTLY_WHITE, 4],
  ["odd then Split, L = 5", SLIGHTLY_WHITE, 5],
  ["odd with spares, L = 5", MOSTLY_WHITE, 5],
  ["singles, L = 1", MOSTLY_WHITE, 1],
];

/** The same order on every run. @param {string} text */
export function shuffled(text) {
  const letters = [...text];
  let state = 1508;
  for (let last = letters.length - 1; last > 0; last--) {
    state = (state * 48271) % 2147483647;
    const other = state % (last + 1);
    [letters[last], letters[other]] = [String(letters[other]), String(letters[last])];
  }
  return letters.join("");
}

/** @param {number} size @returns {Case[]} */
export function cases(size) {
  const branches = BRANCHES.flatMap(([name, shares, capacity]) => {
    const text = shares
      .map((share, color) => "WBYG".charAt(color).repeat((size * share) / 100))
      .join("");
    return [
      { name: `${name}, sorted`, text, capacity },
      { name: `${name}, shuffled`, text: shuffled(text), capacity },
    ];
  });
  const ideographs = Array.from({ length: 1000 }, (_, n) => String.fromCharCode(0x4e00 + n));
  const text = shuffled(ideographs.join("").repeat(size / 1000));
  return [...branches, { name: "1,000 colors, L = 4, shuffled", text, capacity: 4 }];
}
