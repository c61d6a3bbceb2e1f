// Run: the algorithm with nothing explained. Every step has one beat, which names its move.
import type { Moment, StepKind } from "../../pkg/colored_bins.js";
import { binarySearch } from "../math.js";
import { thumbnailOf } from "../picture/figures/thumbnail.js";
import { type Problem, spanOf } from "../problem/problem.js";
import { caseOf, HEADINGS } from "../words/headings.js";
import * as words from "../words/run.js";
import type { Beat } from "./beat.js";
import { isLarge } from "./pace.js";
import { runHighlights } from "./run-highlights.js";
import { isAlternating, lastStepWhile, runSpec, stepBeat, TOPICS } from "./step-beat.js";
import { Story } from "./story.js";

/** In ms: how long Play holds the picture after such a step. */
const RESTS: Partial<Record<StepKind, number>> = {
  start: 800,
  balanced: 600,
  classify: 1200,
  moveMax: 250,
  stop: 400,
  done: 2500,
};
const INITIAL_PACKING_REST = 1400;
/** Play takes this many merges slowly, and as many bins and cuts where the rest cannot be drawn. */
const PLAYED_SINGLY = 2;

function runBeat(problem: Problem, step: number): Beat {
  if (step === 0) return { ...stepBeat(problem, step), isRun: true, rest: RESTS.start ?? 0 };
  const moment = problem.recording.moment(step);
  const { line, phase } = moment.step;
  const beat = {
    step,
    topic: TOPICS[line],
    isRun: true,
    spec: runSpec(step, runHighlights(problem, moment)),
    caption:
      (endsPress(problem, moment) && words.press(problem, moment)) || words.move(problem, moment),
    rest: RESTS[line] ?? 0,
  };
  const condenseFrom = spanOf(problem, "condense")?.first;
  if (condenseFrom === step + 1) {
    const caption = words.initialPacking(problem, moment);
    return { ...beat, caption, rest: INITIAL_PACKING_REST };
  }
  if (phase !== "done" || !condenseFrom || problem.finalBins === problem.initialBins) return beat;
  const title = HEADINGS.change(problem.initialBins, problem.finalBins);
  const before = thumbnailOf(problem, condenseFrom, words.RUN.before);
  return { ...beat, heading: { title, detail: caseOf(problem), before } };
}

function endsPress(problem: Problem, { step }: Moment): boolean {
  return nextPress(problem, step.index - 1) === step.index;
}

/** The last of the like steps from `first` on: all the alternating bins, say, or all the merges. */
export function lastLikeStep(problem: Problem, first: number): number {
  const moment = problem.recording.moment(first);
  const { line, phase, action } = moment.step;
  if (isAlternating(moment)) return lastStepWhile(problem, first, isAlternating);
  if (line === "balanced" || line === "classify" || line === "stop") return first;
  const last = spanOf(problem, phase)?.last ?? first;
  return action.kind === "receive" || action.kind === "move" ? last - 1 : last;
}

/** Where PageDown leads from a step: to the end of a bin, a cut or a merge. */
export function nextPress(problem: Problem, step: number): number {
  const first = step + 1;
  const moment = problem.recording.moment(first);
  if (isAlternating(moment)) {
    const isSameBin = (at: Moment): boolean => isAlternating(at) && at.opened === moment.opened;
    return lastStepWhile(problem, first, isSameBin);
  }
  const toGo: Partial<Record<StepKind, number>> = {
    cut: 0,
    receiver: 2,
    moveSeparator: 1,
    moveMax: 0,
  };
  const steps = toGo[moment.step.line];
  return steps === undefined ? lastLikeStep(problem, first) : first + steps;
}

/** A beat for each press, after the question. Of a large problem, only the first few of each kind. */
export function runBeats(problem: Problem): Beat[] {
  const beats: Beat[] = [];
  const phaseAt = (step: number) => words.phase(problem, problem.recording.moment(step));
  for (let step = 0; step < problem.lastStep && problem.itemCount > 0; ) {
    const end = lastLikeStep(problem, step + 1);
    const { phase } = problem.recording.moment(end).step;
    const singly = isLarge(problem) || phase === "condense" ? PLAYED_SINGLY : 0;
    // The count goes by too quickly to be read, so Play already names what follows it.
    const meanwhile = phaseAt(phase === "count" ? end + 1 : end);
    for (let presses = 0; step < end; presses++) {
      const isSingle = presses < singly;
      const next = nextPress(problem, step);
      step = isLarge(problem) && !isSingle ? end : next;
      beats.push({
        ...runBeat(problem, step),
        ...(step > next && { caption: meanwhile }),
        isPassed: !isSingle && step < end,
        meanwhile: isSingle && phase === "condense" ? undefined : meanwhile,
      });
    }
  }
  return beats;
}

/** Its presses are worked out as they come, since a million items have too many to list. */
export class RunStory extends Story {
  constructor(problem: Problem) {
    super(problem, [runBeat(problem, 0), ...runBeats(problem)]);
  }

  /** Only the views beside the result have names. */
  override named(step: number, name: string): Beat | undefined {
    if (step < this.last.step) return undefined;
    return name === "explore" ? { ...this.last, show: name } : super.named(step, name);
  }

  override next({ step }: Beat): Beat | undefined {
    return step < this.last.step ? this.at(nextPress(this.problem, step)) : undefined;
  }

  override previous({ step }: Beat): Beat | undefined {
    const leadsHere = (from: number): boolean => nextPress(this.problem, from) >= step;
    return step > 0 ? this.at(binarySearch(0, step - 1, leadsHere)) : undefined;
  }

  protected override beatOfStep(step: number): Beat {
    return runBeat(this.problem, step);
  }
}
