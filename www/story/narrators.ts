// What Run and Explain each show at a step that has no beat of its own, as on the way to one.
import type { Moment } from "../../pkg/colored_bins.js";
import type { Heading } from "../picture/figures/figure-spec.js";
import type { Highlights } from "../picture/figures/run.js";
import type { Problem } from "../problem/problem.js";
import { caseOf, countdown, HEADINGS } from "../words/headings.js";
import { countingDown } from "./highlights.js";
import { hasLoweredD, runHighlights } from "./run-highlights.js";

/** Each beat has its own, since a lesson can mix the beats of Run with those of Explain. */
export interface Narrator {
  heading(problem: Problem, moment: Moment): Heading;
  marks(problem: Problem, moment: Moment): Highlights;
  /** The code leaves out what has not been explained yet. */
  revealsCodeGradually: boolean;
}

export const RUN: Narrator = {
  heading(problem, moment) {
    const { phase, line } = moment.step;
    const isChosen = phase !== "count" || line === "branch";
    return {
      title: HEADINGS.count(problem, moment),
      detail: isChosen ? caseOf(problem) : undefined,
    };
  },
  marks: runHighlights,
  revealsCodeGradually: false,
};

export const EXPLAIN: Narrator = {
  heading: (problem, moment) => ({
    title: HEADINGS.count(problem, moment),
    detail: moment.opened === 0 ? HEADINGS.capacity(problem) : undefined,
  }),
  marks: (problem, moment) => (moment.condense ? runHighlights(problem, moment) : {}),
  revealsCodeGradually: true,
};

/** Explain, once it has said why each odd bin lowers D. */
export const COUNTDOWN: Narrator = {
  ...EXPLAIN,
  heading: (problem, moment) =>
    countdown(problem, moment.opened - Number(!hasLoweredD(problem, moment))),
  marks: (problem, moment) => (hasLoweredD(problem, moment) ? countingDown(problem, moment) : {}),
};
