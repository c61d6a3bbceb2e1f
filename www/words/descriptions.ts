// Each figure in words, for those who cannot see it. A description says what is shown, and gives
// no answer away. The bins and the tray are listed after it.
import type { Bound } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import type { Swatch } from "../problem/swatches.js";
import { RESULT_SHAPES, wayOf } from "./cases.js";
import { LABELS } from "./labels.js";
import { agree, numeral, plain, plural, say, terms } from "./sentence.js";

const spelt = (stack: Swatch[]): string => stack.map(({ name }) => name).join(", ");

export const DESCRIBE = {
  nothing: "There are no items to draw.",

  rules(problem: Problem, allowed: Swatch[], forbidden: Swatch[]): string[] {
    const room = problem.capacity ? `holds ${terms(problem).L}` : "has no limit";
    const fault = problem.limit === 1 ? "too many" : "not allowed, since neighbors are alike";
    return [
      `The items wait above an empty bin, which ${room}.`,
      `A bin of ${spelt(allowed)} is allowed. A bin of ${spelt(forbidden)} is ${fault}.`,
    ];
  },

  colorCounts: (max: Swatch | undefined): string =>
    `The items are lined up by color.${max ? ` The line of ${max.name} is marked as MaxColor.` : ""}`,

  twoLines(problem: Problem, areSeparators: boolean): string {
    const { counted, M, O } = terms(problem);
    const others = areSeparators ? LABELS.separators(O) : plural(O, "other item");
    return plain(
      say`One line holds MaxColor, which is ${counted(M)}. The line above it holds ${others}.`,
    );
  },

  surplus(problem: Problem): string {
    const { counted, M, O, D } = terms(problem);
    const rest = D < 0 ? [plural(-D, "separator")] : counted(D);
    return plain(
      say`They make ${plural(Math.min(M, O), "pair")}, which leaves ${rest} with no partner: D = ${D}, ${D < 0 ? LABELS.surplusIs(D) : `the ${LABELS.surplusIs(D)}`}.`,
    );
  },

  surplusEndsBins(problem: Problem): string {
    const { maxItem, D } = terms(problem);
    return plain(
      say`Each ${maxItem} with no partner stands in a bin of its own, where no other ${maxItem} may follow: ${LABELS.atLeastBins(D)}.`,
    );
  },

  way(problem: Problem): string[] {
    const steps = wayOf(problem).map(([title, detail]) => `${title}: ${detail}.`);
    return ["Arrows lead through three boxes, from what decides the case to what we do.", ...steps];
  },

  resultShapes(shown: number): string[] {
    return Object.values(RESULT_SHAPES)
      .slice(0, shown)
      .map(
        ({ title, formula, reason, example }, at) =>
          `Shape ${at + 1}: ${title.join(" ")}, as in ${example.bins.join(", ")}, which is ${example.problem}. There, ${example.sum}. No packing has fewer than ${formula}, since ${reason}.`,
      );
  },

  packing: "The items go one at a time from a tray into numbered bins.",
  packed: "Every item is in a numbered bin.",
  before: (title: string, bins: number): string =>
    `A small picture, called “${title}”, shows an earlier packing with ${plural(bins, "bin")}.`,
  note: (words: string): string => `The last item of bin 1 is labelled “${words}”.`,
  arrow: (from: number, to: number): string =>
    `An arrow leads from the last item of bin ${numeral(from + 1)} to bin ${numeral(to + 1)}.`,
  cuts: (problem: Problem): string =>
    `The row is marked for a cut after every ${terms(problem).L}.`,
  ringedInTray: (items: string[]): string => `Ringed in the tray: ${items.join(", ")}.`,

  attempt(problem: Problem, bound: Bound | undefined, outside: number): string[] {
    const { max } = terms(problem);
    const rule = {
      space: "Every slot may be used, whatever the colors.",
      spacing: `Brackets join the slots in pairs, and a pair holds at most one of ${max.name}.`,
      separators: `The slot after one of ${max.name} is closed to ${max.name}.`,
    };
    return [
      `This is an attempt with one bin fewer, which is ${plural(problem.finalBins - 1, "bin")}.`,
      ...(bound ? [rule[bound]] : []),
      ...(outside > 0 ? [DESCRIBE.outside(outside)] : []),
    ];
  },
  outside: (count: number): string =>
    `${plural(count, "item")} ${agree(count, "stays", "stay")} outside.`,

  work: (counts: string[], bars: string[]): string[] => [
    `A bar adds up the actions: ${counts.join(", ")}. Its frame is 3 times n long.`,
    ...bars.map((bar) => `${bar}.`),
  ],
  moved: "The items that were moved are ringed.",

  greedy: (title: string): string => `${title}. An item that has a bin to itself is ringed.`,
  compared: (title: string, bins: Swatch[][]): string => `${title}. ${bins.map(spelt).join("; ")}.`,
  comparison: "Three packings of the same items stand together. That of our method is listed last.",

  board: "A pile for each color waits above the bins. Each pile and bin is a button.",
};
