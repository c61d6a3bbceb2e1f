// "Condense it yourself" hands out a finished packing, which must not pass for the student's work.
import type { Board } from "../../../pkg/colored_bins.js";
import { type Problem, spanOf } from "../../problem/problem.js";

/** It starts a packing in a link, until the student has saved a bin. */
const GIVEN = "_";

/** The packing before Condense, if that leaves something to do. */
export function givenBoard(problem: Problem): Board | undefined {
  const step = spanOf(problem, "condense")?.first;
  return step && problem.initialBins > problem.finalBins
    ? problem.recording.boardAt(step)
    : undefined;
}

export function readPacking({ recording }: Problem, packing: string) {
  const isGiven = packing.startsWith(GIVEN);
  return { board: recording.boardFromLink(packing.slice(isGiven ? 1 : 0)), isGiven };
}

export function writePacking({ recording }: Problem, board: Board, isGiven: boolean): string {
  return (isGiven ? GIVEN : "") + recording.boardToLink(board);
}
