// Folded away under the map: the three lower bounds as bars, and the greedy methods.
import { nothing } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import type { Bound } from "../../../pkg/colored_bins.js";
import { MOST_COMPARED } from "../../picture/figures/comparison.js";
import type { Problem } from "../../problem/problem.js";
import { randomSeed } from "../../problem/random.js";
import type { Beat } from "../../story/beat.js";
import { BOUNDS } from "../../story/ending.js";
import { button } from "../../ui/buttons.js";
import { html, type Template } from "../../ui/html.js";
import { EDITOR } from "../../words/controls.js";
import { BOUND_NAMES, BOUNDS_PANEL, formula } from "../../words/proof.js";
import type { PageState } from "../page-state.js";
import { smallOneButton } from "../too-large.js";

/** Shows the beat of that name at the last step, or the result. */
export type Show = (name: string | undefined) => void;

/** Shows a view of the result, or leaves it again. */
function viewButton(label: Template, name: string, beat: Beat, show: Show, kind = ""): Template {
  const pressed = beat.show === name;
  return button(label, () => show(pressed ? undefined : name), { pressed, kind });
}

/** The bars' scale changes only now and then, so that a bar is seen to grow. */
function scaleFor(bins: number): number {
  return Math.max(8, 2 ** Math.ceil(Math.log2(bins + 1)));
}

/** Each is a button that shows its bound at work. Those that decide are lit. */
function boundBars(problem: Problem, beat: Beat, show: Show): Template {
  const bounds: Bound[] = problem.capacity ? BOUNDS : ["separators"];
  const bars = bounds.map((name) => {
    const least = Math.max(problem.capacity ? 0 : 1, problem.bounds[name]);
    const decides = least === problem.finalBins;
    const label = html`<b>${BOUND_NAMES[name]}</b>
      <span class="sum" translate="no">${formula(problem, name)}</span>
      <span class="bar" style="--share:${least / scaleFor(problem.finalBins)}"></span>
      ${decides ? html`<span class="visually-hidden">${BOUNDS_PANEL.decides}</span>` : nothing}`;
    return viewButton(label, name, beat, show, decides ? "bound decides" : "bound");
  });
  return html`<div class="bounds">${bars}</div>`;
}

export function boundsPanel(state: PageState, beat: Beat, show: Show): Template {
  const { problem } = state;
  const whileComparing = () =>
    problem.itemCount > MOST_COMPARED
      ? smallOneButton(state, problem)
      : button(EDITOR.shuffle, () => state.edit({ shuffle: randomSeed() }));
  const isInUse = [...BOUNDS, "first-fit"].includes(beat.show ?? "");
  // It opens for a link to one of its views, and only the viewer closes it.
  const openIfInUse = (details: Element | undefined): void => {
    if (isInUse) details?.setAttribute("open", "");
  };
  const scrollTo = ({ target }: Event) =>
    (target as HTMLDetailsElement).open && (target as Element).scrollIntoView({ block: "nearest" });
  return html`<details class="proof" ${ref(openIfInUse)} @toggle=${scrollTo}>
    <summary>${BOUNDS_PANEL.title}</summary>
    <p>${problem.capacity ? BOUNDS_PANEL.lead : BOUNDS_PANEL.leadWithNoLimit}</p>
    ${boundBars(problem, beat, show)}
    <div class="actions">
      ${viewButton(BOUNDS_PANEL.firstFit, "first-fit", beat, show)}
      ${beat.show === "first-fit" ? whileComparing() : nothing}
    </div>
  </details>`;
}
