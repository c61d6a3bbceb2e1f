// Other people's browsers, keyboards and extensions.
import { answer, RIGHT } from "./answers.js";
import { bins, button, caption, expect, field, open, test, walk } from "./page.js";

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
  await open(page);
  const original = await texts();
  await open(page);
  await page.evaluate(translateAsItAppears);
  expect(await texts()).toEqual(original);
  await expect(caption(page).locator("font").first()).toBeVisible();
  await expect(page.locator(":is(.chip, [data-stage] svg, textarea) font")).toHaveCount(0);

  await page.getByLabel("Example", { exact: true }).selectOption({ index: 3 });
  await expect(caption(page)).toContainText("radio");
  await page.getByLabel("Example", { exact: true }).selectOption("Paper: 19 items, capacity 4");
  await button(page, "Predict").click();
  await answer(page, RIGHT);
  await expect(caption(page)).toHaveText("You got 13 of 13 right. That is every one.");
});

/** How light the screen is at a point of an element, from 0 to 255. */
async function lightnessAt(page, selector, [across, down]) {
  const { x, y, width, height } = await page.locator(selector).first().boundingBox();
  const clip = { x: x + width * across, y: y + height * down, width: 1, height: 1 };
  const png = (await page.screenshot({ clip })).toString("base64");
  return page.evaluate(async (png) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
    await image.decode();
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    context.drawImage(image, 0, 0);
    return Math.min(...context.getImageData(0, 0, 1, 1).data);
  }, png);
}

for (const colorScheme of ["light", "dark"]) {
  test(`forced dark mode keeps white items white and walls visible, on a ${colorScheme} system`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setAutoDarkModeOverride", { enabled: true });
    await open(page, { step: 22 });
    expect(await lightnessAt(page, "[data-stage]", [0.5, 0.02])).toBeLessThan(50);
    const wall = [];
    for (const across of [0, 0.01, 0.02, 0.03])
      wall.push(await lightnessAt(page, "[data-key=bin-4] polyline", [across, 0.5]));
    expect(Math.max(...wall)).toBeGreaterThan(150);
    expect(await lightnessAt(page, "[data-bin='8'] [data-color=W]", [0.5, 0.12])).toBe(255);
    expect(await lightnessAt(page, "[data-caption] .chip", [0.5, 0.12])).toBeGreaterThan(230);
    await expect(page.locator("meta[name=darkreader-lock]")).toHaveCount(1);
  });
}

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
  await expect(caption(page)).toContainText("Question 2");
  for (const name of ["Items", "Capacity"]) {
    await field(page, name).focus();
    await commit(field(page, name));
    await expect(field(page, name)).toBeFocused();
  }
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
  await open(page, { items: "2 W, 1 B", capacity: 4 });
  await button(page, "Edit").click();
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
