// Changing the items without typing.

import { nothing } from "lit-html";
import type { LessonControls, PageState } from "../modes/page-state.js";
import { randomExample, randomSeed } from "../problem/random.js";
import type { Swatch } from "../problem/swatches.js";
import { button, icon, iconButton } from "../ui/buttons.js";
import { html, type Template } from "../ui/html.js";
import { EDITOR } from "../words/controls.js";
import { BRANCHES } from "../words/examples.js";
import { numeral } from "../words/sentence.js";
import { fileButton, openFile } from "./files.js";
import { labelled } from "./reading-summary.js";

const MOST_LISTED = 100;

export function editor(state: PageState, lessons: LessonControls): Template {
  const { swatches, counts } = state.problem;
  const counter = (swatch: Swatch, color: number) => html`<li>
    <span>${labelled(swatch)}</span>
    ${iconButton("fewer", EDITOR.fewer(swatch.name), () => state.edit({ fewer: color }))}
    <output translate="no">${numeral(counts[color] ?? 0)}</output>
    ${iconButton("more", EDITOR.more(swatch.name), () => state.edit({ more: color }))}
  </li>`;

  return html`<button class="edit" popovertarget="editor">${EDITOR.open}${icon("down")}</button>
    <div id="editor" class="menu" popover role="group" aria-label=${EDITOR.name}>
      <ul class="counters">${swatches.slice(0, MOST_LISTED).map(counter)}</ul>
      ${swatches.length > MOST_LISTED ? html`<p>${EDITOR.onlyFirst(MOST_LISTED)}</p>` : nothing}
      <div class="actions">
        ${button(EDITOR.newColor, () => state.edit("newColor"))}
        ${button(EDITOR.shuffle, () => state.edit({ shuffle: randomSeed() }))}
        ${fileButton(EDITOR.file, (file) => openFile(state, lessons, file))}
      </div>
      <h2>${EDITOR.random}</h2>
      <div class="choices">${BRANCHES.map(([branch, name]) => button(name, () => state.open(randomExample(branch))))}</div>
    </div>`;
}
