// What each mode gives the page.

import type { Link } from "../link.js";
import type { Figure } from "../picture/draw/shapes.js";
import type { Heading, Slide } from "../picture/figures/figure-spec.js";
import type { StageSize } from "../picture/figures/viewport.js";
import type { Story } from "../story/story.js";
import type { Template } from "../ui/html.js";
import type { Sentence } from "../words/sentence.js";

export interface StageContent {
  figure: Figure;
  /** Lies over the figure. */
  overlay?: Template;
}

export interface Screen {
  /** A function, because the rest of the screen decides how much room the stage gets. */
  stage(size: StageSize): StageContent;
  heading: Heading;
  /** Beside the heading, such as the score so far. */
  status?: Template;
  caption: Sentence;
  /** What a screen reader hears instead, where the caption changes too quickly. */
  spoken?: Sentence | undefined;
  hidesCaption?: boolean;
  isPlaying?: boolean;
  /** The caption is a question for the class, or the verdict on an answer. */
  tone?: "asks" | "right" | "wrong" | undefined;
  /** A button that goes with the caption. */
  action?: Template;
  /** Of the clock. */
  speed?: number;
  controls: Template;
  /** The notes beside the stage. */
  side?: Template;
  /** Code can be hidden. A small screen leaves out a map that has not been asked for. */
  sideKind?: "code" | "map" | "unasked-map" | "rows" | undefined;
}

export interface Mode {
  /** Nothing is chosen on the stage, so in a lesson the arrows can be a clicker's. */
  readonly isIdle?: boolean;
  readonly slide: Slide;
  /** The keys of a link that say how far it has got. */
  readonly link: Link;
  /** An exercise has none, since that would give it away. */
  readonly story?: Story;
  readonly isAtStart?: boolean;
  /** The names of the rows in each bin, if the picture is a table's result. */
  readonly rowList?: Template;
  screen(): Screen;
  /** Returns whether the key meant something. */
  key(event: KeyboardEvent): boolean;
  /** Stops playing and drops any selection, because the mode is leaving the screen. */
  deactivate(): void;
  /** Called before each frame, while the clock runs. */
  tick?(): void;
}

/** Predict or Pack. */
export interface ExerciseMode extends Mode {
  /** The answers or the packing, as in `Work`. */
  readonly work: string;
  /** Returns what is wrong with it, if it does not fit the problem. */
  setWork(work: string, question?: number): string | undefined;
}
