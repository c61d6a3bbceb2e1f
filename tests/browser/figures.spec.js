// A dozen key figures are held to the SVG files in tests/figures/, so that none changes unnoticed.
// After a change that is meant, run this with `--update-snapshots`, and look at the files.
import { expect, open, test } from "./page.js";

test.use({ reducedMotion: "reduce" });

const ODD = { items: "WWWWWWWWBBYGBYG", capacity: 5 };
const FIGURES = {
  question: {},
  surplus: { step: 2 },
  way: { step: 3 },
  "wasted-separator": { step: 7, show: "why" },
  merge: { step: 24 },
  "one-bin-fewer": { step: "end", show: "outside" },
  "three-shapes": { step: "end", show: "map" },
  comparison: { step: "end", show: "first-fit" },
  countdown: { ...ODD, step: 8, show: "why" },
  cuts: { items: "WWWWBBBYY", capacity: 3, step: 13 },
  lying: { items: "35 W, 15 B, 10 Y", capacity: 20, step: "end" },
  pack: { mode: "pack", packing: "010-02" },
};

/** It runs in the page. A line for each sprite makes a change easy to read. */
function asFile(svg) {
  return new XMLSerializer()
    .serializeToString(svg)
    .replace(/<!--.*?-->| class=""/g, "")
    .replace(/(?=<g )|$/g, "\n");
}

for (const [name, link] of Object.entries(FIGURES)) {
  test(`the figure ${name} is as stored`, async ({ page }) => {
    await open(page, { ...link, embed: 1 });
    // The stage's own size depends on the machine's fonts.
    await page.addStyleTag({ content: "[data-stage] { width: 960px; height: 500px }" });
    const svg = page.locator('[data-stage] svg[viewBox="0 0 960 500"]');
    expect(await svg.evaluate(asFile)).toMatchSnapshot(`${name}.svg`);
  });
}
