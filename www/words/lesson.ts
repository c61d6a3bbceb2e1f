// The built-in lesson, as plain data. Each part is an example and the stretches of its story to tell.
import type { Input } from "../problem/problem.js";
import { ODD, ONE_BIN, OPENING, RADIO, SPARES, SPLIT } from "./examples.js";
import type { Chapter } from "./story.js";

type Topic = string;

/**
 * A topic tells all its beats, and `first` only the first `beats` of them. `ask` and `say` put the lesson's
 * own words under the picture `on` which a topic ends; `show` names that beat in a link.
 * In those words, `[W]` is a color.
 */
export type Cue =
  | Topic
  | { first: Topic; beats: number }
  | { ask: string; on: Topic; show: string }
  | { say: string; on: Topic; show: string };

export interface LessonPart {
  /** Its name in a link. */
  name: string;
  input: Input;
  /** Puts all its beats into one chapter. */
  chapter?: Chapter;
  cues: Cue[];
}

export const lessonPart = (number: number, total: number): string =>
  `Lesson, part ${number} of ${total}`;

export const LESSON: LessonPart[] = [
  {
    name: "start",
    input: RADIO,
    chapter: "purpose",
    cues: [
      "question",
      {
        say: "Call a song an item, its genre a color, and a block a bin.",
        on: "question",
        show: "terms",
      },
      {
        say: "Here 3 blocks will do. We want a quick method for any playlist, and a proof that it is best.",
        on: "result",
        show: "aim",
      },
    ],
  },
  {
    name: "one-bin",
    input: ONE_BIN,
    cues: [
      "question",
      "max-color",
      "separator",
      "surplus",
      {
        ask: "With no limit on a bin, do these items need a second one?",
        on: "surplus",
        show: "ask",
      },
      "case",
      "spares",
      "pairs",
      "result",
    ],
  },
  {
    name: "surplus",
    input: SPARES,
    cues: [
      "question",
      "surplus",
      {
        ask: "Bins still have no limit. How many will it take now, and why?",
        on: "surplus",
        show: "ask",
      },
      "least-bins",
      "case",
      { first: "first-bin", beats: 3 },
      { say: "Keep alternating until the separators run out.", on: "first-bin", show: "filled" },
      "lone",
      "result",
      "attempt",
      "optimal",
    ],
  },
  {
    name: "split",
    input: SPLIT,
    cues: [
      "question",
      "case",
      { say: "The row is made as before: no two neighbors are alike.", on: "pairs", show: "row" },
      {
        ask: "We will cut the row every 3 items. Could a cut ever break the color rule?",
        on: "pairs",
        show: "ask",
      },
      "cuts",
      "result",
      "attempt",
      "optimal",
    ],
  },
  {
    name: "condense",
    input: OPENING,
    cues: [
      "question",
      "surplus",
      "case",
      { say: "Alternating fills bin 1.", on: "first-bin", show: "filled" },
      { ask: "Which item in bin 1 keeps no two [W] apart?", on: "first-bin", show: "ask" },
      "parity",
      "later-bins",
      "lone",
      { ask: "Can you save a bin by moving only two items?", on: "lone", show: "ask" },
      "idea",
      "kinds",
      "merges",
      "stop",
      "result",
      {
        ask: "5 bins would have 20 slots for our 19 items. What stops us?",
        on: "result",
        show: "ask",
      },
      "attempt",
      "optimal",
    ],
  },
  {
    name: "odd",
    input: ODD,
    cues: [
      "question",
      "surplus",
      { say: "Alternating fills bin 1.", on: "first-bin", show: "filled" },
      {
        ask: "The capacity is now odd. Will Condense have anything to work with?",
        on: "first-bin",
        show: "ask",
      },
      "parity",
      {
        say: "So no. Condense needs a wasted separator, and alternating wastes none when the capacity is odd.",
        on: "parity",
        show: "answer",
      },
      "balanced",
      { say: "The row is made as before: no two neighbors are alike.", on: "pairs", show: "row" },
      "result",
      "optimal",
      "work",
      {
        say: "With no surplus, Split. Otherwise alternate, and Condense if the capacity is even. That is optimal, and linear.",
        on: "work",
        show: "close",
      },
    ],
  },
];
