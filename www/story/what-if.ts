// "What if?": the same place in a problem that has been changed, compared with how it was.
import type { BinContents, Square } from "../../pkg/colored_bins.js";
import type { Highlights } from "../picture/figures/run.js";
import { type Thumbnail, thumbnailOf } from "../picture/figures/thumbnail.js";
import type { Input, Problem } from "../problem/problem.js";
import { caseOf, HEADINGS } from "../words/headings.js";
import { decidingBound, WHAT_IF } from "../words/run.js";
import type { Beat } from "./beat.js";
import { type Milestone, milestoneOf, type Position, packedStep } from "./position.js";

/** If more of the squares than this share have changed, marking each would point at nothing. */
const MOST_RINGED = 0.25;

export interface Origin {
  input: Input;
  milestone: Milestone;
  /** The packing that was on the stage, if it was the initial one or the result. */
  before: Thumbnail | undefined;
}

export function originAt(problem: Problem, position: Position): Origin {
  const milestone = milestoneOf(problem, position);
  // Condense's first step only labels the initial packing.
  const isPacked = milestone.from === "packed" && milestone.offset <= 1;
  const step = isPacked ? packedStep(problem) : problem.lastStep;
  const hasPacking = isPacked || milestone.from === "result";
  const before = hasPacking ? thumbnailOf(problem, step, WHAT_IF.before) : undefined;
  return { input: problem.input, milestone, before };
}

/** If little has changed, it lights the bins that are not as they were, and rings their new squares. */
function markingChanges(problem: Problem, step: number, before: Thumbnail): Highlights {
  const now = thumbnailOf(problem, step, "");
  if (before.isSample || now.isSample) return {};
  const isNew = (place: number, slot: number): boolean =>
    before.bins[place]?.[slot]?.label !== now.bins[place]?.[slot]?.label;
  const count = now.bins.flatMap((bin, place) =>
    bin.filter((_, slot) => isNew(place, slot)),
  ).length;
  if (count > Math.max(2, problem.itemCount * MOST_RINGED)) return {};
  return {
    ring: ({ slot }: Square, bin) => bin !== undefined && isNew(bin.place, slot),
    lit: ({ place, size, squares }: BinContents) =>
      size !== before.bins[place]?.length || squares.some(({ slot }) => isNew(place, slot)),
  };
}

export function compared(problem: Problem, beat: Beat, before: Thumbnail): Beat {
  const { step, spec } = beat;
  if (spec.kind !== "run") return beat;
  const title = HEADINGS.change(before.binCount, problem.moment(step).binCount);
  return {
    ...beat,
    heading: { title, detail: caseOf(problem), before },
    caption: step === problem.lastStep ? decidingBound(problem) : WHAT_IF.packed(problem),
    spec: { ...spec, highlights: markingChanges(problem, step, before), isAlone: true },
  };
}
