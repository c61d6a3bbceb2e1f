// Exports are opened in something other than our code: the browser's decoders, and pdflatex.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { outputOf } from "../../scripts/lib/shell.js";
import { button, expect, open, share, test } from "./page.js";

const AWKWARD = {
  items: JSON.stringify(["a_b%", "a_b%", "<i>&", "\\x{#}", "$~^", "grün", "🟥", "红"]),
  capacity: 4,
  step: "end",
};

async function save(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 100_000 }),
    share(page, name),
  ]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

const pageCount = (pdf) => pdf.toString("latin1").match(/\/Type \/Page\b/g).length;

test("a step as SVG and PNG", async ({ page }) => {
  await open(page, AWKWARD);
  const png = readFileSync(await save(page, "PNG"));
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
    "PNG",
    1920,
    1080,
  ]);
  await page.goto(pathToFileURL(await save(page, "SVG")).href);
  await expect(page.locator("parsererror, i")).toHaveCount(0);
  await expect(page.locator("[data-color]")).toHaveCount(8);
  await expect(page.locator("text", { hasText: "<i>&" })).toHaveCount(1);
});

test("a step as TikZ", async ({ page }) => {
  await open(page, AWKWARD);
  const path = await save(page, "TikZ");
  const source = readFileSync(path, "utf8");
  for (const escaped of ["a\\_b\\%", "\\textbackslash{}x\\{\\#\\}", "[U+1F7E5]"])
    expect(source).toContain(escaped);
  if (outputOf("kpsewhich", ["tikz.sty"])) {
    const log = execFileSync("pdflatex", ["-halt-on-error", path], {
      cwd: dirname(path),
      encoding: "utf8",
    });
    expect(log).toContain("(1 page");
  }
});

test("the run as an SVG that plays by itself", async ({ page }) => {
  await open(page, { items: "WWWWBBBYY", capacity: 3 });
  await page.goto(pathToFileURL(await save(page, "Animated SVG")).href);
  const wordsAt = (share) =>
    page.evaluate((share) => {
      for (const animation of document.getAnimations())
        animation.currentTime = animation.effect.getTiming().duration * share;
      const shown = [...document.querySelectorAll("g")].filter(
        (group) => getComputedStyle(group).opacity === "1",
      );
      return shown.map((group) => group.textContent).join(" ");
    }, share);
  expect(await wordsAt(0.01)).toMatch(/^(?!.*Done).*Pack 9 items/);
  expect(await wordsAt(0.98)).toMatch(/^(?!.*Pack 9).*Done: 9 items in 3 bins/);
});

test("the run as a GIF", async ({ page }) => {
  await open(page, { items: "WWB", capacity: 3 });
  const bytes = [...readFileSync(await save(page, "Animated GIF"))];
  const [frames, bluePixels] = await page.evaluate(async (bytes) => {
    const decoder = new ImageDecoder({ data: new Uint8Array(bytes), type: "image/gif" });
    await decoder.tracks.ready;
    const { frameCount } = decoder.tracks.selectedTrack;
    const context = new OffscreenCanvas(960, 540).getContext("2d");
    context.drawImage((await decoder.decode({ frameIndex: frameCount - 1 })).image, 0, 0);
    const column = new Uint32Array(context.getImageData(450, 0, 1, 540).data.buffer);
    return [frameCount, column.filter((pixel) => pixel === 0xffc04f1b).length];
  }, bytes);
  expect(frames).toBeGreaterThan(20);
  expect(bluePixels).toBeGreaterThan(50);
});

test("printing the page gives a storyboard", async ({ page }) => {
  await open(page);
  expect(pageCount(await page.pdf())).toBe(1);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator("#paper h2")).toHaveText([
    /count/,
    /initial packing/,
    /Condense/,
    /Condense/,
    /Condense/,
    /done/,
  ]);
});

/** Teachers keep seeds, so this sheet must stay as it is in every release. */
test("a worksheet's seed always gives the same sheet, with the key on its own page", async ({
  page,
}) => {
  await open(page, { worksheet: 2026 });
  const problems = await page
    .locator(".preview .sheet")
    .first()
    .locator("figure")
    .evaluateAll((figures) =>
      figures.map((figure) =>
        [...figure.querySelectorAll("h2, [data-key^=pile-]")]
          .map((part) => part.textContent)
          .join(" "),
      ),
    );
  expect(problems).toEqual([
    "1. 7 items, no limit Y×2 G×3 B×1 W×1",
    "2. 10 items, no limit Y×1 B×7 R×2",
    "3. 12 items, capacity 4 G×4 R×2 Y×3 W×3",
    "4. 14 items, capacity 6 R×8 W×4 B×2",
    "5. 13 items, capacity 3 B×2 R×4 W×7",
    "6. 10 items, capacity 5 G×1 Y×2 B×7",
  ]);
  for (const format of ["A4", "Letter"]) expect(pageCount(await page.pdf({ format }))).toBe(2);
  await button(page, "New sheet").click();
  await expect(page).not.toHaveURL(/worksheet=2026$/);
});
