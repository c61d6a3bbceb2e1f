// What the page asks of the wasm for its fields, its table preview and its CSV files.
import { expect, test } from "@playwright/test";
import init from "../../lib/index.js";
import { capacityNumber, previewTable, toCsv } from "../../pkg/colored_bins.js";

const preview = (text, settings = {}) => previewTable(text, settings);

test.beforeAll(init);

test("a table shows its first rows and the settings that were guessed", () => {
  const rows = Array.from({ length: 7 }, (_, at) => `"Song, ${at}";rock;2`);
  expect(preview(["title;genre;count", ...rows].join("\n"))).toMatchObject({
    columns: [{ name: "title" }, { name: "genre" }, { name: "count" }],
    rows: [0, 1, 2, 3, 4].map((at) => [`Song, ${at}`, "rock", "2"]),
    rowCount: 7,
    delimiter: ";",
    delimiters: [";", ",", " "],
    header: true,
    colorColumn: { value: "genre" },
    countColumn: { value: "count" },
    reading: "counts",
  });
});

test("a table that is refused has a preview too", () => {
  const doubtful = preview("song,mood,key\nHelp,glad,A\nAngie,sad,A");
  expect([doubtful.columns.length, doubtful.colorColumn]).toEqual([3, undefined]);
  expect(preview("weight,color\n4,red\n4,blue").rowCount).toBe(2);
  expect(preview("fox: red\nowl: blue").delimiters).toContain(":");
  expect(preview(`${"# (a\n".repeat(12)}${"fox\tred\n".repeat(5)}`).delimiters).toContain("\t");
  expect(preview("1: red\nb: blue").delimiters).toContain(":");
});

test("settings that were given replace the guess", () => {
  const text = "fox - red\nowl - blue\nbee - red";
  expect(preview(text)).toMatchObject({ delimiter: "\n", header: false, rowCount: 3 });
  expect(preview(`Items:\n${text}`)).toMatchObject({ header: true, rowCount: 3 });
  expect(preview(text, { delimiter: " - ", header: false, column: "2" })).toMatchObject({
    rows: [
      ["fox", "red"],
      ["owl", "blue"],
      ["bee", "red"],
    ],
    header: false,
    colorColumn: { value: "2" },
    reading: "names",
  });
});

test("typed letters, names and counts have no preview", () => {
  const lines = ["rock\njazz\nrock", "12 W\n3 B", "12 W\n3 B 4", "My list\n\nrock, jazz, pop"];
  for (const text of ["", "WWB", "rock, jazz", ...lines]) {
    expect(preview(text), text).toBeUndefined();
  }
});

test("a capacity gives its number, whatever digits it is typed in", () => {
  expect(["４", " 12 ", "٣"].map(capacityNumber)).toEqual([4, 12, 3]);
  expect(["none", "0", "x"].map(capacityNumber)).toEqual([undefined, undefined, undefined]);
});

test("no cell of the page's own CSV files, such as the marks, runs as a formula", () => {
  expect(toCsv([["=A1", "x;=1+1;y", "-2"]])).toBe(`'=A1,"x;'=1+1;y",-2\r\n`);
});
