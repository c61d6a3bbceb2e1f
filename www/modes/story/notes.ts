// Beside the stage while the algorithm runs: an outline of its code, or all of it with its variables.
import { mergedAt } from "../../problem/problem.js";
import { traceOf } from "../../story/beat-trace.js";
import { traceAt } from "../../story/trace.js";
import { icon } from "../../ui/buttons.js";
import { html } from "../../ui/html.js";
import { CODE } from "../../words/listing.js";
import type { Screen } from "../mode.js";
import type { PageState } from "../page-state.js";
import { fullListing } from "./full-listing.js";
import { outline } from "./outline.js";
import type { Player } from "./player.js";
import { values } from "./values.js";

/** The question, the result and the proof stand alone. */
export function notes(
  state: PageState,
  player: Player,
  goTo: ((line: string) => void) | undefined,
): Partial<Screen> {
  const { problem, preferences } = state;
  const { beat, latest } = player;
  const { topic, step, asks, narrator } = beat;
  if (step === 0 || step === problem.lastStep) return {};
  // The code could answer a question. Its panel keeps its room, so that the picture stands still.
  if (asks) return { side: html``, sideKind: "code" };
  // A line is lit while its square flies, and the values change as that lands.
  const trace = latest ? traceAt(problem, latest.step.index) : traceOf(problem, beat);
  function everyLine() {
    // Separators come before D is named, and the idea of Condense before its own lines.
    const isEarly = !latest && (topic === "separator" || topic === "idea");
    const landed = problem.moment(isEarly ? step - 1 : player.landed);
    const started = latest ? problem.moment(latest.step.index) : landed;
    const listing = fullListing(problem, trace, {
      revealsGradually: narrator.revealsCodeGradually,
      goTo,
    });
    return [listing, values(problem, landed, started)];
  }
  function toggle(): void {
    preferences.toggleListing();
    state.redraw();
  }
  const { x, y } = mergedAt(problem, latest?.step ?? problem.moment(step).step);
  const colorOf = (move: typeof x) => move && problem.swatches[move.color];
  const isFull = preferences.showsFullListing;
  const callers = trace.calls.slice(0, -1).map((routine) => `${routine} › `);
  const side = html`<section class="code ${isFull ? "full" : ""}" aria-label=${CODE.title}>
    <h2 translate="no"><span class="callers">${callers.join("")}</span>${trace.calls.at(-1)}</h2>
    ${isFull ? everyLine() : outline(trace, narrator.revealsCodeGradually, { x: colorOf(x), y: colorOf(y) })}
    <button class="link unfold-code" aria-expanded=${isFull} @click=${toggle}
      ><span>${isFull ? CODE.fold : CODE.unfold}</span>${icon("down")}</button>
  </section>`;
  return { side, sideKind: "code" };
}
