// Each test gets a new tab, but shares its browser context with earlier tests of the same options.
// The tab then opens in a process that has compiled the page, which makes it open sooner.
import { pathToFileURL } from "node:url";
import { test as base } from "@playwright/test";
import { PAGE } from "../../../scripts/lib/product.js";

/** By their options: a tab that no test uses, which keeps the compiled page in its context's process. */
const idleTabs = new Map();

/** In the idle tab. All files share one storage, and all tabs one fake clock, which cannot be removed. */
function reset() {
  localStorage.clear();
  return String(Date.now).includes("native code");
}

export const test = base.extend({
  context: async ({ browser, hasTouch, javaScriptEnabled, reducedMotion, viewport }, use) => {
    const options = { hasTouch, javaScriptEnabled, reducedMotion, viewport };
    const key = JSON.stringify(options);
    if (!idleTabs.has(key)) {
      idleTabs.set(key, await (await browser.newContext(options)).newPage());
      await idleTabs.get(key).goto(pathToFileURL(PAGE).href);
    }
    const idle = idleTabs.get(key);
    const context = idle.context();
    await use(context);

    for (const page of context.pages()) if (page !== idle) await page.close();
    await context.clearPermissions();
    if (await idle.evaluate(reset)) return;
    idleTabs.delete(key);
    await context.close();
  },
});
