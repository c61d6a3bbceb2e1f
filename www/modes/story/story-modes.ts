// The three modes that play a story. Each gives its story, and what stands beside the result.
import type { Problem } from "../../problem/problem.js";
import { buildStory } from "../../story/build-story.js";
import type { LessonPart } from "../../story/lesson/parse.js";
import { PartStory } from "../../story/lesson/part-story.js";
import { RunStory } from "../../story/run-story.js";
import { Story } from "../../story/story.js";
import { button } from "../../ui/buttons.js";
import { BOUNDS_PANEL } from "../../words/proof.js";
import { RUN } from "../../words/run.js";
import type { Screen } from "../mode.js";
import type { PageState } from "../page-state.js";
import { StoryMode } from "./story-mode.js";

/** The algorithm alone. */
export class Run extends StoryMode {
  readonly name = "run";

  constructor(state: PageState, problem: Problem) {
    super(state, problem, new RunStory(problem));
  }

  protected override besideResult(): Partial<Screen> {
    const action = button(RUN.why, () => this.state.showProof(), { kind: "primary" });
    return { ...this.resultPanel(""), action };
  }
}

/** All from the question to the proof. */
export class Explain extends StoryMode {
  readonly name = "explain";

  constructor(state: PageState, problem: Problem) {
    super(state, problem, new Story(problem, buildStory(problem)));
  }

  /** The proof comes to the bounds later, so they wait to be asked for. */
  protected override besideResult(): Partial<Screen> {
    const { beat } = this;
    const isAsked = beat.topic === "extra" || beat.show === "explore";
    if (isAsked || this.changed) return this.resultPanel("explore", isAsked);
    const kind = beat === this.story.last ? "explore primary" : "explore";
    const action = button(BOUNDS_PANEL.open, () => this.showView("explore"), { kind });
    return { ...super.besideResult(), action };
  }
}

/** What one part of a lesson tells. */
export class LessonPartMode extends StoryMode {
  readonly name = "explain";

  constructor(state: PageState, problem: Problem, part: LessonPart) {
    super(state, problem, new PartStory(problem, part), part);
  }
}
