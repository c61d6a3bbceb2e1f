// A slide as a self-contained figure: the heading, the stage, its caption and a legend, on white.
import { cropped, shiftedFigure } from "../picture/draw/crop.js";
import { figureSvg } from "../picture/draw/figure-svg.js";
import {
  body,
  box,
  type Figure,
  fittedFont,
  fixed,
  type Sprite,
  shifted,
  sprites,
  text,
} from "../picture/draw/shapes.js";
import { FONT, svgFile } from "../picture/draw/svg.js";
import type { Heading, Slide } from "../picture/figures/figure-spec.js";
import { thumbnailFigure } from "../picture/figures/thumbnail.js";
import type { Viewport } from "../picture/figures/viewport.js";
import type { Size } from "../picture/layout/geometry.js";
import { contentLines } from "../picture/screen-reader.js";
import type { Problem } from "../problem/problem.js";
import { FIELDS } from "../words/controls.js";
import { breakIntoLines, plain, type Sentence } from "../words/sentence.js";

export const SLIDE: Size = { width: 960, height: 540 };

const LEFT = 28;
/** Of the stage, under the heading. */
const TOP = 96;
const TITLE = { size: 30, y: 36 };
const DETAIL = { size: 18, y: 70 };
/** Around a picture that is saved alone. */
const MARGIN = 8;
const CAPTION = { size: 21, leading: 26, lines: 2 };
const LEGEND = { size: 14, leading: 20, most: 16 };

/** The room for a figure, over a caption and a legend of the usual length. */
export const SLIDE_STAGE: Viewport = {
  width: SLIDE.width - 2 * LEFT,
  height: SLIDE.height - TOP - CAPTION.lines * CAPTION.leading - LEGEND.leading - 16,
  purpose: "export",
};

function legendOf({ swatches, capacity }: Problem): string {
  const named = swatches.filter(({ short, label }) => short !== label);
  const entries = named
    .slice(0, LEGEND.most)
    .map(({ short, name }) => `${short} = ${name}`.replaceAll(" ", "\u00a0"));
  const more = named.length > entries.length ? ["…"] : [];
  return [FIELDS.capacityOf(capacity), ...entries, ...more].join(", ");
}

/** As in HTML, the first letter decides. The names of colors do not count. */
function readsRightToLeft(sentence: Sentence): boolean {
  const words = sentence.filter((part) => typeof part === "string").join("");
  return /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]/u.test(words);
}

/** The small picture of an earlier packing stands at the right, and the words keep clear of it. */
function headingSprites({ title, detail = [], before }: Heading): Sprite[] {
  const small = before && thumbnailFigure(before);
  const left = SLIDE.width - LEFT - (small?.width ?? 0);
  const line = (words: string, { size, y }: typeof TITLE, tone: string) => {
    const font = fittedFont(words, size, left - 2 * LEFT);
    return text([LEFT, y], words, font, tone, { anchor: "start", bold: tone === "ink" });
  };
  const words = [
    fixed("title", [line(title, TITLE, "ink")]),
    body(fixed("detail", detail.length > 0 ? [line(plain(detail), DETAIL, "muted")] : [])),
  ];
  if (!small) return words;
  const label = text([left - MARGIN, TITLE.y], before.title, LEGEND.size, "muted", {
    anchor: "end",
  });
  const picture = sprites(small).map((sprite) => shifted(sprite, [left, MARGIN]));
  return [...words, fixed("before-label", [label]), ...picture];
}

const whiteGround = (size: Size): Sprite =>
  body(
    fixed("ground", [
      box({ x: 0, y: 0, width: size.width, height: size.height }, 0, { fill: "paper" }),
    ]),
  );

/** For a handout that has a caption of its own. */
export function pictureAlone(problem: Problem, { draw }: Slide): Figure {
  const figure = cropped(draw(problem, { ...SLIDE, purpose: "export" }), MARGIN);
  return { ...figure, backdrop: [whiteGround(figure), ...figure.backdrop] };
}

export function slideFigure(problem: Problem, slide: Slide): Figure {
  const { heading, caption, onPaper = caption, draw } = slide;
  const legend = wrapped(legendOf(problem), LEGEND.size);
  const lines = wrapped(plain(onPaper), CAPTION.size);
  const legendTop = SLIDE.height - legend.length * LEGEND.leading - 8;
  const captionTop = legendTop - Math.max(CAPTION.lines, lines.length) * CAPTION.leading;
  const stage = draw(problem, { ...SLIDE_STAGE, height: captionTop - TOP - 8 });
  const figure = shiftedFigure(stage, [LEFT, TOP]);

  const paragraph = (
    lines: string[],
    top: number,
    style: typeof LEGEND | typeof CAPTION,
    tone: string,
    isRightToLeft = false,
  ) =>
    lines.map((line, at) => {
      const [x, anchor] = isRightToLeft
        ? [SLIDE.width - LEFT, "end" as const]
        : [LEFT, "start" as const];
      const y = top + (at + 0.5) * style.leading;
      return text([x, y], line, style.size, tone, { anchor, isRightToLeft });
    });
  return {
    ...figure,
    ...SLIDE,
    description: [
      [heading.title, plain(heading.detail ?? [])].filter(Boolean).join(". "),
      ...figure.description,
    ],
    backdrop: [
      whiteGround(SLIDE),
      ...headingSprites(heading),
      // As on the page, the caption changes before anything moves.
      body(
        fixed("caption", paragraph(lines, captionTop, CAPTION, "ink", readsRightToLeft(onPaper))),
      ),
      fixed("legend", paragraph(legend, legendTop, LEGEND, "muted")),
      ...figure.backdrop,
    ],
  };
}

/** How a slide becomes a figure: whole, or its picture alone. */
export type Framing = typeof slideFigure;

export function slideSvg(problem: Problem, slide: Slide, frame: Framing): string {
  const figure = frame(problem, slide);
  const description = [...figure.description, ...contentLines(problem, figure)];
  return svgFile(figureSvg(figure), plain(slide.onPaper ?? slide.caption), description);
}

function wrapped(sentence: string, size: number): string[] {
  const ruler = document.createElement("canvas").getContext("2d");
  if (!ruler) return [sentence];
  ruler.font = `${size}px ${FONT}`;
  // Some slack, for a viewer whose font runs wider than ours.
  const fits = (line: string): boolean =>
    ruler.measureText(line).width < (SLIDE.width - 2 * LEFT) * 0.9;
  return breakIntoLines(sentence, fits);
}
