// A story as a list of transitions and times, for the two animated formats.
import { sum } from "../math.js";
import { transitionFor } from "../picture/animation/change.js";
import { durationOf, hurried, type Transition } from "../picture/animation/transition.js";
import type { Figure } from "../picture/draw/shapes.js";
import { type FigureSpec, slideOf } from "../picture/figures/figure-spec.js";
import type { Problem } from "../problem/problem.js";
import type { Beat } from "../story/beat.js";
import { beatSlide, headingOf } from "../story/heading.js";
import { passageBetween } from "../story/passage.js";
import { passingSpec } from "../story/route.js";
import type { Sentence } from "../words/sentence.js";
import { SLIDE_STAGE, slideFigure } from "./slide.js";

/** A story whose captions need no reading is a loop for a slide, and is sped up to this. */
const LONGEST_LOOP_MS = 24_000;
/** A sweep shows one in this many of the page's pictures. */
const SWEEP_THINNING = 15;

export interface Scene {
  caption: Sentence;
  figure: Figure;
  /** Into the figure. */
  transition: Transition;
  /** How long it lasts. */
  ms: number;
}

/** It plays the story as the page does. */
export function scenesOf(problem: Problem, beats: Beat[]): Scene[] {
  const scenes: Scene[] = [];
  const played = beats.filter(({ isPassed }) => !isPassed);
  for (const [at, beat] of played.entries()) {
    const from = played[at - 1] ?? beat;
    const { caption, meanwhile = caption } = beat;
    const onTheWay = (spec: FigureSpec) => {
      const heading = headingOf(problem, beat, "step" in spec ? spec.step : beat.step);
      return slideFigure(problem, slideOf(heading, spec, meanwhile));
    };
    const figure =
      beat.rest === 0 ? onTheWay(beat.spec) : slideFigure(problem, beatSlide(problem, beat));
    const { change, steps, ms } = passageBetween(problem, from, beat, SLIDE_STAGE);
    const stills = steps
      .filter((_, at) => change.kind !== "route" && at % SWEEP_THINNING === 0)
      .map(({ reached }) => onTheWay(passingSpec(problem, reached)));
    for (const next of [...stills, figure]) {
      const transition = transitionFor(change, scenes.at(-1)?.figure ?? figure, next, {
        draw: onTheWay,
      });
      scenes.push({ caption, figure: next, ms: ms / (stills.length + 1), transition });
    }
  }
  const needsReading = beats.some(({ rest }) => rest === undefined);
  const share = needsReading ? 1 : Math.min(1, LONGEST_LOOP_MS / sum(scenes.map(({ ms }) => ms)));
  return scenes.map(({ transition, ms, ...scene }) => ({
    ...scene,
    transition: hurried(transition, Math.min(durationOf(transition), ms) * share),
    ms: ms * share,
  }));
}
