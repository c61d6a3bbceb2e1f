// The figure in words, for screen readers.
import type { Square } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { swatchOf } from "../problem/swatches.js";
import { html, type Template } from "../ui/html.js";
import { SPOKEN } from "../words/controls.js";
import { LABELS } from "../words/labels.js";
import type { DrawnBin, Figure } from "./draw/shapes.js";

function nameOf(problem: Problem, { item, color }: Square): string {
  return SPOKEN.item(swatchOf(problem.swatches, color).name, problem.nameOf(item));
}

/** A screen reader hears the marks that the picture shows, and no others. */
export function describeBin(problem: Problem, bin: DrawnBin): string {
  const { badge, outline, isLeftOut, squares, isLit } = bin.style ?? {};
  const marks = [
    badge && SPOKEN.badge(badge),
    !badge && outline && SPOKEN.outlines[outline],
    !badge && !outline && isLit && SPOKEN.lit,
    isLeftOut && SPOKEN.leftOut,
  ].filter((mark) => typeof mark === "string");
  const items = bin.squares.map((square) => {
    const tag = bin.style?.tags?.(square);
    const name = tag ? SPOKEN.tagged(nameOf(problem, square), tag) : nameOf(problem, square);
    return squares?.(square) === "ringed" ? SPOKEN.ringed(name) : name;
  });
  return SPOKEN.bin(bin.place, marks, items, bin.below, bin.size);
}

/** A line for the tray, the row, and each bin that holds anything. */
export function contentLines(problem: Problem, { contents }: Figure): string[] {
  const { bins, piles, row, isPartial } = contents;
  const tray = piles
    .filter(({ count }) => count > 0)
    .map(({ color, count }) => LABELS.itemsOf(count, swatchOf(problem.swatches, color)));
  return [
    ...(tray.length > 0 ? [SPOKEN.tray(tray)] : []),
    ...(row.length > 0 ? [SPOKEN.row(row.map((square) => nameOf(problem, square)))] : []),
    ...(isPartial ? [SPOKEN.inView(bins.length)] : []),
    ...bins.filter((bin) => bin.size > 0).map((bin) => describeBin(problem, bin)),
  ];
}

export function figureText(problem: Problem, figure: Figure): Template {
  const lines = contentLines(problem, figure).map((line) => html`<li>${line}</li>`);
  return html`<div class="visually-hidden" data-description>
    <h2>${SPOKEN.picture}</h2>
    ${figure.description.map((sentence) => html`<p>${sentence}</p>`)}
    ${lines.length > 0 ? html`<ul aria-label=${SPOKEN.stage}>${lines}</ul>` : undefined}
  </div>`;
}
