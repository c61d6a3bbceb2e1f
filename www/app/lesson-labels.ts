// The names in a lesson's parts, all of whose colors its link holds.
import { type Input, isSameInput, solve } from "../problem/problem.js";
import type { Lesson } from "../story/lesson/parse.js";

/** Those of the last lesson, so that typing in the editor does not solve every part again. */
let known: { input: Input; labels: string[] }[] = [];

function read(input: Input): (typeof known)[number] {
  const { labels, recording } = solve(input);
  recording.free();
  return { input, labels };
}

export function labelsOfParts(lesson: Lesson | undefined): string[][] {
  known = (lesson?.parts ?? []).map(
    ({ input }) => known.find((other) => isSameInput(other.input, input)) ?? read(input),
  );
  return known.map(({ labels }) => labels);
}
