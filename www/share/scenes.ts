// A story as a list of figures and times, for the two animated formats.

import { clamp } from "../math.js";
import { type Figure, sprites } from "../picture/draw/shapes.js";
import { slideOf } from "../picture/figures/figure-spec.js";
import { type Flight, planFlights } from "../picture/flight-plan.js";
import type { Pose } from "../picture/layout/geometry.js";
import { poseAt } from "../picture/layout/path.js";
import type { Problem } from "../problem/problem.js";
import type { Beat } from "../story/beat.js";
import { areNear, beatDuration, flightTime } from "../story/pace.js";
import { slideFigure } from "./slide.js";

export interface Scene {
  figure: Figure;
  /** How long it lasts. */
  ms: number;
  /** The flights into it, by their sprites' keys. */
  flights: Map<string, Flight>;
}

export function scenesOf(problem: Problem, beats: Beat[]): Scene[] {
  let before: Figure | undefined;
  return beats.map((beat, at) => {
    const [figure, previous] = [slideFigure(problem, slideOf(beat)), beats[at - 1]];
    const ms = beatDuration(beat, previous);
    const isNear = previous !== undefined && areNear(previous, beat);
    const flights = planFlights(before && isNear ? sprites(before) : [], figure, flightTime(ms));
    before = figure;
    return { figure, ms, flights };
  });
}

/** Where a flight has got to, `ms` into its scene. */
export function poseAfter({ waypoints, delay, duration }: Flight, ms: number): Pose {
  return poseAt(waypoints, clamp((ms - delay) / duration, 0, 1));
}
