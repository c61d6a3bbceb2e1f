// A beat is what a teacher would say at one press: a step, what the figure shows, and a sentence.
import { type FigureSpec, type Heading, withHighlights } from "../picture/figures/figure-spec.js";
import type { Highlights } from "../picture/figures/run.js";
import type { Sentence } from "../words/sentence.js";
import type { Narrator } from "./narrators.js";
import type { Visit } from "./visit.js";

/** The chapters of a story in order, each with its topics. A lesson may `tell` either by name. */
export const CHAPTERS = {
  question: ["question"],
  count: ["max-color", "separator", "surplus", "least-bins", "case"],
  fill: ["first-bin", "parity", "later-bins", "lone", "balanced"],
  row: ["spares", "pairs"],
  cut: ["cuts"],
  condense: ["idea", "kinds", "first-merge", "later-merges", "stop"],
  result: ["result"],
  proof: ["attempt", "short-bin", "optimal"],
  work: ["work"],
  map: ["shapes", "regions"],
  // These are no part of the explanation, and come only where a lesson tells them.
  greedy: ["first-fit", "most-frequent"],
  compare: ["compare"],
} as const;

export type Chapter = keyof typeof CHAPTERS;

/** What a beat is about. The views beside the result, shown only when asked for, are `extra`. */
export type Topic = (typeof CHAPTERS)[Chapter][number] | "extra";

const CHAPTER_OF = new Map(
  Object.entries(CHAPTERS).flatMap(([name, topics]) => topics.map((topic) => [topic, name])),
) as Map<Topic, Chapter>;

export function chapterOf({ topic }: Beat): Chapter {
  return CHAPTER_OF.get(topic) ?? "result";
}

export type Exercise = "pack" | "predict";

export interface Beat {
  step: number;
  /** Its name in a link. At most one beat of a step has none. */
  show?: string | undefined;
  topic: Topic;
  spec: FigureSpec;
  caption: Sentence;
  narrator: Narrator;
  /** Without this, the narrator gives the heading. */
  heading?: Heading | undefined;
  /** The line of the listing that it is about, if that is not the last of its step. */
  codeLine?: Visit;
  /** It shows what a loop is about to do, so that loop's line is lit and not the step's. */
  looksAhead?: boolean;
  /** Play goes through it without stopping, on its way to a later beat. */
  isPassed?: boolean;
  /** How many ms Play holds it once all has landed. Without this, it stays until it can be read. */
  rest?: number;
  /** The caption while Play passes through the many steps that lead here. */
  meanwhile?: Sentence | undefined;
  /** What a screen reader hears during Play, if the captions change too quickly for it. */
  phase?: Sentence | undefined;
  /** It is a question for the class, so play waits here. */
  asks?: boolean;
  /** In a lesson: the exercise that opens here. */
  exercise?: Exercise;
  /** In a lesson: the line of its text that this comes from. */
  line?: number;
}

/** The same beat, with its picture pointing at more. */
export function highlighted(beat: Beat, highlights: Highlights): Beat {
  return { ...beat, spec: withHighlights(beat.spec, highlights) };
}

/** How many of `count` like things get a beat each. If not all, the rest share one. */
export function countShownSingly(count: number, most: number): number {
  return count <= most + 1 ? count : most;
}
