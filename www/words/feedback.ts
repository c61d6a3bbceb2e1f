// What is said of an answer in Predict: the verdict, the deciding fact, and the right answer.
import type { Answer, Marked, Mistake, Question } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { brokenRule, noneLeft } from "./exercises.js";
import { NO_LIMIT, outcome } from "./proof.js";
import { CHOICES } from "./questions.js";
import { agree, listed, numeral, plural, type Sentence, say, terms } from "./sentence.js";

export function feedback(problem: Problem, question: Question, marked: Marked): Sentence {
  const { answer, verdict } = marked;
  const right = solution(problem, question);
  switch (verdict.kind) {
    case "right":
      return say`Right. ${right}`;
    case "alternative":
      if (question.ask.topic === "branch") return say`Right: here that comes to the same. ${right}`;
      return question.ask.topic === "whyNotFewer"
        ? say`Right, and another reason holds too. ${right}`
        : say`Right: the algorithm allows your choice, shown here. We go on with another. ${right}`;
    case "legal":
      return say`That is legal, but it is not what the algorithm does. ${whyNotTaken(problem, answer, verdict.mistake)} ${right}`;
    case "wrong":
      return say`Not quite. ${fact(problem, question, answer, verdict.mistake)} ${right}`;
  }
}

/** Why the algorithm passes over a choice that breaks no rule. */
function whyNotTaken(problem: Problem, answer: Answer, mistake: Mistake): Sentence {
  if (mistake.kind === "outOfTurn") {
    const isMax = mistake.color === problem.census.maxColor;
    return say`It is the turn of ${isMax ? "a separator" : "MaxColor"}.`;
  }
  if (mistake.kind === "wrongReceiver") return say`Bin ${mistake.receiver + 1} is filled up first.`;
  if (mistake.kind !== "wrongKind") return [];
  const bin = mistake.bin + 1;
  const isSource = "move" in answer && answer.move[0] === mistake.bin;
  if (isSource) return say`Bin ${bin} is no ${mistake.wanted}-bin.`;
  if (mistake.size === 0) return say`Bin ${bin} is empty, and should stay so.`;
  return problem.limit - mistake.size < 2
    ? say`Bin ${bin} has only one free slot, so it cannot receive a merge.`
    : say`Bin ${bin} is no M-bin.`;
}

function fact(problem: Problem, question: Question, answer: Answer, mistake: Mistake): Sentence {
  const { ask } = question;
  const { color } = terms(problem);
  switch (mistake.kind) {
    case "notMostFrequent":
      return say`${color(mistake.color)} has only ${plural(problem.counts[mistake.color] ?? 0, "item")}.`;
    case "noneLeft":
      return noneLeft(problem, mistake.color);
    case "touches":
      return say`That would put ${color(mistake.color)} next to ${color(mistake.color)}.`;
    case "wrongKind":
    case "missed":
      return wrongBins(problem, question, answer, mistake);
    case "illegal":
      return brokenRule(problem, mistake.violation);
    default:
      if ("number" in answer) return say`You said ${answer.number}.`;
      if (!("choice" in answer)) return [];
      if (ask.topic !== "whyNotFewer") return [];
      return whyNotBound(problem, ask.options[answer.choice]);
  }
}

function whyNotBound(problem: Problem, bound: Problem["deciding"] | undefined): Sentence {
  if (!bound) return [];
  return problem.capacity || bound === "separators" ? outcome(problem, bound) : NO_LIMIT;
}

function binList(bins: number[]): string {
  return `${agree(bins.length, "bin", "bins")} ${listed(bins.map((bin) => numeral(bin + 1)))}`;
}

/** Every bin that was chosen wrongly, with the reason if there is one such, and every one missed. */
function wrongBins(problem: Problem, { solver }: Question, answer: Answer, mistake: Mistake) {
  const chosen = "bins" in answer ? answer.bins : [];
  const right = "bins" in solver ? solver.bins : [];
  const extra = chosen.filter((bin) => !right.includes(bin));
  const missed = right.filter((bin) => !chosen.includes(bin));
  const ofMissed = missed.length > 0 ? say`You missed ${binList(missed)}.` : [];
  if (mistake.kind !== "wrongKind") return ofMissed;
  const ofExtra =
    extra.length > 1 ? say`Leave out ${binList(extra)}.` : whyNotOfKind(problem, mistake);
  // Where all were missed, the right answer that follows names them.
  return missed.length > 0 && missed.length < right.length ? say`${ofExtra} ${ofMissed}` : ofExtra;
}

function whyNotOfKind(problem: Problem, mistake: Extract<Mistake, { kind: "wrongKind" }>) {
  const { wanted, size } = mistake;
  const bin = mistake.bin + 1;
  const free = problem.limit - size;
  if (size === 0) return say`Bin ${bin} is empty.`;
  if (wanted === "F") return say`Bin ${bin} is not full.`;
  if (wanted === "M") return say`Bin ${bin} holds ${size} items, not one.`;
  if (size === 1) return say`Bin ${bin} holds one item, so it is not mixed.`;
  return free === 0 ? say`Bin ${bin} is full.` : say`Bin ${bin} has only one free slot.`;
}

