// The whole packing in one strip, painted by Rust. It is also the slider that moves the view.

import { ref } from "lit-html/directives/ref.js";
import type { Contents, Step } from "../../../pkg/colored_bins.js";
import { clamp } from "../../math.js";
import { weakMemo } from "../../memo.js";
import { runLayout } from "../../picture/figures/run-layout.js";
import type { Viewport } from "../../picture/figures/viewport.js";
import type { Viewpoint } from "../../picture/layout/window.js";
import { type Problem, placeCount } from "../../problem/problem.js";
import { channels } from "../../problem/swatches.js";
import { html, type Template } from "../../ui/html.js";
import { OVERVIEW } from "../../words/controls.js";

const MOST_COLUMNS = 480;
const MOST_ROWS = 24;
const paletteOf = weakMemo(({ swatches }: Problem) =>
  Uint8Array.from(swatches.flatMap(({ fill }) => channels(fill))),
);

export function overview(
  problem: Problem,
  viewport: Viewport,
  step: Step,
  { bins }: Contents,
  lookAt: (viewpoint: Viewpoint) => void,
): Template {
  const first = bins[0];
  const last = bins.at(-1);
  const { overviewHeight } = runLayout(problem, viewport);
  if (overviewHeight === 0 || !first || !last) return undefined;
  const total = placeCount(problem, step);
  const slots = problem.tallest;
  // The strip is wide, so its width goes to whichever there are more of.
  const lying = slots > total;
  const width = Math.min(MOST_COLUMNS, viewport.width);
  const height = Math.min(MOST_ROWS, lying ? total : slots);

  function paint(canvas: Element | undefined): void {
    const context = (canvas as HTMLCanvasElement | undefined)?.getContext("2d");
    const grid = { width, height, lying, bins: total, slots };
    if (context) problem.recording.paintOverview(step.index, context, grid, paletteOf(problem));
  }

  function point(event: PointerEvent): void {
    if (event.buttons !== 1) return;
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const x = clamp((event.clientX - box.left) / box.width, 0, 0.9999);
    const y = clamp((event.clientY - box.top) / box.height, 0.0001, 0.9999);
    const [across, along] = lying ? [y, x] : [x, 1 - y];
    lookAt({ place: Math.floor(across * total), slot: Math.floor(along * slots) });
  }

  const middle = bins[Math.floor(bins.length / 2)] ?? first;
  function turn(event: KeyboardEvent): void {
    const { place, below: slot } = middle;
    const shown = middle.squares.length;
    const byBins = (by: number) => ({ place: clamp(place + by * bins.length, 0, total), slot });
    const bySlots = (by: number) => ({ place, slot: Math.max(0, slot + by * shown) });
    const wanted = {
      ArrowLeft: lying ? bySlots(-1) : byBins(-1),
      ArrowRight: lying ? bySlots(1) : byBins(1),
      ArrowDown: lying ? byBins(1) : bySlots(-1),
      ArrowUp: lying ? byBins(-1) : bySlots(1),
      Home: { place: 0, slot: 0 },
      End: { place: total, slot: slots },
    }[event.key];
    if (!wanted) return;
    event.preventDefault();
    lookAt(wanted);
  }

  // A frame for each run of neighboring bins in view, or for the slots in view.
  const starts = bins.filter((bin, at) => bins[at - 1]?.place !== bin.place - 1);
  const ends = bins.filter((bin, at) => bins[at + 1]?.place !== bin.place + 1);
  const spans = lying
    ? [[first.below / slots, first.squares.length / slots]]
    : starts.map(({ place }, at) => [
        place / total,
        ((ends[at]?.place ?? place) + 1 - place) / total,
      ]);
  // How many bins there will be is the answer, so it is told only once they are all open.
  const opened = step.phase === "condense" || step.phase === "done" ? total : undefined;
  return html`<div
    class="overview"
    style="height:${overviewHeight}px"
    role="slider"
    tabindex="0"
    aria-label=${OVERVIEW.name}
    aria-valuemin="1"
    aria-valuemax=${total}
    aria-valuenow=${first.place + 1}
    aria-valuetext=${OVERVIEW.inView(first.place + 1, last.place + 1)}
    title=${OVERVIEW.hint}
    @pointerdown=${point}
    @pointermove=${point}
    @keydown=${turn}
  >
    <canvas width=${width} height=${height} ${ref(paint)}></canvas>
    <span>${OVERVIEW.extent(opened)}</span>
    ${spans.map(([left = 0, part = 0]) => html`<i style="left:min(${left * 100}%, 100% - 10px);width:${part * 100}%"></i>`)}
  </div>`;
}
