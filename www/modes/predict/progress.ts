import type { Marked } from "../../../pkg/colored_bins.js";
import { range } from "../../math.js";
import { html, type Template } from "../../ui/html.js";
import { PREDICT } from "../../words/questions.js";
import { isRight } from "./figures.js";

/** A dot for each question, marked once it is answered. */
export function progress(answers: Marked[], total: number): Template {
  const dot = (at: number) => {
    const marked = answers[at];
    if (!marked) return html`<i></i>`;
    const right = isRight(marked);
    return html`<i
      class=${right ? "right" : "wrong"} role="img" aria-label=${PREDICT.answered(at + 1, right)}
    >${right ? "✓" : "✗"}</i>`;
  };
  return html`<div class="progress" role="group" translate="no" aria-label=${PREDICT.progress}>${range(total).map(dot)}</div>`;
}
