// Prints the benchmark as the Markdown tables of docs/performance.md.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { gzipSync } from "node:zlib";
import { PAGE } from "../scripts/lib/product.js";
import { measurePage } from "./page.js";
import { measureSolver } from "./solver.js";

/** @param {(string | number)[]} cells */
const row = (...cells) =>
  console.log(`| ${cells.map((c) => (typeof c === "number" ? c.toFixed(1) : c)).join(" | ")} |`);

/** @param {string[]} names */
function head(...names) {
  console.log();
  row(...names);
  row(...names.map(() => "---"));
}

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`);
head(
  "10⁶ letters",
  "floor, ms",
  "`pack`, ms",
  "× floor",
  "plain JS, ms",
  "× faster",
  "recording, ms",
  "× floor",
  "bytes an item",
);
const results = [];
for await (const result of measureSolver()) {
  const { name, ms, bytes } = result;
  row(
    name,
    ms.floor,
    ms.pack,
    ms.pack / ms.floor,
    ms.plain,
    ms.plain / ms.pack,
    ms.record,
    ms.record / ms.floor,
    bytes,
  );
  results.push(result);
}

const page = await measurePage();
head("what", "target", "measured", "holds");

/** @param {string} what @param {number[]} values @param {"at most" | "at least"} side @param {number} target @param {string} unit */
function verdict(what, values, side, target, unit) {
  const held = values.filter((value) =>
    side === "at most" ? value <= target : value >= target,
  ).length;
  const span = [
    ...new Set([Math.min(...values), Math.max(...values)].map((value) => value.toFixed(1))),
  ].join(" to ");
  const holds =
    held === values.length
      ? "yes"
      : values.length > 1
        ? `in ${held} of ${values.length} cases`
        : "no";
  row(what, `${side} ${target}${unit}`, span + unit, holds);
}

verdict(
  "`pack` against the floor",
  results.map(({ ms }) => ms.pack / ms.floor),
  "at most",
  3,
  "×",
);
verdict(
  "plain JS against `pack`",
  results.map(({ ms }) => ms.plain / ms.pack),
  "at least",
  20,
  "×",
);
verdict(
  "recording against the floor",
  results.map(({ ms }) => ms.record / ms.floor),
  "at most",
  10,
  "×",
);
verdict(
  "recording, peak memory an item",
  results.map(({ bytes }) => bytes),
  "at most",
  64,
  " B",
);
verdict(
  "`pack` time an item, 10⁶ against 10⁵",
  results.map(({ ms }) => ms.pack / ms.packSmall / 10),
  "at most",
  1.5,
  "×",
);
verdict(
  "recording time an item, 10⁶ against 10⁵",
  results.map(({ ms }) => ms.record / ms.recordSmall / 10),
  "at most",
  1.5,
  "×",
);
verdict(
  "memory an item, 10⁶ against 10⁵",
  results.map(({ bytes, bytesSmall }) => bytes / bytesSmall),
  "at most",
  1.5,
  "×",
);
verdict("a jump, drawn, 10⁶ items at L = 4", [page.jump], "at most", 16.7, " ms");
verdict("a jump, drawn, 10⁶ items in one bin", [page.jumpInOneBin], "at most", 16.7, " ms");
verdict("frames on time, playing 500 items", [page.fiveHundred.onTime * 100], "at least", 95, "%");
verdict(
  "`dist/colored-bins.html`, gzipped",
  [gzipSync(readFileSync(PAGE)).length / 1000],
  "at most",
  150,
  " KB",
);
console.log(
  `\nIn Chromium ${page.version}, 500 items played in ${page.fiveHundred.seconds.toFixed(0)} s, and a million in ${page.million.seconds.toFixed(0)} s with ${(page.million.onTime * 100).toFixed(0)}% of frames on time.`,
);
