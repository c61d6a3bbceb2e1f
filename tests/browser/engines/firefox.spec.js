// Playwright drives only its own build of Firefox, so this one goes through Puppeteer.
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { findBrowser } from "../../../scripts/lib/browsers.js";
import { captionAt } from "../helpers/captions.js";
import { frameFor, readDeck, serveDeck, servePage } from "../helpers/hosts.js";
import { ADDRESS, CONDENSED, readBins } from "../helpers/page.js";

/** Runs `use` on a page, with the preferences `extraPrefsFirefox`, and fails on any error in it. */
async function inFirefox(use, extraPrefsFirefox = {}) {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findBrowser("firefox"),
    extraPrefsFirefox,
    timeout: 90_000,
  });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.setViewport({ width: 1366, height: 768 });
    await use(page);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
}

// Firefox takes longer to start than either part takes to run.
test("Firefox plays the Condense example to its end, and a clicker goes into our slide and out", () =>
  inFirefox(async (page) => {
    await page.goto(ADDRESS);
    await page.waitForSelector("[data-stage] svg");
    await page.select(".speed", "4");
    await page.keyboard.press(" ");
    await page.waitForSelector("[aria-label=Pause]");
    await page.waitForSelector("[aria-label=Play]", { timeout: 90_000 });
    await page.waitForFunction(() => document.getAnimations().length === 0);
    expect(await page.$eval("[data-caption]", (one) => one.textContent)).toBe(
      captionAt({ mode: "run", step: "end" }),
    );
    expect(await page.evaluate(readBins)).toBe(CONDENSED);

    await page.goto(await serveDeck(await frameFor("mode=pack&embed=1")));
    await page.waitForFunction(() => window.Reveal.isReady());
    for (const state of ["1 frame", "2 deck", "3 deck"]) {
      await page.keyboard.press("PageDown");
      await expect.poll(() => page.evaluate(readDeck)).toBe(state);
    }
  }));

for (const [preference, outcome] of [
  ["privacy.resistFingerprinting", "Save an SVG instead"],
  ["privacy.fingerprintingProtection", "Asked the browser to save"],
]) {
  test(`with ${preference}, PNG says "${outcome}"`, () =>
    inFirefox(
      async (page) => {
        await page.goto(await servePage());
        await page.locator("button.share").click();
        await page.locator("#share ::-p-text(PNG)").click();
        const status = () => page.$eval("#share [role=status]", (line) => line.textContent);
        await expect.poll(status).toContain(outcome);
      },
      {
        [preference]: true,
        "browser.download.folderList": 2,
        "browser.download.dir": test.info().outputPath(),
      },
    ));
}
