// Items or a lesson from a file, chosen or dropped.

import { checkFileSize, decode } from "../../pkg/colored_bins.js";
import type { LessonControls, PageState } from "../modes/page-state.js";
import { messageOf } from "../problem/problem.js";
import { isLesson } from "../story/lesson/parse.js";
import { html, type Template } from "../ui/html.js";

/** Passes the file's text to `use`, or says why it cannot be read. */
export async function readFile(state: PageState, file: File, use: (text: string) => void) {
  try {
    checkFileSize(file.size);
    use(decode(new Uint8Array(await file.arrayBuffer())));
  } catch (error) {
    state.showError(`${file.name}: ${messageOf(error)}`);
  }
}

export function openFile(state: PageState, lessons: LessonControls, file: File): Promise<void> {
  return readFile(state, file, (text) => {
    state.fields.showsTable = true;
    if (!isLesson(text)) return state.open({ text, capacity: state.problem.input.capacity });
    state.page.newHistoryEntry();
    lessons.write(text, 1);
  });
}

export function fileButton(label: string, open: (file: File) => Promise<void>): Template {
  async function choose(event: Event): Promise<void> {
    const picker = event.target as HTMLInputElement;
    const file = picker.files?.[0];
    picker.closest<HTMLElement>("[popover]")?.hidePopover();
    if (file) await open(file);
    picker.value = "";
  }
  return html`<label class="file">${label}<input type="file" @change=${choose} /></label>`;
}

export function acceptDrops(state: PageState, lessons: LessonControls): void {
  const carriesFile = (event: DragEvent): boolean =>
    event.dataTransfer?.types.includes("Files") === true;
  const markDropZone = (isOn: boolean): boolean => document.body.classList.toggle("dropping", isOn);
  addEventListener("dragover", (event) => {
    if (markDropZone(carriesFile(event))) event.preventDefault();
  });
  addEventListener("dragleave", () => markDropZone(false));
  addEventListener("drop", (event) => {
    markDropZone(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void openFile(state, lessons, file);
  });
}
