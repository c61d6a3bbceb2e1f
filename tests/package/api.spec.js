import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import init, * as exported from "../../lib/index.js";

const { pack, record } = exported;

test.beforeAll(init);

test("the package exports only what it means to keep", () => {
  expect(Object.keys(exported)).toEqual(["default", "pack", "record"]);
});

test("pack gives labels and typed arrays", () => {
  expect({ ...pack("WWWWBBBYY", { capacity: 3 }) }).toEqual({
    bins: [
      ["B", "W", "B"],
      ["W", "B", "W"],
      ["Y", "W", "Y"],
    ],
    binCount: 3,
    lowerBound: 3,
    colors: ["W", "B", "Y"],
    items: Uint16Array.of(1, 0, 1, 0, 1, 0, 2, 0, 2),
    offsets: Uint32Array.of(0, 3, 6, 9),
    reading: "letters",
    skipped: [],
  });
  expect(pack("").bins).toEqual([]);
  for (const capacity of [undefined, null, 2 ** 32, 2 ** 53, 1e300])
    expect(pack("WWWB", { capacity }).binCount).toBe(2);
  expect(pack("red", { readAs: "letters" }).colors).toEqual(["R", "E", "D"]);
});

test("the sample of inputs reads as listed, with JavaScript's Unicode tables", () => {
  const cases = JSON.parse(readFileSync(new URL("../fixtures/inputs.json", import.meta.url)));
  cases.push(
    { text: "e\u0301éÉß", counts: { É: 3, ß: 1 } },
    { text: "Straße, STRASSE", counts: { Straße: 2 } },
  );
  for (const { text, counts } of cases) {
    if (!counts) expect(() => pack(text), text).toThrow(/^(Line|Row) \d/);
    else
      expect(pack(text).bins.flat().sort(), text).toEqual(
        Object.entries(counts)
          .flatMap(([label, count]) => Array(count).fill(label))
          .sort(),
      );
  }
});

test("bad input throws an Error that names the cause", () => {
  for (const capacity of [0, -1, 2.5, Number.NaN, Number.POSITIVE_INFINITY, "4", "none", true]) {
    expect(() => pack("WB", { capacity })).toThrow(/^The capacity must be/);
  }
  expect(() => pack("WB", 3)).toThrow("options must be an object");
  expect(() => pack(["W"])).toThrow("must be given as text");
  expect(() => pack("WB", { readAs: "words" })).toThrow("letters, names or counts");
  expect(() => pack("é".repeat(17 * 2 ** 20))).toThrow("32 MB");
  expect(() => pack("1 W\n 3")).toThrow(expect.objectContaining({ line: 2, column: 2 }));
});

test("a recorded run gives any step, however many others were recorded since", () => {
  const run = record("WWWWWWWWWWWWBBYGBYG", { capacity: 4 });
  for (let size = 1; size < 20; size++) expect(record(`${size} W`).stepCount).toBe(size + 5);
  expect(run.step(25)).toEqual({
    index: 25,
    phase: "condense",
    line: "moveSeparator",
    action: { kind: "move", item: 13, color: 1, from: 0, to: 4 },
  });
  const spell = (step) =>
    run
      .frame(step)
      .bins.map((bin) => bin.join(""))
      .join("|");
  expect(run.frame(0).tray.join("")).toBe("WWWWWWWWWWWWBBYGBYG");
  expect(spell(26)).toBe("WBW|WYWG|WBWY|WGW|WBW||W|W");
  expect(spell(run.stepCount - 1)).toBe("WBW|WYW|WBWY|WGW|WBW|WGW");
  expect(() => run.step(32)).toThrow("from 0 to 31");
  expect(record("").frame(1)).toEqual({ tray: [], row: [], bins: [] });
});
