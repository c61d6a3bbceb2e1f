// The problems of a lesson: checking those in its text, and writing one as a new part.
import { isSameInput, messageOf, type Problem, solve, withSolved } from "../../problem/problem.js";
import { LESSON_EDITOR } from "../../words/lesson.js";
import { plain } from "../../words/sentence.js";
import { tooLarge } from "../../words/too-large.js";
import { type Lesson, LessonError, type LessonPart, parseLesson } from "./parse.js";

const exerciseOf = (part: LessonPart) => part.instructions.find(({ kind }) => kind === "do");

/**
 * Parses a lesson, and solves its problems to see that they can be read.
 * @param known a lesson that was read before, whose problems need no second check
 * @throws the first LessonError
 */
export function readLesson(text: string, known?: Lesson): Lesson {
  const lesson = parseLesson(text);
  for (const part of lesson.parts) {
    const isLike = (other: LessonPart): boolean =>
      isSameInput(other.input, part.input) && Boolean(exerciseOf(other) || !exerciseOf(part));
    if (!known?.parts.some(isLike)) check(part);
  }
  return lesson;
}

/** What can be read of a text with a few mistakes, if the lines that hold them are left out. */
export function readAroundMistakes(text: string, mostMistakes = 5): Lesson | undefined {
  try {
    return readLesson(text);
  } catch (error) {
    if (!(error instanceof LessonError)) throw error;
    const lines = text.split(/\r\n?|\n/).with(error.line - 1, "");
    return mostMistakes > 0 ? readAroundMistakes(lines.join("\n"), mostMistakes - 1) : undefined;
  }
}

function check(part: LessonPart): void {
  const { input, lines } = part;
  const attempt = (text: string, line = lines.part): Problem => {
    try {
      return solve({ ...input, text });
    } catch (error) {
      // The reader counts lines within the items, where there is only one.
      throw new LessonError(line, messageOf(error).replace(/^Line 1, column \d+: /, ""));
    }
  };
  // With no items, only the capacity can be at fault.
  attempt("", lines.capacity).recording.free();
  const problem = attempt(input.text, lines.items);
  const exercise = exerciseOf(part);
  const refusal =
    exercise && !problem.byHand && new LessonError(exercise.line, plain(tooLarge(problem)));
  problem.recording.free();
  if (refusal) throw refusal;
}

/** A part that tells this problem from its question to its proof. */
export function partText(problem: Problem): string {
  return [
    `part: ${LESSON_EDITOR.newPart}`,
    `items: ${itemsLine(problem)}`,
    `capacity: ${problem.capacity ?? "none"}`,
    `tell: question, fill, ${problem.branch === "condense" ? "condense, " : ""}result, proof`,
  ].join("\n");
}

/** The items as typed, if one short line with no settings says the same. Otherwise their counts. */
export function itemsLine({ input, labels, counts }: Problem): string {
  const counted = (quote: string): string =>
    labels.map((label, at) => `${counts[at]} ${quote}${label}${quote}`).join(", ");
  function readsTheSame(text: string): boolean {
    try {
      const read = withSolved({ text, capacity: "none" }, (other) => [other.labels, other.counts]);
      return JSON.stringify(read) === JSON.stringify([labels, counts]);
    } catch {
      return false;
    }
  }
  const typed = /^.{1,120}$/.test(input.text.trim()) ? [input.text.trim()] : [];
  const pairs = JSON.stringify(labels.map((label, at) => [label, counts[at]]));
  return (
    [...typed, counted(""), counted('"')].find(
      (text) => !/[\r\n]/.test(text) && readsTheSame(text),
    ) ?? pairs
  );
}
