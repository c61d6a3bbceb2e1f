// A student is marked on what the student did, and told of each slip.
import { costlyMove, PACK } from "../../../www/words/exercises.js";
import { MARKS } from "../../../www/words/marking.js";
import { SHARE } from "../../../www/words/share.js";
import { expectSaid, solved } from "../helpers/captions.js";
import { frameFor, serve } from "../helpers/hosts.js";
import {
  ADDRESS,
  bins,
  button,
  caption,
  drag,
  expect,
  fault,
  follow,
  open,
  share,
  spot,
  test,
} from "../helpers/page.js";

test.use({ reducedMotion: "reduce" });

/** It keeps every report, and answers only when `answer` is called. */
const HOST = `<script>
  window.reports = [];
  addEventListener("message", ({ data: { subject, message_id, score, state }, source }) => {
    if (subject === "SPLICE.reportScoreAndState") reports.push([score, state.link]);
    if (subject === "SPLICE.getState")
      window.answer = (link) => source.postMessage({ subject: subject + ".response", message_id, state: { link } }, "*");
  });
</script>`;

async function openInHost(page, problem) {
  await page.goto(await serve(HOST + (await frameFor(`${problem}&mode=pack&embed=1`))));
  const frame = page.frameLocator("iframe");
  await caption(frame).click();
  return frame;
}

const scores = (page) => page.evaluate(() => window.reports.map(([score]) => score));

test("the packing that is handed out scores nothing until a bin is saved", async ({ page }) => {
  const frame = await openInHost(page, "items=12+W,+3+B,+2+Y,+2+G&capacity=4");
  await page.evaluate("answer()");
  await button(frame, PACK.condense).click();
  for (const bin of [1, 5, 6, 5]) await spot(frame, `bin-${bin}`).click();
  await expect.poll(() => scores(page)).toEqual([0, 0, 0.5]);

  const [, moved] = await page.evaluate("reports[1]");
  await open(page, moved.slice(1));
  await expect(fault(page)).toBeEmpty();
  await drag(page, "bin-5", "bin-1");
  await expect(page).toHaveURL(/packing=_/);

  await follow(page, { items: "WWWWWWBY", capacity: 6, mode: "pack" });
  await expect(button(page, PACK.startOver)).toBeVisible();
  await expect(button(page, PACK.condense)).toHaveCount(0);
});

test("a silent host gets only finished work, and its late answer replaces nothing better", async ({
  page,
}) => {
  await page.clock.install();
  const problem = "items=WWWBY&capacity=3";
  const frame = await openInHost(page, problem);
  await page.keyboard.type("w");
  await page.clock.fastForward(11_000);
  await expect(frame.locator(".notice")).toBeVisible();
  await page.keyboard.type("bwwy");
  await expect.poll(() => scores(page)).toEqual([1]);

  await page.evaluate(`answer("#${problem}&packing=01-02-0&mode=pack")`);
  await expect(frame.locator(".notice")).toHaveCount(0);
  expect(await bins(page.frames()[1])).toBe("WBW WY");
  await expect
    .poll(() => page.evaluate("reports.at(-1)"))
    .toEqual([1, `#${problem}&packing=010-02&mode=pack`]);
});

test("stored work that comes very late replaces a worse packing, on the host too", async ({
  page,
}) => {
  await page.clock.install();
  const problem = "items=WWWBY&capacity=3";
  await openInHost(page, problem);
  await page.keyboard.type("wb wy w");
  await page.clock.fastForward(11_000);
  await expect.poll(() => scores(page)).toEqual([0.5]);
  await page.evaluate(`answer("#${problem}&packing=010-02&mode=pack")`);
  await expect.poll(() => scores(page)).toEqual([0.5, 1]);
  expect(await bins(page.frames()[1])).toBe("WBW WY");
});

test("the coach names a second slip, and says that an added bin is its cost", async ({ page }) => {
  await open(page, { mode: "pack", coach: 1 });
  await button(page, PACK.condense).click();
  for (const [from, to] of ["15", "65", "24"]) await drag(page, `bin-${from}`, `bin-${to}`);
  await expectSaid(page, costlyMove(solved(), 7, { number: 3, color: 3, bin: 3 }, 0));
  await drag(page, "bin-3", "bin-6");
  await expectSaid(page, costlyMove(solved(), 8, { number: 4, color: 2, bin: 5 }, 1));
  await button(page, PACK.goBack(3)).click();
  expect(await bins(page)).toBe("WBW WYWG WBWY WGW WBW W W");
});

test("after a color is dealt, a bin and then another color adds that color", async ({ page }) => {
  await open(page, { mode: "pack" });
  for (const name of ["pile-1", "bin-1", "bin-2", "bin-3", "bin-1", "pile-2"])
    await spot(page, name).click();
  expect(await bins(page)).toBe("WB W W");
});

test("text that is stuck to a link is ignored, and a reload keeps the paste", async ({ page }) => {
  const work = "items=WWWBY&capacity=3&packing=010-02&mode=pack";
  await open(page, `${work}.Thanks`);
  await expect(fault(page)).toBeEmpty();
  expect(await bins(page)).toBe("WBW WY");

  const text = [".Thanks", "Thanks", "-Cy", "!Bye"]
    .map((stuck, at) => `${ADDRESS}#name=S${at}&${work}${stuck}`)
    .join("\n");
  await share(page, SHARE.marks);
  await page.getByLabel(MARKS.paste).fill(text);
  await page.getByLabel(MARKS.counts("S1")).uncheck();
  await page.reload();
  await share(page, SHARE.marks);
  const optimal = MARKS.packing({ kind: "packed", bins: 2, spare: 0 });
  await expect(page.getByRole("cell", { name: optimal })).toHaveCount(4);
  await expect(page.locator(".marks :checked")).toHaveCount(3);
});
