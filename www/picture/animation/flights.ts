// Plays transitions on the stage. The SVG already shows the new figure, so cancelling one at any
// moment leaves nothing stale.
import { nothing, render } from "lit-html";
import { svg } from "../../ui/html.js";
import { type Figure, type Shape, type Sprite, sprites } from "../draw/shapes.js";
import { shapeSvg, transform } from "../draw/svg.js";
import type { Pose } from "../layout/geometry.js";
import { EASING } from "../layout/path.js";
import { matchedByPlace } from "./match-by-place.js";
import { HAND } from "./moves.js";
import { type Flight, IN_THE_AIR, momentsOf, opacityAt, type Piece, spansOf } from "./pieces.js";
import {
  directTransition,
  durationOf,
  type Route,
  routedTransition,
  type Transition,
} from "./transition.js";

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** How the stage gets to a figure. */
export interface Motion {
  /** Without a route, it is all over within this many ms, so 0 ends it at once. */
  longest: number;
  /** Called only if the figure is new. `travelled` is how many ms of it have been played already. */
  route?: (() => Route & { travelled: number }) | undefined;
  speed?: number;
}

export function prefersStills(): boolean {
  return reducedMotion.matches;
}

export class Flights {
  /** Of the last transition, in ms. */
  duration = 0;
  private figure: Figure | undefined;
  private last = new Map<string, Sprite>();
  private elements: Map<string | undefined, SVGElement> | undefined;
  private animations: Animation[] = [];
  /** Runs for the travel stage of a route, and animates nothing. */
  private clock: Animation | undefined;
  private speed = 1;
  private next: "related" | "byPlace" | "unrelated" | "atOnce" = "atOnce";
  private stage: Element | undefined;

  /** Call once `stage` shows `figure`. */
  animateTo(stage: Element, figure: Figure, { longest, route, speed = 1 }: Motion): void {
    const { next, last, figure: previous } = this;
    const isAtOnce = prefersStills() || (!route && (longest === 0 || next === "atOnce"));
    if (speed !== this.speed) for (const one of this.animations) one.playbackRate = speed;
    this.speed = speed;
    if (figure === this.figure && !isAtOnce) return;
    this.figure = figure;
    this.last = new Map(sprites(figure).map((sprite) => [sprite.key, sprite]));
    this.stage = stage;
    this.elements = undefined;
    this.next = "related";
    if (isAtOnce) return void this.play(undefined);
    const before =
      next === "byPlace" && previous ? matchedByPlace(previous, figure) : [...last.values()];
    if (route) this.playRoute(before, figure, route());
    else {
      const transition = directTransition(before, figure, longest, next !== "unrelated");
      // A redraw that changes nothing on the stage lets a transition go on.
      if (durationOf(transition) > 0) this.play(transition);
    }
  }

  /** How many ms of its route's travel the stage has played, unless it has no route. */
  get travelled(): number | undefined {
    const { currentTime, effect } = this.clock ?? {};
    return effect ? Number(currentTime) - Number(effect.getTiming().delay) : undefined;
  }

  /** The next figure has nothing to do with the last, so nothing flies into it. */
  forget(): void {
    if (this.next === "related") this.next = "unrelated";
  }

  /** The next figure is of a problem that has been changed a little. */
  matchByPlace(): void {
    if (this.next !== "atOnce") this.next = "byPlace";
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
    if (fade) this.keep(fade);
  }

  /** Where a sprite of the last figure is. */
  sprite(key: string): Sprite | undefined {
    return this.last.get(key);
  }

  /** The sprite has been moved by hand, so its next flight starts from there. */
  startFrom(key: string, pose: Pose): void {
    const sprite = this.last.get(key);
    if (sprite) this.last.set(key, { ...sprite, ...pose, holder: HAND, exit: undefined });
  }

  /** Adds a flight to the transition that is playing. */
  addFlight(key: string, flight: Flight & KeyframeAnimationOptions): void {
    this.fly(this.element(key), flight);
  }

