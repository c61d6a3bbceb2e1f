// What the proof points at in the result. The one bin that may fall short is always the last.
import type { BinContents, Square } from "../../pkg/colored_bins.js";
import type { SquareStyle } from "../picture/draw/square.js";
import type { Highlights } from "../picture/figures/run.js";
import type { Problem } from "../problem/problem.js";
import { LABELS } from "../words/labels.js";
import { terms } from "../words/sentence.js";
import { isTop } from "./highlights.js";

/** Whether the deciding bound counts this item. */
function isCounted({ deciding, census }: Problem, bin: BinContents, square: Square): boolean {
  if (deciding === "space") return true;
  return square.color === census.maxColor && (deciding === "spacing" || isTop(square, bin));
}

/** One bin fewer. Once the attempt `hasFailed`, what the last bin held is ringed as outside. */
export function withoutLastBin(problem: Problem, hasFailed: boolean): Highlights {
  const { deciding, finalBins } = problem;
  return {
    inView: [finalBins - 1],
    style(bin) {
      const isLeftOut = bin.place === finalBins - 1;
      const squares = (square: Square): SquareStyle => {
        const isSubject = isLeftOut ? hasFailed : deciding === "separators" && !hasFailed;
        return isSubject && isCounted(problem, bin, square) ? "ringed" : "plain";
      };
      return { isLeftOut, unnumbered: isLeftOut, paired: deciding === "spacing", squares };
    },
  };
}

/** Under each bin, what it has in common with the others. */
export function showingShape(problem: Problem): Highlights {
  const { deciding, limit } = problem;
  const { max } = terms(problem);
  const badges: Record<typeof deciding, (bin: BinContents) => string | undefined> = {
    space: ({ size }) => (size === limit ? LABELS.full : undefined),
    separators: () => LABELS.oneMore(max),
    spacing: ({ size }) => LABELS.itemsOf(Math.ceil(size / 2), { ...max, name: max.short }),
  };
  return {
    inView: [problem.finalBins - 1],
    ring: (square, bin) => deciding !== "space" && !!bin && isCounted(problem, bin, square),
    badge: badges[deciding],
  };
}
