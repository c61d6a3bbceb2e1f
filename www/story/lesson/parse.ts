// Reads the text of a lesson: one instruction a line. `docs/lessons.md` describes the format.
import { type Input, LONGEST_SHOWN_TEXT } from "../../problem/problem.js";
import { clipped } from "../../problem/short-labels.js";
import { EXAMPLE_VALUES, INSTRUCTIONS, SLIPS } from "../../words/lesson.js";
import { type Exercise, STRETCHES, type Topic } from "../beat.js";

/** As many characters as the items in a link may have. */
export const LONGEST_LESSON = LONGEST_SHOWN_TEXT;
const MOST_PARTS = 40;
const LONGEST_CAPTION = 240;

/** Lines are counted from 1. */
export type Cue = { line: number } & (
  | { kind: "tell" | "skip"; topics: readonly Topic[] }
  | { kind: "ask" | "say"; words: string }
  | { kind: "do"; exercise: Exercise }
);

export interface LessonPart {
  title: string;
  id?: string;
  input: Input;
  cues: Cue[];
  /** Where it starts, and where it gives its own items and capacity, if it does. */
  lines: { part: number; items?: number; capacity?: number };
}

export interface Lesson {
  text: string;
  parts: LessonPart[];
}

/** A mistake in a lesson's text. */
export class Slip extends Error {
  constructor(
    readonly line: number,
    cause: string,
  ) {
    super(SLIPS.onLine(line, cause));
  }
}

const TOPICS: readonly Topic[] = Object.values(STRETCHES).flat();

/** Whether a file is a lesson, and not a list of items. */
export function isLesson(text: string): boolean {
  return /^(\s*#.*\n)*\s*part\s*[:：]/i.test(text) && /^\s*items\s*[:：]/im.test(text);
}

/** It does not solve the problems, which `readLesson` does. @throws the first Slip */
export function parseLesson(text: string): Lesson {
  if (text.length > LONGEST_LESSON) {
    const line = text.slice(0, LONGEST_LESSON).split("\n").length;
    throw new Slip(line, SLIPS.tooLong(text.length, LONGEST_LESSON));
  }
  const parts: LessonPart[] = [];
  for (const [index, written] of text.split(/\r\n?|\n/).entries()) {
    const [line, content] = [index + 1, written.trim()];
    if (content === "" || content.startsWith("#")) continue;
    const [word, value] = splitLine(content, line);
    const part = parts.at(-1);
    if (word === "part") {
      if (parts.length === MOST_PARTS) throw new Slip(line, SLIPS.tooManyParts(MOST_PARTS));
      // A part keeps the problem of the one before, unless it gives its own.
      const input = { text: "", capacity: "", ...part?.input };
      parts.push({ title: value, input, cues: [], lines: { part: line } });
    } else if (!part) {
      throw new Slip(line, SLIPS.empty);
    } else if (value === "") {
      throw new Slip(line, SLIPS.nothingAfter(word, EXAMPLE_VALUES[word] ?? ""));
    } else if (word === "items" || word === "capacity") {
      if (part.lines[word]) throw new Slip(line, SLIPS.secondProblem(word));
      part.lines[word] = line;
      part.input[word === "items" ? "text" : word] = value;
    } else if (word === "id") {
      const isFree = parts.every(({ id }) => id !== value);
      if (!isFree || !/^\p{L}[\p{L}\p{N}-]*$/u.test(value)) throw new Slip(line, SLIPS.badId);
      part.id = value;
    } else {
      part.cues.push(cueOf(word, value, line));
    }
  }
  const [first] = parts;
  if (!first) throw new Slip(1, SLIPS.empty);
  if (!first.lines.items) throw new Slip(first.lines.part, SLIPS.noItems);
  if (!first.lines.capacity) throw new Slip(first.lines.part, SLIPS.noCapacity);
  return { text, parts };
}

type Instruction = keyof typeof INSTRUCTIONS;

function splitLine(content: string, line: number): [Instruction, string] {
  const [, start = "", colon, value = ""] = /^([^\s:：]*)\s*([:：])?\s*(.*)$/s.exec(content) ?? [];
  const word = start.toLowerCase();
  if (!Object.hasOwn(INSTRUCTIONS, word)) {
    throw new Slip(line, SLIPS.noInstruction(clipped(start || content)));
  }
  if (!colon) throw new Slip(line, SLIPS.noColon(word));
  return [word as Instruction, value];
}

function cueOf(kind: Cue["kind"], value: string, line: number): Cue {
  if (kind === "ask" || kind === "say") {
    const { length } = [...value];
    if (length > LONGEST_CAPTION) throw new Slip(line, SLIPS.tooManyWords(length, LONGEST_CAPTION));
    return { kind, line, words: value };
  }
  const lowered = value.toLowerCase();
  if (kind === "do") {
    if (lowered === "pack" || lowered === "predict") return { kind, line, exercise: lowered };
    throw new Slip(line, SLIPS.noExercise(clipped(value)));
  }
  const topics = (lowered.match(/[^\s,;.，、]+/g) ?? []).flatMap((name): readonly Topic[] => {
    if (Object.hasOwn(STRETCHES, name)) return STRETCHES[name as keyof typeof STRETCHES];
    if (TOPICS.includes(name as Topic)) return [name as Topic];
    throw new Slip(line, SLIPS.noStretch(clipped(name), Object.keys(STRETCHES)));
  });
  return { kind, line, topics };
}
