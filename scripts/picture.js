// Makes the README's loop of one Condense merge, with the page's own Share → Animated GIF.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromiumOptions, installBrowser } from "./lib/browsers.js";
import { build, PAGE } from "./lib/product.js";
import { root, say } from "./lib/shell.js";

const LESSON = "part: Merge\nitems: 7 W, 2 B, 1 Y\ncapacity: 4\ntell: idea, merges";

await build();
installBrowser("chromium");
const { chromium } = await import("@playwright/test");
const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage();
await page.goto(`${pathToFileURL(PAGE)}#${new URLSearchParams({ plan: LESSON })}`);
const download = page.waitForEvent("download");
for (const name of ["Share", "Animated GIF"]) await page.getByRole("button", { name }).click();
await (await download).saveAs(join(root, "docs/condense.gif"));
await browser.close();
say("Wrote docs/condense.gif");
