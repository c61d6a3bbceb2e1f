// The other ways that a text could be understood.
import { type Column, otherReading, type Reading } from "../../pkg/colored_bins.js";
import { type Input, LONGEST_SHOWN_TEXT, type Problem, solve } from "./problem.js";

export interface Choices {
  reading?: Reading | undefined;
  /** The columns of a table that could give the color. */
  columns: Column[];
}

/** @param outcome the input's problem, or its refusal */
export function choicesFor({ text, readAs }: Input, outcome: unknown): Choices {
  const { columns = [] } = outcome as { columns?: Column[] };
  // Reading a long text a second way would double the wait.
  const isShort = text.length <= LONGEST_SHOWN_TEXT;
  return { columns, reading: isShort ? otherReading(text, readAs) : undefined };
}

/**
 * How version 0.1.0 read a text that is now refused as doubtful, where that could have been right:
 * a tally under an unknown header, or a list wrapped into even rows. Links made then still open.
 */
function asReleased(input: Input, refusal: unknown): Input | undefined {
  if (input.readAs || input.column) return undefined;
  const { reading, columns } = choicesFor(input, refusal);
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
