// Shapes as SVG, for the stage, the paper and the exported files alike.

import { render, type TemplateResult } from "lit-html";
import { rounded } from "../../math.js";
import { weakMemo } from "../../memo.js";
import { html } from "../../ui/html.js";
import type { Pose, Size } from "../layout/geometry.js";
import { dashPattern, hexOf, type Paint, type Shape, TONES } from "./shapes.js";

/** Unicode's marks for the direction of a stretch of text. */
const RIGHT_TO_LEFT = "\u202b";
const END_DIRECTION = "\u202c";

/** A saved SVG does not carry Inter. Arial is no wider, so its words still fit. */
export const FONT = "Inter, Arial, system-ui, sans-serif";

/** From the middle of a capital to its baseline. Slide programs ignore `dominant-baseline`. */
export const BASELINE = 0.36;

/** The rules by which the page's theme recolors a shape. A saved file has none, and so stays light. */
export const TONE_RULES = Object.keys(TONES)
  .map(
    (tone) => `.fill-${tone} { fill: var(--${tone}) } .stroke-${tone} { stroke: var(--${tone}) }`,
  )
  .join("");

const toneClass = (part: string, paint?: Paint): string =>
  paint && paint in TONES ? `${part}-${paint}` : "";

const paintOf = (value?: Paint): string => (value ? hexOf(value) : "none");

const TAGS = { text: "text", line: "polyline", box: "rect" };

/** An undefined one is left out. */
type Attributes = Record<string, string | number | undefined>;

/** The attribute `opacity` would paint each shape into a layer of its own, which is slow. */
function attributesOf(shape: Shape): Attributes {
  const { fill, opacity } = shape;
  const filled = { fill: paintOf(fill), "fill-opacity": opacity };
  if (shape.kind === "text") {
    const { at, size, angle } = shape;
    return {
      class: toneClass("fill", fill) || undefined,
      x: rounded(at[0]),
      y: rounded(at[1] + size * BASELINE),
      ...filled,
      "font-size": rounded(size),
      "font-weight": shape.bold ? 700 : 400,
      "text-anchor": shape.anchor ?? "middle",
      transform: angle ? `rotate(${[angle, ...at].map(rounded).join(" ")})` : undefined,
    };
  }
  const { stroke, weight = 0 } = shape;
  const outline =
    shape.kind === "line"
      ? { points: shape.points.map((point) => point.map(rounded).join()).join(" ") }
      : {
          x: rounded(shape.x),
          y: rounded(shape.y),
          width: rounded(shape.width),
          height: rounded(shape.height),
          rx: rounded(shape.radius),
        };
  return {
    class: `${toneClass("fill", fill)} ${toneClass("stroke", stroke)}`.trim() || undefined,
    ...outline,
    ...filled,
    "stroke-opacity": opacity,
    stroke: paintOf(stroke),
    "stroke-width": rounded(weight),
    "stroke-dasharray": dashPattern(shape)?.map(rounded).join(" "),
  };
}

export function svgElement(name: string): SVGElement {
  return document.createElementNS("http://www.w3.org/2000/svg", name);
}

export function setOrRemove(element: Element, name: string, value: Attributes[string]): void {
  if (value === undefined) element.removeAttribute(name);
  else element.setAttribute(name, String(value));
}

/** Many sprites share their shapes, so each is worked out once. */
const attributesFor = weakMemo(attributesOf);

/** Makes an element show a shape. `was` is what it shows now, and is of the same kind. */
export function updateShape(element: Element, shape: Shape, was?: Shape): void {
  const old = was && attributesFor(was);
  for (const [name, value] of Object.entries(attributesFor(shape))) {
    if (value !== old?.[name]) setOrRemove(element, name, value);
  }
  if (shape.kind !== "text") return;
  const words = shape.isRightToLeft ? `${RIGHT_TO_LEFT}${shape.text}${END_DIRECTION}` : shape.text;
  if (words !== element.textContent) element.textContent = words;
}

const elementFor = weakMemo((shape: Shape) => {
  const element = svgElement(TAGS[shape.kind]);
  updateShape(element, shape);
  return element;
});

export const shapeSvg = (shape: Shape): Node => elementFor(shape).cloneNode(true);

/** With `unit` as `px`, it is also a CSS transform. */
export function transform({ x, y, scale }: Pose, unit = ""): string {
  return `translate(${rounded(x)}${unit},${rounded(y)}${unit}) scale(${Number(scale.toFixed(4))})`;
}

export function svgAround({ width, height }: Size, contents: unknown): TemplateResult {
  return html`<svg
    width=${width} height=${height} viewBox="0 0 ${width} ${height}" font-family=${FONT}
    stroke-linecap="round" stroke-linejoin="round" aria-hidden="true" translate="no"
  >${contents}</svg>`;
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
    .replace(/<!--(\?|\?lit\$\d+\$)?-->/g, "")
    .replace(NOT_XML, "\ufffd");
}
