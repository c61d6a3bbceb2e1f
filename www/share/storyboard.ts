// The stage, or every beat of the story, on paper.

import { problemSummary } from "../input/reading-summary.js";
import { figureSvg } from "../picture/draw/svg.js";
import type { Slide } from "../picture/figures/figure-spec.js";
import { slideOf } from "../picture/figures/figure-spec.js";
import type { Size } from "../picture/layout/geometry.js";
import type { Problem } from "../problem/problem.js";
import type { Beat } from "../story/beat.js";
import { html, type Template } from "../ui/html.js";
import { sentenceHtml } from "../ui/sentence-html.js";
import { PRODUCT } from "../words/controls.js";

function panel(
  problem: Problem,
  { caption, onPaper = caption, draw }: Slide,
  size: Size,
): Template {
  return html`<figure>
    ${figureSvg(draw(problem, { ...size, purpose: "export" }))}
    <figcaption>${sentenceHtml(onPaper)}</figcaption>
  </figure>`;
}

function sheet(problem: Problem, kind: string, panels: Template): Template {
  return html`<article class="sheet">
    <h1>${PRODUCT}</h1>
    <p>${problemSummary(problem)}</p>
    <div class="panels ${kind}">${panels}</div>
  </article>`;
}

export function stagePrint(problem: Problem, slide: Slide): Template {
  return sheet(problem, "whole", panel(problem, slide, { width: 960, height: 600 }));
}

export function storyboard(problem: Problem, beats: Beat[]): Template {
  const panels = beats.map((beat) => panel(problem, slideOf(beat), { width: 560, height: 340 }));
  return sheet(problem, "storyboard", panels);
}
