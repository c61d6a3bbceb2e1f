// The work in a link, marked afresh.
import type { Assessment } from "../../../pkg/colored_bins.js";
import type { Link } from "../../link.js";
import { readPacking } from "../../modes/pack/given.js";
import { isRight } from "../../modes/predict/figures.js";
import type { Problem } from "../../problem/problem.js";
import { LINK_ERRORS } from "../../words/links.js";

export interface MarkedWork {
  packing?: Assessment;
  /** The packing was handed out, and the student has saved no bin. */
  isGiven?: boolean;
  /** Whether each answer given was right. */
  answers?: { rights: boolean[]; total: number };
}

/** A link may carry both exercises. The one on its stage is the one handed in. */
export function markWork(problem: Problem, link: Link): MarkedWork {
  const { recording, byHand } = problem;
  const { mode, packing, answers } = link;
  const exercise =
    mode === "pack" || mode === "predict" ? mode : packing ? "pack" : answers && "predict";
  if (!exercise) return {};
  if (!byHand) throw new Error(LINK_ERRORS.tooLarge);
  if (exercise === "pack") {
    const { board, isGiven } = readPacking(problem, packing ?? "");
    return { packing: recording.assess(board), isGiven };
  }
  const rights = recording.marked(answers ?? "").map(isRight);
  return { answers: { rights, total: recording.questions().length } };
}

export function isFinished({ packing, isGiven, answers }: MarkedWork): boolean {
  return answers ? answers.rights.length === answers.total : packing?.kind === "packed" && !isGiven;
}

/** From 0 to 1. The student's own legal packing with bins to spare gets half. */
export function scoreOf({ packing, isGiven, answers }: MarkedWork): number {
  if (answers) return answers.rights.filter(Boolean).length / answers.total;
  if (packing?.kind !== "packed" || isGiven) return 0;
  return packing.spare === 0 ? 1 : 0.5;
}

/** Orders works of one score: by the questions answered, the items packed, or the bins saved. */
function progressOf({ packing, answers }: MarkedWork): number {
  if (answers) return answers.rights.length;
  if (packing?.kind === "packed") return 1 / packing.bins;
  return packing?.kind === "unfinished" ? -packing.left : Number.NEGATIVE_INFINITY;
}

export function isBetter(one: MarkedWork, other: MarkedWork): boolean {
  return (scoreOf(one) - scoreOf(other) || progressOf(one) - progressOf(other)) > 0;
}
