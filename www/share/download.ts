import { toCsv } from "../../pkg/colored_bins.js";
import { isFramed } from "../ui/frame.js";
import { SHARE } from "../words/share.js";

/** Returns what to tell the user. A page cannot find out whether the file was saved. */
export function download(ending: string, contents: Blob): string {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(contents);
  anchor.download = `colored-bins${ending}`;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
  return SHARE.sentToBrowser(anchor.download) + (isFramed ? ` ${SHARE.frameMayBlock}` : "");
}

export function csvFile(csv: string): Blob {
  return new Blob([csv], { type: "text/csv" });
}

export function tableFile(rows: string[][]): Blob {
  return csvFile(toCsv(rows));
}
