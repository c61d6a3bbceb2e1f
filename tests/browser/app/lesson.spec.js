// Giving a lesson: ours, and a teacher's own.
import { pathToFileURL } from "node:url";
import { OTHER_EXAMPLES, PAPER_EXAMPLES } from "../../../www/words/examples.js";
import { standing } from "../../../www/words/exercises.js";
import { LESSON } from "../../../www/words/lesson.js";
import { prompt } from "../../../www/words/questions.js";
import { plain } from "../../../www/words/sentence.js";
import { captionAt, expectAt, solved } from "../helpers/captions.js";
import { stagesOf } from "../helpers/meaning.js";
import {
  bins,
  button,
  CONDENSED,
  caption,
  example,
  expect,
  field,
  host,
  open,
  press,
  saved,
  share,
  test,
  UNFOLD,
  walk,
} from "../helpers/page.js";
import { stopClock } from "../helpers/play.js";

test.use({ reducedMotion: "reduce" });

const PLAN = `part: Waste
items: 7 W, 2 B, 1 Y
capacity: 4
tell: question, fill
ask: <b>האם</b> אפשר לחסוך [W] & 50%?
tell: condense, result

part: Pack it
items: WWWBY
capacity: 3
do: pack
say: Two bins will do.

part: Predict it
do: predict

part: The end
tell: map`;
const WASTE = { items: "7 W, 2 B, 1 Y", capacity: 4 };

const parts = (page) => page.getByLabel("Part of the lesson");

