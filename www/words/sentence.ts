// Sentences that keep their colors as data, so that words and picture share them.
import { html, type TemplateResult } from "lit-html";
import type { Problem } from "../problem/problem.js";
import { type Swatch, swatchOf } from "../problem/swatches.js";

export type Sentence = (string | Swatch)[];
type Part = string | number | Swatch | Sentence;

const format = new Intl.NumberFormat("en-US");

export function numeral(value: number): string {
  return format.format(value).replace("-", "−");
}

/** `315K`, where there is no room for more. */
export const brief = new Intl.NumberFormat("en-US", { notation: "compact" }).format;

export function plural(count: number, noun: string): string {
  return `${numeral(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function say(strings: TemplateStringsArray, ...parts: Part[]): Sentence {
  return strings.flatMap((text, at) => {
    const part = parts[at] ?? [];
    return [text, typeof part === "number" ? numeral(part) : part].flat();
  });
}

/** The problem's numbers under the paper's names. */
export function terms(problem: Problem) {
  const { maxColor, maxCount, otherCount, discrepancy } = problem.census;
  const color = (index: number): Swatch => swatchOf(problem.swatches, index);
  return {
    color,
    max: color(maxColor),
    n: problem.itemCount,
    M: maxCount,
    O: otherCount,
    D: discrepancy,
    // In digits, because past 2⁵³ a number would be rounded.
    L: problem.limit > 1e15 ? problem.input.capacity.slice(0, 40) : numeral(problem.limit),
  };
}

export function plain(sentence: Sentence): string {
  return sentence.map((part) => (typeof part === "string" ? part : part.name)).join("");
}

export function chip({ fill, ink }: Swatch, text: string): TemplateResult {
  return html`<bdi class="chip" style="background:${fill};color:${ink}">${text}</bdi>`;
}

export function rich(sentence: Sentence): unknown[] {
  return sentence.map((part) => (typeof part === "string" ? part : chip(part, part.name)));
}
