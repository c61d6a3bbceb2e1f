// Stands in for Predict and Pack where a problem cannot be done by hand.

import { blankFigure, fixed, text } from "../picture/draw/shapes.js";
import type { Slide } from "../picture/figures/figure-spec.js";
import type { Size } from "../picture/layout/geometry.js";
import type { Problem } from "../problem/problem.js";
import { randomExample } from "../problem/random.js";
import { button } from "../ui/buttons.js";
import type { Template } from "../ui/html.js";
import { FIELDS } from "../words/controls.js";
import { EXERCISE } from "../words/exercises.js";
import { LINK_ERRORS } from "../words/links.js";
import { tooLarge } from "../words/too-large.js";
import type { ExerciseMode, Screen } from "./mode.js";
import type { PageState } from "./page-state.js";

export function smallOneButton(state: PageState, problem: Problem): Template {
  const open = (): void => state.vary(randomExample(problem.branch));
  return button(EXERCISE.smallOne, open, { kind: "primary" });
}

export class TooLarge implements ExerciseMode {
  readonly work = "";
  readonly link = {};

  constructor(
    private readonly state: PageState,
    private readonly problem: Problem,
  ) {}

  get slide(): Slide {
    return {
      heading: { title: EXERCISE.tooLarge },
      caption: tooLarge(this.problem),
      draw({ itemCount }, { width, height }) {
        const size = Math.min(40, width / 14);
        const notice = text([width / 2, height / 2], FIELDS.itemCount(itemCount), size, "muted");
        return {
          ...blankFigure({ width, height }, [FIELDS.itemCount(itemCount)]),
          backdrop: [fixed("notice", [notice])],
        };
      },
    };
  }

  setWork(work: string): string | undefined {
    return work ? LINK_ERRORS.tooLarge : undefined;
  }

  screen(): Screen {
    const { heading, caption, draw } = this.slide;
    const stage = (size: Size) => ({
      figure: draw(this.problem, { ...size, purpose: "exercise" }),
    });
    return {
      stage,
      heading,
      caption,

      controls: smallOneButton(this.state, this.problem),
    };
  }

  key(): boolean {
    return false;
  }

  deactivate(): void {}
}
