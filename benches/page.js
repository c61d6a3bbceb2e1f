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

/** In the page: plays until all is still. Gives the ms of each frame, and whether a square flew in it. */
async function frameGaps() {
  const play = /** @type {HTMLElement} */ (document.querySelector(".play"));
  let last = await new Promise(requestAnimationFrame);
  play.click();
  const frames = [];
  while (play.ariaLabel === "Pause" || document.getAnimations().length > 0) {
    const isFlying = document.querySelector("[data-flying] > *") !== null;
    const now = await new Promise(requestAnimationFrame);
    frames.push({ ms: now - last, isFlying });
    last = now;
  }
  return frames;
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
  /** @param {Record<string, string>} link */
  async function open(link) {
    const page = await browser.newPage({ viewport: VIEWPORT });
    await page.goto(`${pathToFileURL(PAGE)}#${new URLSearchParams({ capacity: "4", ...link })}`);
    await page.waitForSelector("[data-stage]");
    // The first picture has a row of its own, so its work must not count here.
    await page.waitForTimeout(1000);
    return page;
  }
  /** @param {Record<string, string>} link @param {Action} action */
  async function repeated(link, action) {
    const page = await open(link);
    if (action === "drag") await page.hover("[data-map]").then(() => page.mouse.down());
    return median(await page.evaluate(paintTimes, action).finally(() => page.close()));
  }
  /** @param {Record<string, string>} link @param {number} rate how many times the CPU is slowed */
  async function played(link, rate = 1) {
    const page = await open(link);
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setCPUThrottlingRate", { rate });
    const frames = await page.evaluate(frameGaps).finally(() => page.close());
    return {
      // A frame is late once it has missed its turn.
      onTime: frames.filter(({ ms }) => ms < 1.5 * (1000 / 60)).length / frames.length,
      longest: Math.max(...frames.map(({ ms }) => ms)),
      longestInFlight: Math.max(...frames.map(({ ms, isFlying }) => (isFlying ? ms : 0))),
      seconds: frames.reduce((sum, { ms }) => sum + ms, 0) / 1000,
    };
  }

  const results = {
    version: browser.version(),
    jump: await repeated({ items: MILLION }, "jump"),
    jumpInOneBin: await repeated(
      { items: "400000 W, 300000 B, 300000 Y", capacity: "none" },
      "jump",
    ),
    change: await repeated({ items: ABOUT_SIXTY, mode: "run", step: "end" }, "change"),
    drag: await repeated({ items: SIXTY, mode: "run", step: "end" }, "drag"),
    slowRun: await played({ items: SIXTY, mode: "run" }, SLOWDOWN),
    run: await played({ items: TWO_HUNDRED, mode: "run" }),
    fiveHundred: await played({ items: FIVE_HUNDRED }),
    million: await played({ items: MILLION }),
  };
  await browser.close();
  return results;
}
