// The pseudocode of the running routine, with its current line marked.
import type { Step } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { html, type Template } from "../ui/html.js";
import { listing, UNNAMED_ROUTINE } from "../words/pseudocode.js";

interface Options {
  /** Leaves out the lines to come, whose words the story has yet to explain. */
  soFar?: boolean;
  hasPBin?: boolean;
}

export function code(
  problem: Problem,
  step: Step,
  { soFar, hasPBin = true }: Options = {},
): Template {
  const { path, rows, current } = listing(problem, hasPBin, step);
  const row = (text: string, at: number) =>
    html`<li style="--indent:${text.search(/\S/) / 2}" aria-current=${at === current ? "step" : "false"}>${text.trim()}</li>`;
  const callers = path.slice(0, -1).map((caller) => html`<span class="caller">${caller} › </span>`);
  // The paper's names wait for the map of the cases, which explains them.
  const isNamed = !soFar || step.line === "classify";
  return html`<section class="code">
    ${isNamed ? html`<h2 translate="no">${callers}${path.at(-1)}</h2>` : html`<h2>${UNNAMED_ROUTINE}</h2>`}
    <ol>${rows.slice(0, soFar ? current + 1 : undefined).map(row)}</ol>
  </section>`;
}
