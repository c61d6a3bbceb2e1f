// A square under a finger. It is drawn as a copy, in front of everything else.
import type { Animator } from "../picture/animation/animator.js";
import { transform } from "../picture/draw/svg.js";

export interface DraggedSquare {
  /** In px, from its own place. */
  moveBy(dx: number, dy: number): void;
  /** It flies on from where it was let go. */
  release(): void;
}

export function pickUp(animator: Animator, key: string): DraggedSquare | undefined {
  const [sprite, element] = [animator.sprite(key), animator.elements().get(key)];
  if (!sprite || !element) return undefined;
  const copy = element.cloneNode(true) as SVGElement;
  for (const name of ["data-color", "data-key"]) copy.removeAttribute(name);
  copy.removeAttribute("style");
  element.ownerSVGElement?.append(copy);
  element.style.visibility = "hidden";
  let pose = { x: sprite.x, y: sprite.y, scale: sprite.scale };
  return {
    moveBy(dx, dy) {
      pose = { ...pose, x: sprite.x + dx, y: sprite.y + dy };
      copy.setAttribute("transform", transform(pose));
    },
    release() {
      element.removeAttribute("style");
      copy.remove();
      animator.letGo(sprite, pose);
    },
  };
}
