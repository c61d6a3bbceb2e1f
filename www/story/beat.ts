// A beat is what a teacher would say at one press: a step, what the figure shows, and a sentence.
import type { FigureSpec } from "../picture/figures/figure-spec.js";
import type { Sentence } from "../words/sentence.js";
import type { Chapter, Topic } from "../words/story.js";

export interface Beat {
  step: number;
  /** Its name in a link. At most one beat of a step has none. */
  show?: string | undefined;
  chapter: Chapter;
  topic: Topic;
  spec: FigureSpec;
  caption: Sentence;
  /** It is a question for the class, so play waits here. */
  asks?: boolean;
}
