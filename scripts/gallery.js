// Writes contact sheets of the built page into gallery/, for judging pictures that no test can.
// A story is a filmstrip, with a line of five frames for each press.
// `npm run gallery -- odd` writes only the sheets whose name holds that word.
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromiumOptions, installBrowser } from "./lib/browsers.js";
import { filmstrip, MOMENTS } from "./lib/filmstrip.js";
import { build, PAGE } from "./lib/product.js";
import { root, say } from "./lib/shell.js";

/** Each with the number of results on a line, and of presses on a sheet. */
const SCREENS = {
  projector: { width: 1366, height: 768, columns: 3, presses: 8 },
  small: { width: 1024, height: 768, columns: 4, presses: 6 },
  phone: { width: 390, height: 844, columns: 6, presses: 8 },
  zoomed: { width: 683, height: 384, columns: 3, presses: 8 },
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

/** The stories that are filmed. Every problem's result is shown on every screen too. */
const FILMED = /** @type {const} */ (["p-bin", "odd", "spares", "surplus", "split", "window"]);
const STORIES = {
  "run-opening": {},
  ...Object.fromEntries(
    FILMED.map((name) => [`run-${name}`, { ...linkTo(PROBLEMS[name]), mode: "run" }]),
  ),
  opening: { mode: "watch" },
  lesson: { lesson: "start" },
  ...Object.fromEntries(FILMED.map((name) => [name, linkTo(PROBLEMS[name])])),
};

/** @param {string[]} problem */
function linkTo([items = "", capacity = ""]) {
  return { items, capacity };
}

const folder = join(root, "gallery");
const only = process.argv[2] ?? "";
await build();
installBrowser("chromium");
const { chromium } = await import("@playwright/test");
const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage();

/** @param {keyof typeof SCREENS} screen @param {Record<string, string>} link */
async function open(screen, link) {
  await page.setViewportSize(SCREENS[screen]);
  await page.goto("about:blank");
  await page.goto(`${pathToFileURL(PAGE)}#${new URLSearchParams(link)}`);
  await page.waitForSelector("[data-stage] svg");
}

/** @param {string} name @param {Buffer[]} pictures @param {number} columns */
async function writeSheets(name, pictures, columns, perSheet = pictures.length) {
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
    await open(screen, { ...linkTo(problem), mode: "run", step: "end" });
    pictures.push(await page.screenshot());
  }
  await writeSheets(`results-${screen}`, pictures, SCREENS[screen].columns);
}
for (const [name, link] of Object.entries(STORIES)) {
  for (const screen of /** @type {const} */ (["projector", "phone"])) {
    if (!`${name}-${screen}`.includes(only)) continue;
    await open(screen, link);
    const frames = [];
    while (await page.getByRole("button", { name: "Next", exact: true }).isEnabled()) {
      frames.push(...(await filmstrip(page, "PageDown")));
    }
    const { length } = MOMENTS;
    // A phone's frames are narrow, so two presses share a line.
    const columns = screen === "phone" ? 2 * length : length;
    await writeSheets(`${name}-${screen}`, frames, columns, SCREENS[screen].presses * length);
  }
}
await browser.close();
say("Wrote gallery/");
