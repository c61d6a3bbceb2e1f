// What is printed: a storyboard of the run, or a worksheet with its answer key.
import { html } from "lit-html";
import { freshProblem } from "../../pkg/colored_bins.js";
import { boardFigure } from "../figure/board-figure.js";
import { planFor } from "../figure/plan.js";
import { stepFigure } from "../figure/step-figure.js";
import { figureSvg } from "../figure/svg.js";
import { legend } from "../input/understood.js";
import { BRANCHES } from "../problem/examples.js";
import { type Problem, resultOf, solve } from "../problem/problem.js";
import { branchReason, caption, PHASE_NAMES } from "../words/captions.js";
import { numeral, plural, rich, terms } from "../words/sentence.js";

/** The same for every problem, so that the bins give no answer away. */
const BINS_TO_FILL = 8;
const TALLEST_TO_FILL = 9;

function capacityOf(problem: Problem): string {
  return Number.isFinite(problem.limit) ? `capacity ${terms(problem).L}` : "no limit";
}

export function storyboard(problem: Problem): unknown {
  const plan = planFor(problem, { width: 520, height: 300 }, "export");
  // Where each phase ends, and for Condense also its sorting and its first merge.
  const steps = problem.phases.flatMap(({ phase, first, last }) =>
    phase !== "condense" ? last : last - first > 3 ? [first, first + 2, first + 3] : [first, last],
  );
  const panel = (step: number) => {
    const moment = problem.recording.moment(step);
    return html`<figure>
      <h2>Step ${step}: ${PHASE_NAMES[moment.step.phase]}</h2>
      ${figureSvg(stepFigure(problem, plan, moment))}
      <figcaption>${rich(caption(problem, moment))}</figcaption>
    </figure>`;
  };
  return html`<article class="sheet">
    <h1>Colored Bins</h1>
    <p>${legend(problem)}; ${capacityOf(problem)}.</p>
    <div class="panels">${steps.map(panel)}</div>
  </article>`;
}

export function worksheet(seed: number): unknown {
  const pairs = BRANCHES.map(([branch], at) => {
    const problem = solve(freshProblem(branch, seed));
    const heading = html`<h2>${at + 1}. ${plural(problem.itemCount, "item")}, ${capacityOf(problem)}</h2>`;
    const pair = { question: question(problem, heading), answer: answer(problem, heading) };
    problem.recording.free();
    return pair;
  });
  return html`<article class="sheet">
      <h1>Colored Bins: worksheet ${seed}<span>Name: ____________________</span></h1>
      <p>Pack each set into as few bins as you can. Neighbors in a bin must differ in color. You may not need every bin.</p>
      <div class="panels">${pairs.map((pair) => pair.question)}</div>
    </article>
    <article class="sheet">
      <h1>Answer key to worksheet ${seed}</h1>
      <p>Any legal packing with the same number of bins is right too.</p>
      <div class="panels">${pairs.map((pair) => pair.answer)}</div>
    </article>`;
}

function question(problem: Problem, heading: unknown): unknown {
  const figure = boardFigure(
    problem,
    { bins: [] },
    { width: 520, height: 360 },
    { places: BINS_TO_FILL, tallest: Number.isFinite(problem.limit) ? 0 : TALLEST_TO_FILL - 1 },
  );
  return html`<figure>
    ${heading}${figureSvg(figure)}
    <figcaption>MaxColor: ______ &nbsp; D = ______ &nbsp; Bins: ______</figcaption>
  </figure>`;
}

function answer(problem: Problem, heading: unknown): unknown {
  const { max, D } = terms(problem);
  const marks = { places: 0, tallest: 0, withoutTray: true };
  const figure = boardFigure(problem, resultOf(problem), { width: 520, height: 300 }, marks);
  return html`<figure>
    ${heading}${figureSvg(figure)}
    <figcaption><b>MaxColor ${max.name}, D = ${numeral(D)}, ${plural(problem.finalBins, "bin")}.</b> ${rich(branchReason(problem))}</figcaption>
  </figure>`;
}
