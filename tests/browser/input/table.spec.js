// A teacher's own table: its preview, its settings, and its rows at the result.
import { readFileSync } from "node:fs";
import {
  button,
  expect,
  fault,
  field,
  open,
  press,
  saved,
  share,
  test,
  understood,
} from "../helpers/page.js";

test.use({ reducedMotion: "reduce" });

const PLAYLIST = `song,artist,genre
"Help, Please",First Band,rock
=Blue,Second Band,jazz
Älskling,First Band,rock
Four,Third Band,rock
Five,Third Band,jazz`;

const preview = (page) => page.getByRole("group", { name: "The table" });
const rowList = (page) => page.getByRole("region", { name: "The rows in each bin" });

test("a pasted table shows its rows, and one click makes a column the color", async ({ page }) => {
  await open(page);
  await field(page, "Items").fill(PLAYLIST);
  await expect(understood(page)).toContainText("5 items: 3 R rock, 2 J jazz");
  await expect(preview(page).getByRole("row").nth(1).getByRole("cell")).toHaveText([
    "Help, Please",
    "First Band",
    "rock",
  ]);
  await expect(button(page, "genre")).toHaveAttribute("aria-pressed", "true");
  await button(page, "artist").click();
  await expect(page).toHaveURL(/column=artist/);
  await press(page, "PageDown");
  await expect(preview(page)).toBeHidden();
  await page.reload();
  await expect(understood(page)).toContainText("2 FB First Band");
  await button(page, "Color from: artist").click();
  await expect(button(page, "artist")).toHaveAttribute("aria-pressed", "true");
});

test("a table that is refused shows too, and its settings go into the link", async ({ page }) => {
  await open(page);
  await field(page, "Items").fill("Eins;Zwei;Drei\na;x;p\nb;x;p\nc;y;q\nd;y;p");
  await expect(fault(page)).toContainText("column");
  await preview(page).getByRole("button").last().click();
  await expect(fault(page)).toHaveText("");
  await page.getByLabel("The first row is a header").uncheck();
  await expect(page).toHaveURL(/column=3&header=0/);
  await page.reload();
  await expect(understood(page)).toContainText("5 items: 1 Dr Drei, 3 p, 1 q");
});

test("Share warns that a refused table is not what it shares", async ({ page }) => {
  await open(page);
  await field(page, "Items").fill("name,age\nAnn,14\nBob,15");
  await button(page, "Share").click();
  await expect(page.locator("#share")).toContainText("could not be read");
  await page.keyboard.press("Escape");
  await page.getByLabel("Each row is").selectOption("one item");
  await expect(page.locator("#share")).not.toContainText("could not be read");
});

test("a roster lists whole names, even if its first row has none", async ({ page }) => {
  const items = "First Name,Last Name,Team\n,,oak\nAnn,Fox,elm\nAnn,Owl,oak\nBob,Bee,elm";
  await open(page, { items, capacity: "none", step: "end" });
  await expect(rowList(page).getByRole("listitem")).toHaveText([
    /O/,
    /Ann Fox/,
    /Ann Owl/,
    /Bob Bee/,
  ]);
});

test("a doubtful table that a link reads as a list can still be given a column", async ({
  page,
}) => {
  await open(page, { items: "Eins;Zwei;Drei\na;x;p\nb;x;p\nc;y;q\nd;y;p", capacity: 3 });
  await expect(understood(page)).toContainText("15 items");
  await button(page, "Table").click();
  await button(page, "Drei").click();
  await expect(understood(page)).toContainText("4 items: 3 p, 1 q");
});

test("the delimiter, and rows or counts, can be changed", async ({ page }) => {
  await open(page);
  await field(page, "Items").fill("color,count\nred - dark,3\nred - pale,2");
  await expect(understood(page)).toContainText("5 items");
  await page.getByLabel("Each row is").selectOption("one item");
  await expect(understood(page)).toContainText("2 items");
  await page.getByLabel("Split at").selectOption(" - ");
  await page.getByLabel("The first row is a header").check();
  await preview(page).getByRole("button").first().click();
  await page.reload();
  await expect(understood(page)).toContainText("2 items: 2 R red");
});

test("notes stand under the field", async ({ page }) => {
  await open(page, { items: "Name,Genre,Size\nA,rock,310\nB,,422\nC,rock,290", capacity: 3 });
  await expect(page.locator("[data-notes]")).toContainText("one slot");
  await expect(page.locator("[data-notes]")).toContainText("(blank)");
});

test("typed letters, names and counts get no preview", async ({ page }) => {
  await open(page);
  for (const typed of [
    "WWBY",
    "WWB\nYYG",
    "rock, jazz, rock",
    "rock\njazz\nrock",
    "12 W, 3 B",
    "12 W\n3 B",
    "W: 12\nB: 3",
    "12 W, 3",
  ]) {
    await field(page, "Items").fill(typed);
    await expect(preview(page), typed).toBeHidden();
  }
});

