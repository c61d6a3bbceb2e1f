import { button, caption, expect, field, look, open, press, test, walk } from "./page.js";

test.use({ reducedMotion: "reduce" });

test("PageDown alone gives the lesson, with the capacity in view throughout", async ({ page }) => {
  await open(page);
  const menu = page.getByLabel("Example", { exact: true });
  await menu.focus();
  await menu.selectOption({ index: 1 });
  await expect(page).toHaveURL(/#lesson=start$/);
  await button(page, "Present").click();
  const problems = new Map();
  const captions = await walk(page, async (words) => {
    const legend = page.locator(".legend p");
    await expect(legend).toBeVisible();
    const problem = (await legend.textContent()).replace(/:.*;/, ",");
    problems.set(problem, [...(problems.get(problem) ?? []), words]);
  });
  expect([...problems.keys()]).toEqual([
    "12 items, capacity 4",
    "9 items, no limit",
    "12 items, no limit",
    "9 items, capacity 3",
    "19 items, capacity 4",
    "15 items, capacity 5",
  ]);
  expect(captions[0]).toContain("radio");
  for (const told of [...problems.values()].slice(1)) {
    const asked = told.findIndex((words, at) => at > 0 && words.endsWith("?"));
    expect(asked).toBeGreaterThan(0);
    expect(asked).toBeLessThan(told.findIndex((words) => words.startsWith("Done")));
  }
  for (const once of ["Call it MaxColor", "Call it a separator", "linear time"]) {
    expect(captions.filter((words) => words.includes(once))).toHaveLength(1);
  }
  for (const words of captions.toReversed()) {
    await expect(caption(page)).toHaveText(words);
    await press(page, "PageUp");
  }
});

test("a reload keeps the place, and goes on presenting", async ({ page }) => {
  await open(page, { lesson: "split" });
  await press(page, "f", ...Array(3).fill("PageDown"));
  await expect(caption(page)).toContainText("Could a cut ever");
  const [asked] = await look(page);
  await page.reload();
  await expect(caption(page)).toHaveText(asked);
  await expect(page.getByRole("banner")).toBeHidden();
  await press(page, "PageDown");
  await expect(caption(page)).toContainText("A cut only parts neighbors");
});

test("play waits at a question for the class", async ({ page }) => {
  await open(page, { lesson: "one-bin", step: 2, show: "pairs" });
  await page.getByLabel("Speed").selectOption("4");
  await press(page, "Space");
  await expect(caption(page)).toContainText("do these items need a second one?");
  await expect(button(page, "Play")).toBeVisible();
});

test("no menu or field swallows the clicker", async ({ page }) => {
  await open(page, { lesson: "condense" });
  await press(page, "Tab");
  for (const focus of [
    () => page.getByLabel("Example", { exact: true }).focus(),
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
  await expect(page).toHaveURL(/lesson=condense&step=11$/);
  await expect(page.locator("#share")).toBeHidden();
});
