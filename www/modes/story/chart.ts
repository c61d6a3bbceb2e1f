// Bins against capacity for these items, before and after Condense.

import { nothing } from "lit-html";
import type { SweepPoint } from "../../../pkg/colored_bins.js";
import type { Problem } from "../../problem/problem.js";
import { html, svg, type Template } from "../../ui/html.js";
import { BOUNDS_PANEL } from "../../words/proof.js";
import { compact } from "../../words/sentence.js";

const WIDTH = 280;
const HEIGHT = 150;
const TOP = 18;
const FOOT = 24;

export function chart(problem: Problem, setCapacity: (capacity: number) => void): Template {
  const points = problem.recording.sweep();
  const condenses = points.some(({ initial, condensed }) => initial > condensed);
  const pitch = WIDTH / points.length;
  const counts = points.flatMap(({ initial, condensed }) => [initial, condensed]);
  // A log scale, or capacity 1 would flatten the zigzag that the chart is for.
  const low = Math.log(Math.min(...counts));
  const high = Math.log(Math.max(...counts));
  const x = (at: number): number => (at + 0.5) * pitch;
  const y = (bins: number): number =>
    TOP + (HEIGHT - TOP - FOOT - 14) * ((high - Math.log(bins)) / (high - low || 1));
  const curve = (key: "initial" | "condensed"): string =>
    points.map((point, at) => `${x(at)},${y(point[key])}`).join(" ");

  const highlights = ({ initial, condensed }: SweepPoint, at: number) => svg`
    ${
      initial > condensed
        ? svg`<circle class="before" cx=${x(at)} cy=${y(initial)} r="3.5"></circle>
      <text class="before" x=${x(at)} y=${y(initial) - 7}>${compact(initial)}</text>`
        : ""
    }
    <circle cx=${x(at)} cy=${y(condensed)} r="3.5"></circle>
    <text x=${x(at)} y=${y(condensed) + 15}>${compact(condensed)}</text>`;
  const choice = ({ capacity, initial, condensed }: SweepPoint) => {
    const label = BOUNDS_PANEL.point(capacity, condensed, initial);
    return html`<button
      aria-label=${label} title=${label} aria-pressed=${capacity === problem.limit}
      @click=${() => setCapacity(capacity)}
    >${capacity < 1000 ? capacity : `…${String(capacity).slice(-2)}`}</button>`;
  };

  return html`<figure class="chart">
    <figcaption>
      <b>${BOUNDS_PANEL.chart}</b>
      <span>${BOUNDS_PANEL.chartHint} ${condenses ? BOUNDS_PANEL.chartKey : nothing}</span>
    </figcaption>
    <div class="plot" translate="no">
      <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" font-size=${Math.max(...counts) < 1000 ? 12 : 9} aria-hidden="true">
        <polyline class="before" points=${curve("initial")}></polyline>
        <polyline points=${curve("condensed")}></polyline>
        ${points.map(highlights)}
      </svg>
      <div class="capacities">${points.map(choice)}</div>
    </div>
  </figure>`;
}
