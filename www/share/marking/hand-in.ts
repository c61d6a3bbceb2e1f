// Asks for a student's name, and copies a link to their work.

import { nothing } from "lit-html";
import type { Link } from "../../link.js";
import type { PageState } from "../../modes/page-state.js";
import { button } from "../../ui/buttons.js";
import { dialog } from "../../ui/dialog.js";
import { html, type Template } from "../../ui/html.js";
import { isEnter } from "../../ui/key-press.js";
import { HAND_IN } from "../../words/marking.js";
import { addressOf, Clipboard } from "../clipboard.js";
import { markWork } from "./mark-link.js";

const LONGEST_NAME = 80;

export class HandIn {
  private isOpen = false;
  private name = "";
  private clipboard = new Clipboard();

  constructor(
    private readonly state: PageState,
    private readonly stageLink: () => Link,
  ) {}

  open(): void {
    this.isOpen = true;
    this.clipboard = new Clipboard();
    this.state.redraw();
  }

  template(): Template {
    if (!this.isOpen) return nothing;
    const copy = (event: Event): void => {
      const field = (event.target as Element).closest("dialog")?.querySelector("input");
      if (field?.reportValidity()) void this.copy(field.value.trim());
    };
    // The link that was copied holds the old name.
    const rename = (): void => this.open();
    const { packing } = markWork(this.state.problem, this.stageLink());
    const warning = packing && HAND_IN.warning(packing);
    const contents = html`<div class="hand-in">
      <div id="hand-in-lead">
        ${warning && html`<p class="error">${warning}</p>`}
        <p class="hint">${HAND_IN.lead}</p>
      </div>
      <div class="actions">
        <label>${HAND_IN.name} <input
          required aria-invalid="false" aria-describedby="hand-in-lead" pattern=".*\\S.*" maxlength=${LONGEST_NAME} autocomplete="name" .value=${this.name}
          @input=${rename} @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
          @keydown=${(event: KeyboardEvent) => isEnter(event) && copy(event)}
        /></label>
        ${button(HAND_IN.copy, copy, { kind: "primary" })}
      </div>
      <p role="status">${this.clipboard.status}</p>
      ${this.clipboard.field()}
    </div>`;
    return dialog(HAND_IN.title, contents, () => {
      this.isOpen = false;
      this.state.redraw();
    });
  }

  private async copy(name: string): Promise<void> {
    const { input, colors, mode, packing, answers } = this.stageLink();
    this.name = name;
    await this.clipboard.copy(input && addressOf({ name, input, colors, packing, answers, mode }));
    this.state.redraw();
  }
}
