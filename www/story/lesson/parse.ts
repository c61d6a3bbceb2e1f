// Reads the text of a lesson: one instruction a line. `docs/lessons.md` describes the format.
import { type Input, LONGEST_SHOWN_TEXT } from "../../problem/problem.js";
import { clipped } from "../../problem/short-labels.js";
import { EXAMPLE_VALUES, KEYWORDS, LESSON_ERRORS } from "../../words/lesson.js";
import { type Beat, CHAPTERS, type Exercise, type Topic } from "../beat.js";

/** As many characters as the items in a link may have. */
export const LONGEST_LESSON = LONGEST_SHOWN_TEXT;
const MOST_PARTS = 40;
const LONGEST_CAPTION = 240;

/** Lines are counted from 1. */
export type Instruction = { line: number } & (
  | { kind: "tell" | "skip"; names: string[] }
  | { kind: "ask" | "say"; words: string }
  | { kind: "do"; exercise: Exercise }
);

export interface LessonPart {
  title: string;
  id?: string;
  input: Input;
  instructions: Instruction[];
  /** Where it starts, and where it gives its own items and capacity, if it does. */
  lines: { part: number; items?: number; capacity?: number };
}

export interface Lesson {
  text: string;
  parts: LessonPart[];
}

/** A mistake in a lesson's text. */
export class LessonError extends Error {
  constructor(
    readonly line: number,
    cause: string,
  ) {
    super(LESSON_ERRORS.onLine(line, cause));
  }
}

const JOINING_WORDS = ["and", "then"];
/** The names that `tell` and `skip` offer first, each with the topics that it stands for. */
export const TOLD: Record<string, readonly Topic[]> = {
  ...Object.fromEntries(
    Object.entries(CHAPTERS).filter(([name]) => !["row", "cut"].includes(name)),
  ),
  fill: [...CHAPTERS.fill, ...CHAPTERS.row, ...CHAPTERS.cut],
  run: [],
};
const TOPICS_BY_NAME = new Map<string, readonly Topic[]>([
  ...Object.values(TOLD).flatMap((topics) => topics.map((topic) => [topic, [topic]] as const)),
  ...Object.entries(TOLD),
  ["merges", ["first-merge", "later-merges"]],
]);

/** Whether a file is a lesson, and not a list of items. */
export function isLesson(text: string): boolean {
  const first = text.slice(0, LONGEST_LESSON).match(/^[^\S\r\n]*[^#\s].*/m)?.[0] ?? "";
  return /^\s*part\s*\d*\s*[:：]/i.test(first) && /^\s*items\s*[:：]/im.test(text);
}

/** It does not solve the problems, which `readLesson` does. @throws the first LessonError */
export function parseLesson(text: string): Lesson {
  if (text.length > LONGEST_LESSON) {
    const line = text.slice(0, LONGEST_LESSON).split("\n").length;
    throw new LessonError(line, LESSON_ERRORS.tooLong(text.length, LONGEST_LESSON));
  }
  const parts: LessonPart[] = [];
  for (const [index, written] of text.split(/\r\n?|\n/).entries()) {
    const line = index + 1;
    const content = written.trim();
    if (content === "" || content.startsWith("#")) continue;
    const [word, value] = splitLine(content, line, parts.at(-1)?.instructions.at(-1));
    const part = parts.at(-1);
    if (word === "part") {
      if (parts.length === MOST_PARTS)
        throw new LessonError(line, LESSON_ERRORS.tooManyParts(MOST_PARTS));
      // A part keeps the problem of the one before, unless it gives its own.
      const input = { text: "", capacity: "", ...part?.input };
      parts.push({ title: value, input, instructions: [], lines: { part: line } });
    } else if (!part) {
      throw new LessonError(line, LESSON_ERRORS.empty);
    } else if (value === "") {
      throw new LessonError(line, LESSON_ERRORS.nothingAfter(word, EXAMPLE_VALUES[word] ?? ""));
    } else if (word === "items" || word === "capacity") {
      if (part.lines[word]) throw new LessonError(line, LESSON_ERRORS.secondProblem(word));
      part.lines[word] = line;
      part.input[word === "items" ? "text" : word] = value;
    } else if (word === "id") {
      const isFree = parts.every(({ id }) => id !== value);
      if (!isFree || !/^\p{L}[\p{L}\p{N}-]*$/u.test(value))
        throw new LessonError(line, LESSON_ERRORS.badId);
      part.id = value;
    } else {
      part.instructions.push(instructionOf(word, value, line));
    }
  }
  const [first] = parts;
  if (!first) throw new LessonError(1, LESSON_ERRORS.empty);
  if (!first.lines.items) throw new LessonError(first.lines.part, LESSON_ERRORS.noItems);
  if (!first.lines.capacity) throw new LessonError(first.lines.part, LESSON_ERRORS.noCapacity);
  return { text, parts };
}

type Keyword = keyof typeof KEYWORDS;

function splitLine(
  content: string,
  line: number,
  last: Instruction | undefined,
): [Keyword, string] {
  // The page numbers the parts itself.
  const plain = content.replace(/^part\s*\d+\s*(?=[:：]|$)[:：]?/i, "part:");
  const [, start = "", colon, value = ""] = /^([^\s:：]*)\s*([:：])?\s*(.*)$/s.exec(plain) ?? [];
  const word = start.toLowerCase();
  if (!colon && last && "words" in last && last.line === line - 1 && !/^(ask|say)$/.test(word))
    throw new LessonError(line, LESSON_ERRORS.wrapped(last.kind));
  if (!Object.hasOwn(KEYWORDS, word)) {
    throw new LessonError(line, LESSON_ERRORS.noInstruction(clipped(start || content)));
  }
  if (!colon) throw new LessonError(line, LESSON_ERRORS.noColon(word));
  return [word as Keyword, value];
}

function instructionOf(kind: Instruction["kind"], value: string, line: number): Instruction {
  if (kind === "ask" || kind === "say") {
    const { length } = [...value];
    if (length > LONGEST_CAPTION)
      throw new LessonError(line, LESSON_ERRORS.tooManyWords(length, LONGEST_CAPTION));
    return { kind, line, words: value };
  }
  const lowered = value.toLowerCase();
  if (kind === "do") {
    if (lowered === "pack" || lowered === "predict") return { kind, line, exercise: lowered };
    throw new LessonError(line, LESSON_ERRORS.noExercise(clipped(value)));
  }
  const names = (lowered.match(/[^\s,;.，、&+]+/g) ?? []).filter(
    (name) => !JOINING_WORDS.includes(name),
  );
  const unknown = names.length === 0 ? value : names.find((name) => !TOPICS_BY_NAME.has(name));
  if (unknown)
    throw new LessonError(line, LESSON_ERRORS.noSuchName(clipped(unknown), Object.keys(TOLD)));
  return { kind, line, names };
}

/** All that a lesson can tell of a problem. */
export interface Tellable<Some> {
  explained: Some[];
  run: Some[];
}

/** Those of the beats that a name in `tell` or `skip` stands for. */
export function beatsNamed<Some extends Pick<Beat, "topic">>(
  name: string,
  { explained, run }: Tellable<Some>,
): Some[] {
  if (name === "run") return run;
  return (TOPICS_BY_NAME.get(name) ?? []).flatMap((wanted) =>
    explained.filter(({ topic }) => topic === wanted),
  );
}
