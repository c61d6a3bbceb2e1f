// The line under the fields: what the page made of the text, or why it could not. It is the
// legend too.

import { nothing } from "lit-html";
import type { Column } from "../../pkg/colored_bins.js";
import type { PageState } from "../modes/page-state.js";
import { isSameInput, type Problem } from "../problem/problem.js";
import { clipped } from "../problem/short-labels.js";
import type { Swatch } from "../problem/swatches.js";
import { button } from "../ui/buttons.js";
import { html, type Template } from "../ui/html.js";
import { chip } from "../ui/sentence-html.js";
import { FIELDS } from "../words/controls.js";
import { MARKS } from "../words/marking.js";
import { numeral } from "../words/sentence.js";

const MOST_LISTED = 12;

export function labelled(swatch: Swatch): Template {
  const name = html` <bdi translate="no">${swatch.name}</bdi>`;
  return html`${chip(swatch, swatch.short)}${swatch.short === swatch.label ? nothing : name}`;
}

function legend({ itemCount, counts, swatches }: Problem): Template {
  const listed = swatches
    .slice(0, MOST_LISTED)
    .map(
      (swatch, color) =>
        html`${color > 0 ? ", " : ": "}<span class="count">${numeral(counts[color] ?? 0)} ${labelled(swatch)}</span>`,
    );
  const rest = swatches.length - listed.length;
  const more = rest > 0 ? FIELDS.moreColors(rest) : nothing;
  return html`<b>${FIELDS.itemCount(itemCount)}</b><span translate="no">${listed}</span>${more}`;
}

/** The whole problem in a line, for where the fields are not shown. */
export function problemSummary(problem: Problem): Template {
  return html`${legend(problem)}; <b class="count">${FIELDS.capacityOf(problem.capacity)}</b>`;
}

function columnChoices(state: PageState, isRead: boolean): Template {
  const { choices, problem, draft } = state;
  const choice = ({ name, value }: Column) =>
    button(
      html`<bdi translate="no">${clipped(name, 24)}</bdi>`,
      () => state.open({ ...draft, column: value }),
      {
        pressed: isRead && value === problem.colorColumn?.value,
      },
    );
  if (choices.columns.length < (isRead ? 2 : 1)) return nothing;
  return html`<span class="columns" role="group" aria-label=${FIELDS.colorColumn}>
    ${FIELDS.colorColumn} ${choices.columns.map(choice)}
  </span>`;
}

export function readingSummary(state: PageState): Template {
  const { problem, error, choices, draft, name } = state;
  const { reading } = choices;
  const isRead = isSameInput(draft, problem.input);
  const skipped = html` <span class="skipped">${FIELDS.skipped(problem.skipped)}</span>`;
  const readAs = () => state.open({ ...draft, readAs: reading, column: undefined });
  return html`<div class="understood" id="understood">
    <span class="error" role="alert">${error}</span>
    ${isRead ? html`<span data-understood>${legend(problem)}${problem.skipped.length > 0 ? skipped : nothing}</span>` : nothing}
    ${columnChoices(state, isRead)}
    ${reading && button(FIELDS.readAs(reading), readAs, { kind: "link" })}
    ${name && html`<b class="whose">${MARKS.workOf(clipped(name, 40))}</b>`}
  </div>`;
}
