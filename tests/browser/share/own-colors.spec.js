// A color that the teacher picks reaches every output.
import { readFileSync } from "node:fs";
import { test as unguarded } from "@playwright/test";
import { PAGE } from "../../../scripts/lib/product.js";
import { namedFill } from "../../../www/problem/color-names.js";
import { channels } from "../../../www/problem/swatches.js";
import { LESSON } from "../../../www/words/lesson.js";
import { QR_CODE, SHARE } from "../../../www/words/share.js";
import { button, expect, field, open, press, saved, share, test } from "../helpers/page.js";

test.use({ reducedMotion: "reduce" });

const PICKED = "#12a456";
const plan = [
  "part: A\nitems: rock, jazz, rock\ncapacity: 3\ntell: result",
  "part: B\nitems: folk, pop\ncapacity: 2\ntell: result",
].join("\n");

async function pick(page, name) {
  await button(page, "Edit").click();
  await page.getByLabel(`Color of ${name}`).fill(PICKED);
  await press(page, "Escape");
}

/** The fill of each name on the stage. */
const fills = (page) =>
  page
    .locator("[data-stage] [data-color]")
    .evaluateAll((all) =>
      Object.fromEntries(
        all.map((one) => [one.dataset.color, getComputedStyle(one.querySelector("rect")).fill]),
      ),
    );
const RGB = "rgb(18, 164, 86)";

async function copiedLink(page) {
  await share(page, SHARE.copyLink);
  return (await page.getByLabel(SHARE.toCopy).inputValue()).split("#")[1];
}

test("a lesson's links and storyboard have a color that was picked in another part", async ({
  page,
}) => {
  await open(page, { plan, part: 2 });
  await pick(page, "pop");
  await page.getByLabel(LESSON.parts).selectOption({ index: 0 });
  await open(page, await copiedLink(page));
  await page.evaluate(() => {
    window.print = () => dispatchEvent(new Event("beforeprint"));
  });
  await share(page, SHARE.storyboard);
  expect(await page.locator("#paper .sheet").last().innerHTML()).toContain(PICKED);

  await share(page, LESSON.write);
  await page.locator(".lesson-editor textarea").click();
  await press(page, "Control+End");
  await open(page, await copiedLink(page));
  await page.getByLabel(LESSON.parts).selectOption({ index: 1 });
  expect((await fills(page)).pop).toBe(RGB);
});

unguarded("the QR code has the picked color", async ({ page }) => {
  await page.route("**", (route) => route.fulfill({ path: PAGE }));
  await page.goto("https://school.example/#items=WWB&capacity=3");
  await pick(page, "B");
  await share(page, QR_CODE.open);
  await expect(page.locator(".qr-code")).toHaveAttribute("aria-label", /colors=\.12a456/);
});

test("a GIF ends in the picked color, and in those that its problem lacks", async ({ page }) => {
  const plan = "part: A\nitems: 5 W, 2 B\ncapacity: 4\ntell: map";
  await open(page, { plan, colors: ".12a456" });
  const bytes = readFileSync(await saved(page, () => share(page, SHARE.gif))).toString("base64");
  const inGif = await page.evaluate(async (bytes) => {
    const data = Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0));
    const decoder = new ImageDecoder({ data, type: "image/gif" });
    await decoder.tracks.ready;
    const frameIndex = decoder.tracks.selectedTrack.frameCount - 1;
    const context = new OffscreenCanvas(960, 540).getContext("2d");
    context.drawImage((await decoder.decode({ frameIndex })).image, 0, 0);
    const pixels = new Set(new Uint32Array(context.getImageData(0, 0, 960, 540).data.buffer));
    return [...pixels].map((one) => `rgb(${[0, 8, 16].map((by) => (one >> by) & 255).join(", ")})`);
  }, bytes);
  const others = ["Y", "G"].map((name) => `rgb(${channels(namedFill(name)).join(", ")})`);
  expect(inGif).toEqual(expect.arrayContaining([RGB, ...others]));
});

test("a pick outlasts a redraw, and Back undoes neither it nor the theme", async ({ page }) => {
  await open(page, { items: "WWB", capacity: 3, step: "end", theme: "light" });
  await field(page, "Items").fill("WWBB");
  await button(page, "Edit").click();
  const picker = page.getByLabel("Color of B");
  await picker.evaluate((input, fill) => Object.assign(input, { value: fill }), PICKED);
  await button(page, "Dark theme").click();
  await picker.dispatchEvent("change");
  expect((await fills(page)).B).toBe(RGB);

  await page.goBack();
  await expect(field(page, "Items")).toHaveValue("WWB");
  await page.reload();
  await expect.poll(async () => (await fills(page)).B).toBe(RGB);
  await expect(page.locator("html.dark")).toHaveCount(1);
});

test("of 40 names, each keeps its color when one goes and another comes", async ({ page }) => {
  const names = Array.from({ length: 40 }, (_, at) => `n${"abcdefgh"[at % 8]}${"vwxyz"[at % 5]}`);
  await open(page, { items: JSON.stringify(names), capacity: 6, step: "end" });
  const { [names[0]]: gone, ...others } = await fills(page);
  await field(page, "Items").fill(JSON.stringify([...names.slice(1), "zed"]));
  await expect.poll(() => fills(page)).toHaveProperty("zed");
  const after = await fills(page);
  expect(after).toMatchObject(others);
  expect(new Set(Object.values(after)).size).toBe(40);
});
