// The − and + on each color's count and on the capacity, and their keys.
import type { PageState } from "../modes/page-state.js";
import { icon } from "../ui/buttons.js";
import { html, type Template } from "../ui/html.js";
import { EDITOR } from "../words/controls.js";

type By = -1 | 1;
/** @param continues the button or the key is being held */
type Change = (by: By, continues: boolean) => void;

const HOLD = { delayMs: 400, everyMs: 70 };
const COUNT_KEYS: Record<string, By> = { "+": 1, "=": 1, "-": -1, _: -1 };
/** Not every keyboard has brackets at hand. */
const CAPACITY_KEYS: Record<string, By> = { "]": 1, ">": 1, "[": -1, "<": -1 };

function chosenColor({ problem, fields }: PageState): number {
  const color = problem.labels.indexOf(fields.chosenLabel ?? "");
  return color < 0 ? problem.census.maxColor : color;
}

function changeCount(state: PageState, color: number): Change {
  return (by, continues) => {
    const { counts, labels, itemCount } = state.problem;
    // Holding stops at the last item of a color, or it would go on to the next color's.
    if (by < 0 && ((continues && counts[color] === 1) || itemCount === 1)) return;
    state.fields.chosenLabel = labels[color];
    state.edit(by > 0 ? { more: color } : { fewer: color }, continues);
  };
}

function changeCapacity(state: PageState): Change {
  return (by, continues) => {
    const { capacity, input } = state.problem;
    if (by > 0 ? !capacity : capacity === "1") return;
    const next = capacity ? String(BigInt(capacity) + BigInt(by)) : state.fields.lastLimit;
    state.vary({ ...input, capacity: next }, continues);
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
    for (const type of ["pointerup", "pointercancel", "blur"]) {
      addEventListener(type, () => clearTimeout(timer), { once: true });
    }
  }
  function click({ currentTarget, detail }: MouseEvent): void {
    if (detail === 0 || !("held" in (currentTarget as HTMLElement).dataset)) change(by, false);
  }
  return html`<button
    type="button" class="stepper" aria-label=${label} title=${label} aria-disabled=${isDisabled}
    @pointerdown=${hold} @click=${click} @contextmenu=${(event: Event) => event.preventDefault()}
  >${icon(by > 0 ? "more" : "fewer")}</button>`;
}

/** `contents` between the two buttons of a color. */
export function countSteppers(state: PageState, color: number, contents: Template): Template {
  const { name = "" } = state.problem.swatches[color] ?? {};
  const change = changeCount(state, color);
  const fewer = stepper(-1, EDITOR.fewer(name), change, state.problem.itemCount === 1);
  const kind = color === chosenColor(state) ? "counter chosen" : "counter";
  return html`<span class=${kind}>${fewer}${contents}${stepper(1, EDITOR.more(name), change)}</span>`;
}

export function capacitySteppers(state: PageState, contents: Template): Template {
  const { capacity } = state.problem;
  const change = changeCapacity(state);
  const [lower, raise] = [
    stepper(-1, EDITOR.lowerCapacity, change, capacity === "1"),
    stepper(1, EDITOR.raiseCapacity, change, !capacity),
  ];
  return html`<span class="counter">${lower}${contents}${raise}</span>`;
}

/** Returns whether the key meant something. */
export function counterKey(state: PageState, { key, repeat }: KeyboardEvent): boolean {
  if (!state.hasBegun) return false;
  const [count, capacity] = [COUNT_KEYS[key], CAPACITY_KEYS[key]];
  const label = /^[1-9]$/.test(key) ? state.problem.labels[Number(key) - 1] : undefined;
  if (count) changeCount(state, chosenColor(state))(count, repeat);
  else if (capacity) changeCapacity(state)(capacity, repeat);
  else if (label === undefined) return false;
  else {
    state.fields.chosenLabel = label;
    state.announce([EDITOR.chosen(label)]);
    state.redraw();
  }
  return true;
}
