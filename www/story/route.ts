// The way from one beat to another, step by step, so that the count and the labels keep time.
import type { Step, StepKind } from "../../pkg/colored_bins.js";
import type { Drawing } from "../picture/animation/change.js";
import { endOf } from "../picture/animation/timing.js";
import type { Route } from "../picture/animation/transition.js";
import type { Figure } from "../picture/draw/shapes.js";
import { itemKey } from "../picture/draw/square.js";
import { SOMETIMES_WHOLE } from "../picture/figures/bin-room.js";
import type { FigureSpec } from "../picture/figures/figure-spec.js";
import type { Highlights } from "../picture/figures/run.js";
import { NO_PORTION } from "../picture/figures/viewport.js";
import type { Problem } from "../problem/problem.js";
import { LABELS } from "../words/labels.js";
import type { Beat } from "./beat.js";
import { MOST_STEPS_IN_A_WINDOW, type TimedStep } from "./pace.js";
import { hasLoweredD, runHighlights } from "./run-highlights.js";
import { runSpec } from "./step-beat.js";
import { STEPS_OF_A_MERGE } from "./steps.js";

const TAGS: Partial<Record<StepKind, string>> = { moveSeparator: LABELS.x, moveMax: LABELS.y };

/** The picture of a step that is swept through. */
export function passingSpec(problem: Problem, step: number): FigureSpec {
  const moment = problem.moment(step);
  const { inView } = runHighlights(problem, moment);
  return runSpec(step, inView ? { inView } : {});
}

function keysOf({ recording }: Problem, { action, index }: Step): string[] {
  if (action.kind !== "cut") return "item" in action ? [itemKey(action.item)] : [];
  const slots = Math.min(action.size, SOMETIMES_WHOLE);
  const { bins } = recording.contents(index, {
    ...NO_PORTION,
    places: [action.bin],
    slots,
    fromSlot: 0,
  });
  return bins.flatMap(({ squares }) => squares.map(({ item }) => itemKey(item)));
}

/** @param first the step that the picture shows before any of `steps` */
export function routeTo(
  problem: Problem,
  { spec, narrator }: Beat,
  first: number,
  steps: TimedStep[],
  { draw, hasTags }: Drawing,
): Route {
  const isFew = steps.length <= MOST_STEPS_IN_A_WINDOW;
  const showsArrows = steps.length <= STEPS_OF_A_MERGE && first < (steps[0]?.reached ?? 0);
  const last = steps.at(-1)?.reached ?? first;
  // A window stands still on the way, at the bins that it ends on.
  const lastBin = problem.moment(last).opened - 1;
  const goal = (spec.kind === "run" && spec.highlights) || {};
  const { inView = [Math.max(0, lastBin)], hidesCount = false } = goal;

  function marksAt(step: number): Highlights {
    const moment = problem.moment(step);
    return moment.condense && !showsArrows ? {} : narrator.marks(problem, moment);
  }
  let marks = marksAt(first);
  const figureAt = (step: number, isBackdrop = false): Figure =>
    draw({ ...runSpec(step, { ...marks, inView, hidesCount }), isBackdrop });
  const start = figureAt(first);
  const legs = steps.map((timed, at) => {
    const { step, reached, delay, duration } = timed;
    const next = steps[at + 1];
    const isCondensing = step.phase === "condense";
    const changesMarks = isCondensing || !next || hasLoweredD(problem, problem.moment(reached));
    if (changesMarks) marks = marksAt(reached);
    const isOvertaken = next !== undefined && endOf(next) - endOf(timed) < 1;
    // In a window, every step changes the count of a pile.
    const changes = changesMarks || isFew;
    const figure = changes && !isOvertaken ? figureAt(reached, true) : undefined;
    return {
      keys: keysOf(problem, step),
      tag: hasTags ? TAGS[step.line] : undefined,
      delay,
      duration,
      figure,
    };
  });
  return { start, legs };
}
