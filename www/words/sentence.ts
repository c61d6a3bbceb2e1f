// Sentences that keep their colors as data, so that words and figure share them.
import type { Problem } from "../problem/problem.js";
import { type Swatch, swatchOf } from "../problem/swatches.js";

export type Sentence = (string | Swatch)[];
type Part = string | number | Swatch | Sentence;

const format = new Intl.NumberFormat("en-US");

export function numeral(value: number | bigint): string {
  // Most numbers need no commas, and `Intl` is slow.
  const isPlain = Number.isInteger(value) && value > -1000 && value < 1000;
  return (isPlain ? String(value) : format.format(value)).replace("-", "−");
}

/** `315K`, where there is no room for more. */
export const compact = new Intl.NumberFormat("en-US", { notation: "compact" }).format;

export const listed = (parts: string[]): string => new Intl.ListFormat("en-GB").format(parts);

export function plural(count: number, noun: string): string {
  return `${numeral(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** The word that agrees with `count`. */
export function agree(count: number, one: string, several: string): string {
  return count === 1 ? one : several;
}

export function say(strings: TemplateStringsArray, ...parts: Part[]): Sentence {
  return strings.flatMap((text, at) => {
    const part = parts[at] ?? [];
    return [text, typeof part === "number" ? numeral(part) : part].flat();
  });
}

/** Bins are counted from 0. */
export function binRange(first: number, last: number, noun = "Bin"): Sentence {
  if (first === last) return say`${noun} ${last + 1}`;
  return say`${noun}s ${first + 1} ${last > first + 1 ? "to" : "and"} ${last + 1}`;
}

/** A letter can stand for an item, as in "two W". A name is only a label: "two cat items". */
export function itemNoun(swatch: Swatch, count = 1): Sentence {
  const isLetter = /^\P{L}$|^\p{Lu}$/u.test(swatch.name) && !/\d/.test(swatch.name);
  return isLetter ? [swatch] : [swatch, agree(count, " item", " items")];
}

/** The problem's numbers under the paper's names. */
export function terms(problem: Problem) {
  const { maxColor, maxCount, otherCount, discrepancy } = problem.census;
  const color = (index: number): Swatch => swatchOf(problem.swatches, index);
  return {
    color,
    max: color(maxColor),
    /** One item of a color, after "a" or "the". */
    item: (index: number): Sentence => itemNoun(color(index)),
    maxItem: itemNoun(color(maxColor)),
    maxItems: itemNoun(color(maxColor), 2),
    /** So many MaxColor items, with their number. */
    counted: (count: number): Sentence => say`${count} ${itemNoun(color(maxColor), count)}`,
    n: problem.itemCount,
    M: maxCount,
    O: otherCount,
    D: discrepancy,
    // Past 64 bits the solver keeps only the parity.
    L:
      problem.limit > 1e19
        ? problem.input.capacity.slice(0, 40)
        : numeral(BigInt(problem.capacity ?? 0)),
  };
}

export function plain(sentence: Sentence): string {
  return sentence.map((part) => (typeof part === "string" ? part : part.name)).join("");
}

/** A sum such as `D = 12 − 7`, or a numbered bin, which no line break may part. */
export const UNBREAKABLE =
  /((?:\b[Dn]|−?\d[\d,]*)(?: [=−×≤>] −?\d+(?:,\d+)*)+|\b[Bb]ins? \d+(?:,\d+)*)/;

/** Scripts that put no spaces between words. */
const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}";

/** The words of a text, each with the spaces after it. Two characters of an unspaced script are one. */
export function wordsOf(text: string): string[] {
  const word = `(?:[${UNSPACED}]\\p{M}*){1,2}\\p{P}*|(?:${UNBREAKABLE.source}|[^ ${UNSPACED}]){1,40}`;
  return text.match(RegExp(`(?:${word}) *`, "gu")) ?? [];
}

/** Breaks text between its words, into lines that each still `fit`. */
export function breakIntoLines(text: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  for (const word of wordsOf(text)) {
    const last = lines.at(-1);
    if (last !== undefined && fits((last + word).trimEnd())) lines[lines.length - 1] = last + word;
    else lines.push(word);
  }
  return lines.map((line) => line.trimEnd());
}
