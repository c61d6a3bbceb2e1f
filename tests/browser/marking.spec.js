import { readFileSync } from "node:fs";
import { bins, button, CONDENSED, caption, expect, open, saved, share, test } from "./page.js";

const PAGE = "https://school.example/bins/";
const SET = "items=WWWWWWWWWWWWBBYGBYG&capacity=4";
const OPTIMAL = "packing=010-020-0102-030-010-030&mode=pack";

async function paste(page, text) {
  if (!(await page.getByRole("dialog").isVisible())) await share(page, "Mark links…");
  // Playwright's `fill` takes seconds over a thousand lines.
  await page
    .getByRole("dialog")
    .getByRole("textbox")
    .evaluate((field, value) => {
      Object.assign(field, { value }).dispatchEvent(new Event("input"));
    }, text);
  const table = page.getByRole("table", { name: "Mark links" });
  const cells = (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent));
  return table.locator("tbody tr").evaluateAll(cells);
}

test("Hand in asks for a name, and copies a link that marks itself", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, { mode: "pack" });
  await page.keyboard.type(CONDENSED);
  await button(page, "Hand in").click();
  await button(page, "Copy my link").click();
  await expect(page.getByLabel("Text to copy")).toHaveCount(0);
  await page.getByLabel("Your name").fill("O'Neil & <b>Sons</b>, 李");
  await button(page, "Copy my link").click();
  await expect(page.getByRole("dialog")).toContainText("Copied.");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await open(page);
  expect(await paste(page, `Here it is (${link}).`)).toEqual([
    ["O'Neil & <b>Sons</b>, 李", "this one", "6 bins, optimal"],
  ]);
});

test("links to a lesson's exercise are marked from any part of the lesson", async ({ page }) => {
  const parts = ["part: Look\nitems: WWB\ncapacity: 3", "part: Try\nitems: WWWBY\ndo: pack"];
  await open(page, { plan: parts.join("\n") });
  const links = [
    `name=A&${SET}&${OPTIMAL}`,
    "name=B&items=WWWBY&capacity=3&packing=010-02&mode=pack",
  ];
  expect(await paste(page, links.map((link) => `${PAGE}#${link}`).join("\n"))).toEqual([
    ["A", "a different one", "6 bins"],
    ["B", "this one", "2 bins, optimal"],
  ]);
  await expect(page.getByRole("dialog")).toContainText("against 5 items");
});

