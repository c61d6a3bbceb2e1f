// The list of keys, and the licenses.

import { dialog } from "../ui/dialog.js";
import { html, type Template } from "../ui/html.js";
import { KEYS, SHELL } from "../words/controls.js";

export function helpDialog(closed: () => void): Template {
  const rows = KEYS.map(
    ([keys, effect]) =>
      html`<dt translate="no">${keys.map((key) => html`<kbd>${key}</kbd>`)}</dt><dd>${effect}</dd>`,
  );
  const licenses = document.getElementById("licenses")?.textContent?.trim();
  const notices = html`<details class="licenses">
    <summary>${SHELL.licenses}</summary><pre translate="no" tabindex="0">${licenses}</pre>
  </details>`;
  return dialog(SHELL.keys, html`<dl class="keys">${rows}</dl>${licenses && notices}`, closed);
}
