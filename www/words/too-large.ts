// Why a problem cannot be done by hand.
import type { Problem } from "../problem/problem.js";
import { numeral, type Sentence, say } from "./sentence.js";

const LIST = new Intl.ListFormat("en");

export function tooLarge({ excesses }: Problem): Sentence {
  if (excesses.length === 0) return say`There are no items to work with.`;
  const listed = (figure: "count" | "limit"): string =>
    LIST.format(excesses.map((excess) => `${numeral(excess[figure])} ${excess.of}`));
  return say`${listed("count")} are too many to do by hand. The limit is ${listed("limit")}.`;
}
