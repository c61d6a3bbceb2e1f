// Makes the README's loop of the opening example's Run, with the page's own Share → Animated GIF.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromiumOptions, installBrowser } from "./lib/browsers.js";
import { build, PAGE } from "./lib/product.js";
import { root, say } from "./lib/shell.js";

await build();
installBrowser("chromium");
const { chromium } = await import("@playwright/test");
const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage();
await page.goto(pathToFileURL(PAGE).href);
const download = page.waitForEvent("download");
for (const name of ["Share", "Animated GIF"]) await page.getByRole("button", { name }).click();
await (await download).saveAs(join(root, "docs/run.gif"));
await browser.close();
say("Wrote docs/run.gif");
