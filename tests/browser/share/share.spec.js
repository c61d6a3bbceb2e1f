// Exports are opened in something other than our code: the browser's decoders, and pdflatex.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { outputOf } from "../../../scripts/lib/shell.js";
import { CHOICES } from "../../../www/words/questions.js";
import { SHARE } from "../../../www/words/share.js";
import {
  button,
  caption,
  expect,
  follow,
  MILLION,
  open,
  saved,
  share,
  test,
  title,
  walk,
} from "../helpers/page.js";

const AWKWARD = {
  items: JSON.stringify(["a_b%", "a_b%", "<i>&", "\\x{#}", "$~^", "grün", "🟥", "红\uffff"]),
  capacity: 4,
  step: "end",
};

const save = (page, name) => saved(page, () => share(page, name));
const text = async (page, name) => readFileSync(await save(page, name), "utf8");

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

test("a picture can be saved alone, cropped to what is drawn", async ({ page }) => {
  await open(page, { mode: "run", step: 22 });
  const words = [await title(page).textContent(), (await caption(page).textContent()).slice(0, 12)];
  const [whole, wholeTikz] = [await text(page, "SVG"), await text(page, "TikZ")];
  await page.getByLabel(SHARE.pictureAlone).check();
  const tikz = (await text(page, "TikZ")).match(/\\begin\{tikz.*/s)[0];
  const png = readFileSync(await save(page, "PNG"));
  await page.goto(pathToFileURL(await save(page, "SVG")).href);
  const drawn = (await page.locator("text").allTextContents()).join(" ");
  for (const part of words) {
    for (const file of [whole, wholeTikz]) expect(file).toContain(part);
    for (const file of [drawn, tikz]) expect(file).not.toContain(part);
  }
  await expect(page.locator("[data-color]")).toHaveCount(19);

  const { width, height, margins } = await page.locator("svg").evaluate((svg) => {
    svg.querySelector("[data-key=ground]").remove();
    const [ink, { width, height }] = [svg.getBBox(), svg.viewBox.baseVal];
    return {
      width,
      height,
      margins: [ink.x, ink.y, width - ink.x - ink.width, height - ink.y - ink.height],
    };
  });
  expect(Math.min(...margins)).toBeGreaterThan(2);
  expect(Math.max(...margins)).toBeLessThan(16);
  expect(png.readUInt32BE(16) / png.readUInt32BE(20)).toBeCloseTo(width / height, 1);
});

test("every kind of beat, and both exercises, as TikZ", async ({ page }) => {
  test.slow();
  const sources = [];
  const keep = async () => sources.push(readFileSync(await save(page, "TikZ"), "utf8"));
  await open(page, AWKWARD);
  await keep();
  for (const escaped of ["a\\_b\\%", "\\textbackslash{}x\\{\\#\\}", "[U+1F7E5]"])
    expect(sources[0]).toContain(escaped);
  for (const link of [
    { step: 2 },
    { step: 23, show: "idea" },
    ...["spacing", "optimal", "linear", "first-fit"].map((show) => ({ step: "end", show })),
    { ...MILLION, step: 1 },
    { mode: "predict", answers: "0_5_1_8_0.1.2_4.5.6.7_x" },
    { mode: "pack", packing: "1010-2", coach: 1 },
  ]) {
    await follow(page, link);
    await keep();
  }
  const pictures = sources.map((source) => source.match(/\\begin\{tikz.*\\end\{tikzpicture\}/s)[0]);
  expect(pictures.slice(1).join("")).toMatch(/^[\n -~]*$/);
  expect(pictures.slice(1).join("")).not.toContain("[U+");
  if (outputOf("kpsewhich", ["tikz.sty"])) {
    const path = test.info().outputPath("all.tex");
    writeFileSync(
      path,
      sources[0].replace(pictures[0], () => pictures.join("\n\\newpage\\noindent\n")),
    );
    const options = { cwd: dirname(path), encoding: "utf8", stdio: "pipe" };
    const log = execFileSync("pdflatex", ["-halt-on-error", path], options);
    expect(log.replaceAll("\n", "")).toContain(`(${pictures.length} pages`);
  }
});

test("an export and a print give what is on the stage, in every mode", async ({ page }) => {
  await open(page);
  for (const [link, ...more] of [
    [{ mode: "pack", packing: "01-2" }],
    [{ mode: "predict", answers: "0_5_1_8" }],
    // Paper has no buttons, so it lists the choices.
    [{ mode: "predict", answers: "0_5" }, CHOICES.condense],
    [{ lesson: "condense", step: "end", show: "ask" }],
    [{ step: "end", show: "first-fit" }],
    [{ step: "end", show: "separators" }],
  ]) {
    await follow(page, link);
    const said = [await title(page).textContent(), await caption(page).textContent(), ...more];
    const onStage = await page.locator("[data-stage] [data-color]").count();
    const file = readFileSync(await save(page, "SVG"), "utf8");
    const drawn = [...file.matchAll(/>([^<]+)<\/text>/g)].map(([, line]) => line).join(" ");
    for (const words of said) expect(drawn).toContain(words);
    expect(file.match(/data-color/g) ?? []).toHaveLength(onStage);

    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    for (const words of said) await expect(page.locator("#paper .whole")).toContainText(words);
    await expect(page.locator("#paper .whole [data-color]")).toHaveCount(onStage);
    await expect(page.locator("#paper .storyboard")).toHaveCount(0);
    await expect(button(page, "Animated GIF")).toHaveCount(link.mode ? 0 : 1);
  }
});

test("a copied link carries no work of another mode", async ({ page }) => {
  await open(page, { step: "end", packing: "010", answers: "0_5", mode: "predict" });
  for (const [mode, keys] of [
    ["Predict", "answers=0_5&mode=predict"],
    ["Pack", "packing=010&mode=pack"],
    ["Explain", "step=end"],
  ]) {
    await button(page, mode).click();
    await share(page, mode === "Explain" ? "Copy link" : "Link with my work");
    await expect(page.getByLabel("Text to copy")).toHaveValue(RegExp(`capacity=4&${keys}$`));
  }
});

test("an exercise is shared blank, unless one asks to share one's work", async ({ page }) => {
  const [copied, status] = [page.getByLabel("Text to copy"), page.locator("#share [role=status]")];
  for (const [work, blank] of [
    ["packing=010-02&mode=pack&coach=1", "mode=pack&coach=1"],
    ["answers=0_5&question=2&mode=predict", "mode=predict"],
  ]) {
    await open(page, `name=Student&items=WWWBY&capacity=3&${work}`);
    await share(page, "Copy link");
    expect(new URL(await copied.inputValue()).hash).toBe(`#items=WWWBY&capacity=3&${blank}`);
    await expect(status).toContainText("blank");
    await share(page, "Copy embed code");
    await expect(copied).toHaveValue(/^<iframe/);
    await expect(copied).not.toHaveValue(/packing|answers|question|Student/);
    await share(page, "Embed with my work");
    await expect(status).toContainText("sees your work");
    expect((await copied.inputValue()).replaceAll("&amp;", "&")).toContain(work);
  }
  await open(page, { mode: "pack" });
  await button(page, "Share").click();
  await expect(button(page, "Link with my work")).toHaveCount(0);
});

test("the animated SVG and the storyboard tell the stage's beats", async ({ page }) => {
  await open(page, { items: "WWWWBBBYY", capacity: 3 });
  const told = await walk(page);
  await page.evaluate(() => {
    window.print = () => dispatchEvent(new Event("beforeprint"));
  });
  await share(page, "Storyboard");
  await expect(page.locator("#paper figcaption")).toHaveText(told);
  expect(pageCount(await page.pdf())).toBe(2);

  await page.goto(pathToFileURL(await save(page, "Animated SVG")).href);
  const played = await page.evaluate(() => {
    const captions = [...document.querySelectorAll("g:has(> [font-size='21'][text-anchor=start])")];
    const animations = captions.flatMap((caption) => caption.getAnimations());
    const seen = new Set();
    for (let ms = 100; ms < animations[0].effect.getTiming().duration; ms += 500) {
      for (const animation of animations) animation.currentTime = ms;
      const shown = captions.filter((group) => getComputedStyle(group).opacity === "1");
      seen.add(
        shown.flatMap((group) => [...group.children].map((line) => line.textContent)).join(" "),
      );
    }
    // While one caption fades into the next, neither is whole.
    return [...seen].filter(Boolean);
  });
  expect(played).toEqual(told);
});

test("the story as a GIF, even in a tab that gets no frames and no timers", async ({ page }) => {
  await open(page, { items: "WWB", capacity: 3 });
  await page.evaluate(() => {
    window.requestAnimationFrame = () => 0;
    window.setTimeout = () => 0;
  });
  const bytes = readFileSync(await save(page, "Animated GIF")).toString("base64");
  const [frames, bluePixels] = await page.evaluate(async (bytes) => {
    const data = Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0));
    const decoder = new ImageDecoder({ data, type: "image/gif" });
    await decoder.tracks.ready;
    const { frameCount } = decoder.tracks.selectedTrack;
    const context = new OffscreenCanvas(960, 540).getContext("2d");
    context.drawImage((await decoder.decode({ frameIndex: frameCount >> 1 })).image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, 960, 540).data.buffer);
    return [frameCount, pixels.filter((pixel) => pixel === 0xffc04f1b).length];
  }, bytes);
  expect(frames).toBeGreaterThan(20);
  expect(bluePixels).toBeGreaterThan(500);
});

