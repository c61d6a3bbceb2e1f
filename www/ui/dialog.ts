import { ref } from "lit-html/directives/ref.js";
import { SHELL } from "../words/controls.js";
import { iconButton } from "./buttons.js";
import { focusWhenKnown } from "./focus.js";
import { html, type Template } from "./html.js";

/** A dialog is in the page only while it is open. */
function showOnceAttached(element: Element | undefined): void {
  queueMicrotask(() => {
    (element as HTMLDialogElement | undefined)?.showModal();
    // A frame may not use `autofocus`.
    focusWhenKnown(() => element?.querySelector<HTMLElement>("textarea, input[required]"));
  });
}

export function dialog(title: string, contents: Template, closed: () => void): Template {
  const close = (event: Event): void => (event.target as Element).closest("dialog")?.close();
  return html`<dialog aria-label=${title} @close=${closed} ${ref(showOnceAttached)}>
    <div class="heading"><h2>${title}</h2>${iconButton("close", SHELL.close, close)}</div>
    ${contents}
  </dialog>`;
}
