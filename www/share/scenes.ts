// A story as a list of transitions and times, for the two animated formats.
import { sum } from "../math.js";
import {
  directTransition,
  durationOf,
  hurried,
  routedTransition,
  type Transition,
} from "../picture/animation/transition.js";
import { type Figure, sprites } from "../picture/draw/shapes.js";
import { type FigureSpec, slideOf } from "../picture/figures/figure-spec.js";
import type { Problem } from "../problem/problem.js";
import type { Beat } from "../story/beat.js";
import { beatSlide, headingOf } from "../story/heading.js";
import { beatDuration, directTime, stepsBetween } from "../story/pace.js";
import { canFly, passingSpec, routeTo } from "../story/route.js";
import type { Sentence } from "../words/sentence.js";
import { SLIDE_STAGE, slideFigure } from "./slide.js";

/** Run is a loop for a slide, so a longer one is sped up to this. */
const LONGEST_RUN_MS = 24_000;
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
    const steps = stepsBetween(problem, from, beat);
    const ms = beatDuration(beat, steps);
    const before = (): Figure => scenes.at(-1)?.figure ?? figure;
    if (steps && canFly(problem, SLIDE_STAGE, from.step, beat.step)) {
      const route = routeTo(problem, beat, from.step, steps, onTheWay);
      scenes.push({
        caption,
        figure,
        ms,
        transition: routedTransition(sprites(before()), figure, route),
      });
      continue;
    }
    const swept = (steps ?? []).filter((_, at) => at % SWEEP_THINNING === 0);
    const each = ms / (swept.length + 1);
    for (const next of [
      ...swept.map(({ reached }) => onTheWay(passingSpec(problem, reached))),
      figure,
    ]) {
      const transition = directTransition(sprites(before()), next, steps ? 1 : directTime(ms));
      scenes.push({ caption, figure: next, ms: each, transition });
    }
  }
  const isRun = beats.every((beat) => beat.isRun);
  const share = isRun ? Math.min(1, LONGEST_RUN_MS / sum(scenes.map(({ ms }) => ms))) : 1;
  return scenes.map(({ transition, ms, ...scene }) => ({
    ...scene,
    transition: hurried(transition, Math.min(durationOf(transition), ms) * share),
    ms: ms * share,
  }));
}
