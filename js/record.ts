import { type PhaseSpan, Recording, type Square, type Step } from "../pkg/colored_bins.js";
import { type Options, toArguments } from "./options.js";

/** Where every item is once a step is done, by label. */
export interface Frame {
  /** The items not yet placed, in input order. */
  tray: string[];
  /** The row that Split is forming or cutting. */
  row: string[];
  /** Bottom to top. A bin that Condense empties stays, empty, until the last step. */
  bins: string[][];
}

export interface Run {
  /** The labels that a step's `color` indexes. */
  readonly colors: string[];
  readonly stepCount: number;
  readonly phases: PhaseSpan[];
  /** What happens at a step, from 0 to `stepCount - 1`. Fast at any size. */
  step(index: number): Step;
  /** Every item's place after that step. Takes time in proportion to the items. */
  frame(index: number): Frame;
}

/**
 * Callers never free a run, and the garbage collector cannot see wasm memory. So only the runs
 * used last stay recorded; an older one is recorded again when it is next asked.
 */
const recordings = new Map<object, Recording>();
const MOST_RECORDINGS = 4;

function recordingFor(key: object, make: () => Recording): Recording {
  const recording = recordings.get(key) ?? make();
  recordings.delete(key);
  recordings.set(key, recording);
  for (const [oldKey, old] of [...recordings].slice(0, -MOST_RECORDINGS)) {
    recordings.delete(oldKey);
    old.free();
  }
  return recording;
}

/** Runs the same solver as `pack`, and keeps every step. It takes and throws what `pack` does. */
export function record(text: string, options: Options = {}): Run {
  const settings = toArguments(options);
  const recording = (): Recording => recordingFor(settings, () => new Recording(text, ...settings));
  const { labels, itemCount, stepCount, phases } = recording().summary();
  const label = (square: Square): string => labels[square.color] ?? "";

  function moment(index: number) {
    if (!Number.isInteger(index) || index < 0 || index >= stepCount) {
      throw new RangeError(`The step must be from 0 to ${stepCount - 1}, not ${index}.`);
    }
    return recording().moment(index);
  }

  function frame(index: number): Frame {
    const { step, binCount, opened } = moment(index);
    const { bins, row, piles } = recording().contents(index, {
      places: [...Array(step.line === "done" ? binCount : opened).keys()],
      slots: itemCount,
      fromSlot: undefined,
      rowSlots: itemCount,
      rowFrom: 0,
      pileDepth: itemCount,
      mostPiles: labels.length,
    });
    const tray = piles.flatMap((pile) => pile.squares).sort((a, b) => a.item - b.item);
    return {
      tray: tray.map(label),
      row: row.map(label),
      bins: bins.map((bin) => bin.squares.map(label)),
    };
  }

  return { colors: labels, stepCount, phases, step: (index) => moment(index).step, frame };
}
