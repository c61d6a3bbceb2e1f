// The finished bins as lists of names, for a table whose rows have them: a playlist's titles, say.
import { nothing } from "lit-html";
import type { BinContents, Square } from "../../pkg/colored_bins.js";
import { range, sum } from "../math.js";
import type { Problem } from "../problem/problem.js";
import { swatchOf } from "../problem/swatches.js";
import { html, type Template } from "../ui/html.js";
import { chip } from "../ui/sentence-html.js";
import { ROW_LIST } from "../words/table.js";
import { NO_PORTION } from "./figures/viewport.js";

const MOST_LISTED = 2000;

/** Undefined if the rows have no names. */
export function rowList(problem: Problem): Template {
  const { itemCount, finalBins, tallest, lastStep, recording } = problem;
  if (itemCount === 0 || problem.nameOf(0) === undefined) return undefined;
  const slots = Math.min(tallest, MOST_LISTED);
  const binCount = itemCount > MOST_LISTED ? Math.floor(MOST_LISTED / slots) : finalBins;
  const places = range(Math.min(finalBins, binCount));
  const { bins } = recording.contents(lastStep, { ...NO_PORTION, places, slots, fromSlot: 0 });
  const listed = sum(bins.map(({ squares }) => squares.length));

  function row({ item, color }: Square): Template {
    const swatch = swatchOf(problem.swatches, color);
    return html`<li>${chip(swatch, swatch.short)} <bdi>${problem.nameOf(item)}</bdi></li>`;
  }
  const list = ({ place, squares }: BinContents) =>
    html`<div><h2>${ROW_LIST.bin(place)}</h2><ol translate="no">${squares.map(row)}</ol></div>`;
  return html`<section class="row-list" aria-label=${ROW_LIST.name}>
    ${bins.map(list)}${listed < itemCount ? html`<p>${ROW_LIST.onlyFirst(listed)}</p>` : nothing}
  </section>`;
}
