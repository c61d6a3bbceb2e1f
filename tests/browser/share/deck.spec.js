// The page on a slide of a real reveal.js deck, driven by a clicker.
import { copyEmbedCode, frameFor, readDeck, serveDeck, serveQuartoDeck } from "../helpers/hosts.js";
import { button, caption, expect, press, test, walk } from "../helpers/page.js";

test.use({ reducedMotion: "reduce" });

const SMALL = "items=WWB&capacity=3";

const expectDeck = (page, state) => expect.poll(() => page.evaluate(readDeck)).toBe(state);

async function openDeck(page, code, slide = "") {
  await page.goto((await serveDeck(code)) + slide);
  await page.waitForFunction(() => window.Reveal.isReady());
  return page.frameLocator("iframe");
}

/** Playwright aims wrongly inside a frame that the deck has scaled, so this aims from outside. */
async function clickInFrame(page, frame) {
  await caption(frame).waitFor();
  await page.locator("iframe").click({ position: { x: 20, y: 20 } });
}

for (const [onward, back, source, mode = "watch"] of [
  ["PageDown", "PageUp", "src"],
  ["PageDown", "PageUp", "src", "run"],
  ["ArrowRight", "ArrowLeft", "src"],
  ["PageDown", "PageUp", "data-src"],
]) {
  test(`${onward} and ${back} alone go into ${mode} and out, with ${source}`, async ({ page }) => {
    const code = (await copyEmbedCode(page, `${SMALL}&mode=${mode}`)).replace("src=", `${source}=`);
    const frame = await openDeck(page, code);
    await press(page, onward);
    await expectDeck(page, "1 frame");
    await caption(frame).waitFor();
    await press(page, back);
    await expectDeck(page, "0 deck");
    // The deck unloads a lazy frame. Coming back before that is done would never load it again.
    if (source === "data-src") await caption(frame).waitFor({ state: "detached" });

    await press(page, onward);
    await expectDeck(page, "1 frame");
    expect((await walk(page, undefined, frame)).length).toBeGreaterThan(3);
    await expectDeck(page, "1 frame");
    await press(page, onward);
    await expectDeck(page, "2 deck");
    await press(page, onward);
    await expectDeck(page, "3 deck");
    await press(page, back, back);
    await expectDeck(page, "1 frame");
  });
}

test("a deck that opens on our slide gives it the clicker", async ({ page }) => {
  await openDeck(page, await copyEmbedCode(page, SMALL), "#/1");
  await expectDeck(page, "1 frame");
});

test("the clicker leaves an exercise both ways", async ({ page }) => {
  for (const [exercise, ...presses] of [
    ["mode=pack", ["PageDown", 1, 2], ["ArrowLeft", 2, 0]],
    ["mode=predict&answers=0", ["PageDown", 1, 2], ["PageUp", 2, 0]],
  ]) {
    for (const [key, times, slide] of presses) {
      const frame = await openDeck(page, await frameFor(`${SMALL}&${exercise}&embed=1`), "#/1");
      await clickInFrame(page, frame);
      await press(page, ...Array(times).fill(key));
      await expectDeck(page, `${slide} deck`);
    }
  }
});

test("play stops when the slide goes, with the embed code of version 0.1.0 too", async ({
  page,
}) => {
  const frame = await openDeck(page, await frameFor("embed=1"), "#/1");
  await clickInFrame(page, frame);
  await press(page, " ");
  await expect(button(frame, "Pause")).toBeVisible();
  await page.evaluate(() => window.Reveal.next());
  await expectDeck(page, "2 deck");
  await expect(frame.locator("[aria-label=Play]")).toHaveCount(1);
});

test("in a deck of stacked slides, the arrows lead to the slides beside ours", async ({ page }) => {
  for (const [key, step, place] of [
    ["ArrowRight", "end&show=map", [0, 2]],
    ["ArrowLeft", "0", [0, 0]],
  ]) {
    await page.goto(`${await serveQuartoDeck(await frameFor(`step=${step}&embed=1`))}#/0/1`);
    await expectDeck(page, "0 frame");
    await caption(page.frameLocator("iframe")).waitFor();
    await press(page, key);
    await expectDeck(page, "0 deck");
    const { h, v } = await page.evaluate(() => window.Reveal.getIndices());
    expect([h, v]).toEqual(place);
  }
});

test("the clicker's blank-screen key blanks the deck, and brings it back", async ({ page }) => {
  await openDeck(page, await frameFor("embed=1"), "#/1");
  await expectDeck(page, "1 frame");
  for (const key of [".", "b"]) {
    for (const isBlank of [true, false]) {
      await press(page, key);
      await expect.poll(() => page.evaluate(() => window.Reveal.isPaused())).toBe(isBlank);
    }
  }
});

const isBlank = (page) => page.evaluate(() => window.Reveal.isPaused());

test("a blank deck holds the story still, and B blanks it even where B is a color", async ({
  page,
}) => {
  for (const mode of ["watch", "pack"]) {
    const frame = await openDeck(page, await frameFor(`${SMALL}&mode=${mode}&embed=1`), "#/1");
    await expectDeck(page, "1 frame");
    const before = await caption(frame).textContent();
    await press(page, "b");
    await expect.poll(() => isBlank(page)).toBe(true);
    await press(page, "PageDown", "w", "b");
    await expect.poll(() => isBlank(page)).toBe(false);
    await expect(caption(frame)).toHaveText(before);
    await press(page, mode === "pack" ? "2" : "PageDown");
    await expect(caption(frame)).not.toHaveText(before);
  }
});

test("a frame inside a fragment gets the clicker when it appears", async ({ page }) => {
  const code = `<div class="fragment">${await frameFor(`${SMALL}&embed=1`)}</div>`;
  const frame = await openDeck(page, code, "#/1");
  await caption(frame).waitFor({ state: "attached" });
  for (const [key, state] of [
    ["PageDown", "1 frame"],
    ["PageUp", "1 deck"],
    ["PageDown", "1 frame"],
  ]) {
    await press(page, key);
    await expectDeck(page, state);
  }
  expect((await walk(page, undefined, frame)).length).toBeGreaterThan(3);
  await press(page, "PageDown");
  await expectDeck(page, "2 deck");
});
