// The page inside a course page, in a frame that allows only scripts.

import { HEADINGS } from "../../../www/words/headings.js";
import { BOUNDS_PANEL } from "../../../www/words/proof.js";
import { answer, expectQuestion, expectScore, expectVerdict, RIGHT } from "../helpers/answers.js";
import { captionAt, expectAt, expectOptimal } from "../helpers/captions.js";
import { copyEmbedCode, serve } from "../helpers/hosts.js";
import { stageOf } from "../helpers/meaning.js";
import {
  button,
  CONDENSED,
  caption,
  expect,
  host,
  press,
  share,
  spot,
  test,
  title,
  walk,
} from "../helpers/page.js";

test.use({ reducedMotion: "reduce" });

/** As version 0.1.0 wrote it, and as it stands pasted in course pages. */
async function embedCode(link) {
  const source = `${await host()}/course/week-3/#${new URLSearchParams({ ...link, embed: 1 })}`;
  return `<iframe src="${source.replaceAll("&", "&amp;")}" title="Colored Bins" width="800" height="520" style="max-width:100%;border:0" sandbox="allow-scripts"></iframe>`;
}

/** A host that keeps the last report, and answers with its state. */
const SPLICE_HOST = `<script>
  window.reports = () => JSON.parse(sessionStorage.reports ?? "[]");
  addEventListener("message", ({ data, source }) => {
    if (data.subject === "SPLICE.reportScoreAndState") {
      sessionStorage.reports = JSON.stringify([...reports(), data]);
    } else if (data.subject === "SPLICE.getState") {
      window.request = data;
      const reply = { message_id: data.message_id, state: reports().at(-1)?.state ?? null };
      if (!location.search) source.postMessage({ subject: "SPLICE.getState.response", ...reply }, "*");
    }
  });
</script>`;

async function embed(page, link, around = "") {
  await page.goto(await host(around + (await embedCode(link))));
  const frame = page.frameLocator("iframe").first();
  await caption(frame).click();
  return frame;
}

const scores = (page) => page.evaluate(() => window.reports().map(({ score }) => score));

test("the story plays to its end, and the other bounds are a click away", async ({ page }) => {
  const frame = await embed(page, {});
  // This frame may not go full screen.
  await press(page, "f");
  await expect(frame.locator(".presenting, button.present")).toHaveCount(0);
  expect((await walk(page, undefined, frame)).length).toBeGreaterThan(10);
  await button(frame, "What if?").click();
  await frame.getByText(BOUNDS_PANEL.title).click();
  await frame.getByRole("button", { name: "Total room" }).click();
  await expectAt(frame, { step: "end", show: "space" });
});

test("Predict plays to its end with no host that answers, and is handed in", async ({ page }) => {
  const frame = await embed(page, { mode: "predict" });
  await answer(page, RIGHT, { frame });
  await expectScore(frame, 13);
  await button(frame, "Hand in").click();
  await frame.getByLabel("Your name").fill("Student 1");
  await page.keyboard.press("Enter");
  await expect(frame.getByLabel("Text to copy")).toHaveValue(/#name=Student%201&.*mode=predict$/);
});

test("Pack reports its score, offers the proof, and is restored", async ({ page }) => {
  const frame = await embed(page, { mode: "pack" }, SPLICE_HOST);
  await page.keyboard.type(CONDENSED);
  await button(frame, "See the proof").click();
  await expectAt(frame, { step: "end", show: "fewer" });
  await button(frame, "Back to Pack").click();
  await expect.poll(() => scores(page)).toEqual([...Array(18).fill(0), 1]);
  await page.reload();
  await expectOptimal(frame, 6);
  expect(await scores(page)).toHaveLength(19);
});

test("Predict reports its score, and takes its state from its parent alone", async ({ page }) => {
  const frame = await embed(page, { mode: "predict" }, SPLICE_HOST);
  await answer(page, RIGHT.slice(0, 2), { frame, total: 13 });
  await expect.poll(() => scores(page)).toEqual([1 / 13, 2 / 13]);
  await page.reload();
  await expectQuestion(frame, 3);

  await page.goto(`${page.url()}?silent`);
  await page.waitForFunction(() => window.request);
  await page.evaluate(async () => {
    const { state } = window.reports().at(-1);
    const reply = { ...window.request, subject: "SPLICE.getState.response", state };
    const sibling = document.createElement("iframe");
    sibling.srcdoc = `<script>parent.frames[0].postMessage(${JSON.stringify(reply)}, "*")</script>`;
    await new Promise((resolve) =>
      Object.assign(document.body.appendChild(sibling), { onload: resolve }),
    );
  });
  await spot(frame, "pile-1").click();
  await expectQuestion(frame, 1);
  await expectVerdict(frame, "right");
});

test("the squares are legible in a frame as narrow as a phone", async ({ page }) => {
  await page.setViewportSize({ width: 376, height: 700 });
  for (const link of [{ answers: "0_5_1_8" }, { packing: "1010-2", coach: 1 }]) {
    const frame = await embed(page, { ...link, mode: link.answers ? "predict" : "pack" });
    expect((await frame.locator("[data-color]").first().boundingBox()).width).toBeGreaterThan(18);
  }
});

test("two copies of the embed code on one page do not interfere", async ({ page }) => {
  await page.goto(`${await host()}/course/week-3/#items=WWWWBBBYY&capacity=3`);
  await share(page, "Copy embed code");
  const code = await page.getByLabel("Text to copy").inputValue();
  expect(code).toContain('sandbox="allow-scripts"');
  await page.goto(await host((code + code).replaceAll(' loading="lazy"', "")));
  const [first, second] = [0, 1].map((at) => page.frameLocator("iframe").nth(at));
  const entries = await page.evaluate(() => history.length);
  await button(first, "Next").press("End");
  await expect(first.locator("[data-bin]")).toHaveCount(3);
  await expectAt(second, { items: "WWWWBBBYY", capacity: 3 });
  await expect(first.getByRole("textbox")).toHaveCount(0);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("Run plays to its result, takes a change, and leads to the proof", async ({ page }) => {
  const frame = await embed(page, { mode: "run" });
  expect((await walk(page, undefined, frame)).at(-1)).toBe(captionAt({ mode: "run", step: "end" }));
  await button(frame, "What if?").click();
  await button(frame, "One W more").click();
  await expect(title(frame)).toHaveText(HEADINGS.change(6, 7));
  await button(frame, "Why optimal?").click();
  await expectAt(frame, { items: "13 W, 3 B, 2 Y, 2 G", step: "end", show: "fewer" });
});

test("the embed code keeps the teacher's theme, and lets the frame present in full screen", async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const code = await copyEmbedCode(page, "step=22");
  expect(code).toContain('allow="clipboard-write; fullscreen"');
  await page.emulateMedia({ colorScheme: "light" });
  await page.goto(await serve(code));
  const frame = page.frameLocator("iframe");
  await caption(frame).waitFor();
  expect(await stageOf(frame)).toMatchObject({ theme: "dark" });

  const fullScreen = () => page.evaluate(() => document.fullscreenElement?.tagName);
  for (const [act, element] of [
    [() => button(frame, "Present").click(), "IFRAME"],
    [() => press(page, "f"), undefined],
    [() => press(page, "f"), "IFRAME"],
  ]) {
    await act();
    await expect.poll(fullScreen).toBe(element);
    await expect(frame.locator(".presenting")).toHaveCount(element ? 1 : 0);
  }
});
