// What the page says of lessons: the bar above the stage, the editor, and mistakes in the text.
import type { Problem } from "../problem/problem.js";
import { clipped } from "../problem/short-labels.js";
import { agree, numeral, plural, type Sentence, say } from "./sentence.js";

export const LESSON = {
  builtIn: "A 15-minute lesson",
  tour: "Run all the paper’s examples",
  write: "Write a lesson…",
  parts: "Part of the lesson",
  part: (number: number, total: number, title: string): string =>
    `${number} of ${total}${title && `: ${title}`}`,
  heading: (number: number, title: string): string => `Part ${number}${title && `: ${title}`}`,
  back: "Back to the lesson",
  edit: "Edit the lesson",
  leave: "Leave the lesson",
};

/** Where an exercise cannot be done, as on paper. */
export function yourTurn({ itemCount }: Problem, exercise: "pack" | "predict"): Sentence {
  return exercise === "pack"
    ? say`Your turn: pack ${plural(itemCount, "item")} into as few bins as you can.`
    : say`Your turn: predict what the algorithm does with ${plural(itemCount, "item")}.`;
}

export const LESSON_EDITOR = {
  title: "Write a lesson",
  text: "The lesson",
  add: "Add the problem on the screen",
  start: "Start the lesson",
  open: "Open…",
  save: "Save",
  startFrom: "Replace by",
  sample: "the sample",
  builtIn: "the built-in lesson",
  newPart: "A new part",
  drafts: (count: number): string => `Your other drafts (${count})`,
  draft(text: string): string {
    const lines = text.trim().split("\n");
    const title = lines[0]?.replace(/^part\s*:\s*(?=\S)/i, "") ?? "";
    return `“${clipped(title, 40)}”, ${plural(lines.length, "line")}`;
  },
  presentsEarlier: (mistake: string): string =>
    `Your lesson has a mistake, so your latest changes are not shown. ${mistake}`,
  status: (parts: number, presses: number): string =>
    `${plural(parts, "part")}, ${numeral(presses)} ${agree(presses, "press", "presses")}. Share → Copy link hands it out.`,
  lacks: (line: number, name: string): string =>
    `Line ${numeral(line)}: this problem has no “${name}”, so that is passed over.`,
  closedWith: (line: number): string =>
    `Your lesson has a mistake in line ${numeral(line)}, so it is no longer open. To mend it, choose “${LESSON.write}”.`,
  finer: "More words, and finer things to tell",
};

/** Each line of a lesson starts with one of these. */
export const KEYWORDS = {
  part: "starts a part, with its title",
  items: "its items, such as 12 W, 3 B",
  capacity: "a number, or none",
  tell: "plays any of:",
  ask: "your question, under the picture",
  say: "your remark; [W] draws a color",
  do: "an exercise: pack or predict",
  skip: "like tell, but only jumps to the end",
  id: "a name for the part in links",
};

const oneOf = (names: string[]): string =>
  new Intl.ListFormat("en-GB", { type: "disjunction" }).format(names);

export const LESSON_ERRORS = {
  onLine: (line: number, mistake: string): string => `Line ${numeral(line)}: ${mistake}`,
  inLink: (mistake: string): string => `The lesson in this link could not be opened. ${mistake}`,
  tooLong: (length: number, most: number): string =>
    `A lesson holds at most ${numeral(most)} characters, and this has ${numeral(length)}.`,
  tooManyParts: (most: number): string => `A lesson holds at most ${most} parts.`,
  tooManyWords: (length: number, most: number): string =>
    `A caption holds at most ${most} characters, and this has ${length}. Share it between two lines.`,
  empty: "A lesson starts with a line such as “part: My first problem”.",
  noColon: (word: string): string => `Put a colon after “${word}”.`,
  noInstruction: (word: string): string =>
    `“${word}” is no instruction. Start the line with ${oneOf(Object.keys(KEYWORDS))}, and a colon.`,
  wrapped: (word: string): string =>
    `If this line goes on from the “${word}” above, join the two. Otherwise start it with a word such as “say”, and a colon.`,
  nothingAfter: (word: string, example: string): string =>
    `Something must follow “${word}:”, as in “${word}: ${example}”.`,
  noSuchName: (word: string, names: string[]): string =>
    `“${word}” is not in the story. Choose from ${oneOf(names)}.`,
  noExercise: (word: string): string => `“do” takes pack or predict, not “${word}”.`,
  badId: "An id is one word that starts with a letter, and no other part may have the same.",
  secondProblem: (word: string): string =>
    `This part already has its ${word}. For another problem, start a new “part:”.`,
  noItems: "This part needs a line such as “items: 12 W, 3 B”.",
  noCapacity: "This part needs a line such as “capacity: 4” or “capacity: none”.",
};

/** For a line that has nothing after its colon. */
export const EXAMPLE_VALUES: Record<string, string> = {
  items: "12 W, 3 B",
  capacity: "4",
  tell: "question, fill",
  skip: "fill",
  ask: "How few bins will do?",
  say: "Look at bin 1.",
  do: "pack",
  id: "intro",
};
