// A step as a self-contained picture: the figure, its caption and a legend, on white.
import { planFor } from "../figure/plan.js";
import { box, type Figure, fixed, type Shape, type Size, sprites, text } from "../figure/shapes.js";
import { type Marks, stepFigure } from "../figure/step-figure.js";
import { FONT } from "../figure/svg.js";
import type { Problem } from "../problem/problem.js";
import { caption } from "../words/captions.js";
import { argument } from "../words/proof.js";
import { plain } from "../words/sentence.js";

export const SLIDE: Size = { width: 960, height: 540 };

const MARGIN = 24;
const CAPTION = { size: 21, leading: 27, lines: 3 };
const LEGEND_SIZE = 14;

/** Returns a function that draws any step of the run at one scale. */
export function slides(problem: Problem): (step: number, marks?: Marks) => Figure {
  const named = problem.swatches.filter(({ short, label }) => short !== label);
  const entries = named
    .slice(0, 16)
    .map(({ short, name }) => `${short}\u00a0=\u00a0${name.replaceAll(" ", "\u00a0")}`);
  const legend = wrapped(
    entries.join(", ") + (named.length > entries.length ? ", …" : ""),
    LEGEND_SIZE,
  );
  const captionTop =
    SLIDE.height - CAPTION.lines * CAPTION.leading - legend.length * LEGEND_SIZE * 1.4 - 6;
  const plan = planFor(
    problem,
    { width: SLIDE.width - 2 * MARGIN, height: captionTop - MARGIN - 4 },
    "export",
  );

  return (step, marks = {}) => {
    const moment = problem.recording.moment(step);
    const figure = stepFigure(problem, plan, moment, marks);
    for (const sprite of sprites(figure)) {
      sprite.x += MARGIN;
      sprite.y += MARGIN - 6;
      if (sprite.clearAt !== undefined) sprite.clearAt += MARGIN - 6;
    }
    const sentence = marks.proof ? argument(problem, marks.proof) : caption(problem, moment);
    const words: Shape[] = [
      ...wrapped(plain(sentence), CAPTION.size).map((line, at) =>
        text([MARGIN, captionTop + (at + 0.5) * CAPTION.leading], line, CAPTION.size, "ink", {
          fromLeft: true,
        }),
      ),
      ...legend.toReversed().map((line, at) =>
        text([MARGIN, SLIDE.height - (at + 1) * LEGEND_SIZE * 1.4], line, LEGEND_SIZE, "muted", {
          fromLeft: true,
        }),
      ),
    ];
    const ground = fixed("ground", [box({ x: 0, y: 0, ...SLIDE }, 0, { fill: "paper" })]);
    return {
      ...SLIDE,
      backdrop: [ground, fixed("words", words), ...figure.backdrop],
      bins: figure.bins,
      loose: figure.loose,
    };
  };
}

function wrapped(sentence: string, size: number): string[] {
  const ruler = document.createElement("canvas").getContext("2d");
  if (!ruler) return [sentence];
  ruler.font = `${size}px ${FONT}`;
  // Some slack, for a viewer whose font runs wider than ours.
  const fits = (line: string): boolean =>
    ruler.measureText(line).width < (SLIDE.width - 2 * MARGIN) * 0.9;
  const lines: string[] = [];
  for (const word of sentence.split(" ").filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && fits(`${last} ${word}`)) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}
