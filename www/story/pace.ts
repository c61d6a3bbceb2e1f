// How long things take at 1×: each step on the way to a beat, and then the beat itself.
import type { Step } from "../../pkg/colored_bins.js";
import { range } from "../math.js";
import { endOf, lastEnd, type Span } from "../picture/animation/timing.js";
import { FADE_MS } from "../picture/animation/transition.js";
import { SOMETIMES_WHOLE } from "../picture/figures/bin-room.js";
import { type Problem, spanOf } from "../problem/problem.js";
import { plain, wordsOf } from "../words/sentence.js";
import type { Beat } from "./beat.js";

/** A little over a quarter of a second, so that a late frame takes nothing from the reader. */
const WORD_MS = 254;
const SHORTEST_MS = 1200;
/** A beat of the explanation stays at least this long after its last square has landed. */
const LANDED_MS = 400;
/** In Run, for a change in which no square travels. The first item then lands within 2 s. */
const CHANGE_MS = 820;
const LONGEST_DIRECT_MS = 3600;

/** A landing and a later departure each repaint the stage, so this keeps them a few frames apart. */
const FLIGHT_MS = 660;
/** `each` is from one setting out to the next. It is less where they could not `all` go in time. */
const ITEMS = { each: 290, all: 22_000 };
const CUTS = { each: 1000, all: 12_000, flight: 950 };
/** Each merge in a row takes `quickening` of the one before, until it is down to `each`. */
const MERGES = { first: 2200, quickening: 0.8, each: 1000, all: 12_000 };
/** The share of a merge's time that each of its steps takes. */
const MERGE_SHARES = { receiver: 0.2, move: 0.4 };
/** The lone items go almost together: one lands just as the fourth after it sets out. */
const LONE_SHARE = 0.57;
/** Going back only undoes, so it is quicker. */
const BACK_SHARE = 0.6;

/** In a large problem, more steps than this are not flown, but swept through in some pictures. */
export const MOST_STEPS_IN_A_WINDOW = 12;
const SWEEP = { ms: 5000, pictures: 150 };

/** A step on the way from one beat to another. Its span is the flight of its squares. */
export interface TimedStep extends Span {
  /** The step that is done, or undone. */
  step: Step;
  /** The number of the step that the picture has reached once they have landed. */
  reached: number;
}

export function isLarge({ itemCount }: Problem): boolean {
  return itemCount > SOMETIMES_WHOLE;
}

/** Undefined unless squares move between the two, within one layout and each at most once. */
export function stepsBetween(problem: Problem, from: Beat, to: Beat): TimedStep[] | undefined {
  const [low, high] = [Math.min(from.step, to.step), Math.max(from.step, to.step)];
  const isInRun = ({ spec, step }: Beat): boolean => spec.kind === "run" && step < problem.lastStep;
  const secondMoves = spanOf(problem, "cut") ?? spanOf(problem, "condense");
  const movesTwice = secondMoves && low < secondMoves.first - 1 && high >= secondMoves.first;
  if (!isInRun(from) || !isInRun(to) || movesTwice) return undefined;

  const isBack = to.step < from.step;
  const isSwept = isLarge(problem) && high - low > MOST_STEPS_IN_A_WINDOW;
  const count = isSwept ? Math.min(high - low, SWEEP.pictures) : high - low;
  const steps = range(count, 1).map((at) => {
    const reached = from.step + Math.round(((to.step - from.step) * at) / count);
    return { step: problem.moment(reached + Number(isBack)).step, reached };
  });
  if (isSwept) {
    const duration = SWEEP.ms / count;
    return steps.map((one, at) => ({ ...one, delay: at * duration, duration }));
  }
  const timed = withTimes(problem, steps, isBack ? BACK_SHARE : 1);
  return timed.some(({ duration }) => duration > 0) ? timed : undefined;
}

function withTimes(problem: Problem, steps: Omit<TimedStep, keyof Span>[], share: number) {
  const timed: TimedStep[] = [];
  let [delay, merges] = [0, 0];
  for (const one of steps) {
    const { wait, flight } = paceOf(problem, one.step, merges);
    // They land in the solver's order, however their flights differ.
    const previous = timed.at(-1);
    const duration = Math.max(flight * share, previous ? endOf(previous) - delay : 0);
    timed.push({ ...one, delay, duration });
    delay += wait * share;
    merges += Number(one.step.line === "moveMax");
  }
  return timed;
}

/** How long a step's squares fly, and the next step waits, after so many `merges` in a row. */
function paceOf(problem: Problem, { action, line }: Step, merges: number) {
  const { itemCount, initialBins, finalBins } = problem;
  const apart = ({ each, all }: typeof ITEMS, count: number): number =>
    isLarge(problem) ? each : Math.min(each, all / count);
  const quickened = MERGES.first * MERGES.quickening ** merges;
  const merge = Math.max(quickened, apart(MERGES, initialBins - finalBins));
  switch (action.kind) {
    case "place": {
      const wait = apart(ITEMS, itemCount) * (line === "alone" ? LONE_SHARE : 1);
      return { wait, flight: FLIGHT_MS };
    }
    case "cut":
      return { wait: apart(CUTS, finalBins), flight: CUTS.flight };
    case "move": {
      const wait = merge * MERGE_SHARES.move;
      return { wait, flight: Math.max(FLIGHT_MS, wait) };
    }
    default:
      return { wait: action.kind === "receive" ? merge * MERGE_SHARES.receiver : 0, flight: 0 };
  }
}

/** From the press until the next beat, in Play. `steps` are those on the way to it. */
export function beatDuration(beat: Beat, steps: TimedStep[] | undefined): number {
  const moving = steps && lastEnd(steps) + 2 * FADE_MS;
  if (beat.rest !== undefined) return (moving ?? CHANGE_MS) + beat.rest;
  const words = plain(beat.caption);
  const reading = Math.max(words.split(" ").length, wordsOf(words).length) * WORD_MS;
  return Math.max(SHORTEST_MS, reading, (moving ?? 0) + LANDED_MS);
}

/** The longest that a change with no steps on the way may take, in a beat that stays this long. */
export function directTime(beatDuration: number): number {
  return Math.min(LONGEST_DIRECT_MS, beatDuration * 0.9);
}
