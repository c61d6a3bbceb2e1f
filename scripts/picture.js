// Makes the README's pictures of the opening example: its Run as the page's own GIF, and its map.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromiumOptions, installBrowser } from "./lib/browsers.js";
import { build, PAGE } from "./lib/product.js";
import { root, say } from "./lib/shell.js";

await build();
installBrowser("chromium");
const { chromium } = await import("@playwright/test");
const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage({ viewport: { width: 1600, height: 900 } });
await page.goto(pathToFileURL(PAGE).href);
const download = page.waitForEvent("download");
for (const name of ["Share", "Animated GIF"]) await page.getByRole("button", { name }).click();
await (await download).saveAs(join(root, "docs/run.gif"));
await page.keyboard.press("Escape");
await page.keyboard.press("End");
await page.locator(".map").screenshot({ path: join(root, "docs/map.png"), animations: "disabled" });
await browser.close();
say("Wrote docs/run.gif and docs/map.png");
