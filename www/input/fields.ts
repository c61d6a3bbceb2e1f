// The example menu, the items and the capacity. A change shows at once.

import { live } from "lit-html/directives/live.js";
import type { PageState } from "../modes/page-state.js";
import { type Input, LONGEST_SHOWN_TEXT } from "../problem/problem.js";
import { BUILT_IN } from "../story/lesson/built-in.js";
import { html, type Template } from "../ui/html.js";
import { isComposing, isEnter } from "../ui/key-press.js";
import { SAMPLE_LESSON } from "../words/built-in-lesson.js";
import { FIELDS } from "../words/controls.js";
import { ALL_EXAMPLES, EXAMPLES, type Example, exampleOf } from "../words/examples.js";
import { LESSON } from "../words/lesson.js";

const NOTHING_CHOSEN = { readAs: undefined, column: undefined };

function type(state: PageState, event: Event, change: Partial<Input>): void {
  const input = { ...state.draft, ...change };
  if (state.fields.typingIn === event.target) state.revise(input);
  else state.open(input);
  state.fields.typingIn = event.target;
}

function stopTyping(state: PageState): void {
  state.fields.typingIn = null;
}

/** Enter leaves the field, so that Space plays. */
function leaveOnEnter(event: KeyboardEvent): void {
  if (!isEnter(event) || event.shiftKey) return;
  event.preventDefault();
  (event.target as HTMLElement).blur();
}

export function exampleMenu(state: PageState): Template {
  const { lessons } = state;
  const ownLesson = lessons.lesson === BUILT_IN ? undefined : lessons.lesson;
  const example = lessons.part ? undefined : exampleOf(state.draft);
  const current = lessons.part && !ownLesson ? LESSON.builtIn : example?.title;
  const choose = (event: Event): void => {
    const { value } = event.target as HTMLSelectElement;
    const example = ALL_EXAMPLES.find(({ title }) => title === value);
    if (example) state.open({ text: example.text, capacity: example.capacity });
    else if (value === LESSON.builtIn) lessons.open(BUILT_IN);
    else {
      state.newHistoryEntry();
      lessons.write(lessons.draft ?? ownLesson?.text ?? SAMPLE_LESSON, 1);
    }
  };
  const option = ({ title }: Pick<Example, "title">) =>
    html`<option value=${title} .selected=${live(title === current)}>${title}</option>`;
  return html`<select class="examples" aria-label=${FIELDS.example} @change=${choose}>
    <option value="" hidden .selected=${live(!current)}>${FIELDS.examples}</option>
    ${option({ title: LESSON.builtIn })}${option({ title: LESSON.write })}
    ${Object.entries(EXAMPLES).map(([group, examples]) => html`<optgroup label=${group}>${examples.map(option)}</optgroup>`)}
  </select>`;
}

export function itemsField(state: PageState, isInvalid: boolean): Template {
  const { text, readAs, column } = state.draft;
  const isLong = text.length > LONGEST_SHOWN_TEXT;
  const shown = isLong ? "" : text.replace(/\r\n?/g, "\n");

  function retype(event: Event): void {
    const { value } = event.target as HTMLTextAreaElement;
    // A chosen reading or column outlasts a keystroke, but not a new text.
    const isKeystroke = Math.abs(value.length - shown.length) <= 1 && value.length > 1;
    type(state, event, { ...NOTHING_CHOSEN, text: value, ...(isKeystroke && { readAs, column }) });
  }

  // Laying out megabytes in the field would freeze the page.
  function paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData("text") ?? "";
    if (pasted.length <= LONGEST_SHOWN_TEXT) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = event.target as HTMLTextAreaElement;
    type(state, event, {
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
    aria-invalid=${isInvalid}
    aria-describedby="understood"
    .value=${live(shown)}
    @input=${retype}
    @paste=${paste}
    @keydown=${leaveOnEnter}
    @blur=${() => stopTyping(state)}
  ></textarea></label>`;
}

export function capacityField(state: PageState, isInvalid: boolean): Template {
  const { capacity } = state.draft;
  const hasNoLimit = capacity.trim().toLowerCase() === "none";

  function nudge(event: KeyboardEvent): void {
    const change = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    leaveOnEnter(event);
    if (!change || isComposing(event)) return;
    event.preventDefault();
    type(state, event, {
      capacity: String(Math.max(1, (Number.parseInt(capacity, 10) || 0) + change)),
    });
  }

  return html`<label class="capacity"><span>${FIELDS.capacity}</span><input
      inputmode="numeric"
      autocomplete="off"
      placeholder=${hasNoLimit ? "∞" : ""}
      aria-invalid=${isInvalid}
      aria-describedby="understood"
      .value=${live(hasNoLimit ? "" : capacity)}
      @input=${(event: Event) => type(state, event, { capacity: (event.target as HTMLInputElement).value })}
      @keydown=${nudge}
      @blur=${() => stopTyping(state)}
    /></label>
    <label class="no-limit"><input
      type="checkbox"
      .checked=${live(hasNoLimit)}
      @change=${() => state.open({ ...state.draft, capacity: hasNoLimit ? state.fields.lastLimit : "none" })}
    /><span>${FIELDS.noLimit}</span></label>`;
}
