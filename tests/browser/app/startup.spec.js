// The page is never blank, and what it says when it cannot run is true.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { PAGE } from "../../../scripts/lib/product.js";
import { root } from "../../../scripts/lib/shell.js";
import { ADDRESS, button, open } from "../helpers/page.js";

/** @param {import("@playwright/test").Page} page */
async function expectRequirements(page) {
  const notice = page.locator("#notice");
  await expect(notice).toBeVisible();
  await expect(notice).toContainText("Chrome or Edge 114, Firefox 125 or Safari 17");
  await expect(notice).not.toContainText("npm");
  return notice;
}

test("the source file says how to build it", async ({ page }) => {
  await page.goto(pathToFileURL(join(root, "index.html")).href);
  await expect(page.getByRole("status")).toContainText("npm start");
});

for (const [feature, remove] of Object.entries({
  WebAssembly: () => delete globalThis.WebAssembly,
  popover: () => delete HTMLElement.prototype.popover,
  toWellFormed: () => delete String.prototype.toWellFormed,
})) {
  test(`a browser without ${feature} is told so`, async ({ page }) => {
    await page.addInitScript(remove);
    await page.goto(ADDRESS);
    await expect(await expectRequirements(page)).toContainText(`missing: ${feature}.`);
  });
}

test("a browser without Intl.Segmenter is told which versions work", async ({ page }) => {
  await page.addInitScript(() => delete Intl.Segmenter);
  await page.goto(ADDRESS);
  await expectRequirements(page);
});

for (const [failure, code] of Object.entries({ parse: "@@", evaluate: "noSuchFeature();" })) {
  test(`a browser that cannot ${failure} the script is told which versions work`, async ({
    page,
  }) => {
    const failed = page.waitForEvent("pageerror");
    await page.setContent(
      readFileSync(PAGE, "utf8").replace(/<script type="module".*?>/, `$&${code}`),
    );
    await failed;
    await expectRequirements(page);
  });
}

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the page asks for it", async ({ page }) => {
    await page.goto(ADDRESS);
    await expect(await expectRequirements(page)).toContainText("JavaScript");
  });
});

test("once it runs, the notice is gone and Dark Reader is locked out", async ({ page }) => {
  await page.goto(ADDRESS);
  await expect(page.locator("#notice")).toBeHidden();
  await expect(page.locator("head > meta[name=darkreader-lock]")).toHaveCount(1);
});

test("the help shows the version of the crate, which is the package's", async ({ page }) => {
  const manifest = readFileSync(new URL("../../../Cargo.toml", import.meta.url), "utf8");
  const [, version] = /^version = "(.*)"/m.exec(manifest);
  await open(page);
  await button(page, "Keys").click();
  await expect(page.getByRole("dialog")).toContainText(`Colored Bins ${version}`);
});
