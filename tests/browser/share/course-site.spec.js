// The page in a course site: its height, its saved work, its focus and its printout.

import { expectOptimal } from "../helpers/captions.js";
import { copyEmbedCode, frameFor, serve } from "../helpers/hosts.js";
import { button, caption, expect, share, test } from "../helpers/page.js";

test.use({ reducedMotion: "reduce" });

const PROBLEM = "items=WWWBY&capacity=3";
const packed = (packing) => `#${PROBLEM}&packing=${packing}&mode=pack`;

/** A host that hears nothing until `listen()`, and holds its replies until `reply()`. */
const hostWith = (link) => `<script>
  const held = [];
  window.stored = JSON.stringify({ link: "${link}" });
  window.reports = 0;
  window.requests = () => held.length;
  window.reply = () => held.forEach((send) => send());
  window.listen = () => addEventListener("message", ({ data, source }) => {
    const reply = { subject: "SPLICE.getState.response", message_id: data.message_id, ...(window.error ? { error } : { state: stored }) };
    if (data.subject === "SPLICE.getState") held.push(() => source.postMessage(reply, "*"));
    if (data.subject !== "SPLICE.reportScoreAndState") return;
    stored = JSON.stringify(data.state);
    window.score = data.score;
    reports++;
  });
</script>`;

async function openExercise(page, savedPacking) {
  await page.goto(
    await serve(hostWith(packed(savedPacking)) + (await frameFor(`${PROBLEM}&mode=pack&embed=1`))),
  );
  const frame = page.frameLocator("iframe");
  await caption(frame).click();
  return frame;
}

const stored = (page) => page.evaluate(() => JSON.parse(window.stored).link);

async function replyOnceAsked(page) {
  await expect.poll(() => page.evaluate("requests()"), { timeout: 20_000 }).toBeGreaterThan(0);
  await page.evaluate("reply()");
}

test("a host whose script loads late is asked again", async ({ page }) => {
  const frame = await openExercise(page, "010-02");
  await page.evaluate("listen()");
  await replyOnceAsked(page);
  await expectOptimal(frame, 2);
  expect(await page.evaluate("reports")).toBe(0);
});

for (const [saved, keys, kept] of [
  ["010-0", "w", "010-0"],
  ["1", "wbw", "010"],
]) {
  test(`of saved work ${saved} and the keys ${keys} typed before it came, ${kept} is kept`, async ({
    page,
  }) => {
    const frame = await openExercise(page, saved);
    await page.evaluate("listen()");
    await page.keyboard.type(keys);
    await expect(frame.locator("[data-bin] [data-color]")).toHaveCount(keys.length);
    expect(await page.evaluate("reports")).toBe(0);
    await replyOnceAsked(page);
    await expect(frame.locator("[data-bin] [data-color]")).toHaveCount(
      kept.replaceAll("-", "").length,
    );
    await expect.poll(() => stored(page)).toBe(packed(kept));
  });
}

test("starting over keeps the best score, on the next visit too", async ({ page }) => {
  const frame = await openExercise(page, "010-02");
  await page.evaluate("listen()");
  await replyOnceAsked(page);
  await button(frame, "Start over").click();
  await expect.poll(() => stored(page)).toBe(`#${PROBLEM}&mode=pack`);
  expect(await page.evaluate("score")).toBe(1);

  await page.evaluate(() => {
    const old = document.querySelector("iframe");
    old.replaceWith(old.cloneNode());
    setInterval(window.reply, 50);
  });
  await caption(frame).click();
  await page.keyboard.type("w");
  await expect.poll(() => stored(page)).toBe(packed("0"));
  expect(await page.evaluate("score")).toBe(1);
});

test("a host that cannot read the stored work gets no report until it can", async ({ page }) => {
  await page.clock.install();
  const frame = await openExercise(page, "010-02");
  await page.evaluate("window.error = { code: 'timeout' }; listen()");
  await replyOnceAsked(page);
  await page.keyboard.type("w");
  await page.clock.runFor(30_000);
  await page.keyboard.type("b");
  await expect(frame.locator("[data-bin] [data-color]")).toHaveCount(2);
  expect(await page.evaluate("reports")).toBe(0);
  await page.evaluate("window.error = undefined; setInterval(reply, 50)");
  await page.keyboard.type("w");
  await expectOptimal(frame, 2);
  await expect.poll(() => stored(page)).toBe(packed("010-02"));
});

