// Pages that the browser translates, and the keyboards of other scripts.

import { OPENING, OTHER_EXAMPLES } from "../../../www/words/examples.js";
import { answer, expectQuestion, expectScore, RIGHT } from "../helpers/answers.js";
import {
  bins,
  button,
  caption,
  EXPLAIN,
  example,
  expect,
  field,
  follow,
  open,
  test,
  walk,
} from "../helpers/page.js";

test.use({ reducedMotion: "reduce" });

/** In the page: replaces each text node with `<font>` elements as it appears, as Chrome does. */
function translateAsItAppears() {
  function translate() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes) {
      if (node.parentElement.closest("font, script, style, [translate=no]")) continue;
      const font = document.createElement("font");
      font.appendChild(document.createElement("font")).textContent = node.data;
      node.replaceWith(font);
    }
  }
  new MutationObserver(translate).observe(document.body, { childList: true, subtree: true });
  translate();
}

test("a translated page says at every beat what an untranslated one does", async ({ page }) => {
  const texts = async () => {
    const all = [];
    await walk(page, async () => all.push(await page.locator("#page").textContent()));
    return all;
  };
  await open(page, EXPLAIN);
  const original = await texts();
  await open(page, EXPLAIN);
  await page.evaluate(translateAsItAppears);
  expect(await texts()).toEqual(original);
  await expect(caption(page).locator("font").first()).toBeVisible();
  await expect(page.locator(":is(.chip, [data-stage] svg, textarea) font")).toHaveCount(0);

  const [radio] = OTHER_EXAMPLES;
  await example(page, radio.title);
  await expect(caption(page)).toHaveText(radio.setting);
  await example(page, OPENING.title);
  await button(page, "Predict").click();
  await answer(page, RIGHT);
  await expectScore(page, 13);
});

test("the keys work on a Cyrillic layout", async ({ page }) => {
  await open(page, { mode: "pack" });
  const press = (key, code, more) =>
    page.locator("body").dispatchEvent("keydown", { key, code, bubbles: true, ...more });
  await press("ц", "KeyW");
  await press("и", "KeyB");
  await press("я", "KeyZ", { ctrlKey: true });
  expect(await bins(page)).toBe("W");
  await press("н", "KeyY", { ctrlKey: true });
  expect(await bins(page)).toBe("WB");
  await follow(page, { mode: "run", step: 24 });
  await press("а", "KeyF");
  await expect(page.getByRole("banner")).toBeHidden();
  await press("с", "KeyC");
  await expect(page.getByRole("complementary")).toBeVisible();
});

test("the Enter that ends an input method's text does nothing more", async ({ page }) => {
  const commit = (target) => target.dispatchEvent("keydown", { key: "Enter", keyCode: 229 });
  await open(page, { mode: "predict", answers: "0" });
  await page.locator(".answer input").fill("5");
  await commit(page.locator(".answer input"));
  await expectQuestion(page, 2);
  await expect(page.locator(".answer input")).toHaveValue("5");
  for (const name of ["Items", "Capacity"]) {
    await field(page, name).focus();
    await commit(field(page, name));
    await expect(field(page, name)).toBeFocused();
  }
});
