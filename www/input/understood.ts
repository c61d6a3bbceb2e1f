// The line under the fields: what the page made of the text, or why it could not. It is the
// legend too.
import { html, nothing } from "lit-html";
import { isSameInput, type Problem } from "../problem/problem.js";
import type { Swatch } from "../problem/swatches.js";
import { button } from "../stage/buttons.js";
import { chip, numeral, plural } from "../words/sentence.js";
import type { Desk } from "./desk.js";

const MOST_LISTED = 12;

export function labelled(swatch: Swatch): unknown {
  return html`${chip(swatch, swatch.short)}${swatch.short === swatch.label ? nothing : html` <bdi>${swatch.name}</bdi>`}`;
}

export function legend({ itemCount, counts, swatches }: Problem): unknown {
  const listed = swatches
    .slice(0, MOST_LISTED)
    .map(
      (swatch, color) =>
        html`${color > 0 ? ", " : ": "}<span class="count">${numeral(counts[color] ?? 0)} ${labelled(swatch)}</span>`,
    );
  const rest = swatches.length - listed.length;
  return html`<b>${plural(itemCount, "item")}</b>${listed}${rest > 0 ? `, and ${plural(rest, "more color")}` : nothing}`;
}

export function understood(desk: Desk): unknown {
  const { problem, fault, otherReading, draft } = desk;
  const skipped = problem.skipped.map((line) => `“${line}”`).join(", ");
  return html`<div class="understood" id="understood">
    <span class="fault" role="alert">${fault}</span>
    ${!isSameInput(draft, problem.input) ? nothing : html`<span data-understood>${legend(problem)}${skipped && html` <span class="skipped">(not items: ${skipped})</span>`}</span>`}
    ${otherReading && button(`Read as ${otherReading} instead`, () => desk.open({ ...draft, readAs: otherReading }), { kind: "link" })}
  </div>`;
}
