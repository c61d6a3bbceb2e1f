// What stands above a beat's picture, and above each picture on the way to it.
import { type Heading, type Slide, slideOf } from "../picture/figures/figure-spec.js";
import type { Problem } from "../problem/problem.js";
import { type Sentence, say } from "../words/sentence.js";
import type { Beat } from "./beat.js";
import { EXPLAIN } from "./narrators.js";

/** @param step the one that the picture has reached, while squares are still on their way */
export function headingOf(problem: Problem, beat: Beat, step = beat.step): Heading {
  const own = step === beat.step && beat.heading;
  const heading = own || beat.narrator.heading(problem, problem.moment(step));
  if (!beat.asks) return heading;
  // The beat's own detail could answer the question.
  return { ...EXPLAIN.heading(problem, problem.moment(step)), title: heading.title };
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
