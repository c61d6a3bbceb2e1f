import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { PACK } from "../../../www/words/exercises.js";
import { frameFor, readDeck, serveDeck } from "../helpers/hosts.js";
import { ADDRESS, CONDENSED, readBins } from "../helpers/page.js";
import { KEYS, test } from "../helpers/webkit.js";

const readCaption = () => document.querySelector("[data-caption]")?.textContent;

test("WebKit walks the story to its end", async ({ webkit }) => {
  await webkit.goto(ADDRESS);
  await expect.poll(() => webkit.evaluate(readCaption)).toBeTruthy();
  const seen = [];
  let before;
  do {
    before = await webkit.evaluate(readCaption);
    await webkit.press(KEYS.PageDown);
    seen.push(await webkit.evaluate(readBins));
  } while ((await webkit.evaluate(readCaption)) !== before);
  expect(seen).toContain(CONDENSED);
});

test("WebKit gives a teacher's lesson, and lists a table's rows", async ({ webkit }) => {
  const plan = "part: One\nitems: WWB\ncapacity: 2\nask: Why?\npart: Two\nsay: Because of [B].";
  await webkit.goto(`${ADDRESS}#${new URLSearchParams({ plan })}`);
  await expect.poll(() => webkit.evaluate(readCaption)).toBe("Why?");
  await webkit.press(KEYS.PageDown);
  await expect.poll(() => webkit.evaluate(readCaption)).toBe("Because of B.");

  const items = "song,genre\nHelp,rock\nRain,rock\nBlue,jazz";
  await webkit.goto(`${ADDRESS}#${new URLSearchParams({ items, capacity: 3, step: "end" })}`);
  const readRows = () => document.querySelector(".row-list")?.textContent;
  await expect.poll(() => webkit.evaluate(readRows)).toMatch(/Help.*Blue.*Rain/s);
});

test("WebKit finishes a packing by hand", async ({ webkit }) => {
  await webkit.goto(`${ADDRESS}#items=WWWBY&capacity=3&mode=pack`);
  for (const [bin, piles] of Object.entries({ 1: [1, 2, 1], 2: [1, 3] })) {
    for (const pile of piles) {
      await webkit.click(`[data-spot=pile-${pile}]`);
      await webkit.click(`[data-spot=bin-${bin}]`);
    }
  }
  const readTitle = () => document.querySelector("[data-heading] h2").textContent;
  await expect.poll(() => webkit.evaluate(readTitle)).toBe(PACK.optimal(2));
  expect(await webkit.evaluate(readBins)).toBe("WBW WY");
});

test("in WebKit the clicker goes into our slide and out, with the lines that the docs give", async ({
  webkit,
}) => {
  const docs = readFileSync(new URL("../../../docs/links.md", import.meta.url), "utf8");
  const [lines] = docs.match(/^function focusFrame.*?(?=^```)/ms);
  // A key that comes before the frame has started is lost, so this waits for its first message.
  const script = `${lines} addEventListener("message", () => { window.hasFrame = true; });`;
  await webkit.goto(await serveDeck(await frameFor("mode=pack&embed=1"), script));
  await expect
    .poll(() => webkit.evaluate(() => window.Reveal.isReady() && window.hasFrame), {
      timeout: 30_000,
    })
    .toBe(true);
  for (const state of ["1 frame", "2 deck", "3 deck"]) {
    await webkit.press(KEYS.PageDown);
    await expect.poll(() => webkit.evaluate(readDeck)).toBe(state);
  }
});