test("the students' sheet prints without the key or its seed, and defines its terms", async ({
  page,
}) => {
  await open(page, { worksheet: 2026 });
  await page.evaluate(() => {
    window.print = () => {
      dispatchEvent(new Event("beforeprint"));
      window.printed = `${location.href} ${document.getElementById("paper").textContent}`;
      dispatchEvent(new Event("afterprint"));
    };
  });
  await button(page, "Print for students").click();
  const printed = await page.evaluate(() => window.printed);
  expect(printed).toMatch(/MaxColor is the most frequent color\. D is/);
  expect(printed).not.toMatch(/2026|Answer key/);
  await expect(page).toHaveURL(/worksheet=2026/);
  await button(page, "Print the key").click();
  expect(await page.evaluate(() => window.printed)).toContain("Answer key to worksheet 2026");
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
    "Problem 1: 7 items, no limit Y×2 G×3 B×1 W×1",
    "Problem 2: 10 items, no limit Y×1 B×7 R×2",
    "Problem 3: 12 items, capacity 4 G×4 R×2 Y×3 W×3",
    "Problem 4: 14 items, capacity 6 R×8 W×4 B×2",
    "Problem 5: 13 items, capacity 3 B×2 R×4 W×7",
    "Problem 6: 10 items, capacity 5 G×1 Y×2 B×7",
  ]);
  for (const format of ["A4", "Letter"]) expect(pageCount(await page.pdf({ format }))).toBe(2);
  await button(page, "New sheet").click();
  await expect(page).not.toHaveURL(/worksheet=2026$/);
});
