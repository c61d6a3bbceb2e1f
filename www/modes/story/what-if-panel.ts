// Beside the result: the map, the counters, and under them the lower bounds.
import { figureSvg } from "../../picture/draw/figure-svg.js";
import { mapFigure } from "../../picture/figures/map.js";
import type { Beat } from "../../story/beat.js";
import { button } from "../../ui/buttons.js";
import { html, type Template } from "../../ui/html.js";
import { MAP } from "../../words/map.js";
import type { PageState } from "../page-state.js";
import { boundsPanel, type Show } from "./bounds-panel.js";
import { counters, counterWidth } from "./counters.js";
import { mapControl } from "./map-control.js";

/** The style sheet scales the map to its panel, so this only gives its proportions. */
const SIZE = { width: 460, height: 450 };

function smallMap(state: PageState): Template {
  const font = SIZE.width / (state.stageSize.mapEms ?? 24);
  const figure = mapFigure(
    state.problem,
    SIZE,
    { x: 0, y: 0, ...SIZE },
    state.variation.extent,
    font,
  );
  return html`<div class="map">
    ${figureSvg(figure)}${mapControl(state, figure)}
    <p class="visually-hidden">${figure.description.slice(0, -1).join(" ")}</p>
  </div>`;
}

export function whatIfPanel(state: PageState, beat: Beat, show: Show): Template {
  return html`<section class="what-if ${counterWidth(state)}" ?inert=${state.isRefused}>
    <div class="title">
      <h2 tabindex="-1">${MAP.title}</h2><span class="hint">${MAP.hint}</span>
      ${button(MAP.enlarge, () => show("map"), { kind: "link" })}
    </div>
    ${smallMap(state)}${counters(state)}${boundsPanel(state, beat, show)}
  </section>`;
}
