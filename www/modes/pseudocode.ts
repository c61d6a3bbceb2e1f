// The pseudocode of the running routine, with its current line marked.
import type { Problem } from "../problem/problem.js";
import { html, type Template } from "../ui/html.js";
import { listing, type Position, UNNAMED_ROUTINE, WITHHELD } from "../words/pseudocode.js";

interface Options {
  /** Leaves out the lines to come, whose words the story has yet to explain. */
  soFar?: boolean;
  hasPBin?: boolean;
}

export function code(problem: Problem, position: Position, options: Options = {}): Template {
  const { soFar, hasPBin = true } = options;
  const { routine, rows, current } = listing(problem, hasPBin, position);
  const row = (text: string, at: number) => html`<li
    style="--indent:${text.search(/\S/) / 2}"
    aria-current=${at === current ? "step" : "false"}
  >${text.trim()}</li>`;
  // A routine's name waits until the story has come to it.
  const isNamed = !soFar || position.line === "classify";
  return html`<section class="code">
    ${isNamed ? html`<h2 translate="no">${routine}</h2>` : html`<h2>${UNNAMED_ROUTINE}</h2>`}
    <ol>${rows.slice(0, soFar ? current + 1 : undefined).map(row)}</ol>
  </section>`;
}

/** In place of lines and values that could answer an open question. The panel keeps its room. */
export function withheld(): Template {
  return html`<p class="hint">${WITHHELD}</p>`;
}
