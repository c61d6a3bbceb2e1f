// Checking a student's own program on the page.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { HOMEWORK } from "../../../www/words/homework.js";
import { bins, button, expect, open, test } from "../helpers/page.js";

const STUDENT = fileURLToPath(new URL("../../package/students/solve.js", import.meta.url));

const verdict = (page) => page.locator("[data-verdict]");
const ringed = (page) =>
  page
    .locator("dialog [data-key^=answer-ringed-]")
    .evaluateAll((all) => all.map(({ dataset }) => dataset.key.split("-").slice(2).join(".")));

function paste(page, text) {
  return page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

test("a packing pasted into Pack is judged and ringed, and the work by hand stays", async ({
  page,
}) => {
  await open(page, { items: "WWWBY", capacity: 3, packing: "01", mode: "pack" });
  await paste(page, "YW\nWBW\n");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "optimal");
  for (const [packing, kind, squares] of [
    ["WB YWW", "sameColor", ["1.1", "1.2"]],
    ["['WBWYW']", "overCapacity", ["0.3", "0.4"]],
    ["WBW / W<", "extra", ["1.1"]],
    ["WBW W", "missing", ["2.0"]],
    ["WB WY W", "tooManyBins", []],
  ]) {
    await page.locator("dialog textarea").first().fill(packing);
    await expect(verdict(page)).toHaveAttribute("data-verdict", kind);
    expect(await ringed(page)).toEqual(squares);
  }
  await page.keyboard.press("Escape");
  await expect(page).not.toHaveURL(/check=/);
  expect(await bins(page)).toBe("WB");
});

test("a program's output leads to its smallest wrong answer, the run of that, and back", async ({
  page,
}) => {
  await open(page, { items: "WWWBY", capacity: 3, packing: "01", mode: "pack" });
  await button(page, HOMEWORK.open).click();
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    button(page, HOMEWORK.save).click(),
  ]);
  const input = readFileSync(await file.path());
  const output = execFileSync(process.execPath, [STUDENT, "no-condense"], { input, env: {} });
  // Windows PowerShell writes UTF-16.
  const buffer = Buffer.from(`\ufeff${output}`.replaceAll("\n", "\r\n"), "utf16le");
  await page
    .getByLabel(HOMEWORK.openOutput)
    .setInputFiles({ name: "output.txt", mimeType: "text/plain", buffer });
  const wrongCases = page.locator("dialog tr.error");
  await expect(wrongCases).toHaveText([/Condense\s*0 /]);

  await expect(page).toHaveURL(/check=/);
  await page.reload();
  await button(page, HOMEWORK.run).click();
  await expect(page).toHaveURL(/items=WWBBBB&capacity=4.*step=[1-9].*mode=run/);
  await button(page, HOMEWORK.back).click();
  await expect(wrongCases).toHaveCount(1);
  expect(await bins(page)).toBe("WB");

  await button(page, HOMEWORK.copyLink).click();
  const link = new URL(await page.locator("dialog .to-copy").inputValue());
  await open(page, link.hash.slice(1));
  await expect(verdict(page)).toHaveAttribute("data-verdict", "tooManyBins");
  await expect(page.locator("dialog textarea").first()).toHaveValue("BWBW B B");
});
