// A story as a list of transitions and times, for the two animated formats.
import { type Figure, sprites } from "../picture/draw/shapes.js";
import { slideOf } from "../picture/figures/figure-spec.js";
import { type Piece, scheduleTransition } from "../picture/transition.js";
import type { Problem } from "../problem/problem.js";
import type { Beat } from "../story/beat.js";
import { beatDuration, flightTime } from "../story/pace.js";
import { slideFigure } from "./slide.js";

export interface Scene {
  figure: Figure;
  /** The transition into it. */
  pieces: Piece[];
  /** How long it lasts. */
  ms: number;
}

export function scenesOf(problem: Problem, beats: Beat[]): Scene[] {
  const figures = beats.map((beat) => slideFigure(problem, slideOf(beat)));
  return figures.map((figure, at) => {
    const ms = beatDuration(beats[at] as Beat, beats[at - 1]);
    const before = sprites(figures[at - 1] ?? figure);
    return { figure, ms, pieces: scheduleTransition(before, figure, flightTime(ms)) };
  });
}
