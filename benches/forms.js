// Times each way of spelling out a million items, against JavaScript that only splits and tallies.
import { deepStrictEqual } from "node:assert";
import init, { pack } from "../lib/index.js";
import { shuffled } from "./cases.js";
import { race } from "./timing.js";

const ROUNDS = 7;
const GENRES = ["rock", "jazz", "pop", "hip hop"];
const PERCENT = [40, 30, 20, 10];

/** @param {Iterable<string>} labels */
function tally(labels) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return counts;
}

/** @type {Record<string, [write: (genres: string[]) => string, read: (text: string) => string[]]>} */
const FORMS = {
  names: [(genres) => genres.join(", "), (text) => text.split(", ")],
  lines: [(genres) => genres.join("\n"), (text) => text.split("\n")],
  rows: [
    (genres) => ["song,genre", ...genres.map((genre, at) => `Song ${at},${genre}`)].join("\n"),
    (text) =>
      text
        .split("\n")
        .slice(1)
        .map((row) => row.split(",")[1] ?? ""),
  ],
  "a JSON array": [JSON.stringify, JSON.parse],
  "JSON records": [
    (genres) => JSON.stringify(genres.map((genre, id) => ({ id, genre }))),
    (text) => JSON.parse(text).map((/** @type {{ genre: string }} */ { genre }) => genre),
  ],
};

export async function measureForms() {
  await init();
  const digits = PERCENT.map((percent, at) => String(at).repeat(percent * 1e4)).join("");
  const genres = Array.from(shuffled(digits), (digit) => GENRES[Number(digit)] ?? "");
  return Object.entries(FORMS).map(([name, [write, read]]) => {
    const text = write(genres);
    const jobs = { plain: () => tally(read(text)), pack: () => pack(text, { capacity: 4 }) };
    const { colors, items } = jobs.pack();
    const packed = tally(Array.from(items, (color) => colors[color] ?? ""));
    deepStrictEqual(packed, jobs.plain(), `${name}: the yardstick disagrees`);
    return { name, ms: race(jobs, ROUNDS) };
  });
}
