// "What if?": the − and + on each color's count and on the capacity, and their keys.
import { nothing } from "lit-html";
import { button, icon } from "../../ui/buttons.js";
import { html, type Template } from "../../ui/html.js";
import { labelled } from "../../ui/sentence-html.js";
import { EDITOR, FIELDS } from "../../words/controls.js";
import { numeral } from "../../words/sentence.js";
import type { PageState } from "../page-state.js";
import type { Counted } from "../variation.js";

type By = -1 | 1;
/** @param continues the button or the key is being held */
type Change = (by: By, continues: boolean) => void;

/** The other colors get their counters when asked. */
const MOST_LISTED = 6;
/** The counters get wider for a count or a name of so many letters, and then wider again. */
const WIDER_FROM = { count: 3, name: 2 };
const WIDEST_FROM = { count: 5, name: 7 };
const HOLD = { delayMs: 400, everyMs: 70 };
const COUNT_KEYS: Record<string, By> = { "+": 1, "=": 1, "-": -1, _: -1 };
/** Not every keyboard has brackets at hand. */
const CAPACITY_KEYS: Record<string, By> = { "]": 1, ">": 1, "[": -1, "<": -1 };

/** Colors are given by their places among the counters. */
function chosenColor({ problem, fields, variation }: PageState): number {
  const placeOf = (label?: string) =>
    variation.colors.findIndex(({ swatch }) => swatch.label === label);
  const chosen = placeOf(fields.chosenLabel);
  return chosen < 0 ? placeOf(problem.labels[problem.census.maxColor]) : chosen;
}

function canLower({ problem, variation }: PageState, color: number): boolean {
  return problem.itemCount > 1 && (variation.colors[color]?.count ?? 0) > 0;
}

function changeCount(state: PageState, color: number): Change {
  return (by, continues) => {
    const { problem, variation } = state;
    if (by < 0 && !canLower(state, color)) return;
    state.fields.chosenLabel = variation.colors[color]?.swatch.label;
    const counts = variation.colors.map(({ count }, at) => (at === color ? count + by : count));
    state.tryChange(() => variation.withCounts(counts, problem.input.capacity), continues);
  };
}

function changeCapacity(state: PageState): Change {
  return (by, continues) => {
    const { capacity, input } = state.problem;
    if (by > 0 ? !capacity : capacity === "1") return;
    const next = capacity ? String(BigInt(capacity) + BigInt(by)) : state.fields.lastLimit;
    state.tryChange(() => ({ ...input, capacity: next }), continues);
  };
}

/** A click changes it once, and so does a key or a screen reader. Holding it down goes on. */
function stepper(by: By, label: string, change: Change, isDisabled = false): Template {
  function hold(event: PointerEvent): void {
    if (event.button !== 0) return;
    const button = event.currentTarget as HTMLElement;
    delete button.dataset.held;
    const repeat = (): void => {
      change(by, "held" in button.dataset);
      button.dataset.held = "";
      timer = window.setTimeout(repeat, HOLD.everyMs);
    };
    let timer = window.setTimeout(repeat, HOLD.delayMs);
    const listening = new AbortController();
    function stop(): void {
      clearTimeout(timer);
      listening.abort();
    }
    for (const type of ["pointerup", "pointercancel", "blur"])
      addEventListener(type, stop, { signal: listening.signal });
  }
  function click({ currentTarget, detail }: MouseEvent): void {
    if (detail === 0 || !("held" in (currentTarget as HTMLElement).dataset)) change(by, false);
  }
  return html`<button
    type="button" class="stepper" aria-label=${label} title=${label} aria-disabled=${isDisabled}
    @pointerdown=${hold} @click=${click} @contextmenu=${(event: Event) => event.preventDefault()}
  >${icon(by > 0 ? "more" : "fewer")}</button>`;
}

function colorCounter(state: PageState, { swatch, count }: Counted, color: number): Template {
  const change = changeCount(state, color);
  return html`<span class="counter ${color === chosenColor(state) ? "chosen" : ""}">
    ${stepper(-1, EDITOR.fewer(swatch.name), change, !canLower(state, color))}
    <span translate="no"><b>${numeral(count)}</b> ${labelled(swatch)}</span>
    ${stepper(1, EDITOR.more(swatch.name), change)}
  </span>`;
}

function capacityCounter(state: PageState): Template {
  const { capacity } = state.problem;
  const change = changeCapacity(state);
  return html`<span class="counter of-capacity">
    ${stepper(-1, EDITOR.lowerCapacity, change, capacity === "1")}
    <span>${FIELDS.capacityOf(capacity)}</span>
    ${stepper(1, EDITOR.raiseCapacity, change, !capacity)}
  </span>`;
}

export function counters(state: PageState): Template {
  const { fields, variation } = state;
  const colors = variation.colors.length;
  const listed = fields.listsAllColors ? colors : Math.min(colors, MOST_LISTED);
  function toggle(): void {
    fields.listsAllColors = !fields.listsAllColors;
    state.redraw();
  }
  const label = listed < colors ? FIELDS.moreColors(colors - listed) : FIELDS.fewerColors;
  return html`${variation.colors.slice(0, listed).map((one, at) => colorCounter(state, one, at))}
    ${capacityCounter(state)}${colors > MOST_LISTED ? button(label, toggle, { kind: "link" }) : nothing}`;
}

/** The class that gives the counters their width. */
export function counterWidth({ variation: { extent, colors } }: PageState): string {
  const reaches = ({ count, name }: typeof WIDER_FROM): boolean =>
    numeral(extent).length >= count || colors.some(({ swatch }) => swatch.label.length >= name);
  if (reaches(WIDEST_FROM)) return "with-long-words";
  return reaches(WIDER_FROM) ? "with-words" : "";
}

/** Returns whether the key meant something. */
export function counterKey(state: PageState, { key, repeat }: KeyboardEvent): boolean {
  const [count, capacity] = [COUNT_KEYS[key], CAPACITY_KEYS[key]];
  const label = /^[1-9]$/.test(key)
    ? state.variation.colors[Number(key) - 1]?.swatch.label
    : undefined;
  if (count) changeCount(state, chosenColor(state))(count, repeat);
  else if (capacity) changeCapacity(state)(capacity, repeat);
  else if (label === undefined) return false;
  else {
    state.fields.chosenLabel = label;
    state.page.announce([EDITOR.chosen(label)]);
    state.redraw();
  }
  return true;
}
