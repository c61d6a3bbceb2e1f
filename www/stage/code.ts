// The pseudocode of the running routine, with its current line marked.
import { html } from "lit-html";
import type { Step } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { listing } from "../words/pseudocode.js";

export function code(problem: Problem, step: Step): unknown {
  const { path, rows, current } = listing(problem.branch, Number.isFinite(problem.limit), step);
  const row = (text: string, at: number) =>
    html`<li style="--indent:${text.search(/\S/) / 2}" aria-current=${at === current ? "step" : "false"}>${text.trim()}</li>`;
  return html`<section class="code">
    <h2>${path.slice(0, -1).map((caller) => html`<span class="caller">${caller} › </span>`)}${path.at(-1)}</h2>
    <ol>${rows.map(row)}</ol>
  </section>`;
}
