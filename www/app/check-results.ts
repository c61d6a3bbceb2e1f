// What the dialog shows of one packing, and of a program's whole output.
import { nothing } from "lit-html";
import type { Failure, Report } from "../../pkg/colored_bins.js";
import { figureSvg } from "../picture/draw/figure-svg.js";
import { answerFigure, type Judged } from "../picture/figures/answer.js";
import { html, type Template } from "../ui/html.js";
import { HOMEWORK } from "../words/homework.js";

/** In px. A wider picture is scaled down by the style sheet. */
const ROOM = { width: 520, height: 190, aroundDialog: 72 };

export function judgedPacking(judged: Judged, actions: Template): Template {
  const { verdict } = judged;
  const width = Math.min(ROOM.width, innerWidth - ROOM.aroundDialog);
  const figure = answerFigure(judged, { ...ROOM, width });
  return html`<p class=${verdict.optimal ? "right" : "error"} data-verdict=${verdict.fault?.kind ?? "optimal"}>${verdict.message}</p>
    ${figure && figureSvg(figure)}
    <div class="actions">${actions}</div>`;
}

export function summaryOf({ right, judged, total, outOfStep }: Report): string {
  if (!outOfStep) return HOMEWORK.score(right, total);
  return `${outOfStep.message} ${judged > 0 ? HOMEWORK.rightUntilThen(right, judged) : ""}`;
}

export function judgedOutput(report: Report, show: (failure: Failure) => Template): Template {
  const { cases, failure, outOfStep, right, total } = report;
  const rows = cases.map(
    (row) => html`<tr class=${row.right === row.total ? "right" : "error"}>
      <th scope="row">${row.name}</th><td>${HOMEWORK.outOf(row.right, row.total)}</td>
    </tr>`,
  );
  const tone = outOfStep ? "error" : right === total ? "right" : "";
  // Out of step, a table would count the problems that were never judged as wrong.
  return html`<div class="report">
    <div>
      <p class=${tone} data-right=${right}><b>${summaryOf(report)}</b></p>
      ${outOfStep ? nothing : html`<table aria-label=${HOMEWORK.cases}><tbody>${rows}</tbody></table>`}
    </div>
    ${
      failure &&
      html`<div class="judged">
        <h3>${HOMEWORK.smallest(failure.line)}</h3>
        <dl>
          <dt>${HOMEWORK.problem}</dt><dd translate="no">${failure.items} ${failure.capacity}</dd>
          <dt>${HOMEWORK.printed}</dt><dd translate="no">${failure.printed}</dd>
        </dl>
        ${show(failure)}
      </div>`
    }
  </div>`;
}
