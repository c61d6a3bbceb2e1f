// The dialog that checks a student's own program. The crate words the verdicts, for the command too.
import type { Problem } from "../problem/problem.js";
import { theProblem } from "./headings.js";
import { numeral, type Sentence, say } from "./sentence.js";

export const HOMEWORK = {
  open: "Check code",
  title: "Check your program",
  packing: (problem: Problem): Sentence => say`One packing of ${theProblem(problem)}`,
  packingExample: "such as WBW WY",
  output: "Or the whole output for the test problems",
  format:
    "Your program reads one problem a line, such as “WWWBY 3” or “WWB none”, and prints one packing a line.",
  save: "Save the problems",
  copy: "Copy them",
  copied: "Copied.",
  notCopied: "The browser did not allow copying.",
  openOutput: "Open the output",
  tooLong: "This is longer than the limit of 1,000,000 characters, so it was not checked.",
  score: (right: number, total: number): string =>
    right === total
      ? `All ${numeral(total)} are right.`
      : `${HOMEWORK.outOf(right, total)} are right.`,
  rightUntilThen: (right: number, judged: number): string =>
    `Right until then: ${HOMEWORK.outOf(right, judged)}.`,
  outOf: (right: number, total: number): string => `${numeral(right)} of ${numeral(total)}`,
  cases: "Right answers in each case",
  smallest: (line: number): string => `The smallest wrong answer is on line ${numeral(line)}`,
  problem: "Problem",
  printed: "Printed",
  run: "Run the algorithm on it",
  copyLink: "Copy link",
  back: "Back to my program",
};