  element(key: string): SVGElement | undefined {
    const all = (): SVGElement[] => [
      ...(this.stage?.querySelectorAll<SVGElement>("[data-key]") ?? []),
    ];
    this.elements ??= new Map(all().map((element) => [element.dataset.key, element]));
    return this.elements.get(key);
  }

  private playRoute(before: Sprite[], figure: Figure, route: Route & { travelled: number }): void {
    const { travelled } = route;
    // It goes on from where it was, as after a pause or a resize.
    const origin = travelled > 0 ? sprites(route.start) : before;
    const transition = routedTransition(origin, figure, route);
    const { travel } = transition.stages;
    this.play(transition);
    this.clock = this.stage?.animate(null, travel);
    if (this.clock) this.keep(this.clock);
    if (travelled > 0)
      for (const one of this.animations) one.currentTime = travel.delay + travelled;
  }

  private play(transition: Transition | undefined): void {
    for (const animation of this.animations.splice(0)) animation.cancel();
    const pieces = transition?.pieces.filter((piece) => spansOf(piece).length > 0) ?? [];
    this.duration = transition ? durationOf(transition) : 0;
    this.clock = undefined;

    const passing = pieces.filter(({ fadeOut }) => fadeOut);
    const isInTheAir = ({ depth }: Piece): boolean => depth === IN_THE_AIR;
    this.showBriefly("[data-flying]", passing.filter(isInTheAir));
    this.showBriefly(
      "[data-fading]",
      passing.filter((piece) => !isInTheAir(piece)),
    );
    const flights = new Map<string, Flight>();
    for (const piece of pieces.filter(({ fadeOut }) => !fadeOut)) {
      if (piece.flight) flights.set(piece.sprite.key, piece.flight);
      this.fadeIn(piece);
    }
    for (const [key, flight] of flights) this.addFlight(key, flight);
  }

  private keep(animation: Animation): void {
    animation.playbackRate = this.speed;
    this.animations.push(animation);
  }

  private fadeIn({ sprite, shapes, fadeIn }: Piece): void {
    const element = fadeIn && this.element(sprite.key);
    if (!element) return;
    const first = sprite.shapes.indexOf(shapes[0] as Shape);
    const own = [...element.children].slice(first, first + shapes.length);
    for (const one of shapes.length === sprite.shapes.length ? [element] : own) {
      this.keep(one.animate({ opacity: 0, offset: 0 }, { ...fadeIn, fill: "backwards" }));
    }
  }

  /** Draws pieces that are no part of the figure. Each is hidden unless its animation shows it. */
  private showBriefly(selector: string, pieces: Piece[]): void {
    const layer = this.stage?.querySelector<SVGElement>(selector);
    if (!layer) return;
    const group = ({ sprite, shapes }: Piece) =>
      svg`<g visibility="hidden" transform=${transform(sprite)}>${shapes.map(shapeSvg)}</g>`;
    render(pieces.map(group), layer);
    const fades = pieces.map((piece, at) => {
      const element = layer.children[at] as Element;
      const moments = momentsOf([piece.fadeIn ?? { delay: 0, duration: 0 }, piece.fadeOut]);
      const [delay = 0] = moments;
      const duration = (moments.at(-1) ?? 0) - delay;
      const frames = moments.map((ms) => ({
        offset: (ms - delay) / duration,
        opacity: opacityAt(piece, ms),
        visibility: "visible",
      }));
      if (piece.flight) this.fly(element, piece.flight);
      return element.animate(frames, { delay, duration });
    });
    for (const fade of fades) this.keep(fade);
    // A cancelled fade rejects, and by then the layer belongs to the next transition.
    Promise.all(fades.map(({ finished }) => finished)).then(
      () => fades.length > 0 && render(nothing, layer),
      () => {},
    );
  }

  private fly(element: Element | undefined, flight: Flight & KeyframeAnimationOptions): void {
    if (!element || prefersStills()) return;
    const { waypoints, ...timing } = flight;
    const frames = waypoints.map((pose) => ({
      offset: pose.offset,
      transform: transform(pose, "px"),
    }));
    this.keep(element.animate(frames, { easing: EASING, fill: "backwards", ...timing }));
  }
}
