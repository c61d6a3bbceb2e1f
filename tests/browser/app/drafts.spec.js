import { LESSON } from "../../../www/words/lesson.js";
import { expect, open, share, test } from "../helpers/page.js";

test("drafts with one title are told apart by their dates", async ({ page }) => {
  await open(page);
  await share(page, LESSON.write);
  for (const [year, letter] of [
    [2031, "W"],
    [2032, "B"],
    [2033, "Y"],
  ]) {
    await page.clock.setFixedTime(`${year}-06-01`);
    await page.locator(".lesson-editor textarea").fill(`part: A\nitems: ${letter.repeat(80)}`);
  }
  await expect(page.locator(".drafts li")).toHaveText([/2032/, /2031/]);
});