test("a lesson reports the mean score of its exercises, and takes their work back", async ({
  page,
}) => {
  const plan =
    "part: A\nitems: WWWBY\ncapacity: 3\nsay: Go.\ndo: pack\npart: B\nitems: WWB\ndo: pack";
  const code = await frameFor(`${new URLSearchParams({ plan })}&embed=1`);
  await page.goto(await serve(`${hostWith("")}<script>listen()</script>${code}`));
  const frame = page.frameLocator("iframe");
  await replyOnceAsked(page);
  await caption(frame).click();
  for (const [keys, score] of [
    ["wbwwy", 0.5],
    ["wbw", 1],
  ]) {
    await page.keyboard.press("PageDown");
    await page.keyboard.type(keys);
    await expect.poll(() => page.evaluate("window.score")).toBe(score);
  }

  const kept = await page.evaluate("stored");
  await page.goto(
    await serve(
      `${hostWith("")}<script>stored = ${JSON.stringify(kept)}; listen()</script>${code}`,
    ),
  );
  await replyOnceAsked(page);
  await caption(frame).click();
  await page.keyboard.press("PageDown");
  await expectOptimal(frame, 2);
});

test("a frame with no height asks for one in every mode, and a tall one is left alone", async ({
  page,
}) => {
  const frames = await Promise.all([
    ...["embed=1", "mode=pack&embed=1", "mode=predict"].map((hash) =>
      frameFor(hash, 'width="800"'),
    ),
    frameFor("embed=1", 'width="800" height="900"'),
  ]);
  await page.goto(await serve(frames.join("")));
  await page.evaluate(() =>
    addEventListener("message", ({ data, source }) => {
      const frame = [...document.querySelectorAll("iframe")].find(
        (one) => one.contentWindow === source,
      );
      if (data.subject === "lti.frameResize") frame.height = data.height;
    }),
  );
  const heights = () =>
    page.locator("iframe").evaluateAll((all) => all.map((one) => one.clientHeight));
  await expect.poll(heights, { timeout: 40_000 }).toEqual([520, 520, 680, 900]);
  for (const frame of page.frames().slice(1)) {
    const controls = frame.locator(".controls");
    expect(
      await controls.evaluate((row) => row.getBoundingClientRect().bottom - innerHeight),
    ).toBeLessThan(1);
  }
});

test("a frame never takes the focus or scrolls its host", async ({ page }) => {
  for (const embed of ["", "&embed=1"]) {
    const code = await frameFor(`answers=0&mode=predict${embed}`);
    await page.goto(await serve(`<input autofocus><div style="height:3000px"></div>${code}`));
    await page.frameLocator("iframe").locator(".answer input").waitFor();
    expect(await page.evaluate(() => [document.activeElement.tagName, scrollY])).toEqual([
      "INPUT",
      0,
    ]);
  }
});

test("a printed frame holds its whole picture and caption", async ({ page }) => {
  for (const hash of ["step=22&embed=1", "step=22", "mode=pack&packing=010&embed=1"]) {
    await page.emulateMedia({ media: "screen" });
    await page.goto(await serve(await frameFor(hash)));
    await caption(page.frameLocator("iframe")).waitFor();
    const [, frame] = page.frames();
    await frame.evaluate(() => dispatchEvent(new Event("beforeprint")));
    await page.emulateMedia({ media: "print" });
    const parts = frame.locator(":is([data-caption], figcaption, [data-key^=bin-]):visible");
    const bottoms = await parts.evaluateAll((all) =>
      all.map((one) => one.getBoundingClientRect().bottom),
    );
    expect(bottoms.length).toBeGreaterThan(8);
    expect(Math.max(...bottoms)).toBeLessThanOrEqual(520);
  }
});

test("a frame far down the page has started when it is printed, even a lazy one", async ({
  page,
}) => {
  const code = await copyEmbedCode(page, "step=22");
  const fontsIn = async (frame) => {
    await page.goto(await serve(`<div style="height:9000px"></div>${frame}`));
    return (await page.pdf()).toString("latin1").match(/\/FontName \/\S+/g).length;
  };
  // "Starting…" is set in one font, and the picture needs a bold one too.
  expect(await fontsIn(code)).toBeGreaterThan(1);
  expect(await fontsIn(code.replace("<iframe", '<iframe loading="lazy"'))).toBeGreaterThan(1);
});

test("a frame does not claim to have saved a file, and offers a way that works", async ({
  page,
}) => {
  page.removeAllListeners("console");
  await page.goto(
    await serve(await frameFor("step=22", 'width="1200" height="700" sandbox="allow-scripts"')),
  );
  const frame = page.frameLocator("iframe");
  const status = frame.locator("#share [role=status]");
  for (const entry of ["SVG", "Print"]) {
    await share(frame, entry);
    await expect(status).toContainText("open that link in a new tab");
    await expect(status).not.toContainText("Saved");
  }
  await share(frame, "Copy link");
  await page.goto(await frame.getByLabel("Text to copy").inputValue());
  await Promise.all([page.waitForEvent("download"), share(page, "SVG")]);
});
