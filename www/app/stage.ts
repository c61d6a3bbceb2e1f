// The stage: it draws a screen's figure at its own size, and starts the transition into it.
import { render } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import type { Screen } from "../modes/mode.js";
import type { PageState } from "../modes/page-state.js";
import { prefersStills } from "../picture/animation/animator.js";
import { type Change, CUT, transitionFor } from "../picture/animation/change.js";
import { durationOf } from "../picture/animation/transition.js";
import { figureSvg } from "../picture/draw/figure-svg.js";
import { figureOf, type RunSpec } from "../picture/figures/figure-spec.js";
import { figureText } from "../picture/screen-reader.js";
import { html } from "../ui/html.js";

/** A new or wider panel appears in this last share of the transition, since squares may be crossing its room. */
const PANEL_SHARE = 0.2;

export class Stage {
  private lastChange = CUT;
  /** How much taller than the stage the figure is. The stage grows by that, and the page scrolls. */
  private extraHeight = 0;

  constructor(
    private readonly state: PageState,
    private readonly page: HTMLElement,
  ) {}

  get element(): HTMLElement {
    return this.page.querySelector("[data-stage]") as HTMLElement;
  }

  /** Returns whether the size has changed. */
  measure(): boolean {
    const { element, state } = this;
    const [width, height] = [element.clientWidth, element.clientHeight - this.extraHeight];
    const isSame = width === state.stageSize.width && height === state.stageSize.height;
    if (width === 0 || height === 0 || isSame) return false;
    const style = getComputedStyle(element);
    const panelWidth = Math.round(Number.parseFloat(style.paddingRight));
    const leastFont = Number(style.getPropertyValue("--least-font")) || undefined;
    const mapEms = Number(style.getPropertyValue("--map-ems"));
    state.stageSize = { width, height, panelWidth, leastFont, mapEms };
    return true;
  }

  draw(screen: Screen, asked: Change | undefined, newPanel: HTMLElement | null): void {
    const { animator, clock, problem, preferences, stageSize } = this.state;
    const hasCode = this.page.classList.contains("with-code") && screen.tone !== "asks";
    const size = { ...stageSize, hasCode, hasTags: hasCode && preferences.showsFullListing };
    const { figure, overlay } = screen.stage(size);
    if (figure.height - size.height !== this.extraHeight) {
      this.extraHeight = figure.height - size.height;
      this.page.style.setProperty("--extra", `${this.extraHeight}px`);
    }
    const picture = guard([figure], () => [figureSvg(figure), figureText(problem, figure)]);
    render(
      html`<div data-shrinking></div>${picture}<div data-flying></div>${overlay}`,
      this.element,
    );

    const before = animator.figure;
    if (!asked && figure === before) return;
    const change = asked ?? this.afterResize();
    this.lastChange = change;
    if (change === CUT || prefersStills() || !before)
      return void animator.play(this.element, figure);

    const draw = (spec: RunSpec) => figureOf(problem, spec, { ...size, purpose: "story" });
    const drawing = { draw, hasTags: size.hasTags };
    const transition = transitionFor(change, before, figure, drawing, animator.held);
    const ms = durationOf(transition);
    animator.play(this.element, figure, transition);
    if (newPanel && asked)
      animator.reveal(newPanel, { delay: ms * (1 - PANEL_SHARE), duration: ms * PANEL_SHARE });
    animator.show(clock.time);
    if (asked) clock.run(ms);
  }

  /** The same picture has been drawn anew. Squares on a route go on from where they are. */
  private afterResize(): Change {
    const { lastChange, state } = this;
    const isUnderWay = lastChange.kind === "route" && state.animator.isMoving;
    return isUnderWay ? { ...lastChange, startAt: state.clock.time } : CUT;
  }
}
