// Writing a lesson.

import { readFileSync } from "node:fs";
import { BUILT_IN_LESSON } from "../../../www/words/built-in-lesson.js";
import { LESSON_EDITOR } from "../../../www/words/lesson.js";
import { expectAt } from "../helpers/captions.js";
import {
  bins,
  button,
  caption,
  example,
  expect,
  fault,
  field,
  open,
  press,
  saved,
  share,
  test,
} from "../helpers/page.js";

test.use({ reducedMotion: "reduce" });

const text = (page) => field(page, "The lesson");
const status = (page) => page.locator(".lesson-editor .status");

async function write(page) {
  await open(page);
  await example(page, "Write a lesson…");
  await expect(text(page)).toBeFocused();
}

test("the stage follows the line under the cursor", async ({ page }) => {
  await write(page);
  await expectAt(page, { items: "7 W, 2 B, 1 Y" });
  await press(page, ...Array(4).fill("ArrowDown"));
  await expect(caption(page)).toHaveText("Can you save a bin?");
  expect(await bins(page)).toBe("WBWB WYW W W W");
  await press(page, "End");
  await page.keyboard.type(" How?");
  await expect(caption(page)).toHaveText("Can you save a bin? How?");
  await press(page, "Control+End");
  await expect(button(page, "Hint")).toBeVisible();
});

test("a mistake keeps the text, even through a reload, and the last good lesson", async ({
  page,
}) => {
  await write(page);
  const good = "part: Mine\nitems: 3 W, 1 B\ncapacity: 3\ntell: result";
  await text(page).fill(good);
  await text(page).fill(`${good}\nsya: Two bins.`);
  await expect(status(page)).toContainText("Line 5: “sya” is no instruction");
  await expect(page.locator(".lines .marked")).toHaveText("sya: Two bins.");
  expect(await bins(page)).toBe("WBW W");
  await page.reload();
  await expect(text(page)).toHaveValue(`${good}\nsya: Two bins.`);
  expect(await bins(page)).toBe("WBW W");
  await expect(fault(page)).toHaveText("");
  await status(page).getByRole("button", { name: "Line 5" }).click();
  expect(
    await text(page).evaluate((it) => it.value.slice(it.selectionStart, it.selectionEnd)),
  ).toBe("sya: Two bins.");
});

test("a lesson just written is handed out and given from its start, and outlasts leaving it", async ({
  page,
}) => {
  await write(page);
  const mine =
    "part: One\nitems: 3 red, 1 blue\ncapacity: 3\nsay: See [R].\npart: Two\nsay: Goodbye.";
  await text(page).fill(mine);
  await expect(caption(page)).toHaveText("Goodbye.");
  await share(page, "Copy link");
  await expect(page.locator(".to-copy")).toHaveValue(/&part=1&end=1$/);
  await press(page, "Escape");
  await button(page, "Start the lesson").click();
  await expect(caption(page)).toHaveText("See red.");

  await button(page, "Edit the lesson").click();
  await button(page, "Close").dblclick();
  await button(page, "Leave the lesson").click();
  await share(page, "Write a lesson…");
  await expect(text(page)).toHaveValue(mine);
});

test("a link whose lesson has a mistake opens it in the editor", async ({ page }) => {
  await open(page, { plan: "part: Cut\nitems: WWB\ncapacity: 2\ntell: fi" });
  await expect(fault(page)).toContainText("Line 4: “fi”");
  await expect(text(page)).toHaveValue(/tell: fi$/);
});

test("one button adds the problem on the stage, and a saved lesson opens again", async ({
  page,
}) => {
  await write(page);
  await field(page, "Items").fill("4 rock, 1 jazz");
  await button(page, "Add the problem on the screen").click();
  await expect(text(page)).toHaveValue(
    /do: pack\n\npart: .*\nitems: 4 rock, 1 jazz\ncapacity: 4\n/,
  );
  await expect(status(page)).toContainText("3 parts");

  const written = await text(page).inputValue();
  const file = await saved(page, () => button(page, "Save").click());
  expect(readFileSync(file, "utf8")).toBe(written);
  await open(page);
  await page.locator("#editor input[type=file]").setInputFiles(file);
  await expect(text(page)).toHaveValue(written);
});

test("Back returns to a text that starting again has replaced", async ({ page }) => {
  await write(page);
  await text(page).fill("part: Mine\nitems: WWB\ncapacity: 2");
  await button(page, "the built-in lesson").click();
  await expect(text(page)).toHaveValue(BUILT_IN_LESSON);
  await expect(field(page, "Items")).toHaveValue(/^pop, pop, rock/);
  await page.goBack();
  await expect(text(page)).toHaveValue(/^part: Mine/);
});

