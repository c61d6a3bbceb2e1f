// Why no packing can use fewer bins, with this run's numbers.
import type { Bound } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import type { HeadingWords } from "./headings.js";
import { agree, binRange, numeral, plural, type Sentence, say, terms } from "./sentence.js";

export const BOUND_NAMES: Record<Bound, string> = {
  space: "Total room",
  spacing: "Every other slot",
  separators: "Separators",
};

export const BOUNDS_PANEL = {
  title: "Bounds and other methods",
  lead: "No packing has fewer bins than a bound.",
  leadWithNoLimit: "With no limit, it takes D bins, and at least one.",
  decides: "This one decides.",
  firstFit: "Compare with greedy",
};

function numbers(problem: Problem) {
  const tried = problem.finalBins - 1;
  return {
    ...terms(problem),
    tried,
    bins: plural(tried, "bin"),
    each: Math.ceil(problem.limit / 2),
  };
}

export function formula(problem: Problem, bound: Bound): string {
  const { n, M, O, D, L, each } = numbers(problem);
  if (bound === "separators") return `D = ${numeral(M)} − ${numeral(O)} = ${numeral(D)}`;
  const quotient = bound === "space" ? `${numeral(n)} / ${L}` : `${numeral(M)} / ${numeral(each)}`;
  return `⌈${quotient}⌉ = ${numeral(problem.bounds[bound])}`;
}

/** Over the result, with the bound that it meets. */
export function boundMet(problem: Problem): HeadingWords {
  const { deciding } = problem;
  const detail =
    deciding === "separators"
      ? say`Each bin has one more ${terms(problem).max} than separators`
      : say`⌈ ⌉ means: round up`;
  return { title: formula(problem, deciding), detail };
}

/** Over an attempt with one bin fewer. */
export function trying(problem: Problem, bound = problem.deciding): HeadingWords {
  const { max, L, bins } = numbers(problem);
  const detail = {
    space: say`A bin holds ${L} items at most`,
    spacing: say`Each pair of slots holds at most one ${max}`,
    separators: say`A bin has only one last item`,
  }[bound];
  return { title: `${bins}?`, detail };
}

export function outside(problem: Problem): HeadingWords {
  const { deciding, shortfalls } = problem;
  const short = shortfalls[deciding];
  const what =
    deciding === "space" ? plural(short, "item") : `${numeral(short)} ${terms(problem).max.short}`;
  return { ...trying(problem), title: `${what} outside` };
}

export function setUp(problem: Problem): Sentence {
  const { maxItem, L, tried, bins, each } = numbers(problem);
  return {
    space: say`Try one bin fewer: ${bins} of ${L}, which is ${plural(tried * problem.limit, "slot")}.`,
    spacing: say`Try only ${bins}. Two neighboring slots hold at most one ${maxItem}, so a bin holds at most ${each}.`,
    separators: say`Try only ${bins}. Any ${maxItem} with no separator after it must end its bin.`,
  }[problem.deciding];
}

/** Under one bin fewer, filled as far as `bound` allows. */
export function outcome(problem: Problem, bound: Bound): Sentence {
  const { maxItem, counted, n, M, D, tried, bins, each } = numbers(problem);
  const short = problem.shortfalls[bound];
  const stay = agree(short, "stays", "stay");
  const has = agree(tried, "has", "have");
  if (bound === "separators") {
    if (D <= 0) return say`Every ${maxItem} has a separator, so that does not rule out ${bins}.`;
    return short > 0
      ? say`${counted(D)} must each end a bin. With ${bins}, one stays outside, so ${tried} will not do.`
      : say`Only ${counted(D)} must end a bin, for lack of separators. That does not rule out ${bins}.`;
  }
  if (bound === "space") {
    const slots = plural(tried * problem.limit, "slot");
    return short > 0
      ? say`${bins} ${has} only ${slots}. ${plural(short, "item")} ${stay} outside, so ${tried} will not do.`
      : say`Ignoring color, ${bins} ${has} ${slots} for ${n} items. So room does not rule out ${tried}.`;
  }
  return short > 0
    ? say`At ${each} per bin, there is room for only ${tried * each} of the ${counted(M)}. So ${bins} will not do.`
    : say`At ${each} per bin, there is room for ${counted(M)}. That does not rule out ${bins}.`;
}

export const ONE_BIN = say`Any item needs a bin, so no packing can use fewer than this one.`;
export const NO_LIMIT = say`A bin with no limit never runs out of slots, so counting slots rules nothing out.`;

/** Names the result's shape. */
export function optimal(problem: Problem): Sentence {
  const { maxItem, counted, n, M, each } = numbers(problem);
  const { finalBins, limit } = problem;
  const every = (hasShortBin: boolean): string =>
    hasShortBin ? "Every bin but the last" : "Every bin";
  return {
    space: say`${every(n % limit > 0)} is full. So nobody can pack ${n} items into fewer than ${finalBins}.`,
    spacing: say`${every(M % each > 0)} holds ${counted(each)}, the most it can. So nobody can beat ${finalBins} bins.`,
    separators: say`Every bin has one more ${maxItem} than separators, the most it can. So nobody can beat ${finalBins} bins.`,
  }[problem.deciding];
}

export function oneShort(problem: Problem): HeadingWords {
  const { max, each } = numbers(problem);
  return { title: "Only one bin is short", detail: say`Short means fewer than ${each} ${max}` };
}

/** The three kinds of bin that are left when Condense stops with an F-bin to spare. */
export const UNFILLED_BIN = {
  fBins(problem: Problem, count: number): Sentence {
    const { counted, each } = numbers(problem);
    const were = agree(count, "was an F-bin", "were F-bins");
    return say`${binRange(0, count - 1)} ${were}. An F-bin holds ${counted(each)}, and gives away only its last separator.`;
  },
  passedOver(problem: Problem, first: number, last: number): Sentence {
    const { counted, each } = numbers(problem);
    const has = first === last ? "has" : "have";
    return say`${binRange(first, last)} ${has} just one free slot, so no merge fits. ${first === last ? "It" : "Each"} holds ${counted(each)} too.`;
  },
  last({ finalBins }: Problem): Sentence {
    return say`Only bin ${finalBins} is short. Any P-bin is filled first, so a second would be an M-bin, and would merge.`;
  },
};
