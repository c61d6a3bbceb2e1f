// Glides sprites from where the last figure had them. The SVG already shows the new figure, so
// cancelling a flight at any moment leaves nothing stale.

import { type Figure, type Sprite, sprites } from "./draw/shapes.js";
import { transform } from "./draw/svg.js";
import { planFlights } from "./flight-plan.js";
import type { Point, Pose } from "./layout/geometry.js";
import { hasMoved, path, UNIT, type Waypoint } from "./layout/path.js";

const EASING = "cubic-bezier(0.4, 0, 0.25, 1)";
const THERE_AND_BACK = { duration: 280, iterations: 2, direction: "alternate" } as const;
const CELEBRATION_STAGGER_MS = 90;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

export class Flights {
  private last = new Map<string, Sprite>();
  private elements: Map<string | undefined, SVGElement> | undefined;
  private readonly flying = new Map<SVGElement, { to: Sprite; animation: Animation }>();
  private dragged: { element: SVGElement; copy: SVGElement | undefined } | undefined;
  private isUnrelated = true;
  private stage: Element | undefined;

  /** Call once `stage` shows `figure`. All lands within `longest` ms, so 0 lands it at once. */
  animateTo(stage: Element, figure: Figure, longest: number): void {
    const before = [...this.last.values()];
    const landsAtOnce = longest === 0 || this.isUnrelated;
    this.last = new Map(sprites(figure).map((sprite) => [sprite.key, sprite]));
    [this.stage, this.elements, this.isUnrelated] = [stage, undefined, false];
    for (const [element, { to, animation }] of this.flying) {
      // An element may have been reused for another sprite.
      const now = element.isConnected ? this.last.get(element.dataset.key ?? "") : undefined;
      if (landsAtOnce || now?.key !== to.key || hasMoved(now, to)) {
        animation.cancel();
        this.flying.delete(element);
      }
    }
    if (landsAtOnce) return;
    for (const [key, { waypoints, ...timing }] of planFlights(before, figure, longest)) {
      this.fly(key, waypoints, timing);
    }
  }

  /** The next figure has nothing to do with the last, so nothing flies into it. */
  forget(): void {
    this.isUnrelated = true;
  }

  get isDragging(): boolean {
    return this.dragged !== undefined;
  }

  /** Draws a sprite under a finger, as a copy in front of everything else. */
  drag(key: string, dx: number, dy: number): Pose | undefined {
    const [sprite, element] = [this.last.get(key), this.element(key)];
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
    this.last.set(key, { key, shapes: [], ...pose });
  }

  /** Sends a sprite to the mouth of a bin and back. */
  bounce(key: string, [x, y]: Point): void {
    const sprite = this.last.get(key);
    if (!sprite) return;
    const end = { x, y, scale: sprite.scale, mouth: [x, y] as Point, holder: "" };
    this.fly(key, path(sprite, end).waypoints, THERE_AND_BACK);
  }

  /** A wave of hops runs through the bins. */
  celebrate(figure: Figure): void {
    for (const [at, { squares }] of figure.bins.entries()) {
      for (const sprite of squares) {
        const top = { ...sprite, y: sprite.y - sprite.scale * UNIT * 0.35 };
        const timing = { ...THERE_AND_BACK, delay: 400 + at * CELEBRATION_STAGGER_MS };
        const element = this.element(sprite.key);
        if (!element || this.flying.get(element)?.animation.playState === "running") continue;
        this.fly(sprite.key, path(sprite, top).waypoints, timing);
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

  private fly(key: string, waypoints: Waypoint[], timing: KeyframeAnimationOptions): void {
    const [element, to] = [this.element(key), this.last.get(key)];
    if (!element || !to || reducedMotion.matches) return;
    this.flying.get(element)?.animation.cancel();
    const frames = waypoints.map((pose) => ({
      offset: pose.offset,
      transform: transform(pose, "px"),
    }));
    const animation = element.animate(frames, { easing: EASING, fill: "backwards", ...timing });
    this.flying.set(element, { to, animation });
  }
}
