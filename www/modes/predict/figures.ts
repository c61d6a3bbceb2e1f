// The figure of each question, while it is asked and once it is answered.
import type { BinKind, Marked, Question } from "../../../pkg/colored_bins.js";
import { type FigureSpec, withHighlights } from "../../picture/figures/figure-spec.js";
import type { Highlights } from "../../picture/figures/run.js";
import type { Problem } from "../../problem/problem.js";
import { pointingAt } from "../../story/highlights.js";

/** In the order asked. */
const KINDS: BinKind[] = ["F", "M", "P"];

export function isRight({ verdict }: Marked): boolean {
  return verdict.kind === "right" || verdict.kind === "alternative";
}

/** `chosen` are the bins that the student has picked so far. */
export function questionSpec(problem: Problem, question: Question, chosen: number[]): FigureSpec {
  const { step, ask, solver } = question;
  switch (ask.topic) {
    case "maxColor":
      return { kind: "colorCounts" };
    case "discrepancy":
      return { kind: "colorCounts", maxColor: problem.census.maxColor };
    case "branch":
    case "initialBins":
      return { kind: "pairs", shows: "surplus" };
    case "whyNotFewer":
    case "mostThatFit":
      return { kind: "attempt", bound: problem.deciding, progress: "empty" };
    default: {
      const highlights: Highlights = {
        kinds: ask.topic === "binsOfKind" ? KINDS.slice(0, KINDS.indexOf(ask.kind)) : KINDS,
        // Which bin receives is part of that question.
        receiver: ask.topic === "separatorMove" ? null : undefined,
        style: ({ place }) =>
          chosen.includes(place) ? { outline: "accent", isLit: true, held: "move" in solver } : {},
      };
      return { kind: "run", step, highlights };
    }
  }
}

/** A right answer is shown as the student gave it, and a wrong one beside the right one. */
export function answerSpec(problem: Problem, question: Question, marked: Marked): FigureSpec {
  const { ask, solver } = question;
  const { answer } = marked;
  const shown = isRight(marked) ? answer : solver;
  const asked = questionSpec(problem, question, []);
  if (ask.topic === "discrepancy") return { kind: "pairs", shows: "surplus" };
  if (ask.topic === "branch") return { kind: "way" };
  if (asked.kind === "attempt") {
    return { ...asked, progress: ask.topic === "mostThatFit" ? "filled" : "marked" };
  }
  if ("color" in shown) {
    return asked.kind === "colorCounts"
      ? { ...asked, maxColor: shown.color }
      : withHighlights(asked, {
          tray: ({ color }) => (color === shown.color ? "ringed" : "plain"),
        });
  }
  const binsOf = (one: typeof answer): number[] =>
    "bins" in one ? one.bins : "move" in one ? one.move : [];
  const wrongTone = marked.verdict.kind === "legal" ? "muted" : "bad";
  const style: Highlights["style"] = ({ place }) => {
    if (binsOf(shown).includes(place)) return { outline: "good" };
    return binsOf(answer).includes(place) ? { outline: wrongTone } : {};
  };
  return withHighlights(asked, {
    style,
    ...(ask.topic === "binsOfKind" && { kinds: KINDS.slice(0, KINDS.indexOf(ask.kind) + 1) }),
    ...("move" in shown && pointingAt({ from: shown.move[0], to: shown.move[1] })),
  });
}
