// Reads what a link has opened, leaving out wording and layout, which a release is free to change.
import { readFileSync } from "node:fs";
import { pack } from "../../../lib/index.js";
import { button, expect, hashOf, saved, share } from "./page.js";

export const fixture = (name) =>
  JSON.parse(readFileSync(new URL(`../../fixtures/${name}`, import.meta.url), "utf8"));

/** It runs in the page. */
function readStage() {
  const { body } = document;
  const all = (selector, within = body) => [...(within?.querySelectorAll(selector) ?? [])];
  const labelsIn = (bin) => all("[data-color]", bin).map((square) => square.dataset.color);
  const fillOf = (square) => square.querySelector("rect")?.getAttribute("fill");
  const markOf = (dot) => (dot.matches(".right") ? "1" : dot.matches(".wrong") ? "0" : "-");
  const classes = { run: "run", watch: "explain", predict: "predict", pack: "pack" };
  return {
    alert: all("[data-error]")
      .map((alert) => alert.textContent.trim())
      .join(""),
    bins: all("[data-stage] [data-bin]")
      .map((bin) => labelsIn(bin).join(" "))
      .filter(Boolean),
    caption: body.querySelector("[data-caption]")?.textContent,
    draft: body.querySelector(".lesson-editor textarea")?.value ?? null,
    fields: all("header textarea, .capacity input").map((field) => field.value),
    fills: Object.fromEntries(
      all("[data-stage] [data-color]").map((square) => [square.dataset.color, fillOf(square)]),
    ),
    marks: all("i", body.querySelector(".progress")).map(markOf).join(""),
    mode: Object.keys(classes).find((mode) => body.querySelector(`#page.${classes[mode]}`)),
    reach: body.querySelector("[data-reach]")?.dataset.reach ?? null,
    theme: getComputedStyle(document.documentElement).colorScheme.replace("only", "").trim(),
  };
}

/**
 * - `alert`: what the page complains of, if anything
 * - `bins`: the labels in each bin that holds any
 * - `caption`: its text, to be compared only with a teacher's own words
 * - `draft`: the text in the lesson's editor, or null if that is closed
 * - `fields`: the texts in Items and Capacity
 * - `fills`: by label, the color of its squares in the bins
 * - `marks`: for each of Predict's questions, 1 if right, 0 if wrong and - if unanswered
 * - `mode`: as a link names it
 * - `reach`: the fewest bins that the coach says are still possible, or null if it is off
 * - `theme`: `light` or `dark`
 */
export const stageOf = (frame) =>
  frame.evaluate ? frame.evaluate(readStage) : frame.locator("body").evaluate(readStage);

/** Follows each link in turn, and gives what it opened. No frame is painted in between, which is far quicker. */
export function stagesOf(page, links) {
  return page.evaluate(`${JSON.stringify(links.map(hashOf))}.map((hash) => {
    history.replaceState(null, "", "#" + hash);
    dispatchEvent(new HashChangeEvent("hashchange"));
    return (${readStage})();
  })`);
}

/** The problem in a stage's fields, however it is typed there: "3 B, 4 W; capacity 3". */
export function problemOf({ fields: [text, capacity] }) {
  const { colors, items } = pack(text);
  const count = (color) => items.filter((item) => item === colors.indexOf(color)).length;
  const counts = colors.toSorted().map((color) => `${count(color)} ${color}`);
  return `${counts.join(", ")}; capacity ${capacity || "none"}`;
}

/** The page has no complaint, and shows as much as the case says. */
export function expectShown(stage, { link, problem, ...shown }, message = link) {
  expect(stage, message).toMatchObject({ alert: "", ...shown });
  if (problem) expect(problemOf(stage), message).toBe(problem);
}

/** The different labels that can be seen in a bin, sorted. */
export function colorsInView(page, bin) {
  return page
    .locator(`[data-bin="${bin}"] [data-color]`)
    .evaluateAll((squares) => [...new Set(squares.map(({ dataset }) => dataset.color))].sort());
}

/**
 * Marks the links against the problem on the stage. Each row is a name, then the figures in the
 * saved table: bins used, right answers, questions, and 1 or 0 for each question.
 */
export async function marksFor(page, links) {
  await share(page, "Mark links…");
  await page.getByRole("dialog").getByRole("textbox").fill(links.join("\n"));
  const csv = readFileSync(await saved(page, () => button(page, "Save as CSV").click()), "utf8");
  const [, ...rows] = csv.trim().split("\r\n");
  return rows.map((row) => {
    const commaOutsideQuotes = /,(?=(?:[^"]*"[^"]*")*[^"]*$)/;
    const [name, _problem, _result, ...figures] = row.split(commaOutsideQuotes).slice(0, -1);
    return [name, ...figures].join();
  });
}
