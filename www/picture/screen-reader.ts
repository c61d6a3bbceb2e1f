// The figure in words, for screen readers.
import { nothing } from "lit-html";
import type { BinContents, Square } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { swatchOf } from "../problem/swatches.js";
import { html, type Template } from "../ui/html.js";
import { SPOKEN } from "../words/controls.js";
import { LABELS } from "../words/labels.js";
import type { FigureContents } from "./draw/shapes.js";

function names(problem: Problem, squares: Square[]): string[] {
  return squares.map(({ item, color }) =>
    SPOKEN.item(swatchOf(problem.swatches, color).name, problem.nameOf(item)),
  );
}

export function describeBin(problem: Problem, bin: BinContents): string {
  return SPOKEN.bin(bin.place, bin.kind, names(problem, bin.squares), bin.below, bin.size);
}

export function contentsList(
  problem: Problem,
  { bins, piles, row, isPartial }: FigureContents,
  title = SPOKEN.stage,
): Template {
  const tray = piles
    .filter(({ count }) => count > 0)
    .map(({ color, count }) => LABELS.itemsOf(count, swatchOf(problem.swatches, color)));
  return html`<ul class="visually-hidden" aria-label=${title}>
    <li>${SPOKEN.tray(tray)}</li>
    ${row.length > 0 ? html`<li>${SPOKEN.row(names(problem, row))}</li>` : nothing}
    ${isPartial ? html`<li>${SPOKEN.inView(bins.length)}</li>` : nothing}
    ${bins.filter((bin) => bin.size > 0).map((bin) => html`<li>${describeBin(problem, bin)}</li>`)}
  </ul>`;
}
