// What a release kept in the browser must still be found. The fixtures hold what the releases
// stored and then showed (format 4 at b2f3212 and 5 at ea4129a), so they are never regenerated.
import { LESSON_EDITOR } from "../../../www/words/lesson.js";
import { expectShown, fixture, stageOf } from "../helpers/meaning.js";
import { expect, open, press, share, test } from "../helpers/page.js";

const format4 = fixture("released-format-4-links.json");
const format5 = fixture("released-format-5-links.json");

test.use({ reducedMotion: "reduce" });

/** Loads a link in a browser whose `area` holds only `storage`. */
async function openWith(page, area, storage, link) {
  await open(page);
  await page.evaluate(
    ([area, storage]) => {
      window[area].clear();
      Object.assign(window[area], storage);
    },
    [area, storage],
  );
  await open(page, link);
}

test("the drafts that a release kept open in the editor", async ({ page }) => {
  for (const { storage, draft, others = [] } of [...format4.drafts, ...format5.drafts]) {
    await openWith(page, "localStorage", storage);
    await share(page, "Write a lesson…");
    expect(await stageOf(page)).toMatchObject({ draft });
    if (others.length > 0) await page.getByText(LESSON_EDITOR.drafts(others.length)).click();
    for (const other of others) {
      const [, title] = other.match(/^part: (.*)/);
      await page.locator(".lesson-editor").getByRole("button", { name: title }).click();
      expect(await stageOf(page)).toMatchObject({ draft: other });
    }
  }
});

test("a released address finds the long items that its tab kept", async ({ page }) => {
  for (const { name, text, padding, ...wanted } of format5.kept) {
    // To keep the fixture small, each ~ stands for a long run of x.
    const storage = { [name]: text.replaceAll("~", "x".repeat(padding)) };
    await openWith(page, "sessionStorage", storage, wanted.link);
    expectShown(await stageOf(page), wanted);
  }
});

test("a released address complains if its long items are gone", async ({ page }) => {
  await open(page, format5.kept[0].link);
  const { alert, bins, fields } = await stageOf(page);
  expect(alert).not.toBe("");
  expect({ bins, items: fields[0] }).toEqual({ bins: [], items: "" });
});

test("the preferences that a release kept still hold", async ({ page }) => {
  for (const { storage, speed, seed } of format5.preferences) {
    await openWith(page, "localStorage", storage);
    await expect(page.getByLabel("Speed")).toHaveValue(speed);
    await share(page, "Worksheet…");
    await expect(page.getByLabel("Seed")).toHaveValue(seed);

    // Letter keys were turned off, so W packs nothing.
    await open(page, { mode: "pack" });
    await press(page, "w");
    expect(await stageOf(page)).toMatchObject({ mode: "pack", bins: [] });
  }
});
