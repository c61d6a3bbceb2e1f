// Every figure that a beat can show.
import type { Bound } from "../../../pkg/colored_bins.js";
import type { Problem } from "../../problem/problem.js";
import type { Sentence } from "../../words/sentence.js";
import type { Figure } from "../draw/shapes.js";
import { attemptFigure, type Progress } from "./attempt.js";
import { censusFigure } from "./color-counts.js";
import { comparisonFigure } from "./comparison.js";
import type { Room } from "./layouts.js";
import { pairsFigure } from "./pairs.js";
import { questionFigure } from "./question.js";
import { type Marks, runFigure } from "./run.js";
import { workFigure } from "./work-chart.js";

export type Subject =
  | { kind: "question" | "comparison" }
  | { kind: "census"; maxColor?: number }
  | { kind: "pairs"; named: boolean }
  | { kind: "run"; step: number; marks?: Marks }
  | { kind: "attempt"; bound: Bound; progress: Progress }
  | { kind: "work"; growing: boolean };

export function figureOf(problem: Problem, subject: Subject, room: Room): Figure {
  switch (subject.kind) {
    case "question":
      return questionFigure(problem, room);
    case "census":
      return censusFigure(problem, room, subject.maxColor);
    case "pairs":
      return pairsFigure(problem, room, subject.named);
    case "run":
      return runFigure(problem, subject.step, room, subject.marks);
    case "attempt":
      return attemptFigure(problem, room, subject.bound, subject.progress);
    case "work":
      return workFigure(problem, room, subject.growing);
    case "comparison":
      return comparisonFigure(problem, room);
  }
}

/** What is on the stage, ready to be drawn at any size. */
export interface Slide {
  caption: Sentence;
  /** Stands in for the caption where the controls are not shown. */
  onPaper?: Sentence;
  /** An export may pass the problem with other swatches. */
  draw(problem: Problem, room: Room): Figure;
}

export function slideOf({ caption, subject }: { caption: Sentence; subject: Subject }): Slide {
  return { caption, draw: (problem, room) => figureOf(problem, subject, room) };
}

/** The subject with more marks, if it is one that takes them. */
export function marked(subject: Subject, marks: Marks): Subject {
  return subject.kind === "run" ? { ...subject, marks: { ...subject.marks, ...marks } } : subject;
}
