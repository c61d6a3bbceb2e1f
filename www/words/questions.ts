// The questions of Predict.
import type { Ask, BinKind, Bound, Branch, StepKind } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { plural, type Sentence, say, terms } from "./sentence.js";

export const PREDICT = {
  number: (number: number, total: number): string => `Question ${number} of ${total}`,
  finished: "Finished",
  answer: "Your answer",
  check: "Check",
  none: "There are none",
  inThePicture: "Answer in the picture.",
  surplusField: "D =",
  numberField: "How many?",
  wholeNumber: "A whole number",
  onward: "Continue",
  review: "Review what you missed",
  again: "Try again",
  progress: "Your answers",
  answered: (number: number, isRight: boolean): string =>
    `Question ${number}: ${isRight ? "right" : "missed"}`,
};

export const CHOICES: Record<Branch | Bound, string> = {
  empty: "Nothing to pack",
  oneBin: "Everything in one bin",
  spares: "Alternate, then the rest alone",
  split: "Line up and cut (Split)",
  singles: "One item a bin",
  condense: "Alternate, then Condense",
  oddThenSplit: "Alternate until D is 0, then Split",
  oddWithSpares: "Alternate, then the rest alone",
  space: "Too little room in total",
  spacing: "MaxColor fits only every other slot",
  separators: "Too few separators",
};

/** For the class's results. */
export function topicName(ask: Ask): string {
  if (ask.topic === "binsOfKind") return `${ask.kind}-bins`;
  return {
    maxColor: "MaxColor",
    discrepancy: "D",
    branch: "The branch",
    initialBins: "Bins to place every item",
    nextColor: "The next color",
    finalBins: "Bins after Condense",
    separatorMove: "Moving a separator",
    maxMove: "Completing a merge",
    whyNotFewer: "Why no fewer bins",
    mostThatFit: "What fits in one bin fewer",
  }[ask.topic];
}

function choosing(problem: Problem, kind: BinKind): Sentence {
  const { maxItem } = terms(problem);
  return {
    F: say`Choose every F-bin: Full, and ending on a separator.`,
    M: say`Choose every M-bin: only MaxColor, one lone ${maxItem}.`,
    P: say`Choose every P-bin: Partly full and mixed, with room for two more.`,
  }[kind];
}

function nextColor(line: StepKind): Sentence {
  if (line === "separate")
    return say`The bin alternates. Which color may come next? Choose its pile.`;
  return line === "lead"
    ? say`Spare separators go first, each unlike the one before. Which color may come next?`
    : say`No separator is spare now, so the rest go in pairs. Which color starts a pair?`;
}

function initialBins(problem: Problem): Sentence {
  const { maxItem } = terms(problem);
  if (["split", "singles", "oddThenSplit"].includes(problem.branch)) {
    return say`How many bins will the algorithm fill?`;
  }
  return say`Bins alternate until the separators run out. Then each ${maxItem} sits alone. How many bins is that?`;
}

export function prompt(problem: Problem, ask: Ask): Sentence {
  const { maxItem, maxItems, D, L } = terms(problem);
  const fewer = plural(problem.finalBins - 1, "bin");
  switch (ask.topic) {
    case "maxColor":
      return say`Which color is MaxColor, the most frequent? Choose its row.`;
    case "discrepancy":
      return say`D is the number of ${maxItems} minus the number of all other items. What is D?`;
    case "branch":
      return problem.capacity
        ? say`D is ${D} and the capacity is ${L}. What does the algorithm do?`
        : say`D is ${D} and bins have no limit. What does the algorithm do?`;
    case "initialBins":
      return initialBins(problem);
    case "nextColor":
      return nextColor(ask.line);
    case "binsOfKind":
      return choosing(problem, ask.kind);
    case "finalBins":
      return say`A merge moves an F-bin’s last item and a lone ${maxItem} to another bin. How many bins will Condense leave?`;
    case "separatorMove":
      return say`Start a merge: choose the bin that a wasted separator leaves, then the bin that it joins.`;
    case "maxMove":
      return say`Complete the merge: choose the bin that an item leaves, then the bin that it joins.`;
    case "whyNotFewer":
      return say`The algorithm used ${plural(problem.finalBins, "bin")}. Why can nobody do it in ${fewer}?`;
    case "mostThatFit":
      return problem.deciding === "space"
        ? say`At most how many of the items fit into ${fewer}?`
        : say`With these separators, at most how many ${maxItems} fit into ${fewer}?`;
  }
}

/** The question with its choices, for where there are no buttons. */
export function withChoices(question: Sentence, ask: Ask): Sentence {
  const options = "options" in ask ? ask.options : [];
  return [...question, ...options.map((option, at) => ` (${"abcd"[at]}) ${CHOICES[option]}.`)];
}

export function score(right: number, total: number): Sentence {
  return right === total
    ? say`You got ${right} of ${total} right. That is every one.`
    : say`You got ${right} of ${total} right.`;
}
