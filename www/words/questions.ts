// The questions of Predict, and what is said of an answer.
import type { Answer, Ask, BinKind, Branch, Mistake, Question } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { branchReason } from "./captions.js";
import { brokenRule } from "./rules.js";
import { numeral, plural, type Sentence, say, terms } from "./sentence.js";

export const BRANCH_CHOICES: Record<Branch, string> = {
  empty: "Nothing to pack",
  oneBin: "All in one bin",
  spares: "One bin, then spares alone",
  split: "Split straight away",
  singles: "One item a bin",
  condense: "Alternate, then Condense",
  oddThenSplit: "Alternate, then Split",
  oddWithSpares: "Alternate, then stop",
};

function definition(problem: Problem, kind: BinKind): Sentence {
  const { max } = terms(problem);
  return {
    F: say`An F-bin is full, with a color other than ${max} on top.`,
    P: say`A P-bin has mixed colors, ${max} on top and room for two more.`,
    M: say`An M-bin holds one ${max} and nothing else.`,
  }[kind];
}

export function prompt(problem: Problem, ask: Ask): Sentence {
  const { max, D, L } = terms(problem);
  switch (ask.topic) {
    case "maxColor":
      return say`Which color is MaxColor, the most frequent? Choose its row.`;
    case "discrepancy":
      return say`MaxColor is ${max}. What is the discrepancy D, its count less all the others?`;
    case "branch":
      return say`D = ${D} and ${Number.isFinite(problem.limit) ? `L = ${L}` : "bins have no limit"}. What does the algorithm do?`;
    case "initialBins":
      return say`How many bins will it take to place every item${problem.branch === "condense" ? ", before Condense" : ""}?`;
    case "nextColor":
      return say`Which color may be placed next? Choose its pile.`;
    case "binsOfKind":
      return say`${definition(problem, ask.kind)} Choose every one, then check.`;
    case "separatorMove":
      return say`A merge begins by moving a spare separator onto a ${max}. Choose the bin it leaves, then the bin it joins.`;
    case "maxMove":
      return say`Which item completes the merge? Choose the bin it leaves, then the bin it joins.`;
    case "finalBins":
      return say`How many bins will there be when the algorithm ends?`;
  }
}

export function feedback(
  problem: Problem,
  question: Question,
  answer: Answer,
  mistake: Mistake | undefined,
): Sentence {
  if (mistake)
    return say`Not quite. ${objection(problem, question.ask, mistake)}${solution(problem, question)}`;
  const asSolver = JSON.stringify(answer) === JSON.stringify(question.solver);
  return asSolver
    ? say`Right. ${solution(problem, question)}`
    : say`Right: the algorithm allows that. We go on with another right choice. ${solution(problem, question)}`;
}

export function score(problem: Problem, marks: boolean[]): Sentence {
  const right = marks.filter(Boolean).length;
  return say`You got ${right} of ${marks.length} right. The algorithm ends with ${plural(problem.finalBins, "bin")}, and no packing can use fewer.`;
}

function objection(problem: Problem, ask: Ask, mistake: Mistake): Sentence {
  const { color, max } = terms(problem);
  switch (mistake.kind) {
    case "differs":
      return [];
    case "notMostFrequent":
      return say`${color(mistake.color)} has only ${plural(problem.counts[mistake.color] ?? 0, "item")}. `;
    case "noneLeft":
      return say`No ${color(mistake.color)} is left in the tray. `;
    case "touches":
      return say`That would put ${color(mistake.color)} next to ${color(mistake.color)}. `;
    case "outOfTurn":
      return color(mistake.color) === max
        ? say`There are more others left than ${max} items, so the extra ones go first. `
        : say`As many ${max} items are left as others, so each pair starts with ${max}. `;
    case "wrongKind": {
      const holds =
        mistake.top === undefined
          ? say`is empty`
          : say`holds ${mistake.size}, with ${color(mistake.top)} on top`;
      const role =
        mistake.wanted === "F"
          ? "The separator must come from an F-bin."
          : ask.topic === "maxMove"
            ? "The item must come from an M-bin."
            : "The new receiver must be an M-bin.";
      return say`${ask.topic === "binsOfKind" ? definition(problem, mistake.wanted) : role} Bin ${mistake.bin + 1} ${holds}. `;
    }
    case "missed":
      return say`${definition(problem, mistake.wanted)} You missed bin ${mistake.bin + 1}. `;
    case "illegal":
      return say`${brokenRule(problem, mistake.violation)} `;
    case "wrongReceiver":
      return say`Bin ${mistake.receiver + 1} has room for this merge and is first in line to receive. `;
  }
}

function solution(problem: Problem, { ask, solver }: Question): Sentence {
  const { color, max, M, O, D } = terms(problem);
  if ("move" in solver) {
    const [from, to] = solver.move;
    return say`The ${ask.topic === "maxMove" ? max : "top"} of bin ${from + 1} goes to bin ${to + 1}.`;
  }
  if ("bins" in solver && ask.topic === "binsOfKind") {
    const numbers = solver.bins.map((bin) => numeral(bin + 1)).join(", ");
    return numbers
      ? say`The ${ask.kind}-${solver.bins.length > 1 ? "bins are bins" : "bin is bin"} ${numbers}.`
      : say`There is no ${ask.kind}-bin.`;
  }
  if ("color" in solver) {
    return ask.topic === "maxColor"
      ? say`MaxColor is ${max}, with ${plural(M, "item")}.`
      : say`Next comes ${color(solver.color)}.`;
  }
  if (ask.topic === "discrepancy")
    return say`D is MaxCount less all the others: ${M} − ${O} = ${D}.`;
  if (ask.topic === "branch") return branchReason(problem);
  return ask.topic === "initialBins" ? initialCount(problem) : finalCount(problem);
}

function initialCount(problem: Problem): Sentence {
  const { max, n, O, D, L } = terms(problem);
  const { branch, initialBins, alternatingBins } = problem;
  const total = plural(initialBins, "bin");
  if (branch === "oneBin") return say`With D = ${D} and no limit, it takes ${total}.`;
  if (branch === "split" || branch === "singles" || branch === "oddThenSplit") {
    return say`Every bin but the last is filled, so it takes ⌈${n} / ${L}⌉ = ${total}.`;
  }
  return say`The ${plural(O, "other")} supply ${plural(alternatingBins, "alternating bin")}, which leaves ${initialBins - alternatingBins} ${max} to sit alone: ${total} in all.`;
}

function finalCount({ branch, initialBins, finalBins }: Problem): Sentence {
  return branch === "condense"
    ? say`A merge needs an F-bin, an M-bin and a receiver with room. That allows ${plural(initialBins - finalBins, "merge")} in all, so ${initialBins} − ${initialBins - finalBins} = ${plural(finalBins, "bin")}.`
    : say`This branch has no Condense: its ${plural(finalBins, "bin")} cannot be bettered.`;
}
