// Run: the algorithm with nothing explained. Every step has one beat, which names its move.
import type { Moment, StepKind } from "../../pkg/colored_bins.js";
import { binarySearch } from "../math.js";
import { memo } from "../memo.js";
import type { Highlights } from "../picture/figures/run.js";
import { thumbnailOf } from "../picture/figures/thumbnail.js";
import { type Problem, spanOf } from "../problem/problem.js";
import { caseOf, HEADINGS } from "../words/headings.js";
import * as words from "../words/run.js";
import type { Beat } from "./beat.js";
import { RUN } from "./narrators.js";
import { isLarge } from "./pace.js";
import { runHighlights } from "./run-highlights.js";
import { runSpec, stepBeat, TOPICS } from "./step-beat.js";
import { lastLikeStep, nextPress } from "./steps.js";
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
  if (step === 0) return { ...stepBeat(problem, step), narrator: RUN, rest: RESTS.start ?? 0 };
  const moment = problem.moment(step);
  const { line, phase } = moment.step;
  const highlights = { ...runHighlights(problem, moment), ...justPlaced(problem, moment) };
  const beat = {
    step,
    topic: TOPICS[line],
    narrator: RUN,
    phase: words.phase(problem, moment),
    spec: { ...runSpec(step, highlights), isAlone: true },
    caption:
      (endsPress(problem, moment) && words.press(problem, moment)) || words.move(problem, moment),
    rest: RESTS[line] ?? 0,
  };
  const condenseFrom = spanOf(problem, "condense")?.first;
  if (condenseFrom === step + 1) {
    const caption = words.initialPacking(problem, moment);
    // The caption is spoken while the packing is held, since the next step can be too brief to hear.
    return { ...beat, caption, phase: caption, rest: INITIAL_PACKING_REST };
  }
  if (phase !== "done" || !condenseFrom || problem.finalBins === problem.initialBins) return beat;
  const title = HEADINGS.change(problem.initialBins, problem.finalBins);
  const before = thumbnailOf(problem, condenseFrom, words.RUN.before);
  return { ...beat, heading: { title, detail: caseOf(problem), before } };
}

function endsPress(problem: Problem, { step }: Moment): boolean {
  return nextPress(problem, step.index - 1) === step.index;
}

/** The bin that a press has just filled, or else the item that a step has just placed. */
function justPlaced(problem: Problem, moment: Moment): Highlights {
  const { action, line, index } = moment.step;
  if (action.kind !== "place" || spanOf(problem, "condense")?.first === index + 1) return {};
  if (!endsPress(problem, moment)) return { ring: ({ item }) => item === action.item };
  return line === "alone" || problem.initialBins === 1
    ? {}
    : { lit: ({ id }) => id === action.bin };
}

/** A beat for each press, after the question. Of a large problem, only the first few of each kind. */
export function runBeats(problem: Problem): Beat[] {
  const beats: Beat[] = [];
  const phaseAt = (step: number) => words.phase(problem, problem.moment(step));
  for (let step = 0; step < problem.lastStep && problem.itemCount > 0; ) {
    const end = lastLikeStep(problem, step + 1);
    const { phase } = problem.moment(end).step;
    const singly = isLarge(problem) || phase === "condense" ? PLAYED_SINGLY : 0;
    // The count goes by too quickly to be read, so Play already names what follows it.
    const meanwhile = phaseAt(phase === "count" ? end + 1 : end);
    for (let presses = 0; step < end; presses++) {
      const isSingle = presses < singly;
      const next = nextPress(problem, step);
      step = isLarge(problem) && !isSingle ? end : next;
      beats.push({
        ...runBeat(problem, step),
        ...(phase === "count" && { phase: meanwhile }),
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
  /** During Play, each redraw asks several times for the step that it has reached. */
  private readonly stepBeats = memo<Beat>(4);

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
    return this.stepBeats(step, () => runBeat(this.problem, step));
  }
}
