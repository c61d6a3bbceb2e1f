// The page on a server with a Content-Security-Policy. A violation is a console error, which
// fails any test that uses our `test`.
import { readFileSync } from "node:fs";
import { test as allowingErrors } from "@playwright/test";
import { POLICY } from "../../../scripts/lib/product.js";
import { answer, RIGHT } from "../helpers/answers.js";
import { servePage } from "../helpers/hosts.js";
import {
  bins,
  button,
  caption,
  drag,
  expect,
  follow,
  MILLION,
  saved,
  share,
  spot,
  test,
  walk,
} from "../helpers/page.js";

test.use({ reducedMotion: "reduce" });

const policy = () => readFileSync(POLICY, "utf8").trim();

async function openUnder(page, header, hash = "") {
  await page.goto(`${await servePage({ "content-security-policy": header })}#${hash}`);
}

test("the docs give the policy that the build writes", () => {
  const docs = readFileSync(new URL("../../../docs/links.md", import.meta.url), "utf8");
  expect(docs).toContain(policy().replace(/sha256-[^']+/g, "sha256-…"));
});

test("under that policy, every mode works", async ({ page }) => {
  await openUnder(page, policy());
  await walk(page);
  await follow(page, { ...MILLION, step: "end" });
  await follow(page, { mode: "predict" });
  await answer(page, RIGHT);
  await follow(page, { items: "WWWBY", capacity: 3, mode: "pack" });
  await spot(page, "pile-1").click();
  await spot(page, "bin-2").click();
  await drag(page, "pile-2", "bin-2");
  expect(await bins(page)).toBe("WB");
  await expect(page.locator("[data-bin] [data-color=B]")).toBeVisible();
});

test("under that policy, every export works", async ({ page }) => {
  test.slow();
  await openUnder(page, policy(), "items=WB&capacity=2");
  const save = async (name) => readFileSync(await saved(page, () => share(page, name)), "latin1");
  expect(await save("Animated SVG")).toMatch(/<g [^>]*style="animation:[^"]*a0/);
  for (const [name, whole] of Object.entries({
    SVG: /<svg .*>W<\/text>.*>B<\/text>.*<\/svg>\s*$/s,
    PNG: /^.PNG.*IDAT.{3000,}IEND.{4}$/s,
    TikZ: /begin\{tikzpicture\}.*W\}.*B\}.*end\{tikzpicture\}/s,
    "Animated GIF": /^GIF89a.*NETSCAPE2\.0.{10000,};$/s,
    "Result as CSV": /\n1,1,W\r?\n1,2,B\r?\n$/,
  })) {
    expect(whole.test(await save(name)), name).toBe(true);
  }
  await share(page, "Worksheet…");
  await expect(button(page, "Print the key")).toBeVisible();
  await page.pdf();
});

for (const [blocked, allowance] of Object.entries({
  script: /(?<=script-src) '[^']+'/,
  styles: / style-src [^;]+;/,
  WebAssembly: / 'wasm-unsafe-eval'/,
})) {
  allowingErrors(`a policy that blocks the ${blocked} is named as the cause`, async ({ page }) => {
    await openUnder(page, policy().replace(allowance, ""));
    const words = `the cause is the server: its Content-Security-Policy blocks the page’s ${blocked}.`;
    await expect(page.locator("#notice")).toContainText(words);
    await expect(page.locator("#notice")).toBeVisible();
  });
}

allowingErrors("a policy that blocks images leaves a PNG to save", async ({ page }) => {
  await openUnder(page, policy().replace("; img-src data:", ""));
  await expect(caption(page)).toBeVisible();
  expect(readFileSync(await saved(page, () => share(page, "PNG")), "latin1")).toMatch(/^.PNG/);
});
