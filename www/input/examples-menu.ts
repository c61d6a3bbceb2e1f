// The Examples menu. It never shows which example is open, since a title names the case.
import type { LessonControls, PageState } from "../modes/page-state.js";
import { randomExample } from "../problem/random.js";
import { BUILT_IN, TOUR } from "../story/lesson/built-in.js";
import { button, icon } from "../ui/buttons.js";
import { html, type Template } from "../ui/html.js";
import { FIELDS } from "../words/controls.js";
import {
  BRANCHES,
  EXAMPLE_GROUPS,
  type Example,
  OTHER_EXAMPLES,
  PAPER_EXAMPLES,
} from "../words/examples.js";
import { LESSON } from "../words/lesson.js";

export function examplesMenu(state: PageState, lessons: LessonControls): Template {
  // The menu goes first, because closing it takes the focus back to its button.
  const entry = (label: Template, act: () => void) =>
    button(label, () => {
      document.getElementById("examples")?.hidePopover();
      act();
    });
  const example = ({ title, detail, text, capacity }: Example) =>
    entry(html`<span class="example">${title} <small>${detail}</small></span>`, () =>
      state.open({ text, capacity }),
    );
  const group = (title: string, entries: Template, kind = "entries") =>
    html`<section><h2>${title}</h2><div class=${kind}>${entries}</div></section>`;
  const random = BRANCHES.map(([branch, name]) =>
    entry(name, () => state.open(randomExample(branch))),
  );
  return html`<button class="examples quiet" popovertarget="examples">${FIELDS.examples}${icon("down")}</button>
    <div id="examples" class="menu" popover role="group" aria-label=${FIELDS.examples}>
      ${group(EXAMPLE_GROUPS.paper, PAPER_EXAMPLES.map(example))}
      ${group(EXAMPLE_GROUPS.others, OTHER_EXAMPLES.map(example))}
      ${group(EXAMPLE_GROUPS.lessons, [
        entry(LESSON.builtIn, () => lessons.open(BUILT_IN)),
        entry(LESSON.tour, () => lessons.open(TOUR)),
        entry(LESSON.write, () => lessons.startWriting()),
      ])}
      ${group(EXAMPLE_GROUPS.random, random, "entries pairs")}
    </div>`;
}
