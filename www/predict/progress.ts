import { html } from "lit-html";
import { range } from "../figure/shapes.js";

/** A dot for each question, marked once it is answered. */
export function progress(marks: boolean[], total: number): unknown {
  const dot = (at: number) => {
    if (at >= marks.length) return html`<i></i>`;
    return marks[at] ? html`<i class="right">✓</i>` : html`<i class="wrong">✗</i>`;
  };
  const label = `${marks.length} of ${total} questions answered, ${marks.filter(Boolean).length} right`;
  return html`<div class="progress" role="img" aria-label=${label}>${range(total).map(dot)}</div>`;
}
