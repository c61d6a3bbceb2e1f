// What Orca says while a student works by keyboard alone. Run it with `npm run test:screen-reader`.
import { test as base, expect } from "@playwright/test";
import { openWithOrca } from "./orca.js";

for (const browser of ["firefox", "chromium"]) {
  const test = base.extend({
    // biome-ignore lint/correctness/noEmptyPattern: Playwright requires a pattern here.
    open: async ({}, use) => {
      let orca;
      await use(async (hash) => {
        orca = await openWithOrca(browser, hash);
        return orca;
      });
      await orca?.close();
    },
  });

  test(`${browser}: Explain is spoken as it goes, and can be read again`, async ({ open }) => {
    const { onLoad, press } = await open("step=23&show=idea");
    expect(onLoad).toMatch(/This page shows how to pack.*Condense merges bins/);
    expect(await press("2", "2")).toMatch(/8 bins heading.*The picture heading/);
    expect(await press("Down", "Down", "Down")).toMatch(/An arrow leads .* bin 1 to bin 5/);
    expect(await press("h", "Down")).toMatch(/This step heading.*Condense merges bins/);
    expect(await press("Tab", "Tab", "Tab", "Return")).toMatch(
      /Next push button.*An F-bin is Full/,
    );
  });

  test(`${browser}: Run tells its phases and its result`, async ({ open }) => {
    const { press, listen } = await open("");
    // Orca's reading of a new page can leave the focus on a button, which Space would press.
    await press("2");
    let heard = await press("space");
    for (let waits = 0; waits < 30 && !heard.includes("6 bins"); waits++) heard += await listen();
    expect(heard).toMatch(
      /Alternate W.*initial packing has 8 bins.*Each merge saves a bin.*6 bins/,
    );
    expect(heard).not.toMatch(/(into|starts|fills) bin/);
  });

  test(`${browser}: the listing tells its nesting, and the line that is lit`, async ({ open }) => {
    const { press } = await open("items=WWBBYYGG&capacity=3&step=4&mode=run");
    expect(await press("2", "2", "2", "2")).toContain("Zero-Weight heading");
    const lines = await press(...Array(8).fill("Down"));
    expect(lines).toMatch(/Nesting level 1 Now: 5.? place the spare others first/);
  });

  test(`${browser}: the map tells the dot's place, its case and its bins`, async ({ open }) => {
    const { press } = await open("mode=run&step=end");
    expect(await press("2", "2", "2", "2", "Tab", "Tab")).toMatch(/place on the map.*7 others/);
    expect(await press("Up")).toMatch(/13 of MaxColor and 7 others.*Condense.*7 bins/);
  });

  test(`${browser}: a mistake is told once, when the field is left`, async ({ open }) => {
    const { press, type } = await open("");
    expect(await press("1", "e")).toContain("Items entry");
    await press("Insert+a", "ctrl+a");
    expect(await type("3 W, -2 Y")).not.toMatch(/Line 1|combo box/);
    expect((await press("Return")).match(/Line 1/g)).toHaveLength(1);
  });

  test(`${browser}: each of Predict's controls is spoken, and takes its keys`, async ({ open }) => {
    const { press, type } = await open("mode=predict");
    expect(await press("2", "Tab")).toContain("Pile of W");
    expect(await press("Return")).toMatch(/Continue push button.*Right. MaxColor is W/);
    expect(await press("Return")).toMatch(/D = entry.*Question 2 of 13/);
    expect(await type("3")).not.toContain("heading");
    expect(await press("Return")).toContain("You said 3");
    expect(await press("Return")).toMatch(/Your answer.*Question 3 of 13/);
    expect(await press("Tab")).toContain("Line up and cut");
  });

  test(`${browser}: Pack tells each move, and Hand in takes a whole name`, async ({ open }) => {
    const { press, type } = await open("items=WWWBY&capacity=3&mode=pack");
    expect(await press("2", "Tab", "space")).toMatch(/Pile of W.*goes into bin 1/);
    expect(await press("Return")).toContain("W into bin 1.");
    for (const _ of ["once", "again"]) expect(await press("Return")).toContain("W cannot follow W");
    expect(await press("ctrl+z")).toContain("Undone: W into bin 1.");
    expect(await press("h", ...Array(7).fill("Tab"))).toContain("Hand in push button");
    expect(await press("Return")).toMatch(/Your name entry.*send to your teacher/);
    await type("Ann");
    expect(await press("Return")).toContain("Copied");
    expect(await press("Tab", "Tab")).toContain("name=Ann&");
    expect(await press("Escape")).toContain("Hand in push button");
  });

  test(`${browser}: Share tells what it did, and marking tells what it found`, async ({ open }) => {
    const { press, type } = await open("step=3");
    expect(await press("1", "e", ...Array(9).fill("Tab"))).toContain("Share collapsed");
    expect(await press("Return", "Tab", "Return")).toMatch(/Copy link.*Copied/);
    expect(await press(...Array(8).fill("Tab"), "Return")).toMatch(/students’ links entry/);
    expect(await type("#name=A&answers=0&mode=predict")).toContain("1 link");
    expect(await press("Tab")).toContain("Count the link of A check box checked");
  });

  test(`${browser}: the editor tells a mistake once its line is left`, async ({ open }) => {
    const { press, type } = await open("step=3");
    await press("1", "e", ...Array(9).fill("Tab"), "Return");
    expect(await press(...Array(10).fill("Tab"), "Return")).toContain("The lesson entry");
    await press("Return", "Up");
    expect(await type("sya")).not.toContain("Line 1");
    expect(await press("Down")).toContain("Line 1: “sya” is no instruction");
  });
}
