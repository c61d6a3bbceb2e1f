// A slider through the run, marked with its phases.
import { html } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { clamp } from "../figure/shapes.js";
import type { Problem } from "../problem/problem.js";
import { PHASE_NAMES } from "../words/captions.js";
import { numeral } from "../words/sentence.js";

const NOTCHES = 10_000;
/** Even a phase of one step in a million gets room for its name. */
const LEAST_SHARE = 0.16;

function stretches(problem: Problem) {
  const shares = problem.phases.map(({ first, last }) =>
    Math.max(LEAST_SHARE, (last - first + 1) / problem.stepCount),
  );
  const scale = NOTCHES / shares.reduce((sum, share) => sum + share, 0);
  let end = 0;
  return problem.phases.map((span, at) => {
    const length = (shares[at] ?? 0) * scale;
    end += length;
    return { ...span, start: end - length, length, perStep: length / (span.last - span.first + 1) };
  });
}

export function scrubber(problem: Problem, step: number, seek: (step: number) => void): unknown {
  const all = stretches(problem);
  const now = all.find(({ last }) => step <= last);
  if (!now) return undefined;
  const middle = now.start + (step - now.first + 0.5) * now.perStep;
  const notch = step === 0 ? 0 : step === problem.lastStep ? NOTCHES : Math.round(middle);

  function slide(event: Event): void {
    const value = (event.target as HTMLInputElement).valueAsNumber;
    const to = all.findLast(({ start }) => start <= value);
    if (to) seek(clamp(to.first + Math.floor((value - to.start) / to.perStep), to.first, to.last));
  }

  return html`<div class="scrubber">
    <div class="phases" aria-hidden="true">
      ${all.map((one) => html`<span class=${one === now ? "now" : ""} style="flex-grow:${one.length};--passed:${clamp((notch - one.start) / one.length, 0, 1) * 100}%"><b>${PHASE_NAMES[one.phase]}</b></span>`)}
    </div>
    <input type="range" max=${NOTCHES} .value=${live(String(notch))} aria-label="Step" aria-valuetext="Step ${numeral(step)} of ${numeral(problem.lastStep)}, ${PHASE_NAMES[now.phase]}" @input=${slide} />
  </div>`;
}
