// Items from a file, chosen or dropped.
import { checkFileSize, decode } from "../../pkg/colored_bins.js";
import { messageOf } from "../problem/problem.js";
import type { Desk } from "./desk.js";

export async function openFile(desk: Desk, file: File): Promise<void> {
  try {
    checkFileSize(file.size);
    const text = decode(new Uint8Array(await file.arrayBuffer()));
    desk.open({ text, capacity: desk.problem.input.capacity });
  } catch (error) {
    desk.complain(`${file.name}: ${messageOf(error)}`);
  }
}

export function acceptDrops(desk: Desk): void {
  const carriesFile = (event: DragEvent): boolean =>
    event.dataTransfer?.types.includes("Files") === true;
  const glow = (isOn: boolean): boolean => document.body.classList.toggle("dropping", isOn);
  addEventListener("dragover", (event) => {
    if (glow(carriesFile(event))) event.preventDefault();
  });
  addEventListener("dragleave", () => glow(false));
  addEventListener("drop", (event) => {
    glow(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void openFile(desk, file);
  });
}
