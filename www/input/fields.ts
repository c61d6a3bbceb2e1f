// The items and the capacity. A change shows at once.

import { nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { capacityNumber } from "../../pkg/colored_bins.js";
import type { PageState } from "../modes/page-state.js";
import { type Input, LONGEST_SHOWN_TEXT } from "../problem/problem.js";
import { focusCaption } from "../ui/focus.js";
import { html, type Template } from "../ui/html.js";
import { isComposing, isEnter } from "../ui/key-press.js";
import { FIELDS } from "../words/controls.js";

/** In digits. */
const WIDEST_CAPACITY = 9;

function type(state: PageState, event: Event, input: Input): void {
  const hasBegun = state.fields.typingIn === event.target;
  state.fields.typingIn = event.target;
  state.leaveProof();
  state.vary(input, hasBegun);
}

/** Whether a text is the one before after a keystroke, or is a table with the same first row. */
function isEditOf(before: string, after: string): boolean {
  const [shorter, longer] = before.length < after.length ? [before, after] : [after, before];
  let same = 0;
  while (same < shorter.length && shorter[same] === longer[same]) same++;
  const isKeystroke =
    longer.length - shorter.length <= 1 && shorter.endsWith(longer.slice(same + 1));
  return (isKeystroke && after.length > 1) || before.slice(0, same).trimStart().includes("\n");
}

function stopTyping(state: PageState): void {
  if (!state.fields.typingIn) return;
  state.fields.typingIn = null;
  state.redraw();
}

/** A screen reader speaks every change to a description, which would be every half-typed mistake. */
function describedBy({ fields }: PageState) {
  return fields.typingIn ? nothing : "understood";
}

/** Folds the fields away where they fold, and puts the focus where Space plays. */
export function leaveFields(state: PageState): void {
  state.fields.isExpanded = false;
  focusCaption();
  state.redraw();
}

/** Enter means done, unless there is something to mend. Escape always leaves. */
function leaveOnKey(state: PageState, event: KeyboardEvent, startsLine = false): void {
  const isEscape = event.key === "Escape" && !isComposing(event);
  if (!isEscape && (!isEnter(event) || startsLine)) return;
  event.preventDefault();
  if (state.isRefused && !isEscape) state.page.announce([state.error ?? ""]);
  else leaveFields(state);
}

/** Whether the Items field shows several lines, so that Enter starts another. */
export function hasLines({ text }: Input): boolean {
  return text.length <= LONGEST_SHOWN_TEXT && /[\r\n]/.test(text);
}

const isNoLimit = (capacity: string): boolean => capacity.trim().toLowerCase() === "none";

const isCapacity = (typed: string): boolean =>
  isNoLimit(typed) || capacityNumber(typed) !== undefined;

export function itemsField(state: PageState, isInvalid: boolean): Template {
  const { text, capacity } = state.typed;
  const isLong = text.length > LONGEST_SHOWN_TEXT;
  const shown = isLong ? "" : text.replace(/\r\n?/g, "\n");
  // A table whose preview is closed leaves its room to the picture.
  const isOneLine = state.choices.table && !state.fields.showsTable;
  const lines = (state.fields.typingIn ? shown : shown.trimEnd()).split("\n");

  function change(event: Event, text: string): void {
    // The field of a long text looks empty, and a Space there is meant to play.
    if (isLong && text.trim() === "") return void state.redraw();
    state.fields.showsTable = true;
    // The chosen settings outlast an edit, but not a new text.
    type(state, event, { ...(isEditOf(shown, text) && state.typed), text, capacity });
  }

  // Laying out megabytes in the field would freeze the page.
  function paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData("text") ?? "";
    if (pasted.length <= LONGEST_SHOWN_TEXT) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = event.target as HTMLTextAreaElement;
    change(event, value.slice(0, selectionStart) + pasted + value.slice(selectionEnd));
  }

  return html`<label class="items"><span class="visually-hidden">${FIELDS.items}</span><textarea
    translate="no"
    rows=${isOneLine ? 1 : Math.min(3, lines.length)}
    wrap="off"
    spellcheck="false"
    autocapitalize="off"
    autocomplete="off"
    placeholder=${isLong ? FIELDS.longText(text.length) : FIELDS.itemsHint}
    aria-invalid=${isInvalid && isCapacity(capacity)}
    aria-describedby=${describedBy(state)}
    .value=${live(shown)}
    @input=${(event: Event) => change(event, (event.target as HTMLTextAreaElement).value)}
    @paste=${paste}
    @keydown=${(event: KeyboardEvent) => leaveOnKey(state, event, event.shiftKey || hasLines(state.typed))}
    @blur=${() => stopTyping(state)}
  ></textarea></label>`;
}

export function capacityField(state: PageState, isInvalid: boolean): Template {
  const { capacity } = state.typed;
  const hasNoLimit = isNoLimit(capacity);
  const set = (event: Event, capacity: string) => type(state, event, { ...state.typed, capacity });

  function nudge(event: KeyboardEvent): void {
    const change = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    leaveOnKey(state, event);
    if (!change || isComposing(event)) return;
    event.preventDefault();
    set(event, String(BigInt(Math.max(1, (capacityNumber(capacity) ?? 0) + change))));
  }

  return html`<label class="capacity"><span>${FIELDS.capacity}</span><input
      inputmode="numeric"
      autocomplete="off"
      placeholder=${hasNoLimit ? FIELDS.none : ""}
      style="width:${Math.min(capacity.length, WIDEST_CAPACITY) + 1.5}ch"
      aria-invalid=${isInvalid && !isCapacity(capacity)}
      aria-describedby=${describedBy(state)}
      .value=${live(hasNoLimit ? "" : capacity)}
      @input=${(event: Event) => set(event, (event.target as HTMLInputElement).value)}
      @keydown=${nudge}
      @blur=${() => stopTyping(state)}
    /></label>
    <label class="no-limit" title=${FIELDS.noLimit}><input
      type="checkbox" aria-label=${FIELDS.noLimit}
      .checked=${live(hasNoLimit)}
      @change=${() => state.vary({ ...state.typed, capacity: hasNoLimit ? state.fields.lastLimit : "none" })}
    /><span aria-hidden="true">∞</span></label>`;
}
