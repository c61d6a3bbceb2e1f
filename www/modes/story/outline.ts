// The routine that is running, in a few lines, one of which is lit.
import { nothing } from "lit-html";
import type { Swatch } from "../../problem/swatches.js";
import { type OutlineLine, outlineAt } from "../../story/listing.js";
import type { Trace } from "../../story/trace.js";
import { html, type Template } from "../../ui/html.js";
import { chip } from "../../ui/sentence-html.js";
import { explainedSoFar, lineContents, nestedList } from "./code-lines.js";

/** The colors of x and y, while a merge moves them. */
type Merged = Record<string, Swatch | undefined>;

export function outline(trace: Trace, revealsGradually: boolean, merged: Merged): Template {
  const lines = outlineAt(trace);
  const lit = lines.find(({ isLit }) => isLit);
  function chipOf({ text }: OutlineLine): Template {
    const swatch = merged[text.split(" ←")[0] ?? ""];
    return swatch && chip(swatch, swatch.short);
  }
  const row = (line: OutlineLine) => html`<div
    class="line ${line.isFolded ? "folded" : ""} ${line.outcome === undefined ? "" : "tested"}" style="--depth:${line.depth}"
    aria-current=${line.isLit ? "step" : nothing}
  >${lineContents(line, line.isLit, line.outcome, chipOf(line))}</div>`;
  return html`<div class="outline">${nestedList(revealsGradually ? explainedSoFar(lines, lit) : lines, row)}</div>`;
}
