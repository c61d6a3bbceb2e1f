// What the browser tests share. Every test also fails on a console error or a request elsewhere.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { PAGE } from "../../../scripts/lib/product.js";
import { test as base } from "./shared-context.js";

export { expect };
export const ADDRESS = pathToFileURL(PAGE).href;
export const MILLION = { items: "630000 W, 200000 B, 100000 Y, 70000 G", capacity: 4 };
/** The opening example in Explain, since the bare address opens Run. */
export const EXPLAIN = { mode: "watch" };
export const INITIAL = "WBWB WYWG WBWY WGW W W W W";
export const CONDENSED = "WBW WYW WBWY WGW WBW WGW";

export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => {
      if (!/^(file:|data:|blob:|http:\/\/127\.0\.0\.1:)/.test(request.url()))
        faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const hashOf = (link) =>
  typeof link === "string" ? link : String(new URLSearchParams(link));

/** Loads the page afresh. `link` is its keys, or the text after #. */
export async function open(page, link = {}) {
  if (page.url() !== "about:blank") await page.goto("about:blank");
  await page.goto(`${ADDRESS}#${hashOf(link)}`);
  // `waitForFunction` would first load a script of Playwright's that is as large as ours.
  await page.evaluate(async () => {
    while (!document.querySelector("[data-stage] svg")) await new Promise(requestAnimationFrame);
  });
}

/** The bins as the paper writes them. It runs in the page. */
export function readBins(between = "") {
  const spell = (bin) =>
    [...bin.querySelectorAll("[data-color]")].map((square) => square.dataset.color).join(between);
  return [...document.querySelectorAll("[data-stage] [data-bin]")].map(spell).join(" ");
}

export const bins = (page, between) => page.evaluate(readBins, between);
export const caption = (page) => page.locator("[data-caption]");
export const title = (page) => page.locator("[data-heading] h2");
export const detail = (page) => page.locator("[data-heading] .detail");
export const fault = (page) => page.locator("[data-error]");
export const understood = (page) => page.locator("[data-understood]");
export const field = (page, name) => page.getByRole("textbox", { name, exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const spot = (page, name) => page.locator(`[data-spot=${name}]`);

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

export async function settled(page) {
  await page.evaluate(async () => {
    while (document.getAnimations().length > 0) await new Promise(requestAnimationFrame);
  });
}

/** Where everything on the stage really is, and the caption. */
export async function look(page) {
  await settled(page);
  return page.evaluate(() => {
    const place = (element) => {
      const { x, y, width } = element.getBoundingClientRect();
      return `${element.dataset.key} ${element.textContent} ${[x, y, width].map(Math.round)}`;
    };
    return [
      document.querySelector("[data-caption]").textContent,
      ...[...document.querySelectorAll("[data-key]")].map(place),
    ];
  });
}

/** More than any story or lesson has, so reaching it means that PageDown is stuck. */
const MOST_BEATS = 300;

/**
 * Presses PageDown until the story or lesson ends, calling `visit` on every beat. Returns the
 * captions. Two beats may share a caption, so the end is where "Next" is disabled.
 */
export async function walk(page, visit = async () => {}, frame = page) {
  const parts = frame.locator("[data-caption], [aria-label=Next]");
  const captions = [];
  await caption(frame).waitFor();
  while (captions.length < MOST_BEATS) {
    const [words, hasEnded] = await parts.evaluateAll((all) => [
      all.find((one) => one.matches("[data-caption]")).textContent,
      all.at(-1).ariaDisabled === "true",
    ]);
    captions.push(words);
    await visit(words);
    if (hasEnded) return captions;
    await page.keyboard.press("PageDown");
  }
  throw new Error(`PageDown never reaches the end. The last caption was: ${captions.at(-1)}`);
}

/** In the page: changes the text after #, and waits until the page has taken it. */
export function goToHash(hash) {
  return new Promise((resolve) => {
    addEventListener("hashchange", () => resolve(), { once: true });
    location.hash = hash;
  });
}

/** Follows a link without loading the page again. `link` is as for `open`. */
export const follow = (page, link) => page.evaluate(goToHash, hashOf(link));

/** Clicks, and returns the path of the file that comes of it. */
export async function saved(page, click) {
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 200_000 }),
    click(),
  ]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

export async function share(page, name) {
  if (!(await page.locator("#share").isVisible())) await button(page, "Share").click();
  await button(page, name).click();
}

/** Chooses from the Examples menu. `name` is how the entry starts. */
export async function example(page, name) {
  await button(page, "Examples").click();
  await page.locator("#examples button", { hasText: name }).click();
}

export const UNFOLD = "Every line, with values";

/** A host that knows nothing of wasm: the page under a sub-path, and `index` at the root. */
export async function host(index = "") {
  const server = createServer((request, response) => {
    response.setHeader("content-type", "text/html");
    response.end(request.url === "/course/week-3/" ? readFileSync(PAGE) : index);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  return `http://127.0.0.1:${server.address().port}`;
}

/** Three ways to choose something on the stage or press a button. */
export const HANDS = {
  mouse: (_, target) => target.click(),
  touch: (_, target) => target.tap(),
  async keyboard(page, target) {
    const element = await target.elementHandle();
    for (let tabs = 0; tabs < 80; tabs++) {
      if (await element.evaluate((one) => one === document.activeElement)) {
        return page.keyboard.press("Enter");
      }
      await page.keyboard.press("Tab");
    }
    throw new Error(`Tab never reaches ${target}`);
  },
};

export async function drag(page, from, to, how = "mouse") {
  const center = async (name) => {
    const { x, y, width, height } = await spot(page, name).boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  };
  const [start, end] = [await center(from), await center(to)];
  if (how === "mouse") {
    await page.mouse.move(start.x, start.y);
    await page.mouse.down();
    await page.mouse.move(end.x, end.y, { steps: 4 });
    return page.mouse.up();
  }
  const middle = { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
  await touch(page, start, middle, end);
}

/** A finger comes down at `start`, slides through the other points, and lifts. */
export async function touch(page, start, ...others) {
  const session = await page.context().newCDPSession(page);
  for (const [type, ...touchPoints] of [
    ["touchStart", start],
    ...others.map((point) => ["touchMove", point]),
    ["touchEnd"],
  ]) {
    await session.send("Input.dispatchTouchEvent", { type, touchPoints });
  }
}
