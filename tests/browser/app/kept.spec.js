// Nothing is lost in silence: by a reload, by Back, or where the page hides its messages.

import { expectQuestion, expectScore } from "../helpers/answers.js";
import { expectAt } from "../helpers/captions.js";
import { frameFor, serve } from "../helpers/hosts.js";
import {
  bins,
  button,
  caption,
  expect,
  fault,
  field,
  open,
  press,
  share,
  test,
  understood,
} from "../helpers/page.js";

test.use({ reducedMotion: "reduce" });

const songs = (count) =>
  `song,artist,genre${`\n${"Long ".repeat(30)},Band,pop`.repeat(count)}\nLast,Other,rock`;

test("a table too long for the address outlasts a reload and Back", async ({ page, context }) => {
  await open(page);
  for (const count of [149, 159]) {
    await field(page, "Items").fill(songs(count));
    await field(page, "Items").blur();
  }
  await button(page, "artist").click();
  await press(page, "End");
  const result = await caption(page).textContent();
  await page.reload();
  await expect(understood(page)).toContainText("160 items: 159 B Band");
  await expect(caption(page)).toHaveText(result);
  await page.goBack();
  await page.goBack();
  await expect(understood(page)).toContainText("150 items: 149 Po pop");

  const other = await context.newPage();
  await other.goto(page.url());
  await expect(fault(other)).toContainText("Open or paste them again");
});

test("Back returns to the mode before, and the work stays", async ({ page }) => {
  await open(page, { items: "WWWBY", capacity: 3, step: 1 });
  const explained = await caption(page).textContent();
  await button(page, "Pack").click();
  await page.keyboard.type("wb");
  await button(page, "Predict").click();
  await page.locator("[data-spot=pile-1]").click();
  await page.goBack();
  await expect(button(page, "Hint")).toBeVisible();
  await page.goBack();
  await expect(caption(page)).toHaveText(explained);
  await button(page, "Predict").click();
  await expectQuestion(page, 2, 8);
  await button(page, "Pack").click();
  expect(await bins(page)).toBe("WB");
});

test("Back from an exercise returns to Run", async ({ page }) => {
  await open(page, { mode: "run", step: 24 });
  await button(page, "Predict").click();
  await expect(page).toHaveURL(/mode=predict/);
  await page.goBack();
  await expectAt(page, { mode: "run", step: 24 });
});

test("Present warns of a mistake in the lesson", async ({ page }) => {
  await open(page, { plan: "part: A\nitems: WWB\ncapacity: 2\nsya: Hi", edit: 1 });
  await button(page, "Present").click();
  await expect(page.getByRole("alert")).toContainText(/has a mistake.*Line 4/);
});

test("Copy link says when it holds a problem that interrupted the lesson", async ({ page }) => {
  await open(page, { lesson: "start" });
  await field(page, "Items").fill("WWB");
  await share(page, "Copy link");
  await expect(page.locator("#share [role=status]")).toContainText("not the lesson’s");
});

test("no bin is called the receiver while Predict asks which receives", async ({ page }) => {
  await open(page, { mode: "predict", answers: "0_5_1_8_0.1.2_4.5.6.7_x_6_0.4_5.4" });
  await expectQuestion(page, 11);
  await expect(page.locator("[data-stage]")).not.toContainText(/receiver|current/);
});

async function embedded(page, hash, reply) {
  const host = `<script>addEventListener("message", ({ data, source }) => {
    if (data.subject !== "SPLICE.getState") return;
    source.postMessage({ ...data, subject: "SPLICE.getState.response", ...${JSON.stringify(reply)} }, "*");
  })</script>`;
  await page.goto(await serve(host + (await frameFor(`${hash}&embed=1`))));
  return page.frameLocator("iframe");
}

test("in an embed, practice says that it is not recorded, and has a way back", async ({ page }) => {
  const link = "items=WB&capacity=none&mode=predict";
  const frame = await embedded(page, link, { state: { link: `#${link}&answers=0_0_0_0` } });
  for (let round = 0; round < 2; round++) {
    await button(frame, "Another like this").click();
    await expect(frame.locator(".notice")).toContainText("not recorded");
    await button(frame, "Back to the exercise").click();
    await expectScore(frame, 4, 4);
    await expect(frame.locator(".notice")).toHaveCount(0);
  }
});

test("an embed says when its host cannot give back the work", async ({ page }) => {
  const frame = await embedded(page, "mode=pack", { error: { code: "timeout" } });
  await expect(frame.getByRole("alert")).toContainText("nothing is being recorded");
});

test("the address catches up after a held key, within WebKit's limit", async ({ page }) => {
  await page.addInitScript(() => {
    window.calls = 0;
    for (const name of ["pushState", "replaceState"]) {
      const real = history[name].bind(history);
      history[name] = (...args) => {
        window.calls++;
        if (window.isRefusing) throw new DOMException("Too many calls", "SecurityError");
        real(...args);
      };
    }
  });
  await open(page, { items: "2 W, 1 B", capacity: 4, mode: "run", step: "end" });
  const more = (times) =>
    button(page, "One W more").evaluate((button, times) => {
      for (let time = 0; time < times; time++) button.click();
    }, times);
  await more(150);
  await expect(page).toHaveURL(/items=152%20W/);
  expect(await page.evaluate(() => window.calls)).toBeLessThan(100);

  await page.evaluate(() => Object.assign(window, { isRefusing: true, calls: 0 }));
  await more(1);
  await page.waitForFunction(() => window.calls > 0);
  await page.evaluate(() => Object.assign(window, { isRefusing: false }));
  await expect(page).toHaveURL(/items=153%20W/);
});

test("a link that is followed just as the page moves on still opens", async ({ page }) => {
  await open(page, { mode: "run" });
  await page.evaluate(() => {
    location.hash = "items=WWB&capacity=3&step=end";
    dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
  });
  await expect.poll(() => bins(page)).toBe("WBW");
});
