// The reader's fixtures, which tests/reading.rs runs natively. They run here too, since the wasm
// borrows JavaScript's Unicode tables.
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import init, { pack } from "../../lib/index.js";
import { pack as packWithRivals } from "../../pkg/colored_bins.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");

/** The packing with each color's count, in the order the colors first appear, or else the refusal. */
function read(text, options) {
  try {
    const packing = pack(text, options);
    const counts = new Map(packing.colors.map((label) => [label, 0]));
    for (const label of packing.bins.flat()) counts.set(label, counts.get(label) + 1);
    return { ...packing, counts: Object.fromEntries(counts), listed: [...counts] };
  } catch ({ message }) {
    return { refusal: message };
  }
}

test.beforeAll(init);

for (const file of ["inputs", "misread-inputs", "table-inputs", "more-tables", "rules"]) {
  test(`${file}.json reads as listed`, () => {
    for (const sample of JSON.parse(fixture(`${file}.json`))) {
      const { text, options, counts, refused, orRefused, noted, notes } = sample;
      const outcome = read(text, options);
      if (refused) {
        expect(outcome.refusal, text).toContain(refused);
      } else if (!(orRefused && outcome.refusal)) {
        expect(outcome.refusal ?? outcome.counts, text).toEqual(counts);
        if (noted) expect(outcome.notes, text).not.toEqual([]);
        if (notes) expect(outcome.notes, text).toEqual(notes.map(expect.stringContaining));
      }
    }
  });
}

test("a doubtful text reads as listed, or else does so with a setting that a note names", () => {
  for (const { text, options = {}, counts, refused } of JSON.parse(
    fixture("doubtful-inputs.json"),
  )) {
    const outcome = read(text, options);
    if (refused) {
      expect(outcome.refusal, text).toContain(refused);
      continue;
    }
    const { rivals } = packWithRivals(text, "none", { column: options.column?.toString() });
    const others = rivals.flatMap(({ reading, column, delimiter }) => {
      const settings = { readAs: reading, delimiter, column: delimiter ? 1 : column?.value };
      const other = read(text, { ...settings, ...options });
      expect(other.refusal, text).toBeUndefined();
      expect(other.counts, text).not.toEqual(outcome.counts);
      // Once the rows are split, the table's preview offers the other column and a header.
      const inPreview = delimiter ? [{ column: 2 }, { column: 1, header: true }] : [];
      return [other.counts, ...inPreview.map((more) => read(text, { delimiter, ...more }).counts)];
    });
    expect([outcome.counts, ...others], text).toContainEqual(counts);
  }
});

test("more-inputs.txt reads as listed", () => {
  const lines = fixture("more-inputs.txt").split("\n");
  for (const line of lines.filter((line) => line && !line.startsWith("// "))) {
    const [shown, expected] = line.split(" ==> ");
    const text = shown.replaceAll("⏎", "\n").replaceAll("␍", "\r").replaceAll("⇥", "\t");
    const { refusal, listed } = read(text);
    if (expected.startsWith("refused: ")) {
      expect(refusal, line).toContain(expected.slice("refused: ".length));
    } else {
      const counted = listed?.map(([label, count]) => `${count} ${label}`).join("|");
      expect(refusal ?? (counted || "nothing"), line).toBe(expected);
    }
  }
});

test("what the first release read rightly packs the same", () => {
  for (const { text, reading, bins, counts } of JSON.parse(
    fixture("released-format-1-inputs.json"),
  )) {
    const outcome = read(text, { capacity: 4 });
    expect(outcome.reading, text).toBe(reading);
    expect(bins ? outcome.bins : outcome.counts, text).toEqual(bins ?? counts);
  }
});

test("labels match whatever their case or normal form", () => {
  expect(read("e\u0301éÉß").counts).toEqual({ É: 3, ß: 1 });
  expect(read("❤️❤👨‍👩‍👧🇫🇷🇫🇷1️⃣").counts).toEqual({ "❤️": 2, "👨‍👩‍👧": 1, "🇫🇷": 2, "1️⃣": 1 });
  expect(read("Straße, STRASSE").counts).toEqual({ Straße: 2 });
});
