// Where a story is, in terms that outlast its beats.
import type { Viewpoint } from "../picture/layout/window.js";
import { type Problem, spanOf } from "../problem/problem.js";

/** A beat, by its step and its name. With neither, it is the first. */
export interface Position {
  step?: number | "end" | undefined;
  show?: string | undefined;
  /** Where the viewer has moved a window to. */
  look?: Viewpoint | undefined;
}

/** A position by what is happening there, so that it means the same in another problem. */
export interface Milestone {
  /** `offset` steps after this. The filling counts from the start. */
  from: "start" | "packed" | "result";
  offset: number;
  show?: string | undefined;
}

/** The step at which every item is first in a bin. */
export function packedStep(problem: Problem): number {
  return (spanOf(problem, "condense")?.first ?? problem.lastStep) - 1;
}

export function milestoneOf(problem: Problem, { step = 0, show }: Position): Milestone {
  if (step === "end") return { from: "result", offset: 0, show };
  const offset = step - packedStep(problem);
  return step > 0 && offset >= 0
    ? { from: "packed", offset, show }
    : { from: "start", offset: step, show };
}

export function positionAt(problem: Problem, { from, offset, show }: Milestone): Position {
  if (from === "result") return { step: "end", show };
  const packed = packedStep(problem);
  const step =
    from === "start" ? Math.min(offset, packed) : Math.min(packed + offset, problem.lastStep - 1);
  return { step, show };
}
