// The answers that are not given on the stage.
import type { Answer, Question } from "../../../pkg/colored_bins.js";
import { button } from "../../ui/buttons.js";
import { html, type Template } from "../../ui/html.js";
import { isEnter } from "../../ui/key-press.js";
import { CHOICES, PREDICT } from "../../words/questions.js";

const WHOLE_NUMBER = String.raw`\s*[\-−+]?\d{1,4}\s*`;

export function answerBar(
  { ask, solver }: Question,
  chosen: number[],
  answer: (answer: Answer) => void,
): Template {
  if ("options" in ask) {
    const choices = ask.options.map((option, choice) =>
      button(CHOICES[option], () => answer({ choice })),
    );
    return html`<div class="choices">${choices}</div>`;
  }
  if ("bins" in solver) {
    const check = (): void => answer({ bins: chosen.toSorted((a, b) => a - b) });
    // Until a bin is chosen the button is itself an answer, and must not look like the right one.
    return chosen.length > 0
      ? button(PREDICT.check, check, { kind: "primary" })
      : button(PREDICT.none, check);
  }
  if (!("number" in solver)) return html`<span class="hint">${PREDICT.inThePicture}</span>`;

  // No form: a frame that allows only scripts never submits one.
  function check(event: Event): void {
    event.preventDefault();
    const field = (event.target as Element).closest(".number")?.querySelector("input");
    if (field?.reportValidity()) answer({ number: Number(field.value.replace("−", "-")) });
  }
  // Orca reads an empty field of type number as 0. A phone's keypad may have no minus for D.
  const isSurplus = ask.topic === "discrepancy";
  return html`<div class="number">
    <label>${isSurplus ? PREDICT.surplusField : PREDICT.numberField} <input
      inputmode=${isSurplus ? "text" : "numeric"} pattern=${WHOLE_NUMBER} title=${PREDICT.wholeNumber}
      required aria-invalid="false" autocomplete="off"
      @keydown=${(event: KeyboardEvent) => isEnter(event) && check(event)}
    /></label>
    ${button(PREDICT.check, check, { kind: "primary" })}
  </div>`;
}
