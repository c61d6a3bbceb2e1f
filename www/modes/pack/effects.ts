// The two movements in Pack that change nothing: a refused square's, and a won packing's.
import type { Flights } from "../../picture/animation/flights.js";
import type { Figure } from "../../picture/draw/shapes.js";
import { type PathEnd, path, pathThrough, UNIT } from "../../picture/layout/path.js";

const THERE_AND_BACK = { duration: 320, iterations: 2, direction: "alternate" } as const;
const STAGGER_MS = 90;
/** In slots. */
const HOP_HEIGHT = 0.35;

/** Sends a sprite to the mouth of a bin and back. */
export function bounce(flights: Flights, key: string, mouth: PathEnd): void {
  const sprite = flights.sprite(key);
  if (sprite)
    flights.addFlight(key, { waypoints: path(sprite, mouth), delay: 0, ...THERE_AND_BACK });
}

/** Once all has landed, a wave of hops runs through the bins. */
export function celebrate(flights: Flights, { bins }: Figure): void {
  for (const [at, { squares }] of bins.entries()) {
    const delay = flights.duration + at * STAGGER_MS;
    for (const sprite of squares) {
      const top = { ...sprite, y: sprite.y - sprite.scale * UNIT * HOP_HEIGHT };
      const waypoints = pathThrough([sprite, top]);
      flights.addFlight(sprite.key, { waypoints, ...THERE_AND_BACK, delay, fill: "none" });
    }
  }
}
