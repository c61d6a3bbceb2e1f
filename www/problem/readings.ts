// The other ways that a text could be understood.
import { type Column, otherReading, type Reading } from "../../pkg/colored_bins.js";
import { type Input, LONGEST_SHOWN_TEXT, type Problem } from "./problem.js";

export interface Choices {
  reading?: Reading | undefined;
  /** The columns of a table that could give the color. */
  columns: Column[];
}

/** @param shown the problem on the stage, which is the input's unless there is a `refusal` */
export function choicesFor({ text, readAs }: Input, shown: Problem, refusal: unknown): Choices {
  const { columns = [] } = (refusal ?? shown) as { columns?: Column[] };
  // Reading a long text a second way would double the wait.
  const isShort = text.length <= LONGEST_SHOWN_TEXT;
  return { columns, reading: isShort ? otherReading(text, readAs) : undefined };
}
