// A lesson's text beside the stage. The stage follows the line under the cursor.
import { live } from "lit-html/directives/live.js";
import { ref } from "lit-html/directives/ref.js";
import { fileButton, readFile } from "../input/files.js";
import { download } from "../share/download.js";
import { TOLD } from "../story/lesson/parse.js";
import { partText } from "../story/lesson/problems.js";
import { review } from "../story/lesson/review.js";
import { button, iconButton } from "../ui/buttons.js";
import { focusWhenKnown } from "../ui/focus.js";
import { html, type Template } from "../ui/html.js";
import { BUILT_IN_LESSON, SAMPLE_LESSON } from "../words/built-in-lesson.js";
import { SHELL } from "../words/controls.js";
import { KEYWORDS, LESSON_EDITOR } from "../words/lesson.js";
import type { Lessons } from "./lessons.js";
import type { State } from "./state.js";

const MOST_REMARKS = 3;

let cursorLine = 1;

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
  if (!element) return;
  queueMicrotask(() => field()?.setSelectionRange(0, 0));
  focusWhenKnown(() => (document.hasFocus() ? field() : null));
}

/** Types over the whole text as a user would, so that the browser's own Undo takes it back. */
function typeOver(text: string): void {
  const textarea = field();
  textarea?.focus();
  textarea?.select();
  document.execCommand("insertText", false, text);
}

/** The same text under the field, which gives each line its number, however it wraps. */
function numberedLines(text: string, marked: number | undefined): Template {
  const line = (words: string, at: number) =>
    html`<div class=${at + 1 === marked ? "marked" : ""}>${words || " "}</div>`;
  return html`<div class="lines" translate="no" aria-hidden="true">${text.split("\n").map(line)}</div>`;
}

export function lessonEditor(state: State, lessons: Lessons): Template {
  const { lesson, draft } = lessons;
  const { text = "", mistake } = draft;
  const { presses = 0, lacking = [] } = lesson && !mistake ? review(lesson) : {};
  const remarks = mistake
    ? [mistake]
    : lacking
        .slice(0, MOST_REMARKS)
        .map(({ line, name }) => ({ line, message: LESSON_EDITOR.lacks(line, name) }));

  function followCursor(event: Event): void {
    // A clicker's keys move the stage, which the cursor must not take back.
    if (event instanceof KeyboardEvent && !/^(Arrow|Home|End)/.test(event.key)) return;
    const { value, selectionStart } = event.target as HTMLTextAreaElement;
    const line = lineAt(value, selectionStart);
    if (event.type === "input") draft.keep(value);
    lessons.write(value, line);
    // A screen reader hears of a mistake once its line is left, and not at every letter.
    if (draft.mistake && draft.mistake.line !== line && line !== cursorLine)
      state.page.announce([draft.mistake.message]);
    cursorLine = line;
  }
  /** Both Undo and the browser's Back return to the text that was there. */
  function replace(text: string, line = 1): void {
    state.page.newHistoryEntry();
    typeOver(text);
    lessons.write(text, line);
    goToLine(line);
  }
  function addProblem(): void {
    const longer = `${text.trimEnd()}\n\n${partText(state.problem)}\n`.trimStart();
    replace(longer, lineAt(longer, longer.lastIndexOf("part:")));
  }
  function start(): void {
    lessons.stopWriting();
    lessons.openPart(0);
  }
  function save(): void {
    draft.wasSaved();
    download("-lesson.txt", new Blob([text], { type: "text/plain" }));
  }
  function startFrom(other: string): void {
    draft.setAside();
    replace(other);
  }
  const open = (file: File): Promise<void> => readFile(state, file, startFrom);
  const offer = (label: string, other: string) =>
    button(label, () => startFrom(other), { kind: "link" });
  const drafts = draft.kept.all.filter((other) => other !== text);
  const dateOf = (other: string) =>
    draft.kept.dateOf(other)?.toLocaleString([], { dateStyle: "medium", timeStyle: "medium" });
  const draftList = html`<details class="drafts">
    <summary>${LESSON_EDITOR.drafts(drafts.length)}</summary>
    <ul>${drafts.map((other) => html`<li>${offer(LESSON_EDITOR.draft(other), other)} <span class="hint">${dateOf(other)}</span></li>`)}</ul>
  </details>`;
  const remark = ({ line, message }: (typeof remarks)[number]) =>
    button(message, () => goToLine(line, true), { kind: mistake ? "link error" : "link" });

  return html`<section class="lesson-editor">
    <div class="heading">
      <h2>${LESSON_EDITOR.title}</h2>
      <div class="actions">${fileButton(LESSON_EDITOR.open, open)}${button(LESSON_EDITOR.save, save)}</div>
      ${iconButton("close", SHELL.close, () => lessons.stopWriting())}
    </div>
    <div class="text">
      <div>
        ${numberedLines(text, mistake?.line)}
        <textarea
          translate="no" spellcheck="false" autocapitalize="off" .value=${live(text)}
          aria-label=${LESSON_EDITOR.text} aria-invalid=${mistake !== undefined}
          ${ref(focusOnceAttached)} @input=${followCursor} @click=${followCursor} @keyup=${followCursor}
        ></textarea>
      </div>
    </div>
    <p class="status">${mistake ? undefined : LESSON_EDITOR.status(lesson?.parts.length ?? 0, presses)} ${remarks.map(remark)}</p>
    <div class="actions">
      ${button(LESSON_EDITOR.add, addProblem)}
      ${button(LESSON_EDITOR.start, start, { kind: "primary", disabled: mistake !== undefined })}
      <span>
        ${LESSON_EDITOR.startFrom} ${offer(LESSON_EDITOR.sample, SAMPLE_LESSON)} ·
        ${offer(LESSON_EDITOR.builtIn, BUILT_IN_LESSON)}
      </span>
    </div>
    ${drafts.length > 0 ? draftList : undefined}
    ${knownWords()}
  </section>`;
}

function knownWords(): Template {
  const names = (words: readonly string[]) => html`<code translate="no">${words.join(", ")}</code>`;
  const { skip, id, ...common } = KEYWORDS;
  const rows = (keywords: Record<string, string>) =>
    Object.entries(keywords).map(
      ([word, meaning]) => html`<dt translate="no">${word}:</dt>
        <dd>${meaning} ${word === "tell" ? names(Object.keys(TOLD)) : ""}</dd>`,
    );
  const finer = Object.entries(TOLD)
    .filter(([, topics]) => topics.length > 1)
    .map(([word, topics]) => html`<dt translate="no">${word}</dt><dd>${names(topics)}</dd>`);
  return html`<dl>${rows(common)}</dl>
    <details>
      <summary>${LESSON_EDITOR.finer}</summary><dl>${rows({ skip, id })}${finer}</dl>
    </details>`;
}
