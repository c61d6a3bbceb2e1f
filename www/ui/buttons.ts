import { nothing, type TemplateResult } from "lit-html";
import { html, type Template } from "./html.js";

/** Paths on a 24 × 24 grid. */
const ICONS = {
  play: "M8 5.5v13l10.5-6.5z",
  pause: "M7 6h2.5v12H7zM14.5 6H17v12h-2.5z",
  previous: "M14.5 6l-6 6 6 6",
  next: "M9.5 6l6 6-6 6",
  present: "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5",
  close: "M6 6l12 12M18 6L6 18",
  more: "M12 6v12M6 12h12",
  fewer: "M6 12h12",
  undo: "M9 5L5 9l4 4M5 9h9a5 5 0 010 10h-4",
  redo: "M15 5l4 4-4 4M19 9h-9a5 5 0 000 10h4",
  edit: "M5 19l1-4L16 5l3 3L9 18z",
  theme: "M12 4a8 8 0 100 16 8 8 0 000-16v16M12 8h6M12 12h8M12 16h6",
  code: "M8 7l-5 5 5 5M16 7l5 5-5 5M13.5 5l-3 14",
  qr: "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h2M20 14v2M14 18v2M18 20h2",
  down: "M7 10l5 5 5-5",
};

export type Icon = keyof typeof ICONS;

export function icon(name: Icon): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${ICONS[name]}></path></svg>`;
}

interface Options {
  /** Looks and reads as unavailable, but keeps the keyboard's focus, which the `disabled` attribute would lose. */
  disabled?: boolean;
  pressed?: boolean;
  kind?: string;
  keys?: string;
}

export function iconButton(
  name: Icon,
  label: string,
  act: (event: Event) => void,
  options: Options = {},
): TemplateResult {
  const { disabled = false, kind = "", pressed, keys } = options;
  return html`<button
    type="button" class="icon-button ${kind}" aria-label=${label} aria-disabled=${disabled}
    aria-pressed=${pressed ?? nothing} title=${keys ? `${label} (${keys})` : label}
    @click=${(event: Event) => disabled || act(event)}
  >${icon(name)}</button>`;
}

export function button(
  label: Template,
  act: (event: Event) => void,
  options: Options = {},
): TemplateResult {
  const { disabled = false, kind = "", pressed, keys } = options;
  return html`<button
    type="button" class=${kind} title=${keys ?? nothing}
    aria-disabled=${disabled} aria-pressed=${pressed ?? nothing}
    @click=${(event: Event) => disabled || act(event)}
  >${label}</button>`;
}
