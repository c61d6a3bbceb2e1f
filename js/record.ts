import { type PhaseSpan, Recording, type Square, type Step } from "../pkg/colored_bins.js";
import {
  type AnyOptions,
  capacityArgument,
  type Options,
  textArguments,
  type ValueOptions,
} from "./options.js";
import { type Numbered, numbered, type Values } from "./values.js";

/** Where every item is once a step is done: its label, or the value that was given. */
export interface Frame<Value = string> {
  /** The items not yet placed, in input order. */
  tray: Value[];
  /** The row that Split is forming or cutting. */
  row: Value[];
  /** Bottom to top. A bin that Condense empties stays, empty, until the last step. */
  bins: Value[][];
}

export interface Run<Value = string, Color = Value> {
  /** The colors that a step's `color` indexes. */
  readonly colors: Color[];
  readonly stepCount: number;
  readonly phases: PhaseSpan[];
  /** What happens at a step, from 0 to `stepCount - 1`. Fast at any size. */
  step(index: number): Step;
  /** Every item's place after that step. Takes time in proportion to the items. */
  frame(index: number): Frame<Value>;
}

/**
 * Callers never free a run, and the garbage collector cannot see wasm memory. So only the runs
 * used last stay recorded; an older one is recorded again when it is next asked.
 */
const recordings = new Map<object, Recording>();
const MOST_RECORDINGS = 4;

function recordingFor(make: () => Recording): Recording {
  const recording = recordings.get(make) ?? make();
  recordings.delete(make);
  recordings.set(make, recording);
  for (const [oldKey, old] of [...recordings].slice(0, -MOST_RECORDINGS)) {
    recordings.delete(oldKey);
    old.free();
  }
  return recording;
}

/** Runs the same solver as `pack`, and keeps every step. It takes and throws what `pack` does. */
export function record<Value, Color = Value>(
  values: Values<Value>,
  options?: ValueOptions<Value, Color>,
): Run<Value, Color>;
/** Runs the same solver as `pack`, and keeps every step. It takes and throws what `pack` does. */
export function record(text: string, options?: Options): Run;
export function record(input: string | Values<unknown>, options: AnyOptions = {}): Run<unknown> {
  if (typeof input === "string") {
    const settings = textArguments(options);
    return runOf(() => new Recording(input, ...settings));
  }
  const capacity = capacityArgument(options);
  const given = numbered(input, options);
  return runOf(() => Recording.ofColors(given.numbers, capacity), given);
}

function runOf(make: () => Recording, given?: Numbered): Run<unknown> {
  const recording = (): Recording => recordingFor(make);
  const { labels, itemCount, stepCount, phases } = recording().summary();
  // With these, values end in the very bins that `pack` gives them.
  const positions = given && recording().positions();
  const positionOf = (item: number): number => positions?.[item] ?? item;
  const shown = ({ item, color }: Square): unknown =>
    given ? given.values[positionOf(item)] : labels[color];

  function moment(index: number) {
    if (!Number.isInteger(index) || index < 0 || index >= stepCount) {
      throw new RangeError(`The step must be from 0 to ${stepCount - 1}, not ${index}.`);
    }
    return recording().moment(index);
  }

  function stepAt(index: number): Step {
    const { step } = moment(index);
    if ("item" in step.action) step.action.item = positionOf(step.action.item);
    return step;
  }

  function frame(index: number): Frame<unknown> {
    const { step, binCount, opened } = moment(index);
    const { bins, row, piles } = recording().contents(index, {
      places: [...Array(step.line === "done" ? binCount : opened).keys()],
      slots: itemCount,
      fromSlot: 0,
      rowSlots: itemCount,
      rowFrom: 0,
      pileDepth: itemCount,
      mostPiles: labels.length,
    });
    const tray = piles
      .flatMap((pile) => pile.squares)
      .sort((a, b) => positionOf(a.item) - positionOf(b.item));
    return {
      tray: tray.map(shown),
      row: row.map(shown),
      bins: bins.map((bin) => bin.squares.map(shown)),
    };
  }

  return { colors: [...(given?.colors ?? labels)], stepCount, phases, step: stepAt, frame };
}
