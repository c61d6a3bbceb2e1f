// The work in a link, marked afresh.
import type { Assessment } from "../../../pkg/colored_bins.js";
import type { Link } from "../../link.js";
import { isRight } from "../../modes/predict/figures.js";
import type { Problem } from "../../problem/problem.js";
import { LINK_ERRORS } from "../../words/links.js";

export interface MarkedWork {
  packing?: Assessment;
  /** Whether each answer given was right. */
  answers?: { rights: boolean[]; total: number };
}

/** A link may carry both exercises. The one on its stage is the one handed in. */
export function markWork({ recording, byHand }: Problem, link: Link): MarkedWork {
  const { mode, packing, answers } = link;
  const exercise =
    mode === "pack" || mode === "predict" ? mode : packing ? "pack" : answers && "predict";
  if (!exercise) return {};
  if (!byHand) throw new Error(LINK_ERRORS.tooLarge);
  if (exercise === "pack")
    return { packing: recording.assess(recording.boardFromLink(packing ?? "")) };
  const rights = recording.marked(answers ?? "").map(isRight);
  return { answers: { rights, total: recording.questions().length } };
}

/** From 0 to 1. A legal packing with bins to spare gets half. */
export function scoreOf({ packing, answers }: MarkedWork): number {
  if (answers) return answers.rights.filter(Boolean).length / answers.total;
  if (packing?.kind !== "packed") return 0;
  return packing.spare === 0 ? 1 : 0.5;
}

/** How many items the link's exercise has packed, or how many questions it has answered. */
export function progressOf({ mode, packing = "", answers = "" }: Link): number {
  return (mode === "pack" ? packing.match(/[^-]/g) : answers.match(/[^_]+/g))?.length ?? 0;
}
