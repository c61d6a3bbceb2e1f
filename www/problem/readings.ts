// The other ways that a text could be understood.
import { otherReading, type Preview, previewTable, type Reading } from "../../pkg/colored_bins.js";
import { type Input, LONGEST_SHOWN_TEXT, type Problem, SETTINGS, solve } from "./problem.js";

export interface Choices {
  reading?: Reading | undefined;
  /** The top of the text, if it is a table or could be one. */
  table?: Preview | undefined;
}

/** A table that was in doubt, and is now read as a list, can still be given a column. */
function tableOf(input: Input): Preview | undefined {
  const table = previewTable(input.text, input);
  if (table || !input.readAs) return table;
  const guessed = previewTable(input.text, {});
  return guessed?.colorColumn ? undefined : guessed;
}

/** @param problem the input's own, unless it was refused */
export function choicesFor(input: Input, problem: Problem | undefined): Choices {
  const { text, readAs } = input;
  // Reading a long text a second way would double the wait.
  const isShort = text.length <= LONGEST_SHOWN_TEXT;
  const mayBeTable = isShort || !problem || problem.colorColumn || problem.notes.length > 0;
  return {
    reading: isShort ? otherReading(text, readAs) : undefined,
    table: mayBeTable ? tableOf(input) : undefined,
  };
}

/**
 * How version 0.1.0 read a text that is now refused as doubtful, where that could have been right:
 * a tally under an unknown header, or a list wrapped into even rows. Links made then still open.
 */
function asReleased(input: Input, refusal: unknown): Input | undefined {
  if (SETTINGS.some((setting) => input[setting] !== undefined)) return undefined;
  const { reading } = choicesFor(input, undefined);
  const { columns = [] } = refusal as { columns?: unknown[] };
  const wasGuessed = reading === "counts" || (reading === "names" && columns.length > 0);
  return wasGuessed ? { ...input, readAs: reading } : undefined;
}

/** Like `solve`, for the input of a link. */
export function solveLinked(input: Input): Problem {
  try {
    return solve(input);
  } catch (refusal) {
    const released = asReleased(input, refusal);
    if (!released) throw refusal;
    return solve(released);
  }
}
