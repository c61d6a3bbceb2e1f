import { inspect } from "node:util";
import { expect, test } from "@playwright/test";
import init, * as exported from "../../lib/index.js";

const { pack, record } = exported;

test.beforeAll(init);

test("the package exports only what it means to keep", () => {
  expect(Object.keys(exported)).toEqual(["check", "default", "pack", "record"]);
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
    order: Uint32Array.of(4, 0, 5, 1, 6, 2, 7, 3, 8),
    reading: "letters",
    skipped: [],
    notes: [],
  });
  expect(pack("").bins).toEqual([]);
  for (const capacity of [undefined, null, 2 ** 32, 2 ** 53, 1e300, Number.POSITIVE_INFINITY])
    expect(pack("WWWB", { capacity }).binCount).toBe(2);
  expect(pack("red", { readAs: "letters" }).colors).toEqual(["R", "E", "D"]);
});

test("bad input throws an Error that names the cause", () => {
  for (const capacity of [0, -1, 2.5, Number.NaN, Number.NEGATIVE_INFINITY, "4", "none", true]) {
    expect(() => pack("WB", { capacity })).toThrow(/^The capacity must be/);
  }
  expect(() => pack("WB", 3)).toThrow("options must be an object");
  for (const items of [undefined, null, 7, { W: 3 }])
    expect(() => pack(items)).toThrow("must be given as text");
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

const SONGS = [..."WWWWWWWWWWWWBBYGBYG"].map((genre, id) => ({ id, genre }));
const BY_GENRE = { capacity: 4, colorOf: (song) => song.genre };

test("values come back themselves, each color in its own order", () => {
  const { bins, order, colors } = pack(SONGS.values(), BY_GENRE);
  const packed = bins.flat();
  expect(bins.map((bin) => bin.map((song) => song.genre))).toEqual(
    pack("WWWWWWWWWWWWBBYGBYG", { capacity: 4 }).bins,
  );
  expect(packed.every((song, at) => song === SONGS[order[at]])).toBe(true);
  for (const color of colors) {
    const ofColor = (songs) => songs.filter((song) => song.genre === color);
    expect(ofColor(packed)).toEqual(ofColor(SONGS));
  }
});

test("colors of values compare as the keys of a Map do", () => {
  const [one, other] = [{}, {}];
  const colors = ["a", "A", " a", 1, "1", Number.NaN, undefined, null, "", one, other];
  expect(pack([...colors, Number.NaN, one]).colors).toEqual(colors);
  expect(pack(new Set()).bins).toEqual([]);
  expect(pack(Uint8Array.of(7, 7, 9)).bins).toEqual([[7, 9, 7]]);
});

test("values are refused past the limits, or with the options of a text", () => {
  function* endless() {
    for (;;) yield "W";
  }
  expect(() => pack(endless())).toThrow("limit of 2,000,000");
  expect(() => pack(Array(70_000).keys())).toThrow("limit of 4,096");
  expect(() => pack(SONGS, { colorOf: "genre" })).toThrow("must be a function");
  expect(() => pack(SONGS, { column: "genre" })).toThrow("give colorOf");
  expect(() => pack("WB", BY_GENRE)).toThrow("give column");
});

test("a run of values ends in the bins that pack gives, and its steps name them", () => {
  const run = record(SONGS, BY_GENRE);
  expect(run.frame(0).tray).toEqual(SONGS);
  expect(run.frame(run.stepCount - 1).bins).toEqual(pack(SONGS, BY_GENRE).bins);
  const { item, to } = run.step(25).action;
  expect(run.frame(25).bins[to].at(-1)).toBe(SONGS[item]);
});

test("a small packing shows its bins, and a large one builds them when asked", () => {
  expect(inspect(pack("WWB"))).toContain("bins: [ [ 'W', 'B', 'W' ] ]");
  const large = pack("2000 W, 1 B");
  expect([...large.order.subarray(0, 4)]).toEqual([0, 2000, 1, 2]);
  expect(large.bins[0]).toEqual(["W", "B", "W"]);
});

test("a column is chosen by header or number, and a doubtful one lists the choices", () => {
  const table = "song,mood,key\nHelp,glad,A\nAngie,sad,A";
  const columns = ["song", "mood", "key"].map((name) => ({ name, value: name }));
  expect(() => pack(table)).toThrow(expect.objectContaining({ columns }));
  expect(pack(table, { column: "Mood" }).colors).toEqual(["glad", "sad"]);
  expect(record(table, { column: 3 }).colors).toEqual(["A"]);
  for (const column of [0, 4, 1.5, "tempo"])
    expect(() => pack(table, { column })).toThrow("no column");
});

test("the delimiter and the header can be given, and notes say what was in doubt", () => {
  const table = "fox - Ash\nowl - Elm\nbee - Elm";
  const options = { delimiter: " - ", column: 2 };
  expect(pack(table, options)).toMatchObject({
    colors: ["Elm"],
    notes: [expect.stringContaining("“fox, Ash” is left out as a header")],
  });
  expect(pack(table, { ...options, header: false })).toMatchObject({
    colors: ["Ash", "Elm"],
    notes: [],
  });
  expect(record(table, { ...options, header: false }).colors).toEqual(["Ash", "Elm"]);
  expect(() => pack(table, { header: "yes" })).toThrow("true or false");
  expect(() => pack(table, { delimiter: /-/ })).toThrow("must be text");
  expect(() => pack(SONGS, { header: true })).toThrow("are for text");
});

test("changing one part of a packing changes no other", () => {
  const text = `${"WWBY".repeat(300)}A`;
  for (const input of [text, [...text]]) {
    const [packing, untouched] = [pack(input, { capacity: 3 }), pack(input, { capacity: 3 })];
    packing.colors.sort();
    packing.items.fill(0);
    packing.offsets.fill(0);
    expect(packing.order).toEqual(untouched.order);
    packing.order.fill(0);
    expect(packing.bins).toEqual(untouched.bins);
  }
});

test("changing the values after the call does not change a large packing", () => {
  const values = [..."WWBY".repeat(300)];
  const [packing, expected] = [pack(values), pack(values).bins];
  values.fill("G");
  expect(packing.bins).toEqual(expected);
});

test("changing what a run returned does not change the run", () => {
  for (const input of ["WWBYA", [..."WWBYA"]]) {
    const [run, untouched] = [record(input), record(input)];
    const last = run.stepCount - 1;
    run.colors.sort();
    run.phases.length = 0;
    run.frame(last).bins[0].reverse();
    run.step(last).action.kind = "changed";
    expect(run.frame(last)).toEqual(untouched.frame(last));
    expect(run.step(last)).toEqual(untouched.step(last));
  }
});
