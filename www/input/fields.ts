// The example menu, the items and the capacity. A change shows at once.

import { live } from "lit-html/directives/live.js";
import { type Input, LONGEST_SHOWN_TEXT } from "../problem/problem.js";
import { html } from "../ui/html.js";
import { isComposing, isEnter } from "../ui/key-press.js";
import { FIELDS } from "../words/controls.js";
import {
  ALL_EXAMPLES,
  EXAMPLES,
  type Example,
  exampleOf,
  LESSON_TITLE,
} from "../words/examples.js";
import { LESSON } from "../words/lesson.js";
import type { Desk } from "./desk.js";

const NOTHING_CHOSEN = { readAs: undefined, column: undefined };

/** The field being typed in. All that is typed before leaving it is one entry in the history. */
let typingIn: EventTarget | null = null;
let lastLimit = "4";

function type(desk: Desk, event: Event, change: Partial<Input>): void {
  const input = { ...desk.draft, ...change };
  if (typingIn === event.target) desk.revise(input);
  else desk.open(input);
  typingIn = event.target;
}

function stopTyping(): void {
  typingIn = null;
}

/** Enter leaves the field, so that Space plays. */
function leaveOnEnter(event: KeyboardEvent): void {
  if (!isEnter(event) || event.shiftKey) return;
  event.preventDefault();
  (event.target as HTMLElement).blur();
}

export function exampleMenu(desk: Desk): unknown {
  const current = desk.stop ? LESSON_TITLE : exampleOf(desk.draft)?.title;
  const choose = (event: Event): void => {
    const { value } = event.target as HTMLSelectElement;
    const example = ALL_EXAMPLES.find(({ title }) => title === value);
    if (example) desk.open({ text: example.text, capacity: example.capacity });
    else if (LESSON[0]) desk.openStop(LESSON[0]);
  };
  const option = ({ title }: Pick<Example, "title">) =>
    html`<option value=${title} .selected=${live(title === current)}>${title}</option>`;
  return html`<select class="examples" aria-label=${FIELDS.example} @change=${choose}>
    <option value="" hidden .selected=${live(!current)}>${FIELDS.examples}</option>
    ${option({ title: LESSON_TITLE })}
    ${Object.entries(EXAMPLES).map(([group, examples]) => html`<optgroup label=${group}>${examples.map(option)}</optgroup>`)}
  </select>`;
}

export function itemsField(desk: Desk, isFaulty: boolean): unknown {
  const { text, readAs, column } = desk.draft;
  const isLong = text.length > LONGEST_SHOWN_TEXT;
  const shown = isLong ? "" : text.replace(/\r\n?/g, "\n");

  function retype(event: Event): void {
    const { value } = event.target as HTMLTextAreaElement;
    // A chosen reading or column outlasts a keystroke, but not a new text.
    const isKeystroke = Math.abs(value.length - shown.length) <= 1 && value.length > 1;
    type(desk, event, { ...NOTHING_CHOSEN, text: value, ...(isKeystroke && { readAs, column }) });
  }

  // Laying out megabytes in the field would freeze the page.
  function paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData("text") ?? "";
    if (pasted.length <= LONGEST_SHOWN_TEXT) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = event.target as HTMLTextAreaElement;
    type(desk, event, {
      text: value.slice(0, selectionStart) + pasted + value.slice(selectionEnd),
      ...NOTHING_CHOSEN,
    });
  }

  return html`<label class="items"><span>${FIELDS.items}</span><textarea
    translate="no"
    rows=${Math.min(3, shown.trimEnd().split("\n").length)}
    wrap="off"
    spellcheck="false"
    autocapitalize="off"
    autocomplete="off"
    placeholder=${isLong ? FIELDS.longText(text.length) : FIELDS.itemsHint}
    aria-invalid=${isFaulty}
    aria-describedby="understood"
    .value=${live(shown)}
    @input=${retype}
    @paste=${paste}
    @keydown=${leaveOnEnter}
    @blur=${stopTyping}
  ></textarea></label>`;
}

export function capacityField(desk: Desk, isFaulty: boolean): unknown {
  const { capacity } = desk.draft;
  const hasNoLimit = capacity.trim().toLowerCase() === "none";
  if (Number.isFinite(desk.problem.limit)) lastLimit = desk.problem.input.capacity;

  function nudge(event: KeyboardEvent): void {
    const change = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    leaveOnEnter(event);
    if (!change || isComposing(event)) return;
    event.preventDefault();
    type(desk, event, {
      capacity: String(Math.max(1, (Number.parseInt(capacity, 10) || 0) + change)),
    });
  }

  return html`<label class="capacity"><span>${FIELDS.capacity}</span><input
      inputmode="numeric"
      autocomplete="off"
      placeholder=${hasNoLimit ? "∞" : ""}
      aria-invalid=${isFaulty}
      aria-describedby="understood"
      .value=${live(hasNoLimit ? "" : capacity)}
      @input=${(event: Event) => type(desk, event, { capacity: (event.target as HTMLInputElement).value })}
      @keydown=${nudge}
      @blur=${stopTyping}
    /></label>
    <label class="no-limit"><input
      type="checkbox"
      .checked=${live(hasNoLimit)}
      @change=${() => desk.open({ ...desk.draft, capacity: hasNoLimit ? lastLimit : "none" })}
    /><span>${FIELDS.noLimit}</span></label>`;
}
