// The heading above the picture: a short title, and a line of detail under it.
import type { Moment } from "../../pkg/colored_bins.js";
import { range } from "../math.js";
import type { Problem } from "../problem/problem.js";
import { FIELDS } from "./controls.js";
import { numeral, plural, type Sentence, say, terms } from "./sentence.js";

export interface HeadingWords {
  title: string;
  detail?: Sentence;
}

const binsOf = (problem: Problem): string =>
  problem.capacity ? `bins of ${terms(problem).L}` : "bins with no limit";

export const HEADINGS = {
  question: "How few bins will do?",
  nothing: "No items",
  count: ({ itemCount }: Problem, { binCount }: Moment): string =>
    binCount > 0 ? plural(binCount, "bin") : plural(itemCount, "item"),
  change: (before: number, after: number): string =>
    before === after
      ? `Still ${plural(after, "bin")}`
      : `${numeral(before)} → ${plural(after, "bin")}`,
  /** Until a bin is drawn, and shows it. */
  capacity: (problem: Problem): Sentence => say`for ${binsOf(problem)}`,
  work: "The work is linear",
  shapes: { title: "Three shapes of a result", detail: say`Each with an example of its own` },
  comparison: "Three methods",
};

/** The most letters that the names in a list of colors may have together. */
const LONGEST_LIST = 48;
const MOST_LISTED = 8;

/** Each color with its count, as far as they fit a line. */
export function colorCounts({ swatches, counts }: Problem): Sentence {
  let letters = 0;
  const listed = swatches.slice(0, MOST_LISTED).filter(({ name }, at) => {
    letters += name.length;
    return at === 0 || letters <= LONGEST_LIST;
  });
  const rest = swatches.length - listed.length;
  return [
    ...listed.flatMap((swatch, at) => say`${at > 0 ? ", " : ""}${counts[at] ?? 0} ${swatch}`),
    ...(rest > 0 ? [` ${FIELDS.moreColors(rest)}`] : []),
  ];
}

/** For an exercise, which may be on a screen without the fields. */
export function theProblem(problem: Problem): Sentence {
  return say`${colorCounts(problem)} in ${binsOf(problem)}, with no two neighbors alike`;
}

/** The test that decides the problem's case, and what the algorithm then does. */
export function caseOf(problem: Problem): Sentence {
  const { D, O } = terms(problem);
  const supply = () => say`⌈${O} / ${Math.floor(problem.limit / 2)}⌉ = ${problem.alternatingBins}`;
  switch (problem.branch) {
    case "empty":
      return [];
    case "oneBin":
      return say`No limit and D ≤ 0: everything goes into one bin`;
    case "spares":
      return say`No limit and D > 0: alternate, then a bin each`;
    case "split":
      return say`D ≤ 0: Split lines the items up, then cuts`;
    case "singles":
      return say`D > 0 and L = 1: a bin for each item`;
    case "condense":
      return say`D > 0 and L is even: alternate, then Condense`;
    case "oddThenSplit":
      return say`L is odd, and D = ${D} is at most ${supply()}: alternate, then Split`;
    case "oddWithSpares":
      return say`L is odd, and D = ${D} is over ${supply()}: alternate, then a bin each`;
  }
}

/** D after each of the first `bins` bins. */
export function countdown(problem: Problem, bins: number): HeadingWords {
  const { max, D } = terms(problem);
  const after = (bin: number): string => numeral(D - bin);
  const chain = bins < 5 ? range(bins + 1).map(after) : [after(0), after(1), "…", after(bins)];
  return {
    title: `D = ${chain.join(" → ")}`,
    detail: say`Each bin takes one more ${max} than separators`,
  };
}
