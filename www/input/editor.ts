// Changing the items without typing.
import { html, nothing } from "lit-html";
import { BRANCHES, randomExample, randomSeed } from "../problem/examples.js";
import type { Swatch } from "../problem/swatches.js";
import { button, icon, iconButton } from "../stage/buttons.js";
import { numeral } from "../words/sentence.js";
import type { Desk } from "./desk.js";
import { openFile } from "./files.js";
import { labelled } from "./understood.js";

const MOST_LISTED = 100;

export function editor(desk: Desk): unknown {
  const { swatches, counts } = desk.problem;
  const counter = (swatch: Swatch, color: number) => html`<li>
    <span>${labelled(swatch)}</span>
    ${iconButton("fewer", `One ${swatch.name} fewer`, () => desk.edit({ fewer: color }))}
    <output>${numeral(counts[color] ?? 0)}</output>
    ${iconButton("more", `One ${swatch.name} more`, () => desk.edit({ more: color }))}
  </li>`;

  async function choose(event: Event): Promise<void> {
    const picker = event.target as HTMLInputElement;
    const file = picker.files?.[0];
    picker.closest<HTMLElement>("[popover]")?.hidePopover();
    if (file) await openFile(desk, file);
    picker.value = "";
  }

  return html`<button class="edit" popovertarget="editor">Edit${icon("down")}</button>
    <div id="editor" class="menu" popover role="group" aria-label="Edit the items">
      <ul class="counters">${swatches.slice(0, MOST_LISTED).map(counter)}</ul>
      ${swatches.length > MOST_LISTED ? html`<p>Only the first ${MOST_LISTED} colors are listed.</p>` : nothing}
      <div class="actions">
        ${button("Add a color", () => desk.edit("newColor"))}
        ${button("Shuffle", () => desk.edit({ shuffle: randomSeed() }))}
        <label class="file">Open a file…<input type="file" @change=${choose} /></label>
      </div>
      <h2>Random example</h2>
      <div class="choices">${BRANCHES.map(([branch, name]) => button(name, () => desk.open(randomExample(branch))))}</div>
    </div>`;
}
