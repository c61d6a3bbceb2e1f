// The whole packing in one strip, painted by Rust. It is also the slider that moves the view.
import { html } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import type { Contents, Moment } from "../../pkg/colored_bins.js";
import type { Plan } from "../figure/plan.js";
import { clamp } from "../figure/shapes.js";
import type { Viewpoint } from "../figure/window.js";
import { type Problem, placeCount } from "../problem/problem.js";
import { channels } from "../problem/swatches.js";
import { numeral } from "../words/sentence.js";

const MOST_COLUMNS = 480;
const MOST_ROWS = 24;
const palettes = new WeakMap<Problem, Uint8Array>();

function paletteOf(problem: Problem): Uint8Array {
  const palette =
    palettes.get(problem) ??
    Uint8Array.from(problem.swatches.flatMap(({ fill }) => channels(fill)));
  palettes.set(problem, palette);
  return palette;
}

export function overview(
  problem: Problem,
  plan: Plan,
  { step }: Moment,
  { bins }: Contents,
  lookAt: (viewpoint: Viewpoint) => void,
): unknown {
  const total = placeCount(problem, step);
  const [width, height] = [
    Math.min(MOST_COLUMNS, plan.room.width),
    Math.min(MOST_ROWS, problem.tallest),
  ];
  const size = { width, height, lying: false, bins: total, slots: problem.tallest };
  const [first, last] = [bins[0], bins.at(-1)];
  if (!first || !last) return undefined;

  function paint(canvas: Element | undefined): void {
    const context = (canvas as HTMLCanvasElement | undefined)?.getContext("2d");
    if (context) problem.recording.paintOverview(step.index, context, size, paletteOf(problem));
  }

  function point(event: PointerEvent): void {
    if (event.buttons !== 1) return;
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const x = clamp(((event.clientX - box.left) / box.width) * width, 0, width - 1);
    const y = clamp(((box.bottom - event.clientY) / box.height) * height, 0, height - 1);
    lookAt({
      place: Math.floor((x / width) * total),
      slot: Math.floor((y / height) * problem.tallest),
    });
  }

  const middle = bins[Math.floor(bins.length / 2)] ?? first;
  function turn(event: KeyboardEvent): void {
    const [{ place, below: slot }, shown] = [middle, middle.squares.length];
    const wanted = {
      ArrowLeft: { place: place - bins.length, slot },
      ArrowRight: { place: place + bins.length, slot },
      ArrowDown: { place, slot: Math.max(0, slot - shown) },
      ArrowUp: { place, slot: slot + shown },
      Home: { place: 0, slot: 0 },
      End: { place: total, slot: problem.tallest },
    }[event.key];
    if (!wanted) return;
    event.preventDefault();
    lookAt(wanted);
  }

  // One frame for each run of neighboring bins in view; within a lone bin, for the items in view.
  const starts = bins.filter((bin, at) => bins[at - 1]?.place !== bin.place - 1);
  const ends = bins.filter((bin, at) => bins[at + 1]?.place !== bin.place + 1);
  const spans =
    total === 1
      ? [[first.below / problem.tallest, first.squares.length / problem.tallest]]
      : starts.map(({ place }, at) => [
          place / total,
          ((ends[at]?.place ?? place) + 1 - place) / total,
        ]);
  return html`<div
    class="overview"
    style="height:${plan.overviewHeight}px"
    role="slider"
    tabindex="0"
    aria-label="Overview of all the bins"
    aria-valuemin="1"
    aria-valuemax=${total}
    aria-valuenow=${first.place + 1}
    aria-valuetext="Bins ${numeral(first.place + 1)} to ${numeral(last.place + 1)} of ${numeral(total)}"
    title="Click to look at a part."
    @pointerdown=${point}
    @pointermove=${point}
    @keydown=${turn}
  >
    <canvas width=${width} height=${height} ${ref(paint)}></canvas>
    <span>${total === 1 ? "the whole bin" : `all ${numeral(total)} bins`}</span>
    ${spans.map(([left = 0, part = 0]) => html`<i style="left:min(${left * 100}%, 100% - 10px);width:${part * 100}%"></i>`)}
  </div>`;
}
