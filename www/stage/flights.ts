// Glides sprites from where the last figure had them. The SVG already shows the new figure, so
// cancelling a flight at any moment leaves nothing stale.
import { hasMoved, path, type Waypoint } from "../figure/path.js";
import { type Figure, type Pose, type Sprite, sprites } from "../figure/shapes.js";
import { UNIT } from "../figure/square.js";
import { transform } from "../figure/svg.js";

const EASING = "cubic-bezier(0.4, 0, 0.25, 1)";
const BOUNCE_MS = 560;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

export class Flights {
  private last = new Map<string, Sprite>();
  private readonly flying = new Map<SVGElement, { key: string; animation: Animation }>();
  private dragged: { element: SVGElement; copy: SVGElement | undefined } | undefined;
  private size = "";
  private stage: Element | undefined;

  /** Call once `stage` shows `figure`. A `duration` of 0 lands everything at once. */
  follow(stage: Element, figure: Figure, duration: number): void {
    const [before, size] = [this.last, `${figure.width} ${figure.height}`];
    const isResized = size !== this.size;
    this.last = new Map(sprites(figure).map((sprite) => [sprite.key, sprite]));
    [this.stage, this.size] = [stage, size];
    const landsAtOnce = duration === 0 || isResized;
    for (const [element, { key, animation }] of this.flying) {
      // An element may have been reused for another sprite.
      if (landsAtOnce || !element.isConnected || element.dataset.key !== key) {
        animation.cancel();
        this.flying.delete(element);
      }
    }
    if (landsAtOnce) return;
    for (const sprite of this.last.values()) {
      const from = before.get(sprite.key);
      if (from && hasMoved(from, sprite)) this.fly(sprite.key, path(from, sprite), { duration });
    }
  }

  /** The next figure has nothing to do with the last, so nothing flies into it. */
  forget(): void {
    this.size = "";
  }

  /** Draws a sprite under a finger, as a copy in front of everything else. */
  drag(key: string, dx: number, dy: number): Pose | undefined {
    const [sprite, element] = [this.last.get(key), this.element(key)];
    if (!sprite || !element) return undefined;
    if (!this.dragged) {
      const copy = element.ownerSVGElement?.appendChild(element.cloneNode(true) as SVGElement);
      copy?.removeAttribute("data-color");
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
  bounce(key: string, [x, y]: [center: number, rim: number]): void {
    const sprite = this.last.get(key);
    if (!sprite) return;
    const side = sprite.scale * UNIT;
    const mouth = { x: x - side / 2, y: y - side * 0.7, scale: sprite.scale, clearAt: y - side };
    const timing = { duration: BOUNCE_MS / 2, iterations: 2, direction: "alternate" } as const;
    this.fly(key, path(sprite, mouth), timing);
  }

  private element(key: string): SVGElement | null | undefined {
    return this.stage?.querySelector<SVGElement>(`[data-key="${CSS.escape(key)}"]`);
  }

  private fly(key: string, waypoints: Waypoint[], timing: KeyframeAnimationOptions): void {
    const element = this.element(key);
    if (!element || reducedMotion.matches) return;
    this.flying.get(element)?.animation.cancel();
    const frames = waypoints.map((pose) => ({
      offset: pose.offset,
      transform: transform(pose, "px"),
    }));
    const animation = element.animate(frames, { easing: EASING, ...timing });
    this.flying.set(element, { key, animation });
  }
}
