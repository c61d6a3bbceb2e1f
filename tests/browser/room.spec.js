// In the room: the projector, the whiteboard and the students' phones.
import { test as unguarded } from "@playwright/test";
import jsQR from "jsqr";
import { PAGE } from "../../scripts/lib/product.js";
import { servePage } from "./hosts.js";
import {
  ADDRESS,
  bins,
  button,
  caption,
  expect,
  field,
  open,
  press,
  share,
  spot,
  test,
  touch,
} from "./page.js";

test.use({ reducedMotion: "reduce", hasTouch: true });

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
      return { pixels: [...context.getImageData(0, 0, width, height).data], height };
    },
    [png, width],
  );
  return jsQR(Uint8ClampedArray.from(pixels), width, height)?.data;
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

test("after E in Present, typing goes into Items, and the lesson keeps its place", async ({
  page,
}) => {
  await open(page, { lesson: "condense" });
  const words = await caption(page).textContent();
  await button(page, "Present").click();
  await press(page, "e");
  await page.keyboard.type("5 W, 2 B");
  await expect(field(page, "Items")).toHaveValue("5 W, 2 B");
  await button(page, "Back to the lesson").click();
  await expect(caption(page)).toHaveText(words);
});

test("a clicker that sends only arrows passes Pack in one press, unless a bin is chosen", async ({
  page,
}) => {
  await open(page, {
    plan: "part: A\nitems: WWB\ncapacity: 3\nsay: Before.\ndo: pack\nsay: After.",
  });
  await press(page, "ArrowRight", "ArrowRight");
  await expect(caption(page)).toHaveText("After.");
  await press(page, "ArrowLeft", "ArrowLeft");
  await expect(caption(page)).toHaveText("Before.");
  await press(page, "ArrowRight", "w", "ArrowRight", "b");
  expect((await bins(page)).trim()).toBe("W B");
});

test("a tap that slides is still a tap", async ({ page }) => {
  await open(page, { mode: "pack" });
  for (const [name, slide] of [
    ["bin-1", 12],
    ["pile-1", 12],
    ["pile-2", 20],
    ["pile-1", 0],
  ]) {
    const { x, y, width, height } = await spot(page, name).boundingBox();
    const center = { x: x + width / 2, y: y + height / 2 };
    await touch(page, center, { ...center, x: center.x + slide });
  }
  await expect.poll(async () => (await bins(page)).trim()).toBe("WBW");
});

test("after a hint, the bin that looks chosen takes the next color", async ({ page }) => {
  await open(page, { items: "WWWBY", capacity: 3, mode: "pack" });
  for (const name of ["bin-1", "pile-1"]) await spot(page, name).tap();
  await button(page, "Hint").tap();
  await expect(spot(page, "bin-1")).toHaveAttribute("aria-pressed", "true");
  for (const name of ["pile-2", "pile-1"]) await spot(page, name).tap();
  expect((await bins(page)).trim()).toBe("WBW");
});
