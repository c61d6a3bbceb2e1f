// How long a beat stays on the stage at 1×.
import { sum } from "../math.js";
import { plain, wordsOf } from "../words/sentence.js";
import type { Beat } from "./beat.js";

/** A little over a quarter of a second, so that a late frame takes nothing from the reader. */
const WORD_MS = 254;
const SHORTEST_MS = 1200;
/** For each further square that flies. */
const STEP_MS = 350;
const LONGEST_FLYING_MS = 3600;

/** A beat of more steps than this is played by sweeping through them. */
export const MOST_STEPS_FLOWN = 250;
const SWEEP_MS = 4500;

export function beatDuration(beat: Beat, before: Beat | undefined): number {
  const steps = beat.step - (before?.step ?? beat.step);
  const flying = Math.min(LONGEST_FLYING_MS, SHORTEST_MS + (steps - 1) * STEP_MS);
  const words = plain(beat.caption);
  const reading = Math.max(words.split(" ").length, wordsOf(words).length) * WORD_MS;
  return Math.max(SHORTEST_MS, reading, steps > MOST_STEPS_FLOWN ? SWEEP_MS : flying);
}

export function playingTime(beats: Beat[]): number {
  return sum(beats.map((beat, at) => beatDuration(beat, beats[at - 1])));
}

/** The longest that squares may take to land, in a beat that stays this long. */
export function flightTime(beatDuration: number): number {
  return Math.min(LONGEST_FLYING_MS, beatDuration * 0.85);
}
