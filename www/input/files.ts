// Items from a file, chosen or dropped.

import { checkFileSize, decode } from "../../pkg/colored_bins.js";
import type { PageState } from "../modes/page-state.js";
import { messageOf } from "../problem/problem.js";

export async function openFile(state: PageState, file: File): Promise<void> {
  try {
    checkFileSize(file.size);
    const text = decode(new Uint8Array(await file.arrayBuffer()));
    state.open({ text, capacity: state.problem.input.capacity });
  } catch (error) {
    state.showError(`${file.name}: ${messageOf(error)}`);
  }
}

export function acceptDrops(state: PageState): void {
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
    void openFile(state, file);
  });
}
