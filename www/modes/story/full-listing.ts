// Every line of the four routines, with this step's tests worked out.

import { nothing } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { weakMemo } from "../../memo.js";
import type { Problem } from "../../problem/problem.js";
import { type Line, listingOf, ROUTINES } from "../../story/listing.js";
import { nextRuns, type Trace } from "../../story/trace.js";
import { nameOfLine } from "../../story/visit.js";
import { html, type Template } from "../../ui/html.js";
import { CODE, REPAIRS } from "../../words/listing.js";
import { explainedSoFar, lineContents, nestedList } from "./code-lines.js";

interface Options {
  /** Leaves out the routines not yet called, and at first the lines to come, until they are explained. */
  revealsGradually: boolean;
  /** Without this, a line is not a button. */
  goTo: ((line: string) => void) | undefined;
}

const LINES = ROUTINES.map((routine) => ({ routine, lines: listingOf(routine) }));

/** For each problem, the lines that run at all. */
const linesUsed = weakMemo((problem: Problem) => nextRuns(problem, 0));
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
  const buttons = [
    ...(event.currentTarget as Element).querySelectorAll<HTMLElement>("button.line"),
  ];
  const at = buttons.indexOf(event.target as HTMLButtonElement);
  if (!by || at < 0 || !buttons[at]?.matches(":focus-visible")) return;
  event.preventDefault();
  buttons[at + by]?.focus();
}

function star({ name, number }: Line): Template {
  const id = `repair-${name.replace(" ", "-")}`;
  return html`<button class="star" popovertarget=${id} aria-label=${CODE.repair(number)} title=${CODE.repair(number)}>*</button>
    <p id=${id} class="repair" popover>${REPAIRS[name]}</p>`;
}

export function fullListing(problem: Problem, trace: Trace, options: Options): Template {
  const { revealsGradually, goTo } = options;
  const { calls, lines: visits, earlier } = trace;
  const tests = new Map([...earlier, ...visits].map((visit) => [nameOfLine(visit), visit[2]]));
  const lit = visits.map(nameOfLine).at(-1);
  const runs = linesUsed(problem);

  function row(line: Line): Template {
    const { name, text } = line;
    const isLit = name === lit;
    const kind = `line ${tests.has(name) ? "visited" : runs.has(name) ? "" : "unused"}`;
    const test = tests.get(name);
    // Without a colon between them, the test's values would read as more of the line.
    const contents = lineContents(line, isLit, test && !text.endsWith(":") ? `(${test})` : test);
    const current = isLit ? "step" : nothing;
    const style = `--depth:${line.depth}`;
    const own =
      goTo && runs.has(name)
        ? html`<button class=${kind} style=${style} aria-current=${current} tabindex=${isLit ? 0 : -1} @click=${() => goTo(name)}>${contents}</button>`
        : html`<div class=${kind} style=${style} aria-current=${current}>${contents}</div>`;
    return html`<div class="row">${own}${name in REPAIRS ? star(line) : nothing}</div>`;
  }
  const sections = LINES.map(({ routine, lines }) => {
    if (revealsGradually && !calls.includes(routine)) return nothing;
    const own = lines.find(({ name }) => name === lit);
    const shown = revealsGradually ? explainedSoFar(lines, own) : lines;
    return html`<section><h3 translate="no">${routine}</h3>${nestedList(shown, row)}</section>`;
  });
  return html`<div
    class="listing" title=${goTo ? CODE.goTo : nothing} tabindex=${goTo ? nothing : 0}
    @keydown=${moveFocus} ${ref((list) => list && keepInView(list))}
  >${sections}<p class="hint">${CODE.key}</p></div>`;
}
