// Takes the README's picture of the built page, at the idea of Condense.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromiumOptions, installBrowser } from "./lib/browsers.js";
import { build, PAGE } from "./lib/product.js";
import { root, say } from "./lib/shell.js";

await build();
installBrowser("chromium");
const { chromium } = await import("@playwright/test");
const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage({ viewport: { width: 1366, height: 700 } });
await page.goto(`${pathToFileURL(PAGE)}#step=23&show=idea`);
await page.waitForSelector("[data-bin]");
await page.screenshot({ path: join(root, "docs/condense.png") });
await browser.close();
say("Wrote docs/condense.png");
