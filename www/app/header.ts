import { editor } from "../input/editor.js";
import { capacityField, exampleMenu, itemsField } from "../input/fields.js";
import { understood } from "../input/reading-summary.js";
import { MODES, type ModeName } from "../link.js";
import { button, icon } from "../ui/buttons.js";
import { html } from "../ui/html.js";
import { MODE_NAMES, PRODUCT, SHELL } from "../words/controls.js";
import type { State } from "./state.js";

/** On a small screen the fields fold away, to leave the stage its room. */
let showsFields = false;

export function header(state: State, shareMenu: unknown): unknown {
  const { fault, draft, problem } = state;
  const isFaulty = (key: "text" | "capacity"): boolean =>
    fault !== undefined && draft[key] !== problem.input[key];
  function toggleFields(): void {
    showsFields = !showsFields;
    state.redraw();
  }
  const mode = (name: ModeName) =>
    button(MODE_NAMES[name], () => state.switchTo(name), { pressed: name === state.modeName });

  return html`<header class=${showsFields ? "unfolded" : ""}>
    <h1 translate="no">${PRODUCT}</h1>
    <button class="unfold" aria-expanded=${showsFields} @click=${toggleFields}>${SHELL.setUp}${icon("down")}</button>
    <div class="fields">
      ${exampleMenu(state)}${itemsField(state, isFaulty("text"))}${capacityField(state, isFaulty("capacity"))}${editor(state)}
    </div>
    <div class="modes" role="group" aria-label=${SHELL.mode}>${MODES.map(mode)}</div>
    ${shareMenu}${understood(state)}
  </header>`;
}
