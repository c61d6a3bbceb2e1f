import { readFileSync } from "node:fs";
import { expectQuestion } from "../helpers/answers.js";
import { bins, button, CONDENSED, expect, open, saved, share, test } from "../helpers/page.js";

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
  return page.getByRole("table", { name: "Mark links" }).locator("tbody tr").evaluateAll(readRows);
}

/** In the page: each row's name and result, and whether it is left out of the class's figures. */
function readRows(rows) {
  return rows.map(({ cells: [counts, name, result] }) => [
    name.textContent,
    result.textContent,
    ...(counts.querySelector("input").checked ? [] : ["not counted"]),
  ]);
}

const groups = (page) => page.getByRole("dialog").getByRole("heading", { level: 3 });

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
    ["O'Neil & <b>Sons</b>, 李", "6 bins, optimal"],
  ]);
});

test("Hand in says what is left to pack", async ({ page }) => {
  await open(page, { mode: "pack", packing: "010" });
  await button(page, "Hand in").click();
  await expect(page.getByRole("dialog")).toContainText("You have 16 items still to pack");
  await open(page, `${SET}&${OPTIMAL}`);
  await button(page, "Hand in").click();
  await expect(page.getByRole("dialog")).not.toContainText("still to pack");
});

test("each problem is marked by itself, whatever is on the stage", async ({ page }) => {
  await open(page, { items: "WB", capacity: 2 });
  const links = [
    `name=A&${SET}&${OPTIMAL}`,
    "name=A&items=WWWBY&capacity=3&packing=010-02&mode=pack",
    "name=B&items=3+W,+1+B,+1+Y&capacity=3&packing=01-02-0&mode=pack",
  ];
  expect(await paste(page, links.map((link) => `${PAGE}#${link}`).join("\n"))).toEqual([
    ["A", "2 bins, optimal"],
    ["B", "3 bins, 1 too many"],
    ["A", "6 bins, optimal"],
  ]);
  await expect(groups(page)).toHaveText([/5 items/, /19 items/]);
});

test("the address of a lesson is marked for the work in all its parts", async ({ page }) => {
  const plan =
    "part: A\nitems: WWB\ncapacity: 3\ndo: pack\npart: B\nitems: WWWBY\ndo: pack\npart: C";
  await open(page, { plan });
  for (const keys of ["wbw", "wbww"]) {
    await page.keyboard.type(keys);
    await page.keyboard.press("PageDown");
  }
  await expect(page).toHaveURL(/part=3/);
  expect(await paste(page, `Tom: ${page.url()}`)).toEqual([
    ["Tom", "1 bin, optimal"],
    ["Tom", "unfinished, 1 item left"],
  ]);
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
    ["Released", "8 bins, 2 too many"],
    ["Cell", "6 bins, optimal"],
    ["=1+1", "breaks a rule"],
    ["Wrapped", "6 bins, optimal"],
    ["Sure", "13 of 13 right"],
    ["Unsure", "1 of 13 right, 11 unanswered"],
    ["Roomier", "5 bins, optimal"],
    ["Cut", expect.stringContaining("end of this link is missing")],
    ["Extra", expect.stringContaining("one “B” too many")],
  ]);
  await expect(page.getByRole("dialog")).toContainText(
    "9 links, 2 unreadable. Left out: 1 link quoted again",
  );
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
  await expect(page.getByRole("row", { name: "Roomier" })).toContainText("5 bins");
  await button(page, "Unsure").click();
  await expectQuestion(page, 3);
});

const handIn = (name) => `${PAGE}#name=${encodeURIComponent(name)}&${SET}&${OPTIMAL}`;
const optimal = (name) => [name, "6 bins, optimal"];

/**
 * By Proofpoint's own decoder: a * stands for one mark, **A for two, **B for three and so on, and
 * the marks follow in base64url.
 */
function proofpoint3(link) {
  const marks = /[#%*+|~]+/g;
  const stars = ({ length }) => (length > 1 ? `**${String.fromCharCode(63 + length)}` : "*");
  const replaced = Buffer.from(link.match(marks).join("")).toString("base64url");
  return `https://filter.example/v3/__${link.replace(marks, stars)}__;${replaced}!!Ab-c_d!x9Yz$`;
}

/** A link as each mail filter rewrites it. */
const FILTERS = {
  none: (link) => link,
  outlook: (link) => `https://safe.example/?url=${encodeURIComponent(link)}&data=05%7C&reserved=0`,
  google: (link) =>
    `https://search.example/url?q=${link.replace(/[%#&=]/g, encodeURIComponent)}&sa=D&usg=AOv_w1`,
  proofpoint2: (link) => {
    const hex = (mark) => `-${mark.charCodeAt(0).toString(16).toUpperCase()}`;
    return `https://filter.example/v2/url?u=${link.replace(/[^a-z\d./]/gi, hex).replaceAll("/", "_")}&d=Dw&e=`;
  },
  proofpoint3,
  outlookAroundProofpoint: (link) => FILTERS.outlook(proofpoint3(link)),
  googleAroundProofpoint: (link) => FILTERS.google(proofpoint3(link)),
  proofpoint3AroundGoogle: (link) => proofpoint3(FILTERS.google(link)),
  proofpoint2AroundOutlook: (link) => FILTERS.proofpoint2(FILTERS.outlook(link)),
  proofpoint3AroundOutlook: (link) => proofpoint3(FILTERS.outlook(link)),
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
  const broken = (name, words) => [name, expect.stringContaining(words)];
  expect(rows).toEqual([
    optimal("Next"),
    optimal("Bare"),
    broken("Cut", "missing"),
    broken("Early", "missing"),
    broken("Tail only", "looks like"),
    broken("Unknown filter", "looks like"),
  ]);
  await expect(page.getByRole("dialog")).toContainText("6 links, 4 unreadable");
});

