import { editor } from "../input/editor.js";
import { examplesMenu } from "../input/examples-menu.js";
import { capacityField, itemsField } from "../input/fields.js";
import { readingSummary } from "../input/reading-summary.js";
import { MODES, type ModeName } from "../link.js";
import { button, icon } from "../ui/buttons.js";
import { html, type Template } from "../ui/html.js";
import { MODE_NAMES, PRODUCT, SHELL } from "../words/controls.js";
import type { Lessons } from "./lessons.js";
import type { State } from "./state.js";

export function header(state: State, lessons: Lessons, shareMenu: Template): Template {
  const { error, typed, problem, fields } = state;
  const isInvalid = (key: "text" | "capacity"): boolean =>
    error !== undefined && typed[key] !== problem.input[key];
  function toggleFields(): void {
    fields.isExpanded = !fields.isExpanded;
    state.redraw();
  }
  function switchTo(name: ModeName): void {
    if (name !== state.modeName) state.page.newHistoryEntry();
    state.switchTo(name);
  }
  const mode = (name: ModeName) =>
    button(MODE_NAMES[name], () => switchTo(name), { pressed: name === state.modeName });

  // With an id, the fields stay a group in Chromium. Without that, Orca jumps to the menu when it changes.
  return html`<header class=${fields.isExpanded ? "unfolded" : ""}>
    <h1 translate="no">${PRODUCT}</h1>
    <button class="unfold quiet" aria-expanded=${fields.isExpanded} @click=${toggleFields}>${SHELL.setUp}${icon("down")}</button>
    <div class="fields" id="fields">
      ${itemsField(state, isInvalid("text"))}${capacityField(state, isInvalid("capacity"))}
      ${examplesMenu(state, lessons)}${editor(state, lessons)}
    </div>
    <div class="modes" role="group" aria-label=${SHELL.mode}>${MODES.map(mode)}</div>
    ${shareMenu}${readingSummary(state)}
  </header>`;
}
