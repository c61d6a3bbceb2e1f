// The Edit menu: the items' colors, and changes to the items without typing.

import { nothing } from "lit-html";
import type { LessonControls, PageState } from "../modes/page-state.js";
import { MOST_LINKED } from "../problem/palette.js";
import { randomSeed } from "../problem/random.js";
import type { Swatch } from "../problem/swatches.js";
import { button } from "../ui/buttons.js";
import { html, type Template } from "../ui/html.js";
import { labelled } from "../ui/sentence-html.js";
import { otherTheme } from "../ui/theme.js";
import { EDITOR, SHELL } from "../words/controls.js";
import { fileButton, openFile } from "./files.js";

export function editor(state: PageState, lessons: LessonControls): Template {
  const { swatches } = state.problem;
  // Its value is not `live`, or each redraw during Play would undo a pick that is not yet confirmed.
  const picker = (swatch: Swatch, color: number) => html`<li>
    <input
      type="color" aria-label=${EDITOR.colorOf(swatch.name)} .value=${swatch.fill}
      @change=${(event: Event) => state.recolor(color, (event.target as HTMLInputElement).value)}
    />
    <span>${labelled(swatch)}</span>
  </li>`;

  return html`<button class="edit quiet" popovertarget="editor">${EDITOR.open}</button>
    <div id="editor" class="menu" popover role="group" aria-label=${EDITOR.name}>
      <h2>${EDITOR.colors}</h2>
      <ul class="pickers">${swatches.slice(0, MOST_LINKED).map(picker)}</ul>
      ${swatches.length > MOST_LINKED ? html`<p>${EDITOR.onlyFirst(MOST_LINKED)}</p>` : nothing}
      <div class="entries">
        ${button(EDITOR.newColor, () => state.edit("newColor"))}
        ${button(EDITOR.shuffle, () => state.edit({ shuffle: randomSeed() }))}
        ${fileButton(EDITOR.file, (file) => openFile(state, lessons, file))}
        ${button(SHELL.theme(otherTheme()), () => state.setTheme(otherTheme()))}
      </div>
    </div>`;
}
