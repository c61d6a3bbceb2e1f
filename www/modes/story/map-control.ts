// What lies over the map's cells, so that the dot can be dragged, clicked or moved with the arrows.
import type { MapFigure } from "../../picture/figures/map.js";
import { cellAt } from "../../picture/figures/map-grid.js";
import { html, type Template } from "../../ui/html.js";
import { MAP } from "../../words/map.js";
import type { PageState } from "../page-state.js";

/** In cells: up, and to the right. */
const ARROWS: Record<string, [number, number]> = {
  ArrowUp: [1, 0],
  ArrowDown: [-1, 0],
  ArrowRight: [0, 1],
  ArrowLeft: [0, -1],
};

export function mapControl(state: PageState, { plot, grid, width, height }: MapFigure): Template {
  function moveTo(maxCount: number, otherCount: number, continues: boolean): void {
    const { variation, problem } = state;
    const { census, input } = problem;
    if (maxCount < 1 || otherCount < 0) return;
    if (maxCount !== census.maxCount || otherCount !== census.otherCount)
      state.tryChange(() => variation.atCell(maxCount, otherCount, input.capacity), continues);
  }
  function point(event: PointerEvent): void {
    const control = event.currentTarget as HTMLElement;
    if (event.type === "pointerdown" && event.button === 0) {
      control.setPointerCapture(event.pointerId);
      // The whole drag is one step for Back, even if it starts on the dot.
      state.page.newHistoryEntry();
    }
    if (!control.hasPointerCapture(event.pointerId)) return;
    const box = control.getBoundingClientRect();
    const cell = cellAt(
      grid,
      (event.clientX - box.left) / box.width,
      (box.bottom - event.clientY) / box.height,
    );
    moveTo(cell.maxCount, cell.otherCount, true);
  }
  function key(event: KeyboardEvent): void {
    const [up, across] = ARROWS[event.key] ?? [];
    if (up === undefined || across === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const { maxCount, otherCount } = state.problem.census;
    moveTo(maxCount + up * grid.step, otherCount + across * grid.step, event.repeat);
  }
  const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;
  return html`<div
    class="map-control" data-map role="slider" tabindex="0" aria-label=${MAP.control}
    aria-valuemin="1" aria-valuemax=${grid.rows * grid.step} aria-valuenow=${state.problem.census.maxCount}
    aria-valuetext=${MAP.place(state.problem)}
    style="left:${percent(plot.x, width)};top:${percent(plot.y, height)};width:${percent(plot.width, width)};height:${percent(plot.height, height)}"
    @pointerdown=${point} @pointermove=${point} @keydown=${key}
  ></div>`;
}
