// A figure as SVG, for the stage, the paper and the exported files alike.
import { nothing, render, type SVGTemplateResult, type TemplateResult } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { rounded } from "../../math.js";
import { html, svg, type Template } from "../../ui/html.js";
import type { Pose, Size } from "../layout/geometry.js";
import {
  dashPattern,
  type Figure,
  hexOf,
  type Paint,
  type Pen,
  type Shape,
  type Sprite,
  TONES,
} from "./shapes.js";

/** Unicode's marks for the direction of a stretch of text. */
const RIGHT_TO_LEFT = "\u202b";
const END_DIRECTION = "\u202c";

/** A saved SVG does not carry Inter. Arial is no wider, so its words still fit. */
export const FONT = "Inter, Arial, system-ui, sans-serif";

/** From the middle of a capital to its baseline. Slide programs ignore `dominant-baseline`. */
export const BASELINE = 0.36;

function toneClasses(fill?: Paint, stroke?: Paint): string {
  return [fill && fill in TONES && `fill-${fill}`, stroke && stroke in TONES && `stroke-${stroke}`]
    .filter(Boolean)
    .join(" ");
}

const paint = (value?: Paint): string => (value ? hexOf(value) : "none");

const dashes = (pen: Pen): string | typeof nothing =>
  dashPattern(pen)?.map(rounded).join(" ") ?? nothing;

export function shapeSvg(shape: Shape): SVGTemplateResult {
  // The attribute `opacity` would paint each shape into a layer of its own, which is slow.
  const opacity = shape.opacity ?? nothing;
  if (shape.kind === "text") {
    const { at, size, fill } = shape;
    return svg`<text
      class=${toneClasses(fill)} x=${rounded(at[0])} y=${rounded(at[1] + size * BASELINE)}
      fill=${paint(fill)} font-size=${rounded(size)} font-weight=${shape.bold ? 700 : 400}
      text-anchor=${shape.anchor ?? "middle"} fill-opacity=${opacity}
      transform=${shape.angle ? `rotate(${[shape.angle, ...at].map(rounded).join(" ")})` : nothing}
    >${shape.isRightToLeft ? `${RIGHT_TO_LEFT}${shape.text}${END_DIRECTION}` : shape.text}</text>`;
  }
  const weight = rounded(shape.weight ?? 0);
  if (shape.kind === "line") {
    const points = shape.points.map((point) => point.map(rounded).join()).join(" ");
    return svg`<polyline
      class=${toneClasses(shape.fill, shape.stroke)} points=${points}
      fill=${paint(shape.fill)} fill-opacity=${opacity} stroke-opacity=${opacity}
      stroke=${paint(shape.stroke)} stroke-width=${weight} stroke-dasharray=${dashes(shape)}
    ></polyline>`;
  }
  return svg`<rect
    class=${toneClasses(shape.fill, shape.stroke)} x=${rounded(shape.x)} y=${rounded(shape.y)}
    width=${rounded(shape.width)} height=${rounded(shape.height)} rx=${rounded(shape.radius)}
    fill=${paint(shape.fill)} fill-opacity=${opacity} stroke-opacity=${opacity}
    stroke=${paint(shape.stroke)} stroke-width=${weight} stroke-dasharray=${dashes(shape)}
  ></rect>`;
}

/** With `unit` as `px`, it is also a CSS transform. */
export function transform({ x, y, scale }: Pose, unit = ""): string {
  return `translate(${rounded(x)}${unit},${rounded(y)}${unit}) scale(${Number(scale.toFixed(4))})`;
}

function spriteSvg(sprite: Sprite): SVGTemplateResult {
  const shapes = guard([sprite.shapes], () => sprite.shapes.map(shapeSvg));
  const title = sprite.title ? svg`<title>${sprite.title}</title>` : nothing;
  return svg`<g
    data-key=${sprite.key} data-color=${sprite.label ?? nothing} transform=${transform(sprite)}
  >${shapes}${title}</g>`;
}

export function svgAround({ width, height }: Size, contents: Template): TemplateResult {
  return html`<svg
    width=${width} height=${height} viewBox="0 0 ${width} ${height}" font-family=${FONT}
    stroke-linecap="round" stroke-linejoin="round" aria-hidden="true" translate="no"
  >${contents}</svg>`;
}

/**
 * Elements are reused by position, which makes a jump cheap.
 * The empty group is for what the stage shows only during a transition.
 */
export function figureSvg(figure: Figure): TemplateResult {
  const bins = figure.bins.map(
    (bin) => svg`<g data-bin=${bin.place + 1}>${bin.squares.map(spriteSvg)}</g>`,
  );
  const loose = figure.loose.map(spriteSvg);
  const backdrop = svg`<g>${figure.backdrop.map(spriteSvg)}</g>`;
  return svgAround(figure, svg`${backdrop}<g data-fading></g><g>${loose}</g>${bins}`);
}

/** What XML forbids outright, and so no escape can carry. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** The text of an SVG file, which a screen reader can read. The serializer does the escaping. */
export function svgFile(template: TemplateResult, title: string, description: string[]): string {
  const holder = document.createElement("div");
  render(template, holder);
  const root = holder.firstElementChild as Element;
  for (const name of ["aria-hidden", "translate"]) root.removeAttribute(name);
  const element = (name: string, textContent: string): Element =>
    Object.assign(document.createElementNS(root.namespaceURI, name), { textContent });
  root.setAttribute("role", "img");
  root.prepend(element("title", title), element("desc", description.join("\n")));
  return new XMLSerializer()
    .serializeToString(root)
    .replace(/<!--(\?|\?lit\$\d+\$)?-->| class=""/g, "")
    .replace(NOT_XML, "\ufffd");
}
