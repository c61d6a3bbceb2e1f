// Playwright drives only its own build of Firefox, so this one goes through Puppeteer.
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { findBrowser } from "../../scripts/lib/browsers.js";
import { ADDRESS, CONDENSED, readBins } from "./page.js";

test("Firefox plays the Condense example to its end", async () => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findBrowser("firefox"),
    timeout: 90_000,
  });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.setViewport({ width: 1366, height: 768 });
    await page.goto(ADDRESS);
    await page.waitForSelector("[data-stage] svg");
    await page.select(".speed", "4");
    await page.keyboard.press(" ");
    await page.waitForSelector("[aria-label=Pause]");
    await page.waitForSelector("[aria-label=Play]", { timeout: 90_000 });
    expect(await page.evaluate(readBins)).toBe(CONDENSED);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
