// The heading above the picture, which is in the same place in every mode.
import { nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { figureSvg } from "../picture/draw/figure-svg.js";
import type { Heading } from "../picture/figures/figure-spec.js";
import { type Thumbnail, thumbnailFigure } from "../picture/figures/thumbnail.js";
import { html, type Template } from "../ui/html.js";
import { sentenceHtml } from "../ui/sentence-html.js";

function thumbnail(before: Thumbnail): Template {
  const figure = thumbnailFigure(before);
  return html`<div class="before" role="img" aria-label=${figure.description.join(" ")}>
    <span>${before.title}</span>${figureSvg(figure)}
  </div>`;
}

/** @param beside what stands at the row's other end */
export function headingRow({ title, detail, before }: Heading, beside: Template): Template {
  return html`<div class="heading-row" data-heading>
    <h2>${title}</h2>
    <p class="detail">${detail ? sentenceHtml(detail) : nothing}</p>
    ${guard([before], () => (before ? thumbnail(before) : nothing))}
    <div class="beside">${beside}</div>
  </div>`;
}
