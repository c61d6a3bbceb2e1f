// The line under the fields: what the page made of the text, or why it could not.

import { nothing } from "lit-html";
import type { Preview, Rival } from "../../pkg/colored_bins.js";
import { sum } from "../math.js";
import type { PageState } from "../modes/page-state.js";
import type { Input, Problem } from "../problem/problem.js";
import { clipped } from "../problem/short-labels.js";
import type { Swatch } from "../problem/swatches.js";
import { button, icon } from "../ui/buttons.js";
import { html, type Template } from "../ui/html.js";
import { labelled } from "../ui/sentence-html.js";
import { FIELDS } from "../words/controls.js";
import { MARKS } from "../words/marking.js";
import { numeral } from "../words/sentence.js";
import { TABLE } from "../words/table.js";
import { hasLines } from "./fields.js";
import { tablePreview } from "./table-preview.js";

const MOST_LISTED = 12;
const MOST_LETTERS = 130;
const LONGEST_NAME = 60;

/** How many colors fit in a line or two. */
function countListed(swatches: Swatch[]): number {
  const lengths = swatches
    .slice(0, MOST_LISTED)
    .map(({ label }) => Math.min(label.length, LONGEST_NAME));
  return lengths.filter((_, at) => sum(lengths.slice(0, at)) < MOST_LETTERS).length;
}

function legend({ counts, swatches }: Problem, most = swatches.length): Template {
  const listed = swatches.slice(0, most).map((swatch, color) => {
    const count = html`${numeral(counts[color] ?? 0)} ${labelled(swatch, LONGEST_NAME)}`;
    return html`${color > 0 ? ", " : ": "}<span class="count">${count}</span>`;
  });
  const rest = swatches.length - most;
  return html`<span translate="no">${listed}</span>${rest > 0 ? ` ${FIELDS.moreColors(rest)}` : nothing}`;
}

/** The whole problem in a line, for where the fields are not shown. */
export function problemSummary(problem: Problem): Template {
  const capacity = FIELDS.capacityOf(problem.capacity);
  return html`<b>${FIELDS.itemCount(problem.itemCount)}, ${capacity}</b>${legend(problem)}`;
}

/** What a screen reader says of the fields. */
function spokenSummary(problem: Problem): string {
  const { swatches, counts, itemCount, skipped } = problem;
  const colors = swatches
    .slice(0, countListed(swatches))
    .map(({ label }, color) => `${numeral(counts[color] ?? 0)} ${clipped(label, LONGEST_NAME)}`);
  if (colors.length < swatches.length)
    colors.push(FIELDS.moreColors(swatches.length - colors.length));
  const rest = skipped.length > 0 ? FIELDS.skipped(problem) : "";
  return `${FIELDS.itemCount(itemCount)}: ${colors.join(", ")} ${rest}`;
}

function tableButton(state: PageState, table: Preview): Template {
  function toggle(): void {
    state.fields.showsTable = !state.fields.showsTable;
    state.redraw();
  }
  return html`<button class="link" aria-expanded=${state.fields.showsTable} @click=${toggle}
    >${TABLE.toggle(table)}${icon("down")}</button>`;
}

/** One click gives the other reading that a note names. */
function rivalButton(state: PageState, rival: Rival): Template {
  const offer = (label: string, settings: Partial<Input>): Template =>
    html` ${button(label, () => state.vary({ ...state.typed, ...settings }), { kind: "link" })}`;
  if ("reading" in rival) return offer(FIELDS.readAs(rival.reading), { readAs: rival.reading });
  if ("column" in rival)
    return offer(TABLE.colorBy(clipped(rival.column.name)), { column: rival.column.value });
  return offer(TABLE.splitAt(rival.delimiter), { delimiter: rival.delimiter, column: "1" });
}

export function readingSummary(state: PageState): Template {
  const { problem, error, choices, typed, name, fields, isRefused } = state;
  const { reading, table } = choices;
  const skipped = html` <span class="skipped">${FIELDS.skipped(problem)}</span>`;
  const understood = html`<span data-understood
    ><b>${FIELDS.itemCount(problem.itemCount)}</b>${legend(problem, countListed(problem.swatches))}${problem.skipped.length > 0 ? skipped : nothing}</span>`;
  const readAs = () => state.open({ text: typed.text, capacity: typed.capacity, readAs: reading });
  // The preview offers both readings, where a link would urge only one.
  const hasReadingMenu = fields.showsTable && table?.colorColumn && table.columnCount > 1;
  const { notes = [], rivals = [] } = isRefused ? {} : problem;
  const offersReading = !hasReadingMenu && !rivals.some((rival) => "reading" in rival);
  return html`<div class="understood">
    <p hidden id="understood">${error} ${isRefused ? nothing : spokenSummary(problem)}</p>
    <div class="summary">
      <span class="error" data-error>${error}</span>
      ${isRefused ? nothing : understood}
      ${table && tableButton(state, table)}
      ${reading && offersReading ? button(FIELDS.readAs(reading), readAs, { kind: "link" }) : nothing}
      ${name && html`<b class="whose">${MARKS.workOf(clipped(name, 40))}</b>`}
      <span class="key-hint">${hasLines(typed) ? FIELDS.keysInLines : FIELDS.keysInLine}</span>
    </div>
    ${notes.length > 0 ? html`<p class="notes"><span data-notes>${notes.join(" ")}</span>${rivals.map((rival) => rivalButton(state, rival))}</p>` : nothing}
    ${table && fields.showsTable ? tablePreview(state, table) : nothing}
  </div>`;
}
