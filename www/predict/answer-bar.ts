// The answers that are not given on the stage.
import { html } from "lit-html";
import type { Answer, Ask } from "../../pkg/colored_bins.js";
import { button } from "../stage/buttons.js";
import { BRANCH_CHOICES } from "../words/questions.js";

const LARGEST = 9999;

export function answerBar(ask: Ask, chosen: number[], answer: (answer: Answer) => void): unknown {
  switch (ask.topic) {
    case "branch":
      return html`<div class="choices">${ask.options.map((branch) => button(BRANCH_CHOICES[branch], () => answer({ branch })))}</div>`;
    case "binsOfKind":
      return button(
        chosen.length > 0 ? "Check" : "There are none",
        () => answer({ bins: chosen.toSorted((a, b) => a - b) }),
        { kind: "primary" },
      );
    case "discrepancy":
    case "initialBins":
    case "finalBins": {
      const submit = (event: SubmitEvent): void => {
        event.preventDefault();
        answer({ number: Number(new FormData(event.target as HTMLFormElement).get("number")) });
      };
      return html`<form class="number" @submit=${submit}>
        <label>${ask.topic === "discrepancy" ? "D =" : "Bins:"} <input name="number" type="number" min=${-LARGEST} max=${LARGEST} required autocomplete="off" /></label>
        <button class="primary">Check</button>
      </form>`;
    }
    default:
      return html`<span class="hint">Answer in the picture.</span>`;
  }
}
