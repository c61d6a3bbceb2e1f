// The pseudocode of the running routine, with its current line marked.
import { nothing } from "lit-html";
import type { Step } from "../../pkg/colored_bins.js";
import { itemKey } from "../picture/draw/square.js";
import { endOf, lastEnd, type Span } from "../picture/flight-schedule.js";
import type { Problem } from "../problem/problem.js";
import { html, type Template } from "../ui/html.js";
import { listing, type Position, UNNAMED_ROUTINE, WITHHELD } from "../words/pseudocode.js";

interface Options {
  /** Leaves out the lines to come, whose words the story has yet to explain. */
  soFar?: boolean;
  hasPBin?: boolean;
  /** The steps that the picture is about to show, whose lines are lit in turn. */
  passed?: Step[];
}

const LIT = { backgroundColor: "var(--wash)", borderColor: "var(--accent)", color: "var(--ink)" };
const UNLIT = { backgroundColor: "transparent", borderColor: "transparent", color: "var(--muted)" };

export function code(problem: Problem, position: Position, options: Options = {}): Template {
  const { soFar, hasPBin = true, passed = [] } = options;
  const { routine, rows, current } = listing(problem, hasPBin, position);
  const keysAt = (row: number): string[] =>
    passed.flatMap((step) => {
      const own = listing(problem, hasPBin, step);
      const isHere = own.routine === routine && own.current === row;
      return isHere && "item" in step.action ? itemKey(step.action.item) : [];
    });
  const row = (text: string, at: number) => html`<li
    style="--indent:${text.search(/\S/) / 2}"
    aria-current=${at === current ? "step" : "false"}
    data-moves=${keysAt(at).join(" ") || nothing}
  >${text.trim()}</li>`;
  // A routine's name waits until the story has come to it.
  const isNamed = !soFar || position.line === "classify";
  return html`<section class="code">
    ${isNamed ? html`<h2 translate="no">${routine}</h2>` : html`<h2>${UNNAMED_ROUTINE}</h2>`}
    <ol>${rows.slice(0, soFar ? current + 1 : undefined).map(row)}</ol>
  </section>`;
}

/** In place of lines and values that could answer an open question. The panel keeps its room. */
export function withheld(): Template {
  return html`<p class="hint">${WITHHELD}</p>`;
}

/** While several squares fly, lights the line of the one that set out last. */
export function followFlights(root: Element, flights: Map<string, Span> | undefined): void {
  if (!flights) return;
  const rows = [...root.querySelectorAll<HTMLElement>(".code li")];
  for (const animation of rows.flatMap((row) => row.getAnimations())) animation.cancel();
  const cues = rows
    .flatMap((row) => (row.dataset.moves?.split(" ") ?? []).map((key) => ({ row, key })))
    .flatMap(({ row, key }) => {
      const flight = flights.get(key);
      return flight ? { row, flight } : [];
    })
    .sort((a, b) => a.flight.delay - b.flight.delay);
  if (cues.length < 2) return;
  const current = rows.find((row) => row.getAttribute("aria-current") === "step");
  current?.animate([UNLIT, UNLIT], lastEnd(cues.map(({ flight }) => flight)));
  for (const [at, { row, flight }] of cues.entries()) {
    const delay = at > 0 ? flight.delay : 0;
    const end = cues[at + 1]?.flight.delay ?? endOf(flight);
    row.animate([LIT, LIT], { delay, duration: end - delay });
  }
}