test("settings outlast an edit, but not another text of like length", async ({ page }) => {
  await open(page, { items: "red red", capacity: 3, read: "letters" });
  await field(page, "Items").fill("red reds");
  await expect(understood(page)).toContainText("7 items");
  await field(page, "Items").fill("3 W, 2 B");
  await expect(understood(page)).toHaveText("5 items: 3 W, 2 B");

  await open(page, { items: PLAYLIST, capacity: 3, column: "artist" });
  await field(page, "Items").fill(`${PLAYLIST}\nSix,Third Band,pop`);
  await expect(understood(page)).toContainText("3 T Third Band");
});

test("Edit and the counters reach every color, by its whole name", async ({ page }) => {
  const names = Array.from(
    { length: 30 },
    (_, at) => `Progressive electronic music of ${1970 + at}`,
  );
  const link = { items: JSON.stringify(names), capacity: 3, mode: "run", step: "end" };
  await open(page, link);
  await button(page, "Edit").click();
  await expect(page.locator("#editor").getByText(names.at(-1), { exact: true })).toBeVisible();
  await open(page, { ...link, embed: 1 });
  await button(page, /^and \d+ more colors/).click();
  await expect(page.locator(".counter").getByText(names.at(-1), { exact: true })).toBeVisible();
});

test("the result lists each bin's rows by name: on a phone, in an embed, in Present and in print", async ({
  page,
}) => {
  const result = { items: PLAYLIST, capacity: 3, step: "end" };
  const titles = [/Help, Please/, /=Blue/, /Älskling/, /Four/, /Five/];
  async function expectTitles() {
    await expect(rowList(page).getByRole("listitem")).toHaveText(titles);
    await expect(rowList(page).getByRole("listitem").first()).toBeInViewport();
  }
  await open(page, result);
  await expectTitles();
  await press(page, "f");
  await expectTitles();
  await press(page, "f");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator("#paper li")).toHaveText(titles);
  await open(page, { ...result, embed: 1 });
  await expectTitles();
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, result);
  await expectTitles();
});

test("a table's rows keep their names on the stage, and come back as CSV", async ({ page }) => {
  const csv = async () =>
    readFileSync(await saved(page, () => share(page, "Result as CSV")), "utf8");
  await open(page, { items: PLAYLIST, capacity: 3, step: "end" });
  await expect(page.locator("[data-bin='1'] title")).toHaveText([
    "Help, Please",
    "=Blue",
    "Älskling",
  ]);
  await expect(page.getByRole("list", { name: "On the stage" })).toContainText("Älskling (rock)");
  expect((await csv()).trimEnd().split("\r\n")).toEqual([
    "\ufeffbin,position,song,artist,genre",
    '1,1,"Help, Please",First Band,rock',
    "1,2,'=Blue,Second Band,jazz",
    "1,3,Älskling,First Band,rock",
    "2,1,Four,Third Band,rock",
    "2,2,Five,Third Band,jazz",
  ]);
  await open(page, { items: PLAYLIST, capacity: 3, packing: "10-010", mode: "pack" });
  expect(await csv()).toContain("1,1,'=Blue");
});

test("one click gives the other reading that a note names", async ({ page }) => {
  for (const [items, offer, reading] of [
    ["Name,Number\nIda,10\nKofi,7", "Read as names instead", "2 items"],
    ["Song,Artist,Type\nUp,Owls,Mix\nGo,Owls,Mix", "Color by “Artist” instead", "2 O Owls"],
    ["Owls, Up\nPier, Suite 2, Op. 9\nOwls, Go", /^Split at commas/, "3 items: 2 O Owls"],
  ]) {
    await open(page, { items, capacity: 3 });
    await page.getByRole("button", { name: offer }).click();
    await expect(understood(page)).toContainText(reading);
    await expect(page.locator("[data-notes]")).toHaveCount(0);
  }
});

test("a bin's list has muted numbers", async ({ page }) => {
  await open(page, { items: PLAYLIST, capacity: 3, step: "end" });
  const [number, name] = await rowList(page)
    .locator("li")
    .first()
    .evaluate((row) => ["::marker", null].map((part) => getComputedStyle(row, part).color));
  expect(number).not.toBe(name);
});

test("a Space does not replace a table that is too long for the field", async ({ page }) => {
  await open(page);
  await field(page, "Items").fill(`${PLAYLIST}${`\n${"Long ".repeat(30)},Band,pop`.repeat(145)}`);
  await press(page, " ");
  await expect(understood(page)).toContainText("150 items");
});
