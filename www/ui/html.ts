// lit-html's tags, made safe for a browser that translates the page.
//
// A translator replaces text nodes with elements of its own. lit-html writes into the text nodes
// that it made, and takes a template's own text as the end of the value before it. So here each
// value ends at a comment, and a text that changes is a new node.
import * as lit from "lit-html";
import { Directive, directive } from "lit-html/directive.js";

const freshText = directive(
  class extends Directive {
    private shown: string | undefined;

    render(text: string): unknown {
      if (text === this.shown) return lit.noChange;
      this.shown = text;
      return document.createTextNode(text);
    }
  },
);

function guarded(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(guarded);
  return typeof value === "string" || typeof value === "number" ? freshText(String(value)) : value;
}

interface Prepared {
  strings: TemplateStringsArray;
  isChild: boolean[];
}

const prepared = new WeakMap<TemplateStringsArray, Prepared>();

function prepare(source: TemplateStringsArray): Prepared {
  const isChild = source.map((_, at) => !/<[^>]*$/.test(source.slice(0, at + 1).join("")));
  const parts = source.map((text, at) => (isChild[at - 1] ? `<!---->${text}` : text));
  const result = { strings: Object.assign(parts, { raw: parts }), isChild };
  prepared.set(source, result);
  return result;
}

function translatable<Result>(
  tag: (strings: TemplateStringsArray, ...values: unknown[]) => Result,
) {
  return (source: TemplateStringsArray, ...values: unknown[]): Result => {
    const { strings, isChild } = prepared.get(source) ?? prepare(source);
    return tag(strings, ...values.map((value, at) => (isChild[at] ? guarded(value) : value)));
  };
}

export const html = translatable(lit.html);
export const svg = translatable(lit.svg);
