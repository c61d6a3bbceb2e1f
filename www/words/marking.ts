// Handing work in, and marking it.
import type { Assessment } from "../../pkg/colored_bins.js";
import { numeral, plural } from "./sentence.js";

export const HAND_IN = {
  title: "Hand in",
  lead: "Your work goes into a link, which you send to your teacher.",
  warning(assessment: Assessment): string | undefined {
    if (assessment.kind === "packed") return undefined;
    const fault =
      assessment.kind === "illegal"
        ? "Your packing breaks a rule."
        : `You have ${plural(assessment.left, "item")} still to pack.`;
    return `${fault} Close this to go on, or hand it in as it is.`;
  },
  name: "Your name",
  copy: "Copy my link",
};

export const MARKS = {
  title: "Mark links",
  paste: "Paste any text that holds your students’ links",
  lead: "They are marked in this browser, each problem by itself.",
  none: "There is no link to Colored Bins in this text.",
  columns: ["Counts", "Name", "Result"],
  csvColumns: ["name", "problem", "result", "bins", "right", "questions"],
  csvLink: "link",
  unnamed: (number: number): string => `Link ${number}`,
  broken: "Links that cannot be read",
  counts: (name: string): string => `Count the link of ${name}`,
  notCounted: (result: string): string => `${result} (not counted)`,
  sameLink: "same link as above",
  sameName: "this name comes more than once",
  leftOut(blank: number, quoted: number): string {
    const parts = [
      blank > 0 && `${plural(blank, "link")} with no name and no work, such as your own`,
      quoted > 0 && `${plural(quoted, "link")} quoted again in a reply`,
    ].filter(Boolean);
    return parts.length > 0 ? `Left out: ${parts.join("; ")}.` : "";
  },
  elsewhere: (count: number): string =>
    `Not marked: ${plural(count, "link")} to somewhere else. If a mail filter has put one in place of a hand-in, open it and paste the address that it leads to.`,
  cutOff: "The end of this link is missing. Ask for it again.",
  damaged: "This looks like part of a hand-in, but it cannot be read. Ask for it again.",
  count: (links: number, unreadable: number): string =>
    plural(links, "link") + (unreadable > 0 ? `, ${numeral(unreadable)} unreadable` : ""),
  noWork: "no packing and no answers",
  save: "Save as CSV",
  back: "Back to the marks",
  perQuestion: "How the class did",
  questionColumns: ["Question", "Right"],
  question: (number: number, topic: string): string => `${number}. ${topic}`,
  outOf: (right: number, total: number): string => `${numeral(right)} of ${numeral(total)}`,
  workOf: (name: string): string => `Work of ${name}`,
  packing(assessment: Assessment, isGiven = false): string {
    if (assessment.kind === "illegal") return "breaks a rule";
    if (assessment.kind === "unfinished")
      return `unfinished, ${plural(assessment.left, "item")} left`;
    const bins = plural(assessment.bins, "bin");
    if (isGiven) return `${bins}, none saved from the packing given`;
    return assessment.spare === 0 ? `${bins}, optimal` : `${bins}, ${assessment.spare} too many`;
  },
  score(right: number, answered: number, total: number): string {
    const score = `${right} of ${total} right`;
    return answered < total ? `${score}, ${total - answered} unanswered` : score;
  },
};
