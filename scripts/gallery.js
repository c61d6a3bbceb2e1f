// Writes contact sheets of the built page into gallery/, for judging pictures that no test can.
// `npm run gallery -- odd` writes only the sheets whose name holds that word.
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromiumOptions, installBrowser } from "./lib/browsers.js";
import { build, PAGE } from "./lib/product.js";
import { root, say } from "./lib/shell.js";

/** Each with the number of columns and of pictures on one sheet. */
const SCREENS = {
  projector: { width: 1366, height: 768, columns: 3, perSheet: 12 },
  small: { width: 1024, height: 768, columns: 4, perSheet: 12 },
  phone: { width: 390, height: 844, columns: 7, perSheet: 14 },
  zoomed: { width: 683, height: 384, columns: 3, perSheet: 12 },
};

const manyColors = Array.from({ length: 40 }, (_, at) => `${1 + (at % 3)} "team ${at + 1}"`);
const PROBLEMS = {
  condense: ["12 W, 3 B, 2 Y, 2 G", "4"],
  "p-bin": ["22 red, 6 blue, 4 green", "8"],
  odd: ["11 W, 4 B, 4 Y", "5"],
  "odd-runs-out": ["40 rock, 9 jazz, 5 pop", "7"],
  spares: ["4 W, 4 B, 4 Y, 3 G", "none"],
  surplus: ["35 W, 15 B, 10 Y", "none"],
  "one-bin": ["20 W, 12 B, 8 Y", "none"],
  split: ["20 W, 20 B, 15 Y", "12"],
  "long-bins": ["120 W, 50 B, 30 Y", "30"],
  "many-bins": ["170 W, 20 B, 10 Y", "4"],
  "many-colors": [manyColors.join(", "), "9"],
  window: ["3000 W, 1200 B, 800 Y", "6"],
};

/** The stories that are shown beat by beat. Every problem's result is shown on every screen too. */
const STORIES = /** @type {const} */ ([
  ["condense", "projector"],
  ["odd", "projector"],
  ["spares", "small"],
  ["long-bins", "small"],
  ["many-colors", "small"],
  ["window", "projector"],
  ["p-bin", "phone"],
  ["surplus", "phone"],
  ["split", "zoomed"],
  ["odd-runs-out", "zoomed"],
]);

const folder = join(root, "gallery");
const only = process.argv[2] ?? "";
await build();
installBrowser("chromium");
const { chromium } = await import("@playwright/test");
const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage({ reducedMotion: "reduce" });

/** @param {keyof typeof SCREENS} screen @param {string[]} problem @param {string} step */
async function open(screen, [items = "", capacity = ""], step) {
  await page.setViewportSize(SCREENS[screen]);
  await page.goto("about:blank");
  await page.goto(`${pathToFileURL(PAGE)}#${new URLSearchParams({ items, capacity, step })}`);
  await page.waitForSelector("[data-stage] svg");
}

/** @param {string} name @param {keyof typeof SCREENS} screen @param {Buffer[]} pictures */
async function writeSheets(name, screen, pictures) {
  const { columns, perSheet } = SCREENS[screen];
  await page.goto("about:blank");
  await page.setViewportSize({ width: 1800, height: 100 });
  for (let first = 0; first < pictures.length; first += perSheet) {
    const images = pictures
      .slice(first, first + perSheet)
      .map((png) => `<img width="100%" src="data:image/png;base64,${png.toString("base64")}">`);
    const style = `margin:0;background:#555;display:grid;grid:auto/repeat(${columns},1fr);gap:6px`;
    await page.setContent(`<body style="${style}">${images.join("")}`);
    const path = join(folder, `${name}-${first / perSheet + 1}.png`);
    await page.screenshot({ path, fullPage: true });
  }
}

if (!only) rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const screen of /** @type {(keyof typeof SCREENS)[]} */ (Object.keys(SCREENS))) {
  if (!`results-${screen}`.includes(only)) continue;
  const pictures = [];
  for (const problem of Object.values(PROBLEMS)) {
    await open(screen, problem, "end");
    pictures.push(await page.screenshot());
  }
  await writeSheets(`results-${screen}`, screen, pictures);
}
for (const [name, screen] of STORIES) {
  if (!`${name}-${screen}`.includes(only)) continue;
  await open(screen, PROBLEMS[name], "0");
  const pictures = [await page.screenshot()];
  while (await page.getByRole("button", { name: "Next step" }).isEnabled()) {
    await page.keyboard.press("PageDown");
    pictures.push(await page.screenshot());
  }
  await writeSheets(`${name}-${screen}`, screen, pictures);
}
await browser.close();
say("Wrote gallery/");
