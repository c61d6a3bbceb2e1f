// The names in a lesson's parts, all of whose colors its link holds.
import { type Input, isSameInput, withSolved } from "../problem/problem.js";
import type { Lesson } from "../story/lesson/parse.js";

/** Those of the last lesson, so that typing in the editor does not solve every part again. */
let known: { input: Input; labels: string[] }[] = [];

export function labelsOfParts(lesson: Lesson | undefined): string[][] {
  known = (lesson?.parts ?? []).map(
    ({ input }) =>
      known.find((other) => isSameInput(other.input, input)) ??
      withSolved(input, ({ labels }) => ({ input, labels })),
  );
  return known.map(({ labels }) => labels);
}
