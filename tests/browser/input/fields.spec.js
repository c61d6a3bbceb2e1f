import { expectAt } from "../helpers/captions.js";
import {
  ADDRESS,
  bins,
  button,
  CONDENSED,
  EXPLAIN,
  example,
  expect,
  fault,
  field,
  follow,
  host,
  open,
  press,
  share,
  test,
  understood,
} from "../helpers/page.js";

test("a change shows at once, and a bad one costs nothing", async ({ page }) => {
  await open(page, { step: "end" });
  await field(page, "Items").fill("12 W, 3");
  await expect(fault(page)).toHaveText("Line 1, column 7: “3” has no color.");
  await expect(field(page, "Items")).toHaveValue("12 W, 3");
  expect(await bins(page)).toBe(CONDENSED);

  await field(page, "Items").fill("4 W, 3 B, 2 Y");
  await expect(understood(page)).toHaveText("9 items: 4 W, 3 B, 2 Y");
  for (const capacity of ["0", "-1", "2.5", "four"]) {
    await field(page, "Capacity").fill(capacity);
    await expect(fault(page)).toContainText(`whole number from 1 up, not “${capacity}”`);
  }
  await field(page, "Capacity").fill("3");
  await press(page, "Enter", "End");
  expect(await bins(page)).toBe("BWB WBW YWY");
  await page.getByLabel("no limit").click();
  await press(page, "End");
  expect(await bins(page)).toBe("BWBWBWYWY");
  await field(page, "Capacity").fill("9".repeat(30));
  await press(page, "Enter", "End");
  expect(await bins(page)).toBe("BWBWBWYWY");
  await field(page, "Items").fill("");
  await expectAt(page, { items: "" });
});

test("what was understood shows only while Items has the focus, or beside a remark", async ({
  page,
}) => {
  await open(page);
  await expect(understood(page)).toBeHidden();
  const stage = await page.locator("[data-stage]").boundingBox();
  await field(page, "Items").focus();
  await expect(understood(page)).toBeVisible();
  expect(await page.locator("[data-stage]").boundingBox()).toEqual(stage);
  await field(page, "Items").fill("red red");
  await field(page, "Items").blur();
  await expect(understood(page)).toBeVisible();
});

test("the other reading is one click away, and travels in the link", async ({ page }) => {
  await open(page, { items: "red red", capacity: 3 });
  await expect(understood(page)).toContainText("2 items");
  await button(page, "Read as letters instead").click();
  await expect(page).toHaveURL(/read=letters/);
  await page.reload();
  await expect(understood(page)).toHaveText("6 items: 2 R, 2 E, 2 D");
});

test("files are opened or dropped, and binary ones refused", async ({ page }) => {
  await open(page);
  const choose = (name, buffer) =>
    page.locator("[type=file]").setInputFiles({ name, buffer, mimeType: "text/csv" });
  await choose("a.csv", Buffer.from("\ufeffDemo\r\nFarbe;Anzahl\r\ngrün;3\r\nW;2\r\n", "utf16le"));
  await expect(understood(page)).toHaveText(
    "5 items: 3 G grün, 2 W (left out: “Demo”; header: “Farbe, Anzahl”)",
  );
  await choose("b.xlsx", Buffer.from("PK\x03\x04"));
  await expect(fault(page)).toContainText(/^b\.xlsx: .*Paste the cells, or save them as CSV/);

  const drop = (name, text, times = 1) =>
    page.evaluate(
      ([name, text, times]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text.repeat(times)], name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      },
      [name, text, times],
    );
  await drop("c.txt", "W", 33 * 2 ** 20);
  await expect(fault(page)).toContainText("limit of 32 MB");
  await drop("d.json", '{"Y": 7}');
  await expect(understood(page)).toHaveText("7 items: 7 Y");
});

test("the arrows step a capacity that is typed in any digits", async ({ page }) => {
  await open(page);
  await field(page, "Capacity").fill("４");
  await press(page, "ArrowUp");
  await expect(field(page, "Capacity")).toHaveValue("5");
});

test("an implausible reading is not offered", async ({ page }) => {
  await open(page, { items: "26W6B5Y3G", capacity: 4 });
  await expect(page.getByRole("button", { name: "Read as" })).toHaveCount(0);
});

