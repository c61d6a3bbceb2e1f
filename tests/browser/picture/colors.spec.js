// The colors of the squares and of the page, as they reach the screen.
import { textWidth } from "../../../www/picture/draw/shapes.js";
import { button, expect, field, open, press, test } from "../helpers/page.js";

test.use({ reducedMotion: "reduce" });

test("every label is distinct, and has 4.5:1 contrast on its square", async ({ page }) => {
  const names = [
    "W",
    "B",
    "Y",
    "G",
    "R",
    "K",
    "orange",
    "gray",
    "teal",
    "team 1",
    "team 2",
    "tea",
    "tear",
  ];
  const items = [
    ...names,
    ...Array.from({ length: 40 }, (_, at) => `name ${"abcdefgh"[at % 8]}${"vwxyz"[at % 5]}`),
  ];
  await open(page, { items: JSON.stringify(items), capacity: 6, step: "end" });
  const squares = await page
    .locator("[data-color]")
    .evaluateAll((all) =>
      all.map((square) => [
        square.textContent,
        ...[...square.children].map((part) => getComputedStyle(part).fill),
      ]),
    );
  const luminance = (rgb) => {
    const [red, green, blue] = rgb
      .match(/\d+/g)
      .map((n) => (n / 255 <= 0.04045 ? n / 255 / 12.92 : ((n / 255 + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  expect(new Set(squares.map(([label]) => label)).size).toBe(items.length);
  expect(new Set(squares.map(([, fill]) => fill)).size).toBe(items.length);
  for (const [, fill, ink] of squares) {
    expect(
      Math.max(luminance(fill) / luminance(ink), luminance(ink) / luminance(fill)),
    ).toBeGreaterThanOrEqual(4.5);
  }
});

/** How light the screen is at a point of an element, from 0 to 255. */
async function lightnessAt(page, selector, [across, down]) {
  const { x, y, width, height } = await page.locator(selector).first().boundingBox();
  const clip = { x: x + width * across, y: y + height * down, width: 1, height: 1 };
  const png = (await page.screenshot({ clip })).toString("base64");
  return page.evaluate(async (png) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
    await image.decode();
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    context.drawImage(image, 0, 0);
    return Math.min(...context.getImageData(0, 0, 1, 1).data);
  }, png);
}

for (const colorScheme of ["light", "dark"]) {
  test(`forced dark mode keeps white items white and walls visible, on a ${colorScheme} system`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setAutoDarkModeOverride", { enabled: true });
    await open(page, { step: 22 });
    expect(await lightnessAt(page, "[data-stage]", [0.5, 0.02])).toBeLessThan(50);
    const wall = [];
    for (const across of [0, 0.01, 0.02, 0.03])
      wall.push(await lightnessAt(page, "[data-key=bin-4] polyline", [across, 0.5]));
    // A gray of 120 has 4:1 on the dark page.
    expect(Math.max(...wall)).toBeGreaterThan(120);
    expect(await lightnessAt(page, "[data-bin='8'] [data-color=W]", [0.5, 0.12])).toBe(255);
    expect(await lightnessAt(page, "[data-caption] .chip", [0.5, 0.12])).toBeGreaterThan(230);
    await expect(page.locator("meta[name=darkreader-lock]")).toHaveCount(1);
  });
}

const fillOf = (page, color) =>
  page
    .locator(`[data-color="${color}"] rect`)
    .first()
    .evaluate((face) => getComputedStyle(face).fill);

test("a color that Edit picks travels in the link, and stays with its name", async ({ page }) => {
  await open(page, { items: "3 rock, 2 jazz, 1 folk", capacity: 3, step: "end" });
  const jazz = await fillOf(page, "jazz");
  await button(page, "Edit").click();
  await page.getByLabel("Color of folk").fill("#123456");
  await field(page, "Items").fill("2 folk, 4 blues, 1 jazz");
  expect([await fillOf(page, "folk"), await fillOf(page, "jazz")]).toEqual([
    "rgb(18, 52, 86)",
    jazz,
  ]);
  await expect(page).toHaveURL(/blues.*colors=123456/);
  await page.reload();
  expect([await fillOf(page, "folk"), await fillOf(page, "jazz")]).toEqual([
    "rgb(18, 52, 86)",
    jazz,
  ]);
});

test("the link's theme and the key T overrule a dark system", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const corner = () => lightnessAt(page, "[data-stage]", [0.01, 0.01]);
  await open(page, { theme: "light" });
  expect(await corner()).toBeGreaterThan(230);
  await expect(button(page, "Run")).toHaveAttribute("aria-pressed", "true");
  await press(page, "t");
  expect(await corner()).toBeLessThan(50);
  await expect(page).toHaveURL(/theme=dark/);
});

test("Chinese names and emoji are no wider than the figures take them to be", async ({ page }) => {
  await open(page);
  for (const words of ["红蓝黄绿", "ロック", "재즈", "🟥🟦", "to pack"]) {
    const width = await page.evaluate((words) => {
      const context = new OffscreenCanvas(1, 1).getContext("2d");
      context.font = `100px ${getComputedStyle(document.body).fontFamily}`;
      return context.measureText(words).width;
    }, words);
    expect(textWidth(words, 100), words).toBeGreaterThanOrEqual(Math.floor(width));
  }
});