test("PageDown alone gives our lesson, with the capacity in view until a bin shows it", async ({
  page,
}) => {
  await open(page);
  await button(page, "A 15-minute lesson").click();
  await expect(page).toHaveURL(/#lesson=start$/);
  await button(page, "Present").click();
  const capacities = new Set();
  const unstated = [];
  const captions = await walk(page, async (words) => {
    const { capacity, detail, isExempt } = await page.evaluate(() => ({
      capacity: document.querySelector(".capacity input").value,
      detail: document.querySelector("[data-heading]").textContent,
      // Over a question the heading has no detail, and the last figures are about any problem.
      isExempt: !!document.querySelector(
        "[data-key*=bin-], .asks, [data-key^=shape-], [data-key=work]",
      ),
    }));
    capacities.add(capacity);
    if (!isExempt && !`${detail} ${words}`.includes(capacity || "no limit")) unstated.push(words);
  });
  expect(unstated).toEqual([]);
  expect([...capacities]).toEqual(["4", "", "6", "3", "5"]);
  expect(captions[0]).toBe(OTHER_EXAMPLES[0].setting);
  const milestones = [
    { show: "as-typed" },
    { step: 23, show: "idea" },
    { step: "end", show: "map" },
  ].map(captionAt);
  expect(captions.filter((words) => milestones.includes(words))).toEqual(milestones);
  for (const words of captions.toReversed()) {
    await expect(caption(page)).toHaveText(words);
    await press(page, "PageUp");
  }
});

test("PageDown alone runs all the paper's examples, and each has a link", async ({ page }) => {
  await open(page);
  await example(page, LESSON.tour);
  await expect(page).toHaveURL(/#lesson=paper$/);
  const [results, misprints] = [[], []];
  await walk(page, async (words) => {
    const part = await parts(page).evaluate((menu) => menu.selectedIndex);
    results[part] = await bins(page);
    if (words.includes("D = 6")) misprints.push(part + 1);
  });
  expect(results).toEqual([
    "BWBWBWYWY",
    "WBWBWYWYW W W W",
    "BWB WBW YWY",
    CONDENSED,
    "WBWBW WYWGW BWYWG",
    "WBWBW WYWGW WBWYW WGW W W W W",
  ]);
  expect(misprints).toEqual([6]);

  const ids = ["paper", "paper-2", "paper-3", "paper-4", "paper-5", "paper-6"];
  expect(
    await stagesOf(
      page,
      ids.map((lesson) => ({ lesson })),
    ),
  ).toMatchObject(
    PAPER_EXAMPLES.map(({ text, capacity }) => ({
      alert: "",
      bins: [],
      fields: [text, capacity.replace("none", "")],
    })),
  );
  await press(page, "PageUp");
  await expect(page).toHaveURL(/#lesson=paper-5&step=end$/);
  await page.reload();
  await expect.poll(() => bins(page)).toBe(results[4]);
});

test("the clicker walks a teacher's lesson both ways, past its exercises, in an embed too", async ({
  page,
}) => {
  const origin = await host();
  const src = `${origin}/course/week-3/#plan=${encodeURIComponent(PLAN)}&embed=1`;
  await page.goto(
    await host(`<iframe src="${src}" width="800" height="520" sandbox="allow-scripts"></iframe>`),
  );
  const frame = page.frameLocator("iframe");
  await caption(frame).click();
  const captions = await walk(page, undefined, frame);
  expect(captions).toContain("<b>האם</b> אפשר לחסוך W & 50%?");
  const small = { items: "WWWBY", capacity: 3 };
  expect(captions.slice(-7, -3)).toEqual([
    plain(standing(solved(small), { kind: "unfinished", left: 5, bins: 0 })),
    "Two bins will do.",
    plain(prompt(solved(small), { topic: "maxColor" })),
    captionAt({ ...small, step: "end", show: "shape-1" }),
  ]);
  for (const words of captions.toReversed()) {
    await expect(caption(frame)).toHaveText(words);
    await press(page, "PageUp");
  }
});

test("the arrows go from caption to caption in a lesson, as PageDown does", async ({ page }) => {
  await open(page, { lesson: "start" });
  await press(page, "ArrowRight", "ArrowDown");
  await expect(page).toHaveURL(/#lesson=start&step=end&show=say$/);
  await press(page, "ArrowLeft", "ArrowUp");
  await expect(page).toHaveURL(/#lesson=start$/);
});

test("one part fades into the next, and nothing flies between them", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await open(page, {
    plan: "part: A\nitems: WWB\ncapacity: 2\ntell: result\npart: B\nitems: WBYW\ntell: result",
  });
  await stopClock(page);
  await press(page, "PageDown");
  const seen = await page.evaluate(async () => {
    const [opacities, places] = [new Set(), new Set()];
    await window.advance(2000, () => {
      const squares = [
        ...document.querySelectorAll("[data-stage] [data-color], [data-flying] > *"),
      ];
      opacities.add(squares.map((square) => getComputedStyle(square).opacity).join());
      places.add(JSON.stringify(squares.map((square) => square.getBoundingClientRect())));
    });
    return { fades: opacities.size > 2, moves: places.size > 1 };
  });
  expect(seen).toEqual({ fades: true, moves: false });
});

test("no panel answers a teacher's question", async ({ page }) => {
  await open(page, {
    plan: "part: A\nitems: 9 W, 6 B\ncapacity: 3\nskip: parity\nask: D?\nsay: So.",
  });
  await expect(page.locator(".code, .values")).toHaveCount(0);
  await expect(page.locator("[data-stage]")).not.toContainText("D =");
  await press(page, "PageDown");
  await button(page, UNFOLD).click();
  await expect(page.locator(".values")).toContainText("D of the rest");
});

test("a reload keeps the place, and goes on presenting", async ({ page }) => {
  await open(page, { plan: PLAN });
  await press(page, "f", "Space");
  await press(page, "Space");
  while (!(await caption(page).textContent()).includes("50%")) await press(page, "PageDown");
  await page.reload();
  await expect(caption(page)).toContainText("50%");
  await expect(page.getByRole("banner")).toBeHidden();
  await press(page, "PageDown");
  await expect(page).toHaveURL(/show=idea/);
});

test("play waits at a question for the class", async ({ page }) => {
  await open(page, { lesson: "surplus", step: 2, show: "pairs" });
  await page.getByLabel("Speed").selectOption("4");
  await press(page, "Space");
  await expect(page).toHaveURL(/step=2&show=ask$/);
  await expect(button(page, "Play")).toBeVisible();
});

test("a student's suggestion is tried in Present, and one press returns to the very beat", async ({
  page,
}) => {
  await open(page, { lesson: "condense" });
  await press(page, "f", ...Array(6).fill("PageDown"));
  const [asked, shown] = [await caption(page).textContent(), await bins(page)];
  await press(page, "e");
  await field(page, "Items").fill("5 W, 1 B");
  await field(page, "Capacity").fill("3");
  await press(page, "Enter", "End");
  expect(await bins(page)).toBe("WBW W W W");
  await expect(button(page, "Stop presenting")).toBeVisible();
  await page.reload();
  await expect(button(page, "Back to the lesson")).toBeVisible();
  await press(page, "l");
  await expect(caption(page)).toHaveText(asked);
  expect(await bins(page)).toBe(shown);
});

test("work in a part's exercise is there on return, but not in the link that is handed out", async ({
  page,
}) => {
  await open(page, { plan: PLAN, part: 2 });
  await press(page, "w", "b");
  expect(await bins(page)).toBe("WB");
  await parts(page).selectOption({ index: 0 });
  await expectAt(page, WASTE);
  await page.reload();
  await parts(page).selectOption({ index: 1 });
  expect(await bins(page)).toBe("WB");

  await parts(page).selectOption({ index: 0 });
  await share(page, "Copy link");
  await open(page, new URL(await page.locator(".to-copy").inputValue()).hash.slice(1));
  await parts(page).selectOption({ index: 1 });
  expect((await bins(page)).trim()).toBe("");
});

test("the storyboard holds every part", async ({ page }) => {
  await open(page, { plan: PLAN });
  await page.evaluate(() => {
    window.print = () => dispatchEvent(new Event("beforeprint"));
  });
  await share(page, "Storyboard");
  await expect(page.locator("#paper h1")).toHaveText([/Waste/, /Pack it/, /Predict it/, /The end/]);
  await expect(page.locator("#paper figcaption", { hasText: "<b>האם</b>" })).toHaveCount(1);
});

test("a right-to-left caption keeps its order in an exported picture", async ({ page }) => {
  await open(page, { plan: "part: 1\nitems: WWB\ncapacity: 2\nask: אחת [W] שתיים?" });
  await page.goto(pathToFileURL(await saved(page, () => share(page, "SVG"))).href);
  const lefts = await page
    .locator("text", { hasText: "אחת" })
    .evaluate((line) =>
      [..."אWש?"].map((letter) => line.getExtentOfChar(line.textContent.indexOf(letter)).x),
    );
  expect(lefts).toEqual(lefts.toSorted((a, b) => b - a));
});

test("no menu or field swallows the clicker", async ({ page }) => {
  await open(page, { step: 1 });
  await button(page, "Back").click();
  await button(page, "A 15-minute lesson").click();
  await press(page, "PageDown", "Tab");
  for (const focus of [
    () =>
      button(page, "Examples")
        .press("Enter")
        .then(() => press(page, "Tab")),
    () => parts(page).focus(),
    () => field(page, "Items").focus(),
    () => field(page, "Capacity").focus(),
    () => page.getByLabel("Speed").focus(),
    () => page.getByRole("slider").focus(),
    () =>
      button(page, "Share")
        .press("Enter")
        .then(() => press(page, "Tab")),
  ]) {
    const before = await caption(page).textContent();
    await focus();
    await press(page, "PageDown");
    await expect(caption(page)).not.toHaveText(before);
  }
  await expect(page).toHaveURL(/#lesson=surplus&step=2&show=why$/);
  await expect(page.locator("#share")).toBeHidden();
});
