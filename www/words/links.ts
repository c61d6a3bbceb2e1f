// What is wrong with a link.
import { numeral } from "./sentence.js";

export const LINK_ERRORS = {
  brokenCode: (key: string): string =>
    `This link is cut off or mistyped: “${key}” has a broken % code.`,
  badValue: (key: string, wanted: string, value: string): string =>
    `In this link, “${key}” must be ${wanted}, not “${value}”.`,
  noCapacity: "This link gives no capacity, so bins have no limit. It may have been cut off.",
  endsWithWork: "This link ends with a student’s work, which may have been cut off.",
  lessonCut: "The lesson in this link is cut off or damaged. Ask for the link again.",
  lessonTooLong: (most: number): string =>
    `The lesson in this link is too long. A lesson holds at most ${numeral(most)} characters.`,
  cutOff: "The end of this link is missing. Ask for the link again.",
  unreadable: (cause: string): string => `This link could not be opened. ${cause}`,
  noSuchStep: (step: number, last: number): string =>
    `This link asks for step ${numeral(step)}, but the run ends at step ${numeral(last)}.`,
  noSuchBeat: (show: string): string =>
    `This link asks to show “${show}”, but its step has no such view.`,
  doubtful: (reading: string): string =>
    `This link does not say which column means what, so its items are read as ${reading}.`,
  tooLarge: "This link has a student’s work, but too many items to do by hand.",
};

/** What each checked key takes. */
export const WANTED = {
  step: "a whole number or “end”",
  mode: "run, watch, predict or pack",
  read: "letters, names or counts",
  theme: "light or dark",
  colors: "colors such as ff8800, with a dot between two",
  header: "1 or 0",
  worksheet: "a number of up to nine digits",
  question: "a whole number from 1",
  look: "a bin and a slot, such as 12.1",
  oneOf: (names: string[]): string => `one of ${names.join(", ")}`,
};
