// Links and saved states must go on working. The fixtures are what the releases showed for each
// (format 1 at d77bb21, 2 at 9c627af, 3 at b07aabf, 4 at b2f3212 and 5 at ea4129a), so they are
// never regenerated.
import init from "../../../lib/index.js";
import {
  colorsInView,
  expectShown,
  fixture,
  marksFor,
  stageOf,
  stagesOf,
} from "../helpers/meaning.js";
import { expect, follow, host, open, press, test } from "../helpers/page.js";

const format1 = fixture("released-format-1-links.json");
const format2 = fixture("released-format-2-links.json");
const format3 = fixture("released-format-3-links.json");
const format4 = fixture("released-format-4-links.json");
const format5 = fixture("released-format-5-links.json");

test.use({ reducedMotion: "reduce" });
test.beforeAll(init);

test("a released link puts the same bins on the stage", async ({ page }) => {
  for (const [at, { link, bins }] of format1.stages.entries()) {
    // Loading is slow, and opens a link by the same code as following one.
    await (at % 10 === 0 ? open : follow)(page, link);
    await expect.poll(() => stageOf(page), link).toMatchObject({ bins });
  }
});

async function expectOpened(page, cases) {
  const links = cases.map(({ link }) => link);
  const stages = await stagesOf(page, links);
  for (const [at, wanted] of cases.entries()) expectShown(stages[at], wanted);
}

/** `afterKeys` is where each key leads, once the link is open. */
async function expectKeysLead(page, link, afterKeys) {
  for (const [at, { key, ...next }] of afterKeys.entries()) {
    await press(page, key);
    expectShown(await stageOf(page), next, `${link} after key ${at + 1}, ${key}`);
  }
}

// A diagram may be redrawn, so its case has no `bins`.
for (const [format, released, kinds] of [
  [2, format2, ["lesson", "namedBeats", "answers", "coach", "columns"]],
  [3, format3, ["lesson", "partIds", "namedBeats", "plans", "detours", "savedWork", "tables"]],
  [4, format4, ["lesson", "partNumbers", "namedBeats", "zips"]],
  [5, format5, ["lesson", "runs", "runKeys", "namedBeats", "colors", "plans", "zips"]],
]) {
  test(`released links of format ${format} open the same`, async ({ page }) => {
    await open(page);
    const cases = kinds.flatMap((kind) => released[kind]);
    const withoutKeys = cases.filter(({ afterKeys }) => !afterKeys);
    await expectOpened(page, withoutKeys);
    for (const { afterKeys, ...first } of cases.filter(({ afterKeys }) => afterKeys)) {
      await expectOpened(page, [first]);
      await expectKeysLead(page, first.link, afterKeys);
    }
  });
}

test("a released address with no problem in it opens the same", async ({ page }) => {
  for (const { afterKeys, ...first } of format5.bare) {
    await open(page, first.link);
    expectShown(await stageOf(page), first);
    await expectKeysLead(page, first.link, afterKeys);
  }
});

test("a released link's theme holds on a light system and on a dark one", async ({ page }) => {
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    await open(page);
    await expectOpened(page, [...format5.themes, { link: "mode=run", theme: colorScheme }]);
  }
});

test("a released link to a lesson still shows that it was cut off", async ({ page }) => {
  for (const link of format4.cutZips) {
    await open(page, link);
    expect((await stageOf(page)).alert, link).toContain("Ask for the link again");
  }
});

test("each name that a released lesson could tell or skip leads to the same step", async ({
  page,
}) => {
  const caption = "My own words.";
  await open(page);
  const stretches = [...format3.stretches, ...format4.stretches];
  const cases = stretches.flatMap(({ name, items, capacity, step, ...stage }) => {
    const linkTo = (verb, place) => {
      const plan = `part: One\nitems: ${items}\ncapacity: ${capacity}\n${verb}: ${name}\nsay: ${caption}`;
      return String(new URLSearchParams({ plan, ...place }));
    };
    return [
      // A link finds the remark only at the step where it stands.
      { link: linkTo("skip", { step, show: "say" }), caption, ...stage },
      { link: linkTo("tell", { step, show: "say" }), caption, ...stage },
      // If nothing were told, the lesson would start at the remark.
      { link: linkTo("tell"), caption: expect.not.stringContaining(caption) },
    ];
  });
  await expectOpened(page, cases);
});

test("a released link looks at the same place in a large packing", async ({ page }) => {
  await open(page);
  for (const { link, bin, colors } of format2.looks) {
    await follow(page, link);
    expect(await stageOf(page), link).toMatchObject({ alert: "" });
    expect(await colorsInView(page, bin), link).toEqual(colors);
  }
});

test("released hand-ins open the same work, and get the same marks", async ({ page }) => {
  for (const { assignment, handIns, marks } of format2.classes) {
    await open(page, assignment);
    for (const { link, name, ...stage } of handIns) {
      await follow(page, link);
      expect(await stageOf(page), link).toMatchObject({ alert: "", ...stage });
      await expect(page.getByRole("banner"), link).toContainText(name);
    }
    await open(page, assignment);
    const links = handIns.map(({ link }) => `https://school.example/bins/#${link}`);
    expect(await marksFor(page, links)).toEqual(marks);
  }
});

test("an embed restores a released state, kept as an object or as JSON text", async ({ page }) => {
  const origin = await host();
  const course = (link, state) => `<script>
    addEventListener("message", ({ data: { subject, message_id }, source }) => {
      const reply = { subject: "SPLICE.getState.response", message_id, state: ${JSON.stringify(state)} };
      if (subject === "SPLICE.getState") source.postMessage(reply, "*");
    });
  </script>
  <iframe src="${origin}/course/week-3/#${link}" width="800" height="520" sandbox="allow-scripts"></iframe>`;
  for (const { link, state, ...stage } of format2.embeds) {
    for (const stored of [state, JSON.stringify(state)]) {
      await page.goto(await host(course(link, stored)));
      const frame = page.frameLocator("iframe");
      await expect.poll(() => stageOf(frame), link).toMatchObject({ alert: "", ...stage });
    }
  }
});

test("a released link opens whole even if its text is now in doubt", async ({ page }) => {
  for (const [items, bins] of [
    ["Tier;Bestand\nHund;2\nKatze;1", ["Hund Katze Hund"]],
    ["rock,jazz\nrock,pop\nrock,jazz", ["rock jazz rock", "pop rock jazz"]],
  ]) {
    await open(page, { items, capacity: 3, step: "end" });
    expect(await stageOf(page)).toMatchObject({ bins });
    await expect(page.locator("[data-error]")).toContainText("its items are read as");
  }
});

test("a released link opens the same worksheet", async ({ page }) => {
  for (const { link, problems } of format1.worksheets) {
    await open(page, link);
    const headings = page.getByRole("heading", { name: /^Problem \d/ });
    await headings.first().waitFor();
    const shown = (await headings.allTextContents()).slice(0, problems.length).map((heading) => {
      const [, items, capacity] = heading.match(/\d+/g).map(Number);
      return { items, capacity };
    });
    expect(shown, link).toEqual(problems);
  }
});