function solution(problem: Problem, { ask, solver }: Question): Sentence {
  const { color, max, maxItem, M, O, D } = terms(problem);
  if ("move" in solver) {
    const from = solver.move[0] + 1;
    const to = solver.move[1] + 1;
    return ask.topic === "maxMove"
      ? say`The lone ${maxItem} of bin ${from} follows the separator into bin ${to}.`
      : say`The last item of F-bin ${from} goes to bin ${to}, which has room for two more.`;
  }
  if ("bins" in solver && ask.topic === "binsOfKind") {
    const { length } = solver.bins;
    const numbers = listed(solver.bins.map((bin) => numeral(bin + 1)));
    return length > 0
      ? say`The ${ask.kind}-${agree(length, "bin is bin", "bins are bins")} ${numbers}.`
      : ask.kind === "P"
        ? say`There is no P-bin: no mixed bin has two free slots.`
        : say`There is no ${ask.kind}-bin.`;
  }
  if ("color" in solver) {
    return ask.topic === "maxColor"
      ? say`MaxColor is ${max}, with ${plural(M, "item")}.`
      : say`Next comes ${color(solver.color)}.`;
  }
  switch (ask.topic) {
    case "discrepancy":
      return say`D is ${M} − ${O} = ${D}.`;
    case "branch":
      return say`${branchReason(problem)} ${CHOICES[problem.branch]}.`;
    case "initialBins":
      return initialCount(problem);
    case "finalBins":
      return finalCount(problem);
    case "whyNotFewer":
      return reason(problem);
    default:
      return mostThatFit(problem);
  }
}

export function branchReason(problem: Problem): Sentence {
  const { maxItem, maxItems, O, D, L } = terms(problem);
  if (O === 0 && problem.limit > 1 && problem.capacity) {
    return say`D is above 0 and capacity ${L} is ${problem.branch === "condense" ? "even" : "odd"}, though there are no separators to use.`;
  }
  const odd = say`Capacity ${L} is odd, so each alternating bin lowers D by 1. The separators supply ${plural(problem.alternatingBins, "such bin")}`;
  switch (problem.branch) {
    case "spares":
      return say`D is above 0, so some ${maxItems} lack a separator.`;
    case "singles":
      return say`D is above 0 and a bin holds one item.`;
    case "condense":
      return say`D is above 0 and capacity ${L} is even, so a full bin wastes a separator.`;
    case "oddThenSplit":
      return say`${odd}, enough for D = ${D}.`;
    case "oddWithSpares":
      return say`${odd}, too few for D = ${D}.`;
    default:
      return say`D is not above 0, so every ${maxItem} has a separator.`;
  }
}

function initialCount(problem: Problem): Sentence {
  const { maxItem, counted, n, O, L } = terms(problem);
  const { branch, initialBins, alternatingBins } = problem;
  const total = plural(initialBins, "bin");
  if (["split", "singles", "oddThenSplit"].includes(branch)) {
    return say`No bin but the last has a free slot, so ${plural(n, "item")} at ${L} per bin take ${total}.`;
  }
  if (O === 0) return say`With no separators, each ${maxItem} sits alone: ${total} in all.`;
  return say`The ${plural(O, "separator")} ${agree(O, "goes", "go")} into ${plural(alternatingBins, "bin")}, which leaves ${counted(initialBins - alternatingBins)} alone: ${total} in all.`;
}

function finalCount({ initialBins, finalBins }: Problem): Sentence {
  const merges = initialBins - finalBins;
  return say`Each merge needs an F-bin, an M-bin and a receiver with room. That allows ${merges}, and ${initialBins} − ${merges} = ${finalBins}.`;
}

/** It holds no number, since the next question asks for one. */
function reason(problem: Problem): Sentence {
  const { maxItem } = terms(problem);
  return {
    space: say`There are fewer slots than items.`,
    spacing: say`Two neighboring slots hold one ${maxItem} at most, and there are too few such pairs.`,
    separators: say`Any ${maxItem} with no separator after it must end a bin, and there are too few bins.`,
  }[problem.deciding];
}

function mostThatFit(problem: Problem): Sentence {
  const { counted, M, O, L } = terms(problem);
  const tried = problem.finalBins - 1;
  const each = Math.ceil(problem.limit / 2);
  return {
    space: say`Only ${tried} × ${L} = ${tried * problem.limit} fit, of ${problem.itemCount}.`,
    spacing: say`A bin holds ${each} at most, so ${tried} × ${each} = ${tried * each} fit, of ${counted(M)}.`,
    separators: say`One fits before each separator and one at the end of each bin: ${O} + ${tried} = ${O + tried}, of ${counted(M)}.`,
  }[problem.deciding];
}
