// Key figures are held to the SVG files in tests/figures/, so that none changes unnoticed.
// After a change that is meant, run this with `--update-snapshots`, and look at the files.
import { expect, open, press, test } from "../helpers/page.js";
import { advance, stopClock } from "../helpers/play.js";

test.use({ reducedMotion: "reduce" });

const ODD = { items: "WWWWWWWWBBYGBYG", capacity: 5 };
const FIGURES = {
  question: {},
  surplus: { step: 2 },
  way: { step: 3 },
  "wasted-separator": { step: 7, show: "why" },
  merge: { step: 24 },
  result: { mode: "run", step: "end" },
  "one-bin-fewer": { step: "end", show: "outside" },
  "three-shapes": { step: "end", show: "shape-3" },
  map: { step: "end", show: "map" },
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

async function openFigure(page, link) {
  await open(page, { ...link, embed: 1 });
  // So that a change to the page around the stage changes no file.
  await page.addStyleTag({ content: "[data-stage] { width: 960px; height: 500px }" });
  const svg = page.locator('[data-stage] svg[viewBox="0 0 960 500"]');
  await svg.waitFor();
  return svg;
}

for (const [name, link] of Object.entries(FIGURES)) {
  test(`the figure ${name} is as stored`, async ({ page }) => {
    const svg = await openFigure(page, link);
    expect(await svg.evaluate(asFile)).toMatchSnapshot(`${name}.svg`);
  });
}

/** In the page: a copy with its styles rounded, and with what moves in layers of its own. */
function heldFrame(svg) {
  const copy = svg.cloneNode(true);
  for (const layer of document.querySelectorAll("[data-shrinking] > *, [data-flying] > *")) {
    const group = copy.appendChild(document.createElementNS(svg.namespaceURI, "g"));
    group.style.transform = layer.style.transform;
    group.append(...layer.querySelector("svg").cloneNode(true).children);
  }
  const rounded = (text) => text.replace(/-?\d+\.\d+/g, (number) => Number(number).toFixed(2));
  for (const element of copy.querySelectorAll("[style]"))
    element.setAttribute("style", rounded(element.getAttribute("style")));
  return copy;
}

test("three frames from the middle of a merge are as stored", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  const svg = await openFigure(page, { mode: "run", step: 23 });
  await stopClock(page);
  await press(page, "PageDown");
  for (const [name, ms] of [
    ["x-flies", 1040],
    ["y-flies", 880],
    ["bin-goes", 560],
  ]) {
    await advance(page, ms);
    const frame = await svg.evaluateHandle(heldFrame);
    expect(await frame.evaluate(asFile)).toMatchSnapshot(`merge-${name}.svg`);
  }
});
