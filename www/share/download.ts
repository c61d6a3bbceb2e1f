import { toCsv } from "../../pkg/colored_bins.js";
import { SHARE } from "../words/share.js";

/** Returns what to tell the user. */
export function download(ending: string, contents: Blob): string {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(contents);
  anchor.download = `colored-bins${ending}`;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
  return SHARE.saved(anchor.download);
}

export function csvFile(csv: string): Blob {
  return new Blob([csv], { type: "text/csv" });
}

export function tableFile(rows: string[][]): Blob {
  return csvFile(toCsv(rows));
}
