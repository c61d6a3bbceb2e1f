// The list of keys, the paper, and the licenses.

import { dialog } from "../ui/dialog.js";
import { html, type Template } from "../ui/html.js";
import { KEYS, PAPER, SHELL } from "../words/controls.js";
import { areLetterKeysOn, toggleLetterKeys } from "./keys.js";

/** `vite.config.js` takes it from `package.json`. */
declare const PACKAGE_VERSION: string;

export function helpDialog(closed: () => void): Template {
  const rows = KEYS.map(
    ([keys, effect]) =>
      html`<dt translate="no">${keys.map((key) => html`<kbd>${key}</kbd>`)}</dt><dd>${effect}</dd>`,
  );
  const licenses = document.getElementById("licenses")?.textContent?.trim();
  const notices = html`<details class="licenses">
    <summary>${SHELL.licenses}</summary><pre translate="no" tabindex="0">${licenses}</pre>
  </details>`;
  const credit = html`<p>${PAPER.credit}: <a href=${PAPER.address} target="_blank" rel="noreferrer">${PAPER.title}</a></p>
    <p class="hint">${SHELL.version(PACKAGE_VERSION)}</p>`;
  const letterKeys = html`<label class="switch">
    <input type="checkbox" .checked=${areLetterKeysOn()} @change=${toggleLetterKeys} />${SHELL.letterKeys}
  </label>`;
  return dialog(
    SHELL.keys,
    html`${letterKeys}<dl class="keys">${rows}</dl>${credit}${licenses && notices}`,
    closed,
  );
}
