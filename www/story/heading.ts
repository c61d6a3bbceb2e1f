// What stands above a beat's picture, and above each picture on the way to it.
import { type Heading, type Slide, slideOf } from "../picture/figures/figure-spec.js";
import { type Problem, spanOf } from "../problem/problem.js";
import { caseOf, countdown, HEADINGS } from "../words/headings.js";
import { type Sentence, say } from "../words/sentence.js";
import type { Beat } from "./beat.js";
import { hasLoweredD } from "./run-highlights.js";

/** Only Run names the case, and only once the solver has chosen it. */
export function caseDetail(problem: Problem, { isRun }: Pick<Beat, "isRun">, step: number) {
  const isChosen = step >= (spanOf(problem, "count")?.last ?? Number.POSITIVE_INFINITY);
  return isRun && isChosen ? caseOf(problem) : undefined;
}

function headingOfStep(problem: Problem, beat: Beat, step: number): Heading {
  const moment = problem.recording.moment(step);
  if (beat.countsDown)
    return countdown(problem, moment.opened - Number(!hasLoweredD(problem, moment)));
  return { title: HEADINGS.count(problem, moment), detail: caseDetail(problem, beat, step) };
}

/** @param step the one that the picture has reached, while squares are still on their way */
export function headingOf(problem: Problem, beat: Beat, step = beat.step): Heading {
  const heading = (step === beat.step && beat.heading) || headingOfStep(problem, beat, step);
  // The rest could answer the question.
  return beat.asks ? { title: heading.title } : heading;
}

export function beatSlide(problem: Problem, beat: Beat): Slide {
  return slideOf(headingOf(problem, beat), beat.spec, beat.caption);
}

/** For a screen reader: the caption, and what only the heading says, which is the question or the case. */
export function withHeading(problem: Problem, beat: Beat): Sentence {
  const { title, detail } = headingOf(problem, beat);
  if (beat.topic === "question" && !beat.show) return say`${beat.caption} ${title}`;
  return beat.topic === "case" && detail ? say`${beat.caption} ${detail}.` : beat.caption;
}
