// What stands beside the result when it is asked for: the bounds to try, the chart, and First Fit.

import { nothing } from "lit-html";
import type { Bound } from "../../../pkg/colored_bins.js";
import { MOST_COMPARED } from "../../picture/figures/comparison.js";
import type { Problem } from "../../problem/problem.js";
import { randomSeed } from "../../problem/random.js";
import type { Beat } from "../../story/beat.js";
import { boundsToTry } from "../../story/ending.js";
import { button } from "../../ui/buttons.js";
import { html, type Template } from "../../ui/html.js";
import { EDITOR } from "../../words/controls.js";
import { BOUND_NAMES, formula, PROOF_PANEL } from "../../words/proof.js";
import type { PageState } from "../page-state.js";
import { smallOneButton } from "../too-large.js";
import { chart } from "./chart.js";

/** Shows the beat of that name at the last step, or the result. */
type Show = (name: string | undefined) => void;

function toggle(label: Template, name: string, beat: Beat, show: Show, kind = ""): Template {
  const pressed = beat.show === name;
  return button(label, () => show(pressed ? undefined : name), { pressed, kind });
}

/** The bounds alone, for where there is no room for the panel. */
export function boundButtons(problem: Problem, beat: Beat, show: Show): Template {
  const bounds = boundsToTry(problem);
  return bounds.length > 1
    ? bounds.map((bound) => toggle(BOUND_NAMES[bound], bound, beat, show))
    : nothing;
}

export function proofPanel(state: PageState, problem: Problem, beat: Beat, show: Show): Template {
  const bound = (name: Bound) => {
    const least = problem.bounds[name];
    const sum = html`<span class="sum" translate="no">${formula(problem, name)}</span>
      <span class="least">${PROOF_PANEL.least(least)}</span>`;
    const label = html`<b>${BOUND_NAMES[name]}</b>${sum}`;
    const decides = least === problem.finalBins;
    return toggle(label, name, beat, show, decides ? "bound decides" : "bound");
  };
  const whileComparing = () =>
    problem.itemCount > MOST_COMPARED
      ? smallOneButton(state, problem, true)
      : button(EDITOR.shuffle, () => state.edit({ shuffle: randomSeed() }));
  const bounds = boundsToTry(problem);
  const lead = bounds.length > 1 ? PROOF_PANEL.lead : PROOF_PANEL.leadWithNoLimit;
  function setCapacity(capacity: number): void {
    // The next problem opens at the same beat, which must be one that keeps this panel open.
    if (beat.topic !== "extra") show(undefined);
    state.open({ ...problem.input, capacity: String(capacity) }, true);
  }

  const boundList = html`<h2 tabindex="-1">${PROOF_PANEL.title}</h2>
    <p>${lead}</p>
    <div class="bounds">${bounds.map(bound)}</div>`;
  return html`<section class="proof">
    ${bounds.length > 0 ? boundList : nothing}
    ${chart(problem, setCapacity)}
    <div class="actions">
      ${toggle(PROOF_PANEL.firstFit, "first-fit", beat, show)}
      ${beat.show === "first-fit" ? whileComparing() : toggle(PROOF_PANEL.work, "work", beat, show)}
    </div>
  </section>`;
}
