// A part of a lesson. It leads from beat to beat only, since it skips steps on purpose.
import type { Problem } from "../../problem/problem.js";
import type { Beat } from "../beat.js";
import { buildStory } from "../build-story.js";
import { Story } from "../story.js";
import type { LessonPart } from "./parse.js";
import { partBeats } from "./part-beats.js";

export class PartStory extends Story {
  /** Links may name any of its beats, even those that the part does not tell. */
  private readonly explanation: Story;

  constructor(problem: Problem, part: LessonPart) {
    const explanation = new Story(problem, buildStory(problem));
    super(problem, partBeats(problem, explanation.beats, part));
    this.explanation = explanation;
  }

  override named(step: number, name: string): Beat | undefined {
    const own = this.beats.find((beat) => beat.step === step && beat.show === name);
    return own ?? this.explanation.named(step, name);
  }

  override stopAt(step: number, goal: Beat): Beat {
    const previous = this.previous(goal);
    return previous?.isPassed && previous.step >= step ? this.stopAt(step, previous) : goal;
  }

  override forward(beat: Beat): Beat | undefined {
    return this.next(beat);
  }

  override back(beat: Beat): Beat | undefined {
    return this.previous(beat);
  }
}
