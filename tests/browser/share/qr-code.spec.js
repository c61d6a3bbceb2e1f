// The QR code, as a student's phone sees it.
import { test as unguarded } from "@playwright/test";
import jsQR from "jsqr";
import { PAGE } from "../../../scripts/lib/product.js";
import { servePage } from "../helpers/hosts.js";
import { ADDRESS, button, expect, press, share, test } from "../helpers/page.js";

test.use({ reducedMotion: "reduce" });

const SITE = "https://school.example/bins/";

/** Scans a screenshot of the whole window, shrunk to `width` pixels. */
async function scan(page, width) {
  const png = (await page.screenshot()).toString("base64");
  const { pixels, height } = await page.evaluate(
    async ([png, width]) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
      await image.decode();
      const height = Math.round((width * image.height) / image.width);
      const context = new OffscreenCanvas(width, height).getContext("2d");
      context.imageSmoothingQuality = "high";
      context.drawImage(image, 0, 0, width, height);
      // A text leaves the page far sooner than an array of numbers.
      return { pixels: context.getImageData(0, 0, width, height).data.join(), height };
    },
    [png, width],
  );
  return jsQR(Uint8ClampedArray.from(pixels.split(","), Number), width, height)?.data;
}

for (const colorScheme of ["light", "dark"]) {
  unguarded(`the QR code holds the blank exercise, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.route("**", (route) => route.fulfill({ path: PAGE }));
    const blank = `${SITE}#items=WWWBY&capacity=3&mode=pack`;
    await page.goto(`${blank}&packing=010`);
    await share(page, "QR code");
    expect(await scan(page, 400)).toBe(blank);

    await page.goto("about:blank");
    await page.goto(`${SITE}#plan=part:A%0Aitems:WWWBY%0Acapacity:3%0Ado:pack`);
    await button(page, "Present").click();
    await press(page, "q");
    const { height } = await page.locator(".qr-code").boundingBox();
    expect(height).toBeGreaterThan(0.7 * page.viewportSize().height);
    expect(await scan(page, 400)).toBe(blank);
    await expect(page.getByRole("dialog")).toContainText("without the lesson");
    await press(page, "PageDown");
    await expect(page.getByRole("dialog")).toHaveCount(0);
  });
}

test("a page that no phone could reach says so, in place of a QR code", async ({ page }) => {
  for (const address of [ADDRESS, await servePage()]) {
    await page.goto(address);
    await share(page, "QR code");
    await expect(page.getByRole("dialog")).toContainText("no phone could open it");
    await expect(page.locator(".qr-code")).toHaveCount(0);
  }
});
