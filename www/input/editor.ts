// The Edit menu: the items' colors, and other items without typing.

import { nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import type { LessonControls, PageState } from "../modes/page-state.js";
import { MOST_LINKED } from "../problem/palette.js";
import { randomExample, randomSeed } from "../problem/random.js";
import type { Swatch } from "../problem/swatches.js";
import { button, icon } from "../ui/buttons.js";
import { html, type Template } from "../ui/html.js";
import { otherTheme } from "../ui/theme.js";
import { EDITOR, SHELL } from "../words/controls.js";
import { BRANCHES } from "../words/examples.js";
import { fileButton, openFile } from "./files.js";
import { labelled } from "./reading-summary.js";

export function editor(state: PageState, lessons: LessonControls): Template {
  const { swatches } = state.problem;
  const picker = (swatch: Swatch, color: number) => html`<li>
    <input
      type="color" aria-label=${EDITOR.colorOf(swatch.name)} .value=${live(swatch.fill)}
      @change=${(event: Event) => state.recolor(color, (event.target as HTMLInputElement).value)}
    />
    <span>${labelled(swatch)}</span>
  </li>`;

  return html`<button class="edit" popovertarget="editor">${EDITOR.open}${icon("down")}</button>
    <div id="editor" class="menu" popover role="group" aria-label=${EDITOR.name}>
      <ul class="pickers">${swatches.slice(0, MOST_LINKED).map(picker)}</ul>
      ${swatches.length > MOST_LINKED ? html`<p>${EDITOR.onlyFirst(MOST_LINKED)}</p>` : nothing}
      <div class="actions">
        ${button(EDITOR.newColor, () => state.edit("newColor"))}
        ${button(EDITOR.shuffle, () => state.edit({ shuffle: randomSeed() }))}
        ${fileButton(EDITOR.file, (file) => openFile(state, lessons, file))}
        ${button(SHELL.theme(otherTheme()), () => state.setTheme(otherTheme()))}
      </div>
      <h2>${EDITOR.random}</h2>
      <div class="choices">${BRANCHES.map(([branch, name]) => button(name, () => state.open(randomExample(branch))))}</div>
    </div>`;
}
