// Real buttons laid over the piles and bins, so that tap, keyboard and screen reader all work.
// Dragging is added to those.
import { nothing } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import type { Spot } from "../../pkg/colored_bins.js";
import type { Change } from "../picture/animation/change.js";
import type { Figure, Target } from "../picture/draw/shapes.js";
import { describeBin } from "../picture/screen-reader.js";
import type { Problem } from "../problem/problem.js";
import { swatchOf } from "../problem/swatches.js";
import { html, type Template } from "../ui/html.js";
import { SPOKEN } from "../words/controls.js";
import { type DraggedSquare, pickUp } from "./dragged-square.js";
import type { PageState } from "./page-state.js";

export interface TargetHandlers {
  offers(spot: Spot): boolean;
  isChosen(spot: Spot): boolean;
  tap(target: Target): void;
  /** Without this, nothing can be dragged. */
  drop?: ((from: Spot, to: Spot) => void) | undefined;
}

/** In px. On a whiteboard a tap slides, and is still a tap. */
const DRAG_THRESHOLD = 24;
/** For a square that is dropped nowhere. */
const FLY_BACK: Change = { kind: "glide", ms: 650 };
const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** In ms: the longest that a pointer's click may come after its release. */
const CLICK_DELAY = 400;
let lastRelease = Number.NEGATIVE_INFINITY;
let dragged: DraggedSquare | undefined;

/** A key or a screen reader clicks with no pointer. */
const followsRelease = ({ detail, timeStamp }: MouseEvent): boolean =>
  detail > 0 && timeStamp - lastRelease < CLICK_DELAY;

function nameOf(spot: Spot): string {
  return "bin" in spot ? `bin-${spot.bin + 1}` : `pile-${spot.tray + 1}`;
}

export function isSameSpot(a: Spot | undefined, b: Spot): boolean {
  return a !== undefined && nameOf(a) === nameOf(b);
}

function describe(problem: Problem, { contents }: Figure, spot: Spot): string {
  if ("tray" in spot) {
    const count = contents.piles[spot.tray]?.count ?? 0;
    return SPOKEN.pile(swatchOf(problem.swatches, spot.tray).name, count);
  }
  const bin = contents.bins[spot.bin];
  return bin ? describeBin(problem, bin) : "";
}

export function targetButtons(
  state: PageState,
  problem: Problem,
  figure: Figure,
  handlers: TargetHandlers,
): Template {
  const targets = figure.targets.filter(({ spot }) => handlers.offers(spot));
  // The buttons cover the squares, and with them the names that show on hover.
  const hasNames = problem.nameOf(0) !== undefined;
  const button = (target: Target) => {
    const { x, y, width, height, spot } = target;
    return html`<button
      class="target ${target.top && handlers.drop ? "grabbable" : ""}"
      data-spot=${nameOf(spot)}
      style="left:${x}px;top:${y}px;width:${width}px;height:${height}px"
      aria-label=${describe(problem, figure, spot)}
      title=${hasNames ? describe(problem, figure, spot) : nothing}
      aria-pressed=${handlers.isChosen(spot)}
      @click=${(event: MouseEvent) => dragged || followsRelease(event) || handlers.tap(target)}
      @pointerdown=${(event: PointerEvent) => watchForDrag(event, state, target, targets, handlers)}
    ></button>`;
  };
  return html`<div class="targets" tabindex="-1" role="group" aria-label=${SPOKEN.targets} @keydown=${moveFocus}>
    ${repeat(targets, ({ spot }) => nameOf(spot), button)}
  </div>`;
}

function moveFocus(event: KeyboardEvent): void {
  const direction = ARROWS[event.key];
  if (!direction) return;
  event.preventDefault();
  const buttons = [...(event.currentTarget as Element).querySelectorAll("button")];
  const at = buttons.indexOf(event.target as HTMLButtonElement);
  buttons.at(at < 0 ? 0 : (at + direction) % buttons.length)?.focus();
}

function watchForDrag(
  down: PointerEvent,
  state: PageState,
  from: Target,
  targets: Target[],
  handlers: TargetHandlers,
): void {
  const { top } = from;
  // A second finger is not primary, and must not take the square from the first.
  if (down.button !== 0 || !down.isPrimary || dragged) return;
  const button = down.currentTarget as HTMLElement;
  const listening = new AbortController();
  const { signal } = listening;
  button.setPointerCapture(down.pointerId);

  const shiftOf = ({ clientX, clientY }: PointerEvent) =>
    [clientX - down.clientX, clientY - down.clientY] as const;
  const isFar = (event: PointerEvent): boolean => Math.hypot(...shiftOf(event)) > DRAG_THRESHOLD;

  function move(event: PointerEvent): void {
    if (top && handlers.drop && isFar(event)) dragged ??= pickUp(state.animator, top);
    dragged?.moveBy(...shiftOf(event));
  }

  function end(event: PointerEvent): void {
    listening.abort();
    // A browser sends no click after a tap that slid, so taps are taken here, and clicks ignored.
    lastRelease = event.timeStamp;
    if (!dragged) {
      if (event.type === "pointerup" && !isFar(event)) handlers.tap(from);
      return;
    }
    dragged.release();
    dragged = undefined;

    const stage = (button.parentElement as Element).getBoundingClientRect();
    const x = event.clientX - stage.x;
    const y = event.clientY - stage.y;
    const isOver = (margin: number) => (to: Target) =>
      x >= to.x && x <= to.x + to.width && y >= to.y - margin && y <= to.y + to.height + margin / 2;
    const to = targets.find(isOver(0)) ?? targets.findLast(isOver(48));
    if (to && to !== from && event.type === "pointerup") handlers.drop?.(from.spot, to.spot);
    else state.redraw(FLY_BACK);
  }

  const own = (act: (event: PointerEvent) => void) => (event: PointerEvent) => {
    if (event.pointerId === down.pointerId) act(event);
  };
  button.addEventListener("pointermove", own(move), { signal });
  button.addEventListener("pointerup", own(end), { signal });
  button.addEventListener("pointercancel", own(end), { signal });
}
