// The built-in lessons, and the parts that the first no longer has but that released links still name.
import type { Input } from "../../problem/problem.js";
import { BUILT_IN_LESSON, TOUR_LESSON } from "../../words/built-in-lesson.js";
import { type Lesson, parseLesson } from "./parse.js";

export const BUILT_IN = parseLesson(BUILT_IN_LESSON);
export const TOUR = parseLesson(TOUR_LESSON);

/** A link names such a lesson by a part's `id`, and need not hold its text. */
export function isBuiltIn(lesson: Lesson | undefined): boolean {
  return lesson === BUILT_IN || lesson === TOUR;
}

/** Links may give a part by its number, so a new part is numbered last wherever it stands. */
const NUMBERED = [
  "start",
  "surplus",
  "spares",
  "cuts",
  "condense",
  "p-bin",
  "countdown",
  "runs-out",
  "summary",
  "greedy",
  "short-bin",
  "odd-map",
];

/** The number by which a link knows each part. */
export function partNumbers(lesson: Lesson): number[] {
  return lesson.parts.map(
    ({ id = "" }, at) => 1 + (lesson === BUILT_IN ? NUMBERED.indexOf(id) : at),
  );
}

/** Each opens as an ordinary problem. */
export const RETIRED_PARTS = new Map<string, Input>([
  ["one-bin", { text: "WWWWBBBYY", capacity: "none" }],
  ["split", { text: "WWWWBBBYY", capacity: "3" }],
  ["odd", { text: "WWWWWWWWBBYGBYG", capacity: "5" }],
]);

/** The names of those parts' own questions and remarks. A link to one opens its step. */
export const RETIRED_BEATS = ["ask", "filled", "row", "answer", "close"];
