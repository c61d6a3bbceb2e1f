// Shows any moment of a transition on the stage. The SVG already holds the new figure, and only
// styles and copies are added to it, so a transition can be dropped at any moment.
import { render } from "lit-html";
import { svg } from "../../ui/html.js";
import { type Figure, type Shape, type Sprite, sprites } from "../draw/shapes.js";
import { shapeSvg, svgAround, svgElement, transform } from "../draw/svg.js";
import type { Pose } from "../layout/geometry.js";
import { UNIT } from "../layout/path.js";
import { HAND } from "./moves.js";
import { IN_THE_AIR, type Piece, pieceAt, spansOf } from "./pieces.js";
import { lastEnd, progressAt, type Span } from "./timing.js";
import type { Transition } from "./transition.js";

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

export function prefersStills(): boolean {
  return reducedMotion.matches;
}

/** Something on the page that a transition changes during these spans. */
interface Actor {
  spans: Span[];
  show(ms: number): void;
  clear(): void;
}

export class Animator {
  figure: Figure | undefined;
  /** A square that has been dragged, where it was let go. */
  held: Sprite | undefined;
  private stage: Element | undefined;
  private actors: Actor[] = [];
  private shownAt: number | undefined;
  private lastLanding = 0;

  /** Call it once `stage` shows `figure`. With no transition, that is all that shows. */
  play(stage: Element, figure: Figure, transition?: Transition): void {
    for (const actor of this.actors) actor.clear();
    Object.assign(this, { stage, figure, held: undefined, shownAt: undefined });
    const pieces = transition?.pieces.filter((piece) => spansOf(piece).length > 0) ?? [];
    this.lastLanding = lastEnd(pieces.flatMap(({ flight }) => flight ?? []));
    const elements = pieces.length > 0 ? this.elements() : new Map<string, SVGElement>();
    const flying = new Set(
      pieces.flatMap((one) => (one.depth === IN_THE_AIR ? one.sprite.key : [])),
    );
    const [air, fading, behind] = ["flying", "fading", "shrinking"].map((name) =>
      stage.querySelector(`[data-${name}]`),
    );
    this.actors = pieces.flatMap((piece) => {
      const { key } = piece.sprite;
      if (piece.depth === IN_THE_AIR) return movingCopy(piece, air);
      if (piece.fadeOut && piece.flight?.waypoints.at(-1)?.scale === 0)
        return movingCopy(piece, behind);
      if (piece.fadeOut) return fadingCopy(piece, fading);
      const element = elements.get(key);
      return element ? restyling(piece, element, flying.has(key)) : [];
    });
  }

  /** Keeps an element out of sight until the span, as a panel that squares may be crossing. */
  reveal({ style }: HTMLElement, span: Span): void {
    const show = (ms: number) => style.setProperty("opacity", String(progressAt(span, ms)));
    this.actors.push({ spans: [span], show, clear: () => style.removeProperty("opacity") });
  }

  /** It touches only what has changed since the last moment shown, so that little is painted again. */
  show(ms: number): void {
    const { shownAt } = this;
    const hasChanged = (span: Span): boolean =>
      shownAt === undefined || progressAt(span, ms) !== progressAt(span, shownAt);
    for (const actor of this.actors) if (actor.spans.some(hasChanged)) actor.show(ms);
    this.shownAt = ms;
  }

  /** Whether anything is still to reach its place, at the moment shown. */
  get isMoving(): boolean {
    return (this.shownAt ?? 0) < this.lastLanding;
  }

  sprite(key: string): Sprite | undefined {
    return this.figure && sprites(this.figure).find((sprite) => sprite.key === key);
  }

  letGo(sprite: Sprite, pose: Pose): void {
    this.held = { ...sprite, ...pose, holder: HAND, exit: undefined };
  }

  elements(): Map<string | undefined, SVGElement> {
    const all = [...(this.stage?.querySelectorAll<SVGElement>("[data-key]") ?? [])];
    return new Map(all.map((element) => [element.dataset.key, element]));
  }
}

/** For a piece of the new figure. While a square's copy flies above the rest, the square is hidden. */
function restyling(piece: Piece, element: SVGElement, hasCopy: boolean): Actor {
  const { sprite, shapes, flight, effect, fadeIn } = piece;
  const first = sprite.shapes.indexOf(shapes[0] as Shape);
  const own = [...element.children].slice(first, first + shapes.length) as SVGElement[];
  const fading = !fadeIn ? [] : shapes.length === sprite.shapes.length ? [element] : own;
  return {
    spans: spansOf(piece),
    show(ms) {
      const { opacity, ...pose } = pieceAt(piece, ms);
      for (const { style } of fading) style.opacity = opacity < 1 ? String(opacity) : "";
      const isAway = hasCopy && flight !== undefined && progressAt(flight, ms) % 1 > 0;
      if (hasCopy) element.style.visibility = isAway ? "hidden" : "";
      // Moving it lays the SVG out again, so that is done as it sets out, and not as it lands too.
      if (flight ?? effect) element.style.transform = transform(isAway ? sprite : pose, "px");
    },
    clear() {
      for (const one of [element, ...fading]) one.removeAttribute("style");
    },
  };
}

/** For a piece that is no part of the new figure. It is on the page only while it is seen. */
function fadingCopy(piece: Piece, layer?: Element | null): Actor {
  const element = svgElement("g");
  return {
    spans: spansOf(piece),
    show(ms) {
      const { opacity, ...pose } = pieceAt(piece, ms);
      if (opacity === 0) return element.remove();
      Object.assign(element.style, { opacity, transform: transform(pose, "px") });
      if (element.isConnected) return;
      element.replaceChildren(...piece.shapes.map(shapeSvg));
      layer?.append(element);
    },
    clear: () => element.remove(),
  };
}

/** A browser moves an HTML element without painting, but paints all of an SVG in which anything moves. */
function movingCopy(piece: Piece, layer?: Element | null): Actor {
  const element = document.createElement("div");
  // It is painted once, so that must be at its largest.
  const largest = Math.max(
    ...(piece.flight?.waypoints ?? [piece.sprite]).map(({ scale }) => scale),
  );
  const side = UNIT * largest;
  return {
    spans: spansOf(piece),
    show(ms) {
      const { opacity, x, y, scale } = pieceAt(piece, ms);
      if (opacity === 0) return element.remove();
      element.style.transform = transform({ x, y, scale: scale / largest }, "px");
      element.style.opacity = String(opacity);
      if (element.isConnected) return;
      const shapes = svg`<g transform="scale(${largest})">${piece.shapes.map(shapeSvg)}</g>`;
      render(svgAround({ width: side, height: side }, shapes), element);
      layer?.append(element);
    },
    clear: () => element.remove(),
  };
}
