import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { LICENSES, withLicenses } from "../../scripts/lib/licenses.js";
import { outputOf, root } from "../../scripts/lib/shell.js";

const read = (file) => readFileSync(join(root, file), "utf8").replaceAll("\r", "").trim();

test("the notices hold our license and those of the bundled packages, in full", () => {
  const licenses = readFileSync(LICENSES, "utf8");
  for (const file of [
    "LICENSE",
    "node_modules/lit-html/LICENSE",
    "node_modules/gifenc/LICENSE.md",
  ]) {
    expect(licenses, file).toContain(read(file));
  }
});

test("the notices name every crate that cargo links, and repeat no text", () => {
  const [, ...parts] = readFileSync(LICENSES, "utf8").split(/^==== (.*) ====$/m);
  const names = parts.filter((_, at) => at % 2 === 0).flatMap((heading) => heading.split(", "));
  const texts = parts.filter((_, at) => at % 2 === 1);
  const what = [
    "--features=wasm",
    "--target=wasm32-unknown-unknown",
    "--edges=normal,no-proc-macro",
  ];
  const [, ...crates] = outputOf("cargo", ["tree", "--prefix=none", ...what]).match(/^\S+/gm);
  expect(names).toEqual(expect.arrayContaining([...crates, "The Rust standard library"]));
  expect(names).not.toContain("proptest");
  expect(new Set(texts).size).toBe(texts.length);
});

test("no notice can break out of its place in the page", async ({ page }) => {
  const text = "$& <!-- <script> </SCRIPT><b>bold</b>";
  await page.setContent(withLicenses(`${read("index.html")}<i>after</i>`, text));
  await expect(page.locator("b")).toHaveCount(0);
  await expect(page.locator("i")).toHaveCount(1);
  expect((await page.locator("#licenses").textContent()).replaceAll("\\", "")).toBe(text);
});
