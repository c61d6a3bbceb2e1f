// The listing, with the lines of this step lit and its tests worked out.
import { nothing } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import type { Problem } from "../problem/problem.js";
import { nameOfLine, nextRuns, type Trace } from "../story/trace.js";
import { html, type Template } from "../ui/html.js";
import { CODE, LISTING, type Routine } from "../words/listing.js";

interface Line {
  /** As `nameOfLine` gives it. */
  name: string;
  number: string;
  isRepair: boolean;
  depth: number;
  text: string;
}

interface Options {
  /** Leaves out the routines not yet called, and at first the lines to come, until they are explained. */
  revealsGradually?: boolean;
  /** For an exercise, where a test's values could answer the next question. */
  hidesValues?: boolean;
  /** Without this, a line is not a button. */
  goTo?: ((line: string) => void) | undefined;
}

const ROUTINES = Object.entries(LISTING).map(([name, text]) => {
  const routine = name as Routine;
  const lines = [...text.matchAll(/^(\w+)(\*?) ( *)(.*)$/gm)].map(
    ([, number = "", star, indent = "", text = ""]): Line => ({
      name: nameOfLine([routine, number]),
      ...{ number, isRepair: star === "*", depth: indent.length / 2 },
      // A hyphen that does not break keeps "M-bin" on one line.
      text: text.replaceAll("-bin", "\u2011bin"),
    }),
  );
  return { routine, lines };
});

/** For each problem, the lines that run at all. */
const used = new WeakMap<Problem, Map<string, number>>();
let last: { list?: Element; shown?: string } = {};

/** Scrolls the listing as little as shows all the lines of this step, or at least the last. */
function keepInView(list: Element): void {
  requestAnimationFrame(() => {
    const element = list.querySelector("[aria-current]");
    // Between two steps, the reader may scroll.
    const shown = `${element?.textContent} ${list.querySelectorAll(".visited").length}`;
    if (!element || (list === last.list && shown === last.shown)) return;
    last = { list, shown };
    const routine = element.closest("section") ?? list;
    const visited = [...routine.querySelectorAll(".visited")];
    const boxOf = (one = element): DOMRect => one.getBoundingClientRect();
    const [view, lit] = [boxOf(list), boxOf()];
    const { bottom } = boxOf(visited.at(-1));
    const wanted = Math.max(boxOf(visited[0]).top - lit.height, bottom - view.height);
    // The routine's earlier lines are of more use than the next routine's.
    const furthest = Math.max(boxOf(routine).top, boxOf(routine).bottom - view.height);
    const top = Math.min(wanted, furthest, lit.top);
    if (top < view.top - lit.height || lit.top < view.top || bottom > view.bottom)
      list.scrollTop += top - view.top;
  });
}

function moveFocus(event: KeyboardEvent): void {
  const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  const buttons = [...(event.currentTarget as Element).querySelectorAll("button")];
  const at = buttons.indexOf(event.target as HTMLButtonElement);
  if (!by || at < 0 || !buttons[at]?.matches(":focus-visible")) return;
  event.preventDefault();
  buttons[at + by]?.focus();
}

function contentsOf({ number, isRepair, text }: Line, test: string | undefined): Template {
  const star = html`<span aria-hidden="true">*</span><span class="visually-hidden">, ${CODE.repaired}</span>`;
  // Without a colon between them, the test's values would read as more of the line.
  const aside = text.endsWith(":") ? test : `(${test})`;
  return html`<span class="number" translate="no">${number}${isRepair ? star : nothing}</span>
    <span>${text} ${test ? html`<b class="test">${aside}</b>` : nothing}</span>`;
}

export function code(
  problem: Problem,
  trace: Trace,
  { revealsGradually, hidesValues, goTo }: Options = {},
): Template {
  const { calls, lines: visits, earlier, asPrinted } = trace;
  const tests = new Map([...earlier, ...visits].map((visit) => [nameOfLine(visit), visit[2]]));
  const lit = visits.map(nameOfLine).at(-1);
  const runs = used.get(problem) ?? nextRuns(problem, 0);
  used.set(problem, runs);

  function row(line: Line): Template {
    const { name } = line;
    const isLit = name === lit;
    const kind = `line ${tests.has(name) ? "visited" : runs.has(name) || hidesValues ? "" : "unused"}`;
    const now = html`<span class="visually-hidden">${CODE.now} </span>`;
    const contents = html`${isLit ? now : nothing}${contentsOf(line, hidesValues ? undefined : tests.get(name))}`;
    const current = isLit ? "step" : nothing;
    const style = `--depth:${line.depth}`;
    return goTo && runs.has(name)
      ? html`<button class=${kind} style=${style} aria-current=${current} tabindex=${isLit ? 0 : -1} @click=${() => goTo(name)}>${contents}</button>`
      : html`<div class=${kind} style=${style} aria-current=${current}>${contents}</div>`;
  }
  /** A list in a list, so that a screen reader tells the nesting. */
  function list(lines: Line[]): Template {
    const depth = lines[0]?.depth;
    const items = lines.flatMap((line, at) => {
      if (line.depth !== depth) return [];
      const end = lines.findIndex((other, after) => after > at && other.depth === depth);
      const inner = lines.slice(at + 1, end < 0 ? undefined : end);
      return html`<li>${row(line)}${inner.length > 0 ? list(inner) : nothing}</li>`;
    });
    return html`<ul>${items}</ul>`;
  }
  const sections = ROUTINES.map(({ routine, lines }) => {
    if (revealsGradually && !calls.includes(routine)) return nothing;
    const at = lines.findIndex(({ name }) => name === lit);
    const isNaming = routine !== "Split" && /^[1-5]$/.test(lines[at]?.number ?? "");
    const shown = revealsGradually && isNaming ? lines.slice(0, at + 1) : lines;
    return html`<section><h3 translate="no">${routine}</h3>${list(shown)}</section>`;
  });
  return html`<section class="code" aria-label=${CODE.title}>
    <h2 translate="no">${calls.join(" › ")}</h2>
    <div class="listing" title=${goTo ? CODE.goTo : nothing} tabindex=${goTo ? nothing : 0} @keydown=${moveFocus} ${ref((list) => list && keepInView(list))}>${sections}<p class="hint">${CODE.key}</p></div>
    ${asPrinted && !hidesValues ? html`<p class="as-printed">* ${asPrinted}</p>` : nothing}
  </section>`;
}

/** The step's own line alone, for where the listing is below the screen. A screen reader has the listing. */
export function litLine({ lines: visits }: Trace): Template {
  const visit = visits.at(-1);
  const line =
    visit && ROUTINES.flatMap(({ lines }) => lines).find(({ name }) => name === nameOfLine(visit));
  return (
    line &&
    html`<p class="lit-line" aria-hidden="true"><b translate="no">${visit[0]}</b> ${contentsOf(line, visit[2])}</p>`
  );
}

/** In place of lines and values that could answer an open question. The panel keeps its room. */
export function withheld(): Template {
  return html`<p class="hint">${CODE.withheld}</p>`;
}
