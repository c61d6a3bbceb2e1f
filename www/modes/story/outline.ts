// The routine that is running, in a few lines, one of which is lit.
import { nothing } from "lit-html";
import { type OutlineLine, outlineAt } from "../../story/listing.js";
import type { Trace } from "../../story/trace.js";
import { html, type Template } from "../../ui/html.js";
import { explainedSoFar, lineContents, nestedList } from "./code-lines.js";

export function outline(trace: Trace, revealsGradually: boolean): Template {
  const lines = outlineAt(trace);
  const lit = lines.find(({ isLit }) => isLit);
  const row = (line: OutlineLine) => html`<div
    class="line ${line.isFolded ? "folded" : ""} ${line.outcome === undefined ? "" : "tested"}" style="--depth:${line.depth}"
    aria-current=${line.isLit ? "step" : nothing}
  >${lineContents(line, line.isLit, line.outcome)}</div>`;
  return html`<div class="outline">${nestedList(revealsGradually ? explainedSoFar(lines, lit) : lines, row)}</div>`;
}
