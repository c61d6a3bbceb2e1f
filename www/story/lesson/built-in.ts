// The built-in lesson, and the parts that it no longer has but that released links still name.
import type { Input } from "../../problem/problem.js";
import { BUILT_IN_LESSON } from "../../words/built-in-lesson.js";
import { parseLesson } from "./parse.js";

export const BUILT_IN = parseLesson(BUILT_IN_LESSON);

/** Each opens as an ordinary problem. */
export const RETIRED_PARTS = new Map<string, Input>([
  ["one-bin", { text: "WWWWBBBYY", capacity: "none" }],
  ["split", { text: "WWWWBBBYY", capacity: "3" }],
  ["odd", { text: "WWWWWWWWBBYGBYG", capacity: "5" }],
]);

/** The names of those parts' own questions and remarks. A link to one opens its step. */
export const RETIRED_BEATS = ["ask", "filled", "row", "answer", "close"];
