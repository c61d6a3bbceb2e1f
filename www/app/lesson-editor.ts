// A lesson's text beside the stage. The stage follows the line under the cursor.
import { live } from "lit-html/directives/live.js";
import { ref } from "lit-html/directives/ref.js";
import { fileButton, readFile } from "../input/files.js";
import { download } from "../share/download.js";
import { STRETCHES } from "../story/beat.js";
import { partText } from "../story/lesson/problems.js";
import { button, iconButton } from "../ui/buttons.js";
import { html, type Template } from "../ui/html.js";
import { BUILT_IN_LESSON, SAMPLE_LESSON } from "../words/built-in-lesson.js";
import { SHELL } from "../words/controls.js";
import { KEYWORDS, LESSON_EDITOR } from "../words/lesson.js";
import type { State } from "./state.js";

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length;

const field = (): HTMLTextAreaElement | null => document.querySelector(".lesson-editor textarea");

/** Puts the cursor at the end of a line, or selects the line, and scrolls to it. */
function goToLine(line: number, selects = false): void {
  const textarea = field();
  if (!textarea) return;
  const upToEnd = textarea.value.split("\n").slice(0, line).join("\n");
  textarea.setSelectionRange(
    selects ? upToEnd.lastIndexOf("\n") + 1 : upToEnd.length,
    upToEnd.length,
  );
  // A field scrolls to its cursor when it gets the focus.
  textarea.blur();
  textarea.focus();
}

function focusOnceAttached(element: Element | undefined): void {
  queueMicrotask(() => element && document.hasFocus() && goToLine(1));
}

export function lessonEditor(state: State, draft: string): Template {
  const { lessons } = state;
  const { mistake, lesson } = lessons;

  function followCursor(event: Event): void {
    // A clicker's keys move the stage, which the cursor must not take back.
    if (event instanceof KeyboardEvent && !/^(Arrow|Home|End)/.test(event.key)) return;
    const { value, selectionStart } = event.target as HTMLTextAreaElement;
    lessons.write(value, lineAt(value, selectionStart));
  }
  /** The browser's Back returns to the text that was there. */
  function replace(text: string, line = 1): void {
    state.newHistoryEntry();
    lessons.write(text, line);
    goToLine(line);
  }
  function addProblem(): void {
    const text = `${draft.trimEnd()}\n\n${partText(state.problem)}\n`.trimStart();
    replace(text, lineAt(text, text.lastIndexOf("part:")));
  }
  function start(): void {
    lessons.stopWriting();
    lessons.openPart(0);
  }
  const save = () => download("-lesson.txt", new Blob([draft], { type: "text/plain" }));
  const open = (file: File): Promise<void> => readFile(state, file, replace);
  const status = mistake
    ? button(mistake.message, () => goToLine(mistake.line, true), { kind: "link error" })
    : LESSON_EDITOR.status(lesson?.parts.length ?? 0);

  return html`<section class="lesson-editor">
    <div class="heading">
      <h2>${LESSON_EDITOR.title}</h2>
      <div class="actions">${fileButton(LESSON_EDITOR.open, open)}${button(LESSON_EDITOR.save, save)}</div>
      ${iconButton("close", SHELL.close, () => lessons.stopWriting())}
    </div>
    <textarea
      translate="no" spellcheck="false" autocapitalize="off" .value=${live(draft)}
      aria-label=${LESSON_EDITOR.text} aria-invalid=${mistake !== undefined}
      ${ref(focusOnceAttached)} @input=${followCursor} @click=${followCursor} @keyup=${followCursor}
    ></textarea>
    <p role="status">${status}</p>
    <div class="actions">
      ${button(LESSON_EDITOR.add, addProblem)}
      ${button(LESSON_EDITOR.start, start, { kind: "primary", disabled: mistake !== undefined })}
      <span>
        ${LESSON_EDITOR.startFrom}
        ${button(LESSON_EDITOR.sample, () => replace(SAMPLE_LESSON), { kind: "link" })} ·
        ${button(LESSON_EDITOR.builtIn, () => replace(BUILT_IN_LESSON), { kind: "link" })}
        ${LESSON_EDITOR.undo}
      </span>
    </div>
    ${knownWords()}
  </section>`;
}

function knownWords(): Template {
  const names = (words: readonly string[]) => html`<code translate="no">${words.join(", ")}</code>`;
  const { skip, id, ...common } = KEYWORDS;
  const rows = (keywords: Record<string, string>) =>
    Object.entries(keywords).map(
      ([word, meaning]) => html`<dt translate="no">${word}:</dt>
        <dd>${meaning} ${word === "tell" ? names(Object.keys(STRETCHES)) : ""}</dd>`,
    );
  const finer = Object.entries(STRETCHES)
    .filter(([, topics]) => topics.length > 1)
    .map(([word, topics]) => html`<dt translate="no">${word}</dt><dd>${names(topics)}</dd>`);
  return html`<dl>${rows(common)}</dl>
    <details>
      <summary>${LESSON_EDITOR.finer}</summary><dl>${rows({ skip, id })}${finer}</dl>
    </details>`;
}
