// A slide as a self-contained figure: the stage, its caption and a legend, on white.
import { body, box, type Figure, fixed, type Sprite, text } from "../picture/draw/shapes.js";
import { FONT, figureSvg, svgFile } from "../picture/draw/svg.js";
import type { Slide } from "../picture/figures/figure-spec.js";
import type { Viewport } from "../picture/figures/viewport.js";
import type { Point, Size } from "../picture/layout/geometry.js";
import { contentLines } from "../picture/screen-reader.js";
import type { Problem } from "../problem/problem.js";
import { FIELDS } from "../words/controls.js";
import { breakIntoLines, plain, type Sentence } from "../words/sentence.js";

export const SLIDE: Size = { width: 960, height: 540 };

const LEFT = 24;
const TOP = 18;
const CAPTION = { size: 22, leading: 28, lines: 2 };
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

export function slideFigure(problem: Problem, { caption, onPaper = caption, draw }: Slide): Figure {
  const legend = wrapped(legendOf(problem), LEGEND.size);
  const lines = wrapped(plain(onPaper), CAPTION.size);
  const legendTop = SLIDE.height - legend.length * LEGEND.leading - 8;
  const captionTop = legendTop - Math.max(CAPTION.lines, lines.length) * CAPTION.leading;
  const figure = draw(problem, { ...SLIDE_STAGE, height: captionTop - TOP - 8 });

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
  const point = ([x, y]: Point): Point => [x + LEFT, y + TOP];
  const shifted = (sprite: Sprite): Sprite => ({
    ...sprite,
    x: sprite.x + LEFT,
    y: sprite.y + TOP,
    exit: sprite.exit && point(sprite.exit),
    ...(sprite.vanishingPoint && { vanishingPoint: point(sprite.vanishingPoint) }),
  });
  return {
    ...figure,
    ...SLIDE,
    backdrop: [
      body(fixed("ground", [box({ x: 0, y: 0, ...SLIDE }, 0, { fill: "paper" })])),
      // As on the page, the caption changes before anything moves.
      body(
        fixed("caption", paragraph(lines, captionTop, CAPTION, "ink", readsRightToLeft(onPaper))),
      ),
      fixed("legend", paragraph(legend, legendTop, LEGEND, "muted")),
      ...figure.backdrop.map(shifted),
    ],
    loose: figure.loose.map(shifted),
    bins: figure.bins.map((bin) => ({ ...bin, squares: bin.squares.map(shifted) })),
  };
}

export function slideSvg(problem: Problem, slide: Slide): string {
  const figure = slideFigure(problem, slide);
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