test("items change without typing", async ({ page }) => {
  await open(page, { items: "2 W, 1 B", capacity: 4, mode: "run", step: "end" });
  for (const name of ["One W more", "One B fewer", "Edit", "Add a color"])
    await button(page, name).click();
  await expect(field(page, "Items")).toHaveValue("3 W, 1 B");
  await example(page, "Odd, D falls to 0");
  await expect(page.locator(".chapters")).toContainText(/fill bins.*line up/s);
});

test("the history has an entry for each problem, not each step or keystroke", async ({ page }) => {
  await open(page, EXPLAIN);
  const entries = await page.evaluate(() => history.length);
  await press(page, ...Array(17).fill("PageDown"));
  await field(page, "Items").fill("");
  await field(page, "Items").pressSequentially("WWBY");
  await press(page, "Enter", "End");
  await expect(page).toHaveURL(/#items=WWBY&capacity=4&step=end$/);
  expect(await page.evaluate(() => history.length)).toBe(entries + 1);
  await page.goBack();
  await expectAt(page, { step: 23, show: "no-label" });
  await page.goForward();
  await expect.poll(() => bins(page)).toBe("WBWY");

  await field(page, "Capacity").fill("");
  await field(page, "Capacity").pressSequentially("2");
  await expect(page).toHaveURL(/capacity=2/);
  await page.goBack();
  await expect(field(page, "Items")).toHaveValue("WWBY");
  await expect(field(page, "Capacity")).toHaveValue("4");
});

test("a broken link says what is wrong, and an unknown key is ignored", async ({ page }) => {
  for (const [link, message] of [
    ["items=12%20W%2C%2", "cut off or mistyped"],
    ["items=WWWW", "gives no capacity"],
    ["items=WWB&capacity=", "capacity must be a whole number"],
    ["items=12+W,+3&capacity=4", "“3” has no color"],
    ["step=99", "the run ends at step 31"],
    ["step=en", "“step” must be a whole number"],
    ["step=3&show=idea", "no such view"],
    ["lesson=sta", "“lesson” must be one of start"],
    ["answers=0_five&mode=predict", "answer 2 does not fit its question"],
    ["answers=0_5", "may have been cut off"],
    ["mode=pred", "“mode” must be run, watch, predict or pack"],
    ["packing=010-0", "may have been cut off"],
    ["packing=1-1-1-1&mode=pack", "one “B” too many, in bin 4"],
    ["items=WB&capacity=2&utm=%zz", /^$/],
  ]) {
    // Loading is slow, and opens a link by the same code as following one.
    await (page.url() === "about:blank" ? open : follow)(page, link);
    await expect(page.locator("[data-error]")).toContainText(message);
  }
});

test("labels stay text, through Copy link too", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page);
  await field(page, "Items").fill("<b>x</b>, a&b=c, <b>x</b>, 5%+#");
  await press(page, "Enter", "End");
  await share(page, "Copy link");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link.startsWith(ADDRESS)).toBe(true);
  await open(page, link.slice(ADDRESS.length + 1));
  expect(await bins(page, " | ")).toBe("<b>x</b> | a&b=c | <b>x</b> | 5%+#");
  await expect(page.locator("b", { hasText: /^x$/ })).toHaveCount(0);
});

test("half a character in a skipped title does not break the link", async ({ page }) => {
  await open(page);
  await field(page, "Items").evaluate((textarea) => {
    textarea.value = "# \ud83d title\nWWB";
    textarea.dispatchEvent(new Event("input"));
  });
  await expect(page).toHaveURL(/WWB/);
});

test("the page works under a sub-path of a plain host", async ({ page }) => {
  await page.goto(`${await host()}/course/week-3/#step=end`);
  await expect.poll(() => bins(page)).toBe(CONDENSED);
});

test("only the field that is refused is marked, and it keeps the focus", async ({ page }) => {
  const picture = page.locator("[data-stage] > svg");
  for (const [bad, badText, good, goodText] of [
    ["Items", "12 W, 3", "Capacity", "10000"],
    ["Capacity", "0", "Items", "WWB"],
  ]) {
    await open(page);
    await expect(picture).toHaveCSS("filter", "none");
    await field(page, bad).fill(badText);
    await press(page, "Enter");
    await expect(field(page, bad)).toBeFocused();
    await field(page, good).fill(goodText);
    await expect(field(page, bad)).toHaveAttribute("aria-invalid", "true");
    await expect(field(page, good)).toHaveAttribute("aria-invalid", "false");
    await expect(picture).toHaveCSS("filter", "grayscale(1)");
    expect(await field(page, "Capacity").evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
  }
});
