// The algorithm's variables at this step. Each appears once the run has worked it out.
import { html } from "lit-html";
import type { Moment } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { chip, numeral, terms } from "../words/sentence.js";

export function values(problem: Problem, { step, binCount, maxLeft, othersLeft }: Moment): unknown {
  const { max, M, O, D } = terms(problem);
  const from = (first: number, value: unknown): unknown =>
    step.index >= first && M > 0 ? value : "–";
  const isPlacing = step.phase !== "count" && maxLeft + othersLeft > 0;
  const withLeft = (all: number, left: number) =>
    html`${isPlacing ? html`<small>${numeral(left)} left of</small> ` : ""}${numeral(all)}`;
  return html`<dl class="values">
    <dt>MaxColor</dt><dd>${from(1, chip(max, max.name))}</dd>
    <dt>MaxCount</dt><dd>${from(1, withLeft(M, maxLeft))}</dd>
    <dt>OtherCount</dt><dd>${from(1, withLeft(O, othersLeft))}</dd>
    <dt>D</dt><dd>${from(2, numeral(D))}</dd>
    <dt class="tally">bins</dt><dd class="tally" data-bin-count>${numeral(binCount)}</dd>
    <dt>best possible</dt><dd>${from(3, numeral(problem.best))}</dd>
  </dl>`;
}
