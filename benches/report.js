// Prints the benchmark as the Markdown table of docs/performance.md.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { gzipSync } from "node:zlib";
import { PAGE } from "../scripts/lib/product.js";
import { measureForms } from "./forms.js";
import { measureFirstPicture, measurePage } from "./page.js";
import { measureSolver } from "./solver.js";

/** @typedef {{ text: string, holds: (value: number) => boolean }} Target */

/** @param {number} limit @returns {Target} */
const atMost = (limit) => ({ text: `at most ${limit}`, holds: (value) => value <= limit });
/** @param {number} limit @returns {Target} */
const atLeast = (limit) => ({ text: `at least ${limit}`, holds: (value) => value >= limit });

/** @param {string[]} cells */
const print = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** @param {string} what @param {number[]} values @param {string} unit @param {Target} [target] */
function row(what, values, unit, target) {
  const ends = [Math.min(...values), Math.max(...values)].map((value) => value.toFixed(1));
  const measured = [...new Set(ends)].join(" to ") + unit;
  if (!target) return print(what, "", measured, "");
  const held = values.filter(target.holds).length;
  const missed = held === 0 ? "no" : `in ${held} of ${values.length} cases`;
  print(what, target.text + unit, measured, held === values.length ? "yes" : missed);
}

const letters = await measureSolver();
const forms = await measureForms();
const firstPicture = await measureFirstPicture();
const page = await measurePage();

/** @param {(result: (typeof letters)[number]) => number} measure */
const each = (measure) => letters.map(measure);

const machine = `${cpus().length} cores of ${cpus()[0]?.model}`;
console.log(`${machine}, Node ${process.versions.node}, Chromium ${page.version}\n`);
print("what, at 10⁶ items unless it says", "target", "measured", "holds");
print("---", "---", "---", "---");
row(
  "`pack` on letters",
  each(({ ms }) => ms.pack),
  " ms",
);
row(
  "`pack` on letters against the floor",
  each(({ ms }) => ms.pack / ms.floor),
  "×",
  atMost(3),
);
row(
  "plain JS against `pack` on letters",
  each(({ ms }) => ms.plain / ms.pack),
  "×",
);
row(
  "`pack` on the five forms below",
  forms.map(({ ms }) => ms.pack),
  " ms",
);
for (const { name, ms } of forms) {
  row(`\`pack\` on ${name} against a JS tally`, [ms.pack / ms.plain], "×", atMost(2));
}
row(
  "recording against the floor",
  each(({ ms }) => ms.record / ms.floor),
  "×",
  atMost(10),
);
row(
  "recording, peak memory an item",
  each(({ bytes }) => bytes),
  " B",
  atMost(64),
);
for (const [what, growth] of Object.entries({
  "`pack` time": each(({ ms }) => ms.pack / ms.packSmall / 10),
  "recording time": each(({ ms }) => ms.record / ms.recordSmall / 10),
  memory: each(({ bytes, bytesSmall }) => bytes / bytesSmall),
})) {
  row(`${what} an item, 10⁶ against 10⁵`, growth, "×", atMost(1.5));
}
row("the first picture of the opening example", [firstPicture.opening], " ms");
row("the first picture of 10⁶ items", [firstPicture.million], " ms");
row("a jump, drawn, at L = 4", [page.jump], " ms", atMost(16.7));
row("a jump, drawn, in one bin", [page.jumpInOneBin], " ms", atMost(16.7));
row("a change, drawn, at 55 to 65 items", [page.change], " ms", atMost(16.7));
row("a cell of the map, dragged to, at 60 items", [page.drag], " ms", atMost(16.7));
row(
  "frames on time, Run of 60 items, CPU slowed 4×",
  [page.slowRun.onTime * 100],
  "%",
  atLeast(95),
);
row("the longest frame of that run", [page.slowRun.longest], " ms", atMost(150));
row("its longest frame while a square is in the air", [page.slowRun.longestInFlight], " ms");
row("frames on time, Run of 200 items", [page.run.onTime * 100], "%", atLeast(95));
row("frames on time, explaining 500 items", [page.fiveHundred.onTime * 100], "%", atLeast(95));
row("frames on time, explaining 10⁶ items", [page.million.onTime * 100], "%");
row("Run of 200 items, to its result", [page.run.seconds], " s", atMost(60));
row("explaining 500 and 10⁶ items", [page.fiveHundred.seconds, page.million.seconds], " s");
row(
  "`dist/colored-bins.html`, gzipped",
  [gzipSync(readFileSync(PAGE)).length / 1000],
  " KB",
  atMost(480),
);
