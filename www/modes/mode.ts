// What Watch, Predict and Pack each give the page, and what they may ask of it.
import type { Edit } from "../../pkg/colored_bins.js";
import type { Link } from "../link.js";
import type { Figure } from "../picture/draw/shapes.js";
import type { Slide } from "../picture/figures/figure-spec.js";
import type { Flights } from "../picture/flights.js";
import type { Size } from "../picture/layout/geometry.js";
import type { Input } from "../problem/problem.js";
import type { Stop } from "../words/lesson.js";
import type { Sentence } from "../words/sentence.js";

export interface Host {
  redraw(): void;
  /** Goes to another problem: at its question, or at its result if the story is there and `keepEnd`. */
  open(input: Input, keepEnd?: boolean): void;
  /** Goes to a stop of the lesson: to its first beat, or to its last. */
  openStop(stop: Stop, atEnd?: boolean): void;
  edit(edit: Edit): void;
  /** Lets Back return to what is on the stage now. */
  keepInHistory(): void;
  showProof(): void;
  handIn(): void;
  flights: Flights;
}

export interface Screen {
  figure: Figure;
  caption: Sentence;
  /** A button that goes with the caption. */
  action?: unknown;
  /** The longest that squares may take to get to their places in this figure, in ms. */
  flight: number;
  /** Lies over the figure. */
  overlay?: unknown;
  controls: unknown;
  /** The notes beside the stage. */
  side?: unknown;
  /** What stands in for the notes, over the stage, where they are not shown. */
  inPlaceOfSide?: unknown;
}

export interface Mode {
  readonly slide: Slide;
  /** Its own keys of the link. */
  readonly link: Link;
  /** Takes what it can from those keys, and returns what is wrong with the rest. */
  follow(link: Link): string[];
  screen(size: Size): Screen;
  /** Returns whether the key meant something. */
  key(event: KeyboardEvent): boolean;
  /** The mode is leaving the screen. */
  rest(): void;
}
