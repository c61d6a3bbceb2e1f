// The stage, or every beat of the story, on paper.

import { problemSummary } from "../input/reading-summary.js";
import { figureSvg } from "../picture/draw/figure-svg.js";
import type { Slide } from "../picture/figures/figure-spec.js";
import type { Size } from "../picture/layout/geometry.js";
import { painted } from "../problem/palette.js";
import { type Problem, withSolved } from "../problem/problem.js";
import type { Beat } from "../story/beat.js";
import { beatSlide } from "../story/heading.js";
import type { Lesson } from "../story/lesson/parse.js";
import { PartStory } from "../story/lesson/part-story.js";
import { html, type Template } from "../ui/html.js";
import { sentenceHtml } from "../ui/sentence-html.js";
import { PRODUCT } from "../words/controls.js";
import { LESSON } from "../words/lesson.js";

function panel(
  problem: Problem,
  { heading, caption, onPaper = caption, draw }: Slide,
  size: Size,
): Template {
  return html`<figure>
    <p><b>${heading.title}</b> ${heading.detail && sentenceHtml(heading.detail)}</p>
    ${figureSvg(draw(problem, { ...size, purpose: "export" }))}
    <figcaption dir="auto">${sentenceHtml(onPaper)}</figcaption>
  </figure>`;
}

function sheet(problem: Problem, kind: string, panels: Template, title = PRODUCT): Template {
  return html`<article class="sheet">
    <h1 dir="auto">${title}</h1>
    <p>${problemSummary(problem)}</p>
    <div class="panels ${kind}">${panels}</div>
  </article>`;
}

export function stagePrint(problem: Problem, slide: Slide, rowList: Template): Template {
  return sheet(problem, "whole", [panel(problem, slide, { width: 960, height: 600 }), rowList]);
}

export function storyboard(problem: Problem, beats: Beat[], title?: string): Template {
  const panels = beats.map((beat) =>
    panel(problem, beatSlide(problem, beat), { width: 560, height: 340 }),
  );
  return sheet(problem, "storyboard", panels, title);
}

export function lessonStoryboard({ parts }: Lesson): Template {
  const sheets = parts.map((part, at) =>
    withSolved(part.input, (solved) => {
      const problem = painted(solved);
      return storyboard(
        problem,
        new PartStory(problem, part).beats,
        LESSON.heading(at + 1, part.title),
      );
    }),
  );
  return html`<div class="lesson-sheets">${sheets}</div>`;
}
