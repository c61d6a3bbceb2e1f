// Plays transitions on the stage. The SVG already shows the new figure, so cancelling one at any
// moment leaves nothing stale.
import { nothing, render } from "lit-html";
import { svg } from "../ui/html.js";
import { type Figure, type Shape, type Sprite, sprites } from "./draw/shapes.js";
import { shapeSvg, transform } from "./draw/svg.js";
import { type Flight, HAND, type Span } from "./flight-schedule.js";
import type { Pose } from "./layout/geometry.js";
import { EASING, type PathEnd, path, pathThrough, UNIT } from "./layout/path.js";
import { durationOf, type Piece, scheduleTransition, spansOf } from "./transition.js";

const THERE_AND_BACK = { duration: 320, iterations: 2, direction: "alternate" } as const;
const CELEBRATION_STAGGER_MS = 90;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

export class Flights {
  private last = new Map<string, Sprite>();
  private elements: Map<string | undefined, SVGElement> | undefined;
  private animations: Animation[] = [];
  private duration = 0;
  private dragged: { element: SVGElement; copy: SVGElement | undefined } | undefined;
  private next: "related" | "unrelated" | "atOnce" = "atOnce";
  private stage: Element | undefined;

  /**
   * Call once `stage` shows `figure`. It is all over within `longest` ms, so 0 ends it at once.
   * Returns the flights that begin, by their sprites' keys, unless the stage has not changed.
   */
  animateTo(stage: Element, figure: Figure, longest: number): Map<string, Span> | undefined {
    const before = [...this.last.values()];
    const { next } = this;
    this.last = new Map(sprites(figure).map((sprite) => [sprite.key, sprite]));
    this.stage = stage;
    this.elements = undefined;
    this.next = "related";
    const isAtOnce = longest === 0 || next === "atOnce" || reducedMotion.matches;
    const pieces = isAtOnce ? [] : scheduleTransition(before, figure, longest, next === "related");
    const changing = pieces.filter((piece) => spansOf(piece).length > 0);
    // A redraw that changes nothing on the stage lets a transition go on.
    if (!isAtOnce && changing.length === 0) return undefined;
    for (const animation of this.animations.splice(0)) animation.cancel();
    this.duration = durationOf(changing);

    const going = changing.filter(({ fadeOut }) => fadeOut);
    const flights = new Map<string, Flight>();
    this.fadeOut(going);
    for (const piece of changing.filter(({ fadeOut }) => !fadeOut)) {
      if (piece.flight) flights.set(piece.sprite.key, piece.flight);
      this.fadeIn(piece);
    }
    for (const [key, flight] of flights) this.fly(this.element(key), flight);
    return flights;
  }

  /** The next figure has nothing to do with the last, so nothing flies into it. */
  forget(): void {
    if (this.next === "related") this.next = "unrelated";
  }

  /** The next figure is shown at once, as after a resize. */
  skip(): void {
    this.next = "atOnce";
  }

  /** Keeps an element out of sight until the squares that may be crossing it have landed. */
  revealLast(element: Element | null): void {
    if (this.duration === 0) return;
    const timing = { delay: this.duration * 0.8, duration: this.duration * 0.2 };
    const fade = element?.animate({ opacity: [0, 1] }, { ...timing, fill: "backwards" });
    if (fade) this.animations.push(fade);
  }

  get isDragging(): boolean {
    return this.dragged !== undefined;
  }

  /** Draws a sprite under a finger, as a copy in front of everything else. */
  drag(key: string, dx: number, dy: number): Pose | undefined {
    const sprite = this.last.get(key);
    const element = this.element(key);
    if (!sprite || !element) return undefined;
    if (!this.dragged) {
      const copy = element.ownerSVGElement?.appendChild(element.cloneNode(true) as SVGElement);
      for (const name of ["data-color", "data-key"]) copy?.removeAttribute(name);
      element.style.visibility = "hidden";
      this.dragged = { element, copy };
    }
    const pose = { x: sprite.x + dx, y: sprite.y + dy, scale: sprite.scale };
    this.dragged.copy?.setAttribute("transform", transform(pose));
    return pose;
  }

  /** The sprite flies on from where it was let go. */
  release(key: string, pose: Pose): void {
    this.dragged?.element.removeAttribute("style");
    this.dragged?.copy?.remove();
    this.dragged = undefined;
    const sprite = this.last.get(key);
    if (sprite) this.last.set(key, { ...sprite, ...pose, holder: HAND, exit: undefined });
  }

  /** Sends a sprite to the mouth of a bin and back. */
  bounce(key: string, mouth: PathEnd): void {
    const sprite = this.last.get(key);
    if (sprite)
      this.fly(this.element(key), { ...path(sprite, mouth), delay: 0, ...THERE_AND_BACK });
  }

  /** Once all has landed, a wave of hops runs through the bins. */
  celebrate(figure: Figure): void {
    for (const [at, { squares }] of figure.bins.entries()) {
      for (const sprite of squares) {
        const hop = pathThrough([sprite, { ...sprite, y: sprite.y - sprite.scale * UNIT * 0.35 }]);
        const delay = this.duration + at * CELEBRATION_STAGGER_MS;
        this.fly(this.element(sprite.key), { ...hop, ...THERE_AND_BACK, delay, fill: "none" });
      }
    }
  }

  private element(key: string): SVGElement | undefined {
    const all = (): SVGElement[] => [
      ...(this.stage?.querySelectorAll<SVGElement>("[data-key]") ?? []),
    ];
    this.elements ??= new Map(all().map((element) => [element.dataset.key, element]));
    return this.elements.get(key);
  }

  private fadeIn({ sprite, shapes, fadeIn }: Piece): void {
    const element = fadeIn && this.element(sprite.key);
    if (!element) return;
    const first = sprite.shapes.indexOf(shapes[0] as Shape);
    const own = [...element.children].slice(first, first + shapes.length);
    for (const one of shapes.length === sprite.shapes.length ? [element] : own) {
      this.animations.push(
        one.animate({ opacity: 0, offset: 0 }, { ...fadeIn, fill: "backwards" }),
      );
    }
  }

  /** Draws what is left of the figure before, which is invisible unless its fade is running. */
  private fadeOut(pieces: Piece[]): void {
    const layer = this.stage?.querySelector<SVGElement>("[data-fading]");
    if (!layer) return;
    const group = ({ sprite, shapes }: Piece) =>
      svg`<g opacity="0" transform=${transform(sprite)}>${shapes.map(shapeSvg)}</g>`;
    render(pieces.map(group), layer);
    const fades = pieces.map(({ fadeOut, flight }, at) => {
      const element = layer.children[at] as Element;
      if (flight) this.fly(element, flight);
      return element.animate({ opacity: [1, 0] }, { ...fadeOut, fill: "backwards" });
    });
    this.animations.push(...fades);
    // A cancelled fade rejects, and by then the layer belongs to the next transition.
    Promise.all(fades.map(({ finished }) => finished)).then(
      () => fades.length > 0 && render(nothing, layer),
      () => {},
    );
  }

  private fly(element: Element | undefined, flight: Flight & KeyframeAnimationOptions): void {
    if (!element || reducedMotion.matches) return;
    const { waypoints, ...timing } = flight;
    const frames = waypoints.map((pose) => ({
      offset: pose.offset,
      transform: transform(pose, "px"),
    }));
    this.animations.push(element.animate(frames, { easing: EASING, fill: "backwards", ...timing }));
  }
}
