// How one picture turns into the next. Whoever changes the picture says so with one of these values.
import { type Figure, type Sprite, sprites } from "../draw/shapes.js";
import type { RunSpec } from "../figures/figure-spec.js";
import { matchedByPlace } from "./match-by-place.js";
import {
  directTransition,
  FADE_MS,
  type Route,
  routedTransition,
  type Transition,
} from "./transition.js";

/** How the figures on a route are drawn. */
export interface Drawing {
  draw(spec: RunSpec): Figure;
  hasTags?: boolean | undefined;
}

/** Adds a movement that changes nothing, such as a hop of joy. */
export type Effect = (transition: Transition, figure: Figure) => Transition;

/** Each `ms` is the longest that it may take. */
export type Change =
  | { kind: "cut" }
  /** The two pictures have little in common. */
  | { kind: "fade" }
  /** Each thing goes straight to its new place. */
  | { kind: "glide"; ms: number; effect?: Effect | undefined }
  /** The problem has been changed a little, so squares are known by their place and color. */
  | { kind: "byPlace"; ms: number }
  /** Squares fly as the solver moved them. */
  | { kind: "route"; startAt: number; route(drawing: Drawing): Route };

export const CUT: Change = { kind: "cut" };
export const FADE: Change = { kind: "fade" };

/** @param held a square of `before`, where a hand has let it go */
export function transitionFor(
  change: Change,
  before: Figure,
  after: Figure,
  drawing: Drawing,
  held?: Sprite,
): Transition {
  const origin = sprites(before).map((sprite) => (sprite.key === held?.key ? held : sprite));
  switch (change.kind) {
    case "cut":
      return directTransition(origin, after, 1, false);
    case "fade":
      return directTransition(origin, after, 2 * FADE_MS, false);
    case "byPlace":
      return directTransition(matchedByPlace(before, after), after, change.ms);
    case "glide": {
      const transition = directTransition(origin, after, change.ms);
      return change.effect?.(transition, after) ?? transition;
    }
    case "route": {
      const route = change.route(drawing);
      return routedTransition(change.startAt > 0 ? sprites(route.start) : origin, after, route);
    }
  }
}
