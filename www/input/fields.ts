// The example menu, the items and the capacity. A change shows at once.

import { live } from "lit-html/directives/live.js";
import type { PageState } from "../modes/page-state.js";
import { type Input, LONGEST_SHOWN_TEXT, solve } from "../problem/problem.js";
import { BUILT_IN } from "../story/lesson/built-in.js";
import { html, type Template } from "../ui/html.js";
import { isComposing, isEnter } from "../ui/key-press.js";
import { SAMPLE_LESSON } from "../words/built-in-lesson.js";
import { FIELDS } from "../words/controls.js";
import { ALL_EXAMPLES, EXAMPLES, type Example, exampleOf } from "../words/examples.js";
import { LESSON } from "../words/lesson.js";

function type(state: PageState, event: Event, input: Input): void {
  if (state.fields.typingIn === event.target) state.revise(input);
  else state.open(input);
  state.fields.typingIn = event.target;
}

/** Whether a text is the one before after a keystroke, or is a table with the same first row. */
function isEditOf(before: string, after: string): boolean {
  const [shorter, longer] = before.length < after.length ? [before, after] : [after, before];
  let same = 0;
  while (same < shorter.length && shorter[same] === longer[same]) same++;
  const isKeystroke = longer.length - shorter.length <= 1 && shorter.endsWith(longer.slice(same + 1));
  return (isKeystroke && after.length > 1) || before.slice(0, same).trimStart().includes("\n");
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
  const { text, capacity } = state.draft;
  const isLong = text.length > LONGEST_SHOWN_TEXT;
  const shown = isLong ? "" : text.replace(/\r\n?/g, "\n");

  function change(event: Event, text: string): void {
    state.fields.showsTable = true;
    // The chosen settings outlast an edit, but not a new text.
    type(state, event, { ...(isEditOf(shown, text) && state.draft), text, capacity });
  }

  // Laying out megabytes in the field would freeze the page.
  function paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData("text") ?? "";
    if (pasted.length <= LONGEST_SHOWN_TEXT) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = event.target as HTMLTextAreaElement;
    change(event, value.slice(0, selectionStart) + pasted + value.slice(selectionEnd));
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
    @input=${(event: Event) => change(event, (event.target as HTMLTextAreaElement).value)}
    @paste=${paste}
    @keydown=${leaveOnEnter}
    @blur=${() => stopTyping(state)}
  ></textarea></label>`;
}

/** A capacity typed in any digits, or 0 if it is no number. */
function limitOf(capacity: string): bigint {
  try {
    const problem = solve({ text: "", capacity });
    problem.recording.free();
    return BigInt(problem.capacity ?? 0);
  } catch {
    return 0n;
  }
}

export function capacityField(state: PageState, isInvalid: boolean): Template {
  const { capacity } = state.draft;
  const hasNoLimit = capacity.trim().toLowerCase() === "none";
  const set = (event: Event, capacity: string) => type(state, event, { ...state.draft, capacity });

  function nudge(event: KeyboardEvent): void {
    const change = { ArrowUp: 1n, ArrowDown: -1n }[event.key];
    leaveOnEnter(event);
    if (!change || isComposing(event)) return;
    event.preventDefault();
    const next = limitOf(capacity) + change;
    set(event, String(next > 1n ? next : 1n));
  }

  return html`<label class="capacity"><span>${FIELDS.capacity}</span><input
      inputmode="numeric"
      autocomplete="off"
      placeholder=${hasNoLimit ? "∞" : ""}
      aria-invalid=${isInvalid}
      aria-describedby="understood"
      .value=${live(hasNoLimit ? "" : capacity)}
      @input=${(event: Event) => set(event, (event.target as HTMLInputElement).value)}
      @keydown=${nudge}
      @blur=${() => stopTyping(state)}
    /></label>
    <label class="no-limit"><input
      type="checkbox"
      .checked=${live(hasNoLimit)}
      @change=${() => state.open({ ...state.draft, capacity: hasNoLimit ? state.fields.lastLimit : "none" })}
    /><span>${FIELDS.noLimit}</span></label>`;
}
