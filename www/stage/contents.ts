// The picture in words, for screen readers.
import { html, nothing } from "lit-html";
import type { BinContents, Contents, Square } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { swatchOf } from "../problem/swatches.js";
import { numeral, plural } from "../words/sentence.js";

function names(problem: Problem, squares: Square[]): string {
  return squares.map(({ color }) => swatchOf(problem.swatches, color).name).join(", ");
}

export function describeBin(problem: Problem, bin: BinContents): string {
  const title = `Bin ${numeral(bin.place + 1)}${bin.kind ? `, ${bin.kind}-bin` : ""}`;
  if (bin.size === 0) return `${title}: empty`;
  const start =
    bin.squares.length < bin.size
      ? `item ${numeral(bin.below + 1)} of ${numeral(bin.size)}`
      : "the bottom";
  return `${title}, from ${start}: ${names(problem, bin.squares)}`;
}

export function contents(
  problem: Problem,
  { bins, piles, row }: Contents,
  title = "On the stage",
): unknown {
  const tray = piles
    .filter(({ count }) => count > 0)
    .map(({ color, count }) => `${numeral(count)} ${swatchOf(problem.swatches, color).name}`);
  const isPartial = bins.length < problem.finalBins && !problem.byHand;
  return html`<ul class="unseen" aria-label=${title}>
    <li>To pack: ${tray.join(", ") || "nothing"}</li>
    ${row.length > 0 ? html`<li>The row: ${names(problem, row)}</li>` : nothing}
    ${isPartial ? html`<li>Only the ${plural(bins.length, "bin")} in view are listed. The overview slider moves the view.</li>` : nothing}
    ${bins.filter((bin) => bin.size > 0).map((bin) => html`<li>${describeBin(problem, bin)}</li>`)}
  </ul>`;
}
