// A slide as a LaTeX document that needs only TikZ and pdflatex.

import { rounded } from "../math.js";
import {
  dashPattern,
  hexOf,
  type Pen,
  type Shape,
  type Sprite,
  sprites,
} from "../picture/draw/shapes.js";
import { BASELINE } from "../picture/draw/svg.js";
import type { Slide } from "../picture/figures/figure-spec.js";
import type { Point } from "../picture/layout/geometry.js";
import type { Problem } from "../problem/problem.js";
import { channels, type Swatch } from "../problem/swatches.js";
import type { Sentence } from "../words/sentence.js";
import { SHARE } from "../words/share.js";
import type { Framing } from "./slide.js";

/** Points to a pixel: the picture comes out about as wide as an article's text. */
const SCALE = 0.35;

const COMMANDS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\texttt{\\char34}",
  "`": "\\textasciigrave{}",
  "-": "{-}",
  "\u00a0": "~",
  "−": "$-$",
  "’": "'",
  "⌈": "$\\lceil$",
  "⌉": "$\\rceil$",
  "⌊": "$\\lfloor$",
  "⌋": "$\\rfloor$",
  "×": "$\\times$",
  "→": "$\\to$",
  "≤": "$\\le$",
  "≥": "$\\ge$",
  "≠": "$\\ne$",
  "∞": "$\\infty$",
  "…": "\\ldots{}",
  ...Object.fromEntries([..."#$%&_{}"].map((mark) => [mark, `\\${mark}`])),
};

/** What pdflatex sets with no package: ASCII, most letters of Europe, and common marks. */
const TYPESETTABLE = /[ -~¡-¬®-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-ț‐-—‘’‚“”„†‡•‰‹›€™←↑↓]/;
/** Of those, the default font encoding lacks these. */
const NEEDS_T1 = /[«»ÐÞðþĄąĐđĘęĮįŊŋŲų‚„‹›]/;

const canSet = (character: string): boolean =>
  character in COMMANDS || TYPESETTABLE.test(character);

function spelt(character: string): string {
  const codePoint = character.codePointAt(0)?.toString(16).toUpperCase();
  return canSet(character) ? character : `[U+${codePoint}]`;
}

function inPdfTex(character: string): string {
  return NEEDS_T1.test(character)
    ? `{\\fontencoding{T1}\\selectfont ${character}}`
    : spelt(character);
}

/** pdflatex stops at a script that it lacks, so it gets code points. XeTeX and LuaTeX get the text. */
function escaped(words: string): string {
  const written = (write: (character: string) => string): string =>
    [...words.normalize()].map((character) => COMMANDS[character] ?? write(character)).join("");
  const forPdfTex = written(inPdfTex);
  const asTyped = written((one) => (/\p{C}/u.test(one) ? spelt(one) : one));
  return forPdfTex === asTyped
    ? asTyped
    : `\\ifdefined\\Umathchar{}${asTyped}\\else{}${forPdfTex}\\fi{}`;
}

/** pdflatex stops at an emoji or at Chinese, so such a color is numbered, and the legend spells it. */
function typesettable(swatch: Swatch, color: number): Swatch {
  if ([...(swatch.name + swatch.short).normalize()].every(canSet)) return swatch;
  const name = [...swatch.name].slice(0, 4).map(spelt).join("");
  return { ...swatch, short: `#${color + 1}`, name };
}

function color(paint: string): string {
  const [red, green, blue] = channels(hexOf(paint));
  return `{rgb,255:red,${red};green,${green};blue,${blue}}`;
}

function command(shape: Shape, { x, y, scale }: Sprite): string {
  const point = ([across, down]: Point): string =>
    `(${rounded(x + across * scale)},${rounded(y + down * scale)})`;
  const length = (pixels: number): string => `${rounded(pixels * scale * SCALE)}pt`;
  const options = (...all: unknown[]): string => all.filter(Boolean).join(", ");
  const opacity = shape.opacity && `opacity=${shape.opacity}`;
  function pen(pen: Pen): string | undefined {
    const dashes = dashPattern(pen)?.map(length).join(" off ");
    return (
      pen.stroke &&
      options(
        `draw=${color(pen.stroke)}`,
        `line width=${length(pen.weight ?? 1)}`,
        dashes && `dash pattern=on ${dashes}`,
      )
    );
  }

  const fill = shape.fill && `fill=${color(shape.fill)}`;
  if (shape.kind === "line")
    return `\\path[${options(fill, pen(shape), opacity)}] ${shape.points.map(point).join(" -- ")};`;
  if (shape.kind === "box") {
    const style = options(fill, pen(shape), opacity, `rounded corners=${length(shape.radius)}`);
    return `\\path[${style}] ${point([shape.x, shape.y])} rectangle ${point([shape.x + shape.width, shape.y + shape.height])};`;
  }
  const style = options(
    `anchor=${{ start: "base west", middle: "base", end: "base east" }[shape.anchor ?? "middle"]}`,
    `text=${color(shape.fill)}`,
    opacity,
    shape.angle && `rotate=${rounded(-shape.angle)}`,
    `scale=${rounded((shape.size * scale * SCALE) / 10)}`,
  );
  const words = escaped(shape.text);
  const turn = ((shape.angle ?? 0) * Math.PI) / 180;
  const [across, down] = [-Math.sin(turn), Math.cos(turn)].map(
    (share) => share * shape.size * BASELINE,
  ) as Point;
  return `\\node[${style}] at ${point([shape.at[0] + across, shape.at[1] + down])} {${shape.bold ? `\\textbf{${words}}` : words}};`;
}

export function tikz(problem: Problem, slide: Slide, frame: Framing): string {
  const { heading, caption, onPaper = caption, draw } = slide;
  const swatches = problem.swatches.map(typesettable);
  const retyped = (sentence: Sentence): Sentence =>
    sentence.map((part) =>
      typeof part === "string" ? part : (swatches[problem.swatches.indexOf(part)] ?? part),
    );
  const figure = frame(
    { ...problem, swatches },
    {
      heading: { ...heading, detail: retyped(heading.detail ?? []) },
      caption: retyped(onPaper),
      draw,
    },
  );
  return [
    `% ${SHARE.tikzNote}`,
    "\\documentclass{article}",
    "\\usepackage{tikz}",
    "\\pagestyle{empty}",
    "\\begin{document}",
    "\\noindent",
    `\\begin{tikzpicture}[x=${SCALE}pt, y=-${SCALE}pt, line cap=round, line join=round, inner sep=0, font=\\fontsize{10}{12}\\sffamily]`,
    ...sprites(figure).flatMap((sprite) =>
      sprite.shapes.map((shape) => `  ${command(shape, sprite)}`),
    ),
    "\\end{tikzpicture}",
    "\\end{document}\n",
  ].join("\n");
}
