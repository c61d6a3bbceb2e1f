// What the outline and the full listing have in common: a line's look, and lines nested as lists.
import { nothing } from "lit-html";
import type { Line } from "../../story/listing.js";
import { html, type Template } from "../../ui/html.js";
import { CODE } from "../../words/listing.js";

export function lineContents(
  { number, text }: Line,
  isLit: boolean,
  test?: string,
  value?: Template,
): Template {
  const now = html`<span class="visually-hidden">${CODE.now} </span>`;
  return html`${isLit ? now : nothing}<span class="number" translate="no">${number}</span>
    <span>${text} ${value}${test ? html`<b class="test">${test}</b>` : nothing}</span>`;
}

/** A list in a list, so that a screen reader tells the nesting. */
export function nestedList<One extends Line>(lines: One[], row: (line: One) => Template): Template {
  const depth = lines[0]?.depth;
  const items = lines.flatMap((line, at) => {
    if (line.depth !== depth) return [];
    const end = lines.findIndex((other, after) => after > at && other.depth === depth);
    const inner = lines.slice(at + 1, end < 0 ? undefined : end);
    return html`<li>${row(line)}${inner.length > 0 ? nestedList(inner, row) : nothing}</li>`;
  });
  return html`<ul>${items}</ul>`;
}

/** Explain leaves out the lines after the lit one, until MaxColor and D have been named. */
export function explainedSoFar<One extends Line>(lines: One[], lit: One | undefined): One[] {
  const isNaming = /^(Unit|Zero)-Weight [1-3]$/.test(lit?.name ?? "");
  return lit && isNaming ? lines.slice(0, lines.indexOf(lit) + 1) : lines;
}
