// The three modes that play a story. Each gives its story, and what stands beside the result.
import type { Problem } from "../../problem/problem.js";
import { buildStory } from "../../story/build-story.js";
import type { LessonPart } from "../../story/lesson/parse.js";
import { PartStory } from "../../story/lesson/part-story.js";
import { RunStory } from "../../story/run-story.js";
import { Story } from "../../story/story.js";
import { button } from "../../ui/buttons.js";
import { MAP } from "../../words/map.js";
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
    const why = button(RUN.why, () => this.state.showProof(), { kind: "primary" });
    const whatIf = button(MAP.title, () => this.showView("explore"), { kind: "show-map" });
    return { action: [this.isExploring ? undefined : whatIf, why], ...this.resultPanel() };
  }
}

/** All from the question to the proof. */
export class Explain extends StoryMode {
  readonly name = "explain";

  constructor(state: PageState, problem: Problem) {
    super(state, problem, new Story(problem, buildStory(problem)));
  }

  /** The story comes to the map later, so until then it waits to be asked for. */
  protected override besideResult(): Partial<Screen> {
    if (this.isExploring) return this.resultPanel();
    const kind = this.beat === this.story.last ? "explore primary" : "explore";
    const action = button(MAP.title, () => this.showView("explore"), { kind });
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
