// What stands beside the result: the three bounds, the chart, and First Fit.
import { html, nothing } from "lit-html";
import { randomSeed } from "../problem/examples.js";
import type { Problem } from "../problem/problem.js";
import { button, icon } from "../stage/buttons.js";
import type { Host } from "../stage/mode.js";
import { smallOneButton } from "../stage/too-large.js";
import { BOUNDS, type Bound, formula } from "../words/proof.js";
import { numeral } from "../words/sentence.js";
import { chart } from "./chart.js";

/** What the last step is showing besides the bins. */
export type Aside = Bound | "firstFit" | undefined;

/** Beyond this, two packings do not fit the stage legibly. */
export const MOST_COMPARED = 120;

/** On a small screen the panel is below the fold, so the stage points to it. */
export function pointerToProof(top: number): unknown {
  const scroll = (): void =>
    document.querySelector(".bounds")?.scrollIntoView({ block: "nearest" });
  return html`<button class="to-proof" style="top:${top}px" @click=${scroll}>Why no fewer?${icon("down")}</button>`;
}

export function proofPanel(
  host: Host,
  problem: Problem,
  aside: Aside,
  choose: (aside: Aside) => void,
): unknown {
  const toggle = (label: unknown, one: Aside, kind = "") =>
    button(label, () => choose(one === aside ? undefined : one), { pressed: one === aside, kind });
  const bound = (name: Bound) => {
    const binds = problem.bounds[name] === problem.best;
    const label = html`<b>${name}</b><span class="sum">${formula(problem, name)}</span><span class="least">${numeral(problem.bounds[name])}${binds ? html`<small>binding</small>` : nothing}</span>`;
    return toggle(label, name, binds ? "bound binding" : "bound");
  };
  const whileComparing = () =>
    problem.itemCount > MOST_COMPARED
      ? smallOneButton(host, problem, true)
      : button("Shuffle", () => host.edit({ shuffle: randomSeed() }));

  return html`<section class="proof">
    <h2>Why no fewer bins?</h2>
    <p>Each reason demands some bins. The largest demand binds, and we meet it. Choose one to see it.</p>
    <div class="bounds">${BOUNDS.map(bound)}</div>
    ${chart(problem, (capacity) => host.open({ ...problem.input, capacity: String(capacity) }, true))}
    <div class="actions">
      ${toggle("Compare with First Fit", "firstFit")}${aside === "firstFit" ? whileComparing() : nothing}
    </div>
  </section>`;
}