test("no row leaves the class's figures in silence, and the teacher can take one out", async ({
  page,
}) => {
  await open(page);
  const [right, wrong] = [0, 1].map((color) => `${SET}&answers=${color}&mode=predict`);
  const reply = (keys) =>
    `Here is my link: ${PAGE}#${keys}\n> Do this: ${PAGE}#${SET}&mode=predict`;
  const alex = [right, wrong, right].map((keys) => `name=Alex&${keys}`);
  const rows = await paste(page, [right, right, wrong, ...alex].map(reply).join("\n"));
  expect(rows).toEqual([
    ...Array(3).fill(["Here is my link", expect.any(String)]),
    ...Array(2).fill(["Alex", expect.stringContaining("more than once")]),
    ["Alex", expect.stringContaining("same link as above"), "not counted"],
  ]);
  await expect(page.getByRole("dialog")).toContainText("6 links with no name and no work");
  const figures = page.getByRole("table", { name: "How the class did" });
  await expect(figures).toContainText(/MaxColor\s*3 of 5/);
  await page.getByLabel("Count the link of Alex").nth(1).uncheck();
  await expect(figures).toContainText(/MaxColor\s*3 of 4/);
});

test("the teacher's Counts outlast an edit of the text", async ({ page }) => {
  await open(page);
  const text = ["Ann", "Bob", "Bob"].map(handIn).join("\n");
  await paste(page, text);
  await page.getByLabel("Count the link of Ann").uncheck();
  await page.getByLabel("Count the link of Bob").last().check();
  const rows = await paste(page, `${handIn("Cy")}\n${text}`);
  expect(rows.map((row) => row[2])).toEqual([undefined, "not counted", undefined, undefined]);
});

test("Hand in drops the link when the name changes, and typing replaces a remembered name", async ({
  page,
}) => {
  await open(page, `${SET}&${OPTIMAL}`);
  for (const name of ["An", "Ann"]) {
    await button(page, "Hand in").click();
    await expect(page.getByLabel("Your name")).toBeFocused();
    await page.keyboard.type(`${name}\n`);
    await expect(page.getByLabel("Text to copy")).toHaveValue(RegExp(`#name=${name}&`));
    await page.keyboard.type("e");
    await expect(page.getByLabel("Your name")).toHaveValue(`${name}e`);
    await expect(page.getByLabel("Text to copy")).toHaveCount(0);
    await expect(page.getByRole("dialog")).not.toContainText("Copied");
    await page.keyboard.press("Escape");
  }
});

test("two students on a line get a row each, and a link with its own text gets one", async ({
  page,
}) => {
  await open(page);
  const link = `${PAGE}#${SET}&${OPTIMAL}`;
  for (const line of [
    "Ann @ Bob @",
    "Ann,@,Bob,@",
    "Ann: “@”, Bob: «@».",
    "Ann：@。Bob：「@」です",
    "| Ann | `@` | Bob | @ |",
    "Ann [@](@) Bob @<@>",
  ]) {
    const rows = await paste(page, line.replaceAll("@", link));
    expect(rows, line).toEqual([optimal("Ann"), optimal("Bob")]);
  }
  const anchor = `<a href="${link}" target="_blank"><span>${link}</span></a>`;
  expect(await paste(page, anchor)).toHaveLength(1);
  expect(await paste(page, `${link} ${link}`)).toHaveLength(2);
});

test("a link that a filter has replaced by its own is listed", async ({ page }) => {
  await open(page);
  const replaced = "https://protect.example/s/AbCd_-9?domain=school.example";
  const text = `Ann: ${replaced}.\n> ${replaced}\n${handIn("Bob")}<${replaced}2>`;
  expect(await paste(page, text)).toEqual([optimal("Bob")]);
  await expect(page.getByRole("dialog")).toContainText("Not marked: 1 link to somewhere else");
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveText(`Ann ${replaced}`);
  expect(await paste(page, `Cy,${replaced},${handIn("Bob")}`)).toEqual([optimal("Bob")]);
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveText(`Cy ${replaced}`);
});

test("a lesson's saved work comes through Proofpoint, wrapped or not", async ({ page }) => {
  await open(page, { plan: "part: A\nitems: WWB\ncapacity: 3\ndo: pack\npart: B" });
  await page.keyboard.type("wbw");
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/saved=1~010~/);
  const link = proofpoint3(PAGE + new URL(page.url()).hash);
  for (let width = 20; width <= link.length; width += 7) {
    const lines = `Tom: ${link}`.match(RegExp(`.{1,${width}}`, "g"));
    expect(await paste(page, lines.join("\n"))).toEqual([["Tom", "1 bin, optimal"]]);
  }
});
