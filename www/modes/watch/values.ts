// The algorithm's variables at this step. Each appears once the story has named it.
import { nothing } from "lit-html";
import type { Moment } from "../../../pkg/colored_bins.js";
import type { Problem } from "../../problem/problem.js";
import { html, type Template } from "../../ui/html.js";
import { chip } from "../../ui/sentence-html.js";
import { VALUES } from "../../words/controls.js";
import { numeral, terms } from "../../words/sentence.js";

export function values(problem: Problem, { step, maxLeft, othersLeft }: Moment): Template {
  const { max, M, O, D } = terms(problem);
  const isPlacing = step.phase === "initial" || step.phase === "row";
  const isCountingDown =
    step.phase === "initial" && step.line !== "alone" && problem.branch.startsWith("odd");
  const row = (name: string, value: Template) =>
    html`<dt>${name}</dt><dd translate="no">${value}</dd>`;
  const count = (name: string, all: number, left: number) =>
    html`<dt>${name}</dt><dd>
      ${isPlacing ? html`<small>${VALUES.leftOf(left)}</small>` : nothing}
      <span translate="no">${numeral(all)}</span>
    </dd>`;
  return html`<dl class="values">
    ${row(VALUES.maxColor, chip(max, max.name))}
    ${count(VALUES.maxCount, M, maxLeft)}${count(VALUES.otherCount, O, othersLeft)}
    ${step.line === "count" ? nothing : row(VALUES.surplus, numeral(D))}
    ${isCountingDown ? row(VALUES.surplusLeft, numeral(maxLeft - othersLeft)) : nothing}
  </dl>`;
}
