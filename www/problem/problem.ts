// One input, solved. Everything on the page is drawn from this and a step number.
import {
  type Action,
  type Board,
  type Moment,
  type Phase,
  type PhaseSpan,
  type Reading,
  Recording,
  type Step,
  type Summary,
  type Understood,
} from "../../pkg/colored_bins.js";
import { memo } from "../memo.js";
import { type Swatch, swatchesFor } from "./swatches.js";

/** A problem as typed. */
export interface Input {
  text: string;
  /** Digits, or `none`. */
  capacity: string;
  readAs?: Reading | undefined;
  /** For a table: the header, or the number from 1, of the column that gives the color. */
  column?: string | undefined;
  /** For a table: the text between a row's cells. */
  delimiter?: string | undefined;
  /** For a table: whether the first row is a header. */
  header?: boolean | undefined;
}

/** How to read the text. Whichever setting is undefined is guessed. */
export const SETTINGS = ["readAs", "column", "delimiter", "header"] as const;

export interface Problem extends Summary, Understood {
  input: Input;
  /** Lives in wasm memory: whoever solves a problem frees this. */
  recording: Recording;
  /** L, or infinity. */
  limit: number;
  lastStep: number;
  swatches: Swatch[];
  /** The state after a step. */
  moment(step: number): Moment;
  /** The name of an item's row, where the input has such names. */
  nameOf(item: number): string | undefined;
}

/** A longer text would make the field lag and the link too long to send. */
export const LONGEST_SHOWN_TEXT = 20_000;

/** One redraw asks for the same few steps many times. */
const MOST_MOMENTS = 512;

/** @throws the parser's refusal */
export function solve(input: Input): Problem {
  const recording = new Recording(input.text, input.capacity, input);
  const summary = recording.summary();
  const moments = memo<Moment>(MOST_MOMENTS);
  return {
    ...summary,
    ...recording.understood(),
    input,
    recording,
    limit: Number(summary.capacity ?? Number.POSITIVE_INFINITY),
    lastStep: summary.stepCount - 1,
    swatches: swatchesFor(summary.labels),
    moment: (step) => moments(step, () => recording.moment(step)),
    nameOf: (item) => recording.itemName(item),
  };
}

/** Solves a problem only for as long as `use` needs it. */
export function withSolved<Result>(input: Input, use: (problem: Problem) => Result): Result {
  const problem = solve(input);
  try {
    return use(problem);
  } finally {
    problem.recording.free();
  }
}

export function spanOf(problem: Problem, wanted: Phase): PhaseSpan | undefined {
  return problem.phases.find(({ phase }) => phase === wanted);
}

/** How many bins stand at a step: an emptied one keeps its place until the closing step. */
export function placeCount(problem: Problem, step: Step): number {
  return step.line === "done" ? problem.finalBins : problem.initialBins;
}

/** At either move of a merge, both of them: the paper calls their items x and y. */
export function mergedAt({ moment }: Problem, { index, line }: Step) {
  if (line !== "moveSeparator" && line !== "moveMax") return {};
  const first = line === "moveMax" ? index - 1 : index;
  const moveAt = (step: number) => moment(step).step.action as Extract<Action, { kind: "move" }>;
  return { x: moveAt(first), y: moveAt(first + 1) };
}

/** The final bins, without those that Condense emptied. */
export function resultOf({ recording, lastStep }: Problem): Board {
  return { bins: recording.boardAt(lastStep).bins.filter((bin) => bin.length > 0) };
}

export function isSameInput(a: Input, b: Input): boolean {
  const isSameReading = SETTINGS.every((setting) => a[setting] === b[setting]);
  return a.text === b.text && a.capacity === b.capacity && isSameReading;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
