// What ends up on paper: a worksheet's key, and names in TikZ.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { outputOf } from "../../../scripts/lib/shell.js";
import { button, expect, follow, open, press, saved, share, test } from "../helpers/page.js";

test("the key names every color that ties for MaxColor", async ({ page }) => {
  await open(page);
  let ties = 0;
  for (let worksheet = 1; worksheet <= 10; worksheet++) {
    await follow(page, { worksheet });
    const [problems, answers] = await page.locator(".preview .sheet").all();
    const keys = await answers.locator("figcaption b").allTextContents();
    for (const [at, figure] of (await problems.locator("figure").all()).entries()) {
      const piles = await figure.locator("[data-key^=pile-]").allTextContents();
      const counts = piles.map((pile) => pile.split("×"));
      const most = Math.max(...counts.map(([, count]) => count));
      const tied = counts.flatMap(([color, count]) => (Number(count) === most ? color : []));
      expect(keys[at]).toContain(`MaxColor ${tied.join(" or ")},`);
      if (tied.length > 1) ties++;
    }
  }
  expect(ties).toBeGreaterThan(0);
});

test("the key to a printed sheet can be found again", async ({ page }) => {
  await page.addInitScript(() => {
    window.print = () => dispatchEvent(new Event("afterprint"));
  });
  const seed = page.getByLabel("Seed");
  await open(page);
  await share(page, "Worksheet…");
  const printed = await seed.inputValue();
  await press(page, "Escape");
  await share(page, "Worksheet…");
  await expect(seed).toHaveValue(printed);
  await button(page, "Print for students").click();

  await open(page);
  await share(page, "Worksheet…");
  await expect(seed).toHaveValue(printed);
  await seed.fill("1000000");
  await button(page, "Print for students").click();
  await button(page, printed).click();
  await expect(page.getByRole("dialog")).toContainText(`Answer key to worksheet ${printed}`);
});

async function tikzOf(page, caption) {
  const plan = `part: A\nitems: 2 Dvořák, 1 Wałęsa\ncapacity: 3\nsay: ${caption}`;
  await open(page, { plan });
  return saved(page, () => share(page, "TikZ"));
}

test("TikZ keeps the letters and marks of Europe", async ({ page }) => {
  const source = readFileSync(await tikzOf(page, "“Dvor\u030cák” – ‘€5’ — 3 ≥ 2, «Þ»"), "utf8");
  expect(source).not.toContain("[U+");
  for (const words of ["“Dvořák”", "€5", "$\\ge$", "Wałęsa"]) expect(source).toContain(words);
});

test("pdflatex sets whatever TikZ leaves to it", async ({ page }) => {
  test.skip(!outputOf("kpsewhich", ["tikz.sty"]), "LaTeX is not installed");
  const between = (first, end) =>
    Array.from({ length: end - first }, (_, at) => String.fromCodePoint(first + at)).join("");
  const all = `${between(0xa1, 0x220)}${between(0x2010, 0x2040)}€™←↑→↓≥≠∞`;
  for (const caption of all.match(/.{1,100}/gu)) {
    const path = await tikzOf(page, caption);
    const log = execFileSync("pdflatex", ["-halt-on-error", path], { cwd: dirname(path) });
    expect(String(log).replaceAll("\n", "")).toContain("(1 page");
  }
});
