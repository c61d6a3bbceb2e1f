// What Watch, Predict and Pack each give the page, and what they may ask of it.
import type { Contents, Edit } from "../../pkg/colored_bins.js";
import type { Figure, Size } from "../figure/shapes.js";
import type { Input } from "../problem/problem.js";
import type { Sentence } from "../words/sentence.js";
import type { Flights } from "./flights.js";

export interface Host {
  redraw(): void;
  /** Goes to another problem: at its first step, or at its last if the run is there now and `keepEnd`. */
  open(input: Input, keepEnd?: boolean): void;
  edit(edit: Edit): void;
  flights: Flights;
}

export interface Scene {
  figure: Figure & { picture?: Contents };
  caption: Sentence;
  /** What a screen reader is told, where that is not the caption. */
  spoken?: string | undefined;
  /** How long squares take to get to their places in this figure, in ms. */
  flight: number;
  /** Lies over the figure. */
  overlay?: unknown;
  controls: unknown;
  side: unknown;
}

export interface Mode {
  scene(room: Size): Scene;
  /** Returns whether the key meant something. */
  key(event: KeyboardEvent): boolean;
  /** The mode is leaving the screen. */
  rest(): void;
}
