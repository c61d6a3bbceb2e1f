// The list of keys, and the worksheet's preview.
import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { ref } from "lit-html/directives/ref.js";
import { randomSeed } from "../problem/examples.js";
import { LARGEST_SEED } from "../problem/link.js";
import { worksheet } from "../share/paper.js";
import { button, iconButton } from "../stage/buttons.js";

const KEYS: [keys: string[], effect: string][] = [
  [["Space"], "play or pause"],
  [["←", "→"], "one step"],
  [["PageUp", "PageDown"], "one step, from a clicker"],
  [["↑", "↓"], "one phase"],
  [["Home", "End"], "first or last step"],
  [["F"], "present in full screen"],
  [["C"], "pseudocode, while presenting"],
  [["Tab", "Enter"], "choose a pile or bin; arrows move among them"],
  [["Esc"], "put a square back, or leave"],
  [["Ctrl+Z", "Ctrl+Y"], "undo or redo a move"],
  [["?"], "this list"],
];

/** A dialog is in the page only while it is open. */
function showOnceAttached(element: Element | undefined): void {
  queueMicrotask(() => (element as HTMLDialogElement | undefined)?.showModal());
}

function dialog(title: string, contents: unknown, closed: () => void): unknown {
  const close = (): void => document.querySelector("dialog")?.close();
  return html`<dialog aria-label=${title} @close=${closed} ${ref(showOnceAttached)}>
    <div class="heading"><h2>${title}</h2>${iconButton("close", "Close", close)}</div>
    ${contents}
  </dialog>`;
}

export function keysDialog(closed: () => void): unknown {
  const rows = KEYS.map(
    ([keys, effect]) =>
      html`<dt>${keys.map((key) => html`<kbd>${key}</kbd>`)}</dt><dd>${effect}</dd>`,
  );
  return dialog("Keys", html`<dl class="keys">${rows}</dl>`, closed);
}

export function worksheetDialog(
  seed: number,
  setSeed: (seed: number | undefined) => void,
): unknown {
  function retype(event: Event): void {
    const field = event.target as HTMLInputElement;
    if (field.value !== "" && field.reportValidity()) setSeed(field.valueAsNumber);
  }
  const contents = html`<div class="actions">
      <label>Seed <input type="number" min="0" max=${LARGEST_SEED} .value=${String(seed)} @input=${retype} /></label>
      ${button("New sheet", () => setSeed(randomSeed()))}
      ${button("Print", () => print(), { kind: "primary" })}
    </div>
    <p class="hint">The same seed always gives the same sheet.</p>
    <div class="preview" tabindex="0" role="group" aria-label="Preview">${guard([seed], () => worksheet(seed))}</div>`;
  return dialog("Worksheet", contents, () => setSeed(undefined));
}
