// Sentences as HTML.
import { keyed } from "lit-html/directives/keyed.js";
import { clipped } from "../problem/short-labels.js";
import { channels, type Swatch } from "../problem/swatches.js";
import { plain, type Sentence, UNBREAKABLE } from "../words/sentence.js";
import { html, type Template } from "./html.js";

/** A number stays on the line of the color that it counts. */
const COUNT = /\b\d[\d,]* $/;

export function chip({ fill, ink }: Swatch, text: string): Template {
  const negative = channels(fill).map((value) => 255 - value);
  return html`<bdi
    class="chip ${ink === "#000000" ? "pale" : ""}"
    translate="no"
    style="--fill:${fill};--negative:rgb(${negative.join()})"
  >${text}</bdi>`;
}

/** A color's square, and its name if the square does not hold all of it. */
export function labelled(swatch: Swatch, mostLetters = 60): Template {
  const name = html` <bdi translate="no">${clipped(swatch.label, mostLetters)}</bdi>`;
  return html`${chip(swatch, swatch.short)}${swatch.short === swatch.label ? undefined : name}`;
}

/** A sentence that changes is replaced whole, so that a translator sees all of it at once. */
export function sentenceHtml(sentence: Sentence): Template {
  const parts: Template[] = [];
  for (const part of sentence) {
    if (typeof part !== "string") parts.push(chip(part, part.name));
    else parts.push(typeof parts.at(-1) === "string" ? String(parts.pop()) + part : part);
  }
  const unbroken = (text: string): Template[] =>
    text
      .split(UNBREAKABLE)
      .map((piece, at) => (at % 2 ? html`<span class="unbroken">${piece}</span>` : piece));
  const all = parts.flatMap((part, at): Template[] => {
    const [before, after] = [parts[at - 1], parts[at + 1]];
    if (typeof part === "string") return unbroken(after ? part.replace(COUNT, "") : part);
    const count = typeof before === "string" && COUNT.exec(before)?.[0];
    return [count ? html`<span class="unbroken">${count}${part}</span>` : part];
  });
  return html`${keyed(plain(sentence), html`<span>${all}</span>`)}`;
}
