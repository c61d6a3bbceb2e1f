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
  function leave(): void {
    closed();
    // The browser has put the focus back, but before a screen reader could see the page again.
    const opener = document.activeElement as HTMLElement;
    const isThere = opener !== document.body;
    opener.blur();
    focusWhenKnown(() => (isThere ? opener : document.querySelector("[data-caption]")));
  }
  return html`<dialog aria-label=${title} @close=${leave} ${ref(showOnceAttached)}>
    <div class="heading"><h2>${title}</h2>${iconButton("close", SHELL.close, close)}</div>
    ${contents}
  </dialog>`;
}