const MINE = "part: Mine\nitems: WWB\ncapacity: 2";

test("Ctrl+Z undoes the editor's buttons", async ({ page }) => {
  await write(page);
  await text(page).fill(MINE);
  for (const name of ["the built-in lesson", "the sample", "Add the problem on the screen"]) {
    await button(page, name).click();
    await expect(text(page)).not.toHaveValue(MINE);
    await press(page, "Control+z");
    await expect(text(page)).toHaveValue(MINE);
  }
});

test("an earlier lesson never passes for a text with a mistake", async ({ page }) => {
  await write(page);
  await text(page).fill(`${MINE}\nsya: Hello`);
  for (const entry of ["Copy link", "Copy embed code"]) {
    await share(page, entry);
    await expect(page.locator("#share [role=status]")).toContainText(/nothing was shared. Line 4/);
    await expect(page.locator(".to-copy")).toHaveCount(0);
  }
  await press(page, "Escape");
  await button(page, "Close").click();
  await expect(page).not.toHaveURL(/zip=/);
  await expect(fault(page)).toContainText("mistake in line 4, so it is no longer open");
  await share(page, "Write a lesson…");
  await expect(text(page)).toHaveValue(/sya: Hello$/);
});

test("a first lesson starts from the problem that the teacher has set up", async ({ page }) => {
  await open(page, { items: "5 cat, 2 dog", capacity: 3 });
  await share(page, "Write a lesson…");
  await expect(text(page)).toBeFocused();
  await expect(text(page)).toHaveValue(/\nitems: 5 cat, 2 dog\ncapacity: 3\n/);
});

test("a draft outlasts its tab, and is offered beside another lesson", async ({
  page,
  context,
}) => {
  const first = await context.newPage();
  await write(first);
  await text(first).fill(`${MINE}\nsya`);
  await first.close();
  await write(page);
  await expect(text(page)).toHaveValue(`${MINE}\nsya`);
  await open(page, { plan: "part: Other\nitems: WB\ncapacity: 2", edit: 1 });
  await page.getByText(LESSON_EDITOR.drafts(1)).click();
  await button(page, "“Mine”, 4 lines").click();
  await expect(text(page)).toHaveValue(`${MINE}\nsya`);
});

const otherDrafts = (page) => page.locator(".drafts button");

async function append(page, words) {
  await text(page).focus();
  await press(page, "Control+End");
  await page.keyboard.type(words);
}

test("no other text takes a draft's place, however alike they are", async ({ page }) => {
  await write(page);
  await button(page, "the sample").click();
  await append(page, "say: One.\nsay: Two.");
  const mine = await text(page).inputValue();
  for (const name of ["the sample", "the built-in lesson"]) {
    await button(page, name).click();
    await page.getByText(LESSON_EDITOR.drafts(1)).click();
    await otherDrafts(page).click();
    await expect(text(page)).toHaveValue(mine);
  }

  await open(page, { plan: MINE, edit: 1 });
  await append(page, "#");
  await press(page, "Backspace");
  await write(page);
  await expect(text(page)).toHaveValue(mine);
  await expect(otherDrafts(page)).toHaveCount(0);

  await press(page, "Control+a");
  await page.keyboard.type("part: New");
  await page.reload();
  await page.getByText(LESSON_EDITOR.drafts(1)).click();
  await otherDrafts(page).click();
  await expect(text(page)).toHaveValue(mine);
  await expect(otherDrafts(page)).toHaveText(["“New”, 1 line"]);
});

test("two tabs keep a draft each, beside the one that an earlier release kept", async ({
  page,
  context,
}) => {
  await open(page);
  await page.evaluate((old) => localStorage.setItem("colored-bins-lesson", old), MINE);
  const second = await context.newPage();
  for (const tab of [page, second]) {
    await write(tab);
    await expect(text(tab)).toHaveValue(MINE);
  }
  await append(page, "\nsay: A");
  await append(second, "\nsay: B\nsay: C");
  await open(page, { plan: "part: Other\nitems: WB\ncapacity: 2", edit: 1 });
  await expect(otherDrafts(page)).toHaveText(["“Mine”, 5 lines", "“Mine”, 4 lines"]);
});

test("where storage is denied, leaving asks first, until the lesson is saved", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Denied", "SecurityError");
      },
    }),
  );
  const asked = [];
  page.on("dialog", (dialog) => asked.push(dialog.type()) && dialog.accept());
  for (const saves of [false, true]) {
    await write(page);
    await press(page, "Control+End");
    await page.keyboard.type("say: Mine");
    if (saves) await saved(page, () => button(page, "Save").click());
    await page.goto("about:blank");
    expect(asked).toEqual(["beforeunload"]);
  }
});
