// Six problems for students, and their key.
import { freshProblem } from "../../pkg/colored_bins.js";
import { figureSvg } from "../picture/draw/figure-svg.js";
import { boardFigure, contentsOf } from "../picture/figures/board.js";
import { type Problem, resultOf, withSolved } from "../problem/problem.js";
import { html, type Template } from "../ui/html.js";
import { sentenceHtml } from "../ui/sentence-html.js";
import { BRANCHES } from "../words/examples.js";
import { branchReason } from "../words/feedback.js";
import { WORKSHEET } from "../words/share.js";

/** The same for every problem, so that the bins give no answer away. */
const BINS_TO_FILL = 8;
const TALLEST_TO_FILL = 9;

function panels(seed: number, body: (problem: Problem) => Template): Template {
  const figures = BRANCHES.map(([branch], at) =>
    withSolved(
      freshProblem(branch, seed),
      (problem) =>
        html`<figure><h2>${WORKSHEET.heading(at + 1, problem)}</h2>${body(problem)}</figure>`,
    ),
  );
  return html`<div class="panels">${figures}</div>`;
}

export function studentsSheet(seed: number): Template {
  return html`<article class="sheet">
    <h1>${WORKSHEET.title}<span>${WORKSHEET.nameLine}</span></h1>
    <p>${WORKSHEET.task} ${WORKSHEET.terms}</p>
    ${panels(seed, question)}
  </article>`;
}

export function answerKey(seed: number): Template {
  return html`<article class="sheet">
    <h1>${WORKSHEET.keyTitle(seed)}</h1>
    <p>${WORKSHEET.keyNote}</p>
    ${panels(seed, answer)}
  </article>`;
}

function question(problem: Problem): Template {
  const figure = boardFigure(
    problem,
    contentsOf(problem, { bins: [] }, BINS_TO_FILL),
    { width: 520, height: 360, purpose: "export" },
    { tray: "plain", leastSlots: problem.capacity ? 0 : TALLEST_TO_FILL - 1 },
  );
  return html`${figureSvg(figure)}<figcaption>${WORKSHEET.blanks}</figcaption>`;
}

function answer(problem: Problem): Template {
  const viewport = { width: 520, height: 300, purpose: "export" } as const;
  const figure = boardFigure(problem, contentsOf(problem, resultOf(problem)), viewport);
  return html`${figureSvg(figure)}
    <figcaption><b>${sentenceHtml(WORKSHEET.answer(problem))}</b> ${sentenceHtml(branchReason(problem))}</figcaption>`;
}
