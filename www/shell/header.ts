import { html } from "lit-html";
import { editor } from "../input/editor.js";
import { capacityField, exampleMenu, itemsField } from "../input/fields.js";
import { understood } from "../input/understood.js";
import { MODES } from "../problem/link.js";
import { button, icon } from "../stage/buttons.js";
import type { Lesson } from "./lesson.js";

const MODE_NAMES = { watch: "Watch", predict: "Predict", pack: "Pack" };

/** On a short screen the fields fold away, to leave the stage its room. */
let showsFields = false;

export function header(lesson: Lesson, shareMenu: unknown): unknown {
  const { fault, draft, problem } = lesson;
  const isFaulty = (key: "text" | "capacity"): boolean =>
    fault !== undefined && draft[key] !== problem.input[key];
  function toggleFields(): void {
    showsFields = !showsFields;
    lesson.redraw();
  }
  const mode = (name: (typeof MODES)[number]) =>
    button(MODE_NAMES[name], () => lesson.switchTo(name), { pressed: name === lesson.modeName });

  return html`<header class=${showsFields ? "unfolded" : ""}>
    <h1>Colored Bins</h1>
    <button class="unfold" aria-expanded=${showsFields} @click=${toggleFields}>Items${icon("down")}</button>
    <div class="fields">
      ${exampleMenu(lesson)}${itemsField(lesson, isFaulty("text"))}${capacityField(lesson, isFaulty("capacity"))}${editor(lesson)}
    </div>
    <div class="modes" role="group" aria-label="Mode">${MODES.map(mode)}</div>
    ${shareMenu}${understood(lesson)}
  </header>`;
}
