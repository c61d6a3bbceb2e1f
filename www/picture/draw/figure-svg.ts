// A figure as SVG. Each element stays with its sprite, so a new figure touches only what differs.
// lit-html's `repeat` does the same, but leaves a comment behind for every element that it removes.
import type { TemplateResult } from "lit-html";
import { Directive, directive } from "lit-html/directive.js";
import type { Figure, Sprite } from "./shapes.js";
import { setOrRemove, shapeSvg, svgAround, svgElement, transform, updateShape } from "./svg.js";

/** Unlike `replaceChildren`, it leaves alone those that are already in their places. */
function setChildren(parent: Element, children: Element[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = child.nextSibling;
    else parent.insertBefore(child, next);
  }
}

function updateSprite(element: SVGElement, sprite: Sprite, was: Sprite | undefined): void {
  const { key, label, shapes, title, x, y, scale } = sprite;
  if (key !== was?.key) element.setAttribute("data-key", key);
  if (label !== was?.label) setOrRemove(element, "data-color", label);
  if (x !== was?.x || y !== was.y || scale !== was.scale)
    element.setAttribute("transform", transform(sprite));
  if (shapes === was?.shapes && title === was.title) return;
  const isAlike =
    shapes.length === was?.shapes.length &&
    shapes.every(({ kind }, at) => kind === was.shapes[at]?.kind);
  if (isAlike && title === was.title) {
    for (const [at, shape] of shapes.entries())
      updateShape(element.children[at] as Element, shape, was.shapes[at]);
  } else {
    element.replaceChildren(...shapes.map(shapeSvg));
    if (title) element.appendChild(svgElement("title")).textContent = title;
  }
}

/** A `g` of sprites. A sprite takes over the element of the last one that had the same id. */
class Group {
  readonly element = svgElement("g");
  private drawn = new Map<string | number, [SVGElement, Sprite]>();

  show(sprites: Sprite[], idOf: (sprite: Sprite, at: number) => string | number): SVGElement {
    const before = this.drawn;
    this.drawn = new Map();
    const children = sprites.map((sprite, at) => {
      const id = idOf(sprite, at);
      const [element = svgElement("g"), was] = before.get(id) ?? [];
      // A figure of several packings uses a key more than once.
      before.delete(id);
      updateSprite(element, sprite, was);
      this.drawn.set(id, [element, sprite]);
      return element;
    });
    setChildren(this.element, children);
    return this.element;
  }
}

class Sprites extends Directive {
  private readonly backdrop = new Group();
  /** For what the stage shows only during a transition. */
  private readonly fading = svgElement("g");
  private readonly loose = new Group();
  private readonly packed = svgElement("g");
  private bins = new Map<number, Group>();

  render({ backdrop, loose, bins }: Figure): Element[] {
    const before = this.bins;
    this.bins = new Map();
    const packed = bins.map(({ place, squares }) => {
      const group = before.get(place) ?? new Group();
      before.delete(place);
      this.bins.set(place, group);
      group.element.dataset.bin ??= String(place + 1);
      return group.show(squares, (_, slot) => slot);
    });
    setChildren(this.packed, packed);
    this.fading.dataset.fading ??= "";
    const byKey = ({ key }: Sprite): string => key;
    return [
      this.backdrop.show(backdrop, byKey),
      this.fading,
      this.loose.show(loose, byKey),
      this.packed,
    ];
  }
}

const spritesOf = directive(Sprites);

export function figureSvg(figure: Figure): TemplateResult {
  return svgAround(figure, spritesOf(figure));
}