test("leaving a lesson at its exercise leaves that exercise alone", async ({ page }) => {
  await open(page, { plan: "part: Try\nitems: WWWBY\ncapacity: 3\ndo: pack" });
  await button(page, "Leave the lesson").click();
  await expect(page).toHaveURL(/#items=WWWBY&capacity=3&mode=pack$/);
});

test("a class's links become one table, whatever text they stand in", async ({ page }) => {
  await open(page);
  const wrapped = encodeURIComponent(`${PAGE}#name=Wrapped&${SET}&${OPTIMAL}`);
  const rows = await paste(
    page,
    [
      "See https://school.example/syllabus#week-3 and #homework",
      `Released: ${PAGE}#${SET}&packing=0101-0203-0102-030-0-0-0-0&mode=pack`,
      `Cell,${PAGE}#${SET}&${OPTIMAL},2026-01-01`,
      `${PAGE}#name=Roomier&items=12W3B2Y2G&capacity=6&packing=01010-01020-02030-030-0&mode=pack`,
      `<a href="${PAGE}#name=%3D1%2B1&amp;${SET.replace("&", "&amp;")}&amp;packing=00&amp;mode=pack">mine</a>`,
      `> Cell,${PAGE}#${SET}&${OPTIMAL}`,
      `${PAGE}#name=Cut&items=WWWWWW`,
      `${PAGE}#name=Extra&${SET}&packing=1-1-1-1&mode=pack&score=100`,
      `https://filter.example/?url=${wrapped}&data=1`,
      `${PAGE}#name=Sure&${SET}&answers=0_5_1_8_0.1.2_4.5.6.7_x_6_0.4_5.4_1.6_1_10&mode=predict;${PAGE}#name=Unsure&${SET}&answers=0_4&mode=predict`,
    ].join("\r\n"),
  );
  expect(rows).toEqual([
    ["Released", "this one", "8 bins, 2 too many"],
    ["Roomier", "a different one", "5 bins"],
    ["=1+1", "this one", "breaks a rule"],
    ["Cell", "this one", "6 bins, optimal"],
    ["Cut", "broken link", expect.stringContaining("end of this link is missing")],
    ["Extra", "broken link", expect.stringContaining("one “B” too many")],
    ["Wrapped", "this one", "6 bins, optimal"],
    ["Sure", "this one", "13 of 13 right"],
    ["Unsure", "this one", "1 of 13 right, 11 unanswered"],
  ]);
  await expect(page.getByRole("heading", { name: "9 links, 2 unreadable" })).toBeVisible();
  await expect(page.getByRole("table", { name: "How the class did" })).toContainText(
    /MaxColor\s*2 of 2\s*2\. D\s*1 of 2\s*3\. The branch\s*1 of 1/,
  );
  const csv = readFileSync(await saved(page, () => button(page, "Save as CSV").click()), "utf8");
  expect(csv.trim().split("\r\n")).toHaveLength(10);
  expect(csv).toMatch(/^"?'=1\+1/m);

  await button(page, "Roomier").click();
  expect(await bins(page)).toBe("WBWBW WBWYW WYWGW WGW W");
  await expect(page.getByRole("banner")).toContainText("Work of Roomier");
  await button(page, "Back to the marks").click();
  await expect(page.getByRole("row", { name: "Roomier" })).toContainText("a different one");
  await button(page, "Unsure").click();
  await expect(caption(page)).toContainText("Question 3 of 13");
});

const handIn = (name) => `${PAGE}#name=${encodeURIComponent(name)}&${SET}&${OPTIMAL}`;
const optimal = (name) => [name, "this one", "6 bins, optimal"];

/** A link as each mail filter rewrites it. */
const FILTERS = {
  none: (link) => link,
  outlook: (link) => `https://safe.example/?url=${encodeURIComponent(link)}&data=05%7C&reserved=0`,
  proofpoint2: (link) => {
    const hex = (mark) => `-${mark.charCodeAt(0).toString(16).toUpperCase()}`;
    return `https://filter.example/v2/url?u=${link.replace(/[^a-z\d./]/gi, hex).replaceAll("/", "_")}&d=Dw&e=`;
  },
  proofpoint3: (link) => `https://filter.example/v3/__${link.replace(/[#%]/g, "*")}__;IyU!!Ab-c_d$`,
  both: (link) => FILTERS.outlook(FILTERS.proofpoint3(link)),
  star: (link) => link.replace("#", "*"),
  escaped: (link) => link.replace("#", "%23"),
};

test("a link is marked however mail has rewritten it, and wherever it is wrapped", async ({
  page,
}) => {
  await open(page);
  for (const [filter, rewrite] of Object.entries(FILTERS)) {
    for (const quote of ["", "> ", ">> > "]) {
      const names = Array.from({ length: 140 }, (_, at) => `Zoë ${at + 20}`);
      const mails = names.map((name, at) => {
        const lines = rewrite(handIn(name)).match(RegExp(`.{1,${at + 20}}`, "g"));
        return ["Here is mine:", ...lines, "Thanks"].map((line) => quote + line).join("\r\n");
      });
      expect(await paste(page, mails.join("\r\n")), filter).toEqual(names.map(optimal));
    }
  }
});

test("a link that is cut off takes no other text, and whatever looks like a hand-in has a row", async ({
  page,
}) => {
  await open(page);
  const rows = await paste(
    page,
    [
      `${PAGE}#name=Cut&${SET}&packing=010-020`,
      "Thanks",
      handIn("Next"),
      `${PAGE}#name=Early&${SET}`,
      `school.example/bins/#name=Bare&${SET}&${OPTIMAL}`,
      `Tail only: WBYG&capacity=4&${OPTIMAL}`,
      `Unknown filter: https://filter.example/x/${encodeURIComponent(`${SET}&${OPTIMAL}`)}`,
      "My packing and answers are below.",
    ].join("\n"),
  );
  const broken = (name, words) => [name, "broken link", expect.stringContaining(words)];
  expect(rows).toEqual([
    broken("Cut", "missing"),
    optimal("Next"),
    broken("Early", "missing"),
    optimal("Bare"),
    broken("Tail only", "looks like"),
    broken("Unknown filter", "looks like"),
  ]);
  await expect(page.getByRole("heading", { name: "6 links, 4 unreadable" })).toBeVisible();
});

test("of links A, B and A from one student, the last A counts", async ({ page }) => {
  await open(page);
  const [right, wrong] = [0, 1].map(
    (color) => `${PAGE}#name=S&${SET}&answers=${color}&mode=predict`,
  );
  const rows = await paste(page, [right, wrong, right].join("\n"));
  expect(rows.map(([, , result]) => result[0])).toEqual(["0", "1"]);
  await expect(page.getByRole("table", { name: "How the class did" })).toContainText(
    /MaxColor\s*1 of 1/,
  );
});
