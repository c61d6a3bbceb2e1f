// lit-html's tags, made safe for a browser that translates the page, and for a strict server.
//
// A translator replaces text nodes with elements of its own. That breaks lit-html, which updates
// a value by writing into its old text node, and finds where a value ends by the text after it.
// So these tags put a comment after each value, and make a new text node whenever a text changes.
//
// A Content-Security-Policy may forbid `style` attributes, but not the `style` property. So these
// tags set a `style` that holds a value as the property. A constant style belongs in a style sheet.
//
// lit-html has no public means to change a template's text, so `prepare` imitates a template array.
// A later version may reject that, which is why `package.json` pins this one.
import * as lit from "lit-html";
import { Directive, directive } from "lit-html/directive.js";
import { weakMemo } from "../memo.js";

/** Whatever may stand between two tags of a template. `undefined` and `nothing` draw nothing. */
export type Template =
  lit.TemplateResult | string | number | typeof lit.nothing | undefined | readonly Template[];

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

function withFreshText(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withFreshText);
  return typeof value === "string" || typeof value === "number" ? freshText(String(value)) : value;
}

const prepare = weakMemo((source: TemplateStringsArray) => {
  const isChild = source.map((_, at) => !/<[^>]*$/.test(source.slice(0, at + 1).join("")));
  const parts = source
    .map((text, at) => (isChild[at - 1] ? `<!---->${text}` : text))
    .map((text) => text.replace(/(\s)(style=(?:"[^"]*)?)$/, "$1.$2"));
  return { strings: Object.assign(parts, { raw: parts }), isChild };
});

function adapted<Result>(tag: (strings: TemplateStringsArray, ...values: unknown[]) => Result) {
  return (source: TemplateStringsArray, ...values: unknown[]): Result => {
    const { strings, isChild } = prepare(source);
    return tag(strings, ...values.map((value, at) => (isChild[at] ? withFreshText(value) : value)));
  };
}

export const html = adapted(lit.html);
export const svg = adapted(lit.svg);
