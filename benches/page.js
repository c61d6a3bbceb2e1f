// Times the built page in Chromium.
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../scripts/lib/browsers.js";
import { PAGE } from "../scripts/lib/product.js";
import { median } from "./timing.js";

const VIEWPORT = { width: 1366, height: 768 };
const ANY_SHAPE = "[data-stage] [data-key]";
const MILLION = "630000 W, 200000 B, 100000 Y, 70000 G";
const FIVE_HUNDRED = "315 W, 100 B, 50 Y, 35 G";
const TWO_HUNDRED = "126 W, 40 B, 20 Y, 14 G";
const SIXTY = "40 W, 10 B, 6 Y, 4 G";
/** It stands for a school laptop or a phone. */
const SLOWDOWN = 4;
const ABOUT_SIXTY = "35 W, 10 B, 6 Y, 4 G";

/** @typedef {"jump" | "change" | "drag"} Action */

/**
 * In the page: for each of many actions, the time from the start of a frame until it is painted.
 * @param {Action} action
 */
async function paintTimes(action) {
  const scrubber = /** @type {HTMLInputElement} */ (document.querySelector(".scrubber input"));
  /** @type {Record<typeof action, (round: number) => void>} */
  const actions = {
    jump(round) {
      scrubber.value = String((round * 6173) % Number(scrubber.max));
      scrubber.dispatchEvent(new Event("input"));
    },
    // Ten up and ten down, so that the problem stays about its size.
    change(round) {
      const key = round % 20 < 10 ? "+" : "-";
      dispatchEvent(new KeyboardEvent("keydown", { key, repeat: round > 0 }));
    },
    // The benchmark holds the mouse down on the map, which has 60 rows and 61 columns.
    drag(round) {
      const map = /** @type {HTMLElement} */ (document.querySelector("[data-map]"));
      const { left, bottom, width, height } = map.getBoundingClientRect();
      const along = Math.abs((round % 40) - 20);
      const [clientX, clientY] = [
        left + (width * (10.5 + along)) / 61,
        bottom - (height * (49.5 - along)) / 60,
      ];
      map.dispatchEvent(new PointerEvent("pointermove", { pointerId: 1, clientX, clientY }));
    },
  };
  const times = [];
  for (let round = 0; round < 200; round++) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    actions[action](round);
    // A message posted during a frame arrives once its layout and paint are done.
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
    times.push(performance.now() - start);
  }
  return times;
}

/** In the page: plays to the end, and gives the time between each frame and the next. */
async function frameGaps() {
  const play = /** @type {HTMLElement} */ (document.querySelector(".play"));
  play.click();
  const gaps = [];
  let last = await new Promise(requestAnimationFrame);
  while (play.ariaLabel === "Pause") {
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - last);
    last = now;
  }
  return gaps;
}

/**
 * In the page, before its own script: the time from navigation until `shape` is first painted.
 * @param {string} shape
 */
function watchForFirstPicture(shape) {
  const painted = new Promise((resolve) => {
    const check = () => {
      if (!document.querySelector(shape)) requestAnimationFrame(check);
      // A timer set during a frame runs once that frame is painted.
      else setTimeout(() => resolve(performance.now()));
    };
    requestAnimationFrame(check);
  });
  Object.assign(window, { painted });
}

/** Each round starts a new browser, so that no compiled code is cached. @param {string} hash */
async function firstPicture(hash) {
  const times = [];
  for (let round = 0; round < 5; round++) {
    const browser = await chromium.launch(chromiumOptions());
    const page = await browser.newPage({ viewport: VIEWPORT });
    await page.addInitScript(watchForFirstPicture, ANY_SHAPE);
    await page.goto(`${pathToFileURL(PAGE)}#${hash}`);
    await page.waitForSelector(ANY_SHAPE);
    times.push(Number(await page.evaluate("painted")));
    await browser.close();
  }
  return median(times);
}

export async function measureFirstPicture() {
  return {
    opening: await firstPicture(""),
    million: await firstPicture(`${new URLSearchParams({ items: MILLION, capacity: "4" })}`),
  };
}

export async function measurePage() {
  const browser = await chromium.launch(chromiumOptions());
  /** @param {Record<string, string>} link @param {Action | "slowly"} [action] or else it plays */
  async function on(link, action) {
    const page = await browser.newPage({ viewport: VIEWPORT });
    await page.goto(`${pathToFileURL(PAGE)}#${new URLSearchParams({ capacity: "4", ...link })}`);
    await page.waitForSelector("[data-stage]");
    if (action === "drag") await page.hover("[data-map]").then(() => page.mouse.down());
    if (action === "slowly") {
      const session = await page.context().newCDPSession(page);
      await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
    }
    const values = await (action && action !== "slowly"
      ? page.evaluate(paintTimes, action)
      : page.evaluate(frameGaps));
    await page.close();
    return values;
  }
  /** A frame is late once it has missed its turn. @param {number[]} gaps */
  const playback = (gaps) => ({
    onTime: gaps.filter((gap) => gap < 1.5 * (1000 / 60)).length / gaps.length,
    longest: Math.max(...gaps),
    seconds: gaps.reduce((sum, gap) => sum + gap, 0) / 1000,
  });

  const results = {
    version: browser.version(),
    jump: median(await on({ items: MILLION }, "jump")),
    jumpInOneBin: median(
      await on({ items: "400000 W, 300000 B, 300000 Y", capacity: "none" }, "jump"),
    ),
    change: median(await on({ items: ABOUT_SIXTY, mode: "run", step: "end" }, "change")),
    drag: median(await on({ items: SIXTY, mode: "run", step: "end" }, "drag")),
    slowRun: playback(await on({ items: SIXTY, mode: "run" }, "slowly")),
    run: playback(await on({ items: TWO_HUNDRED, mode: "run" })),
    fiveHundred: playback(await on({ items: FIVE_HUNDRED })),
    million: playback(await on({ items: MILLION })),
  };
  await browser.close();
  return results;
}
