// When and how each sprite travels from one figure to the next, on the stage and in exported animations alike.

import { type Figure, type Sprite, sprites } from "./draw/shapes.js";
import { hasMoved, path, straightPath, type Waypoint } from "./layout/path.js";

/** Times are in ms. */
export interface Flight {
  waypoints: Waypoint[];
  delay: number;
  duration: number;
}

const TAKE_OFF_MS = 260;
/** For a flight as long as the stage's diagonal. */
const CROSSING_MS = 950;
const MOST_APART_MS = 300;
const LONGEST_QUEUE_MS = 1100;
/** More would only blur, and cost frames. */
const MOST_FLIGHTS = 450;
/** Where more squares than this go from bin to bin, they all glide straight there at once. */
const MOST_HOPS = 6;

/**
 * Squares that change their holder go one after another and arrive in order; the rest glide at once.
 * @param longest all has landed by then
 */
export function planFlights(before: Sprite[], after: Figure, longest: number): Map<string, Flight> {
  const origins = new Map(before.map((sprite, at) => [sprite.key, { sprite, at }]));
  const hops = sprites(after).filter(({ key, mouth, holder }) => {
    const from = origins.get(key)?.sprite;
    return mouth && from?.mouth && from.holder !== holder;
  });
  const isReshuffle = hops.length > MOST_HOPS;
  const moves = sprites(after).flatMap((to, at) => {
    const origin = origins.get(to.key) ?? origins.get(to.source ?? "");
    if (!origin || !hasMoved(origin.sprite, to)) return [];
    const queues = origin.sprite.holder !== to.holder && !isReshuffle;
    // Going back to the tray, the last to leave it is the first to return.
    const turn = to.holder === "tray" ? -origin.at : at;
    return { key: to.key, queues, turn, ...(queues ? path : straightPath)(origin.sprite, to) };
  });
  if (moves.length > MOST_FLIGHTS) return new Map();

  const queued = moves.filter(({ queues }) => queues).length;
  const apart = Math.min(MOST_APART_MS, LONGEST_QUEUE_MS / queued);
  let [leaves, lands] = [-apart, 0];
  const flights = moves
    .sort((a, b) => a.turn - b.turn)
    .map(({ key, queues, waypoints, length }) => {
      const duration = TAKE_OFF_MS + (CROSSING_MS * length) / Math.hypot(after.width, after.height);
      if (!queues) return { key, waypoints, delay: 0, duration };
      leaves = Math.max(leaves + apart, lands + apart / 2 - duration);
      lands = leaves + duration;
      return { key, waypoints, delay: leaves, duration };
    });
  const speedUp = Math.min(1, longest / landingTime(flights));
  return new Map(
    flights.map(({ key, waypoints, delay, duration }) => [
      key,
      { waypoints, delay: delay * speedUp, duration: duration * speedUp },
    ]),
  );
}

export function landingTime(flights: Iterable<Flight>): number {
  return Math.max(0, ...Array.from(flights, ({ delay, duration }) => delay + duration));
}
