// The page's state, as the modes, the fields and the dialogs use it. `app/state.ts` implements it.
import type { Edit } from "../../pkg/colored_bins.js";
import type { Theme } from "../link.js";
import type { Animator } from "../picture/animation/animator.js";
import type { Change } from "../picture/animation/change.js";
import type { Clock } from "../picture/animation/clock.js";
import type { StageSize } from "../picture/figures/viewport.js";
import type { Input, Problem } from "../problem/problem.js";
import type { Choices } from "../problem/readings.js";
import type { Lesson, LessonPart } from "../story/lesson/parse.js";
import type { Sentence } from "../words/sentence.js";
import type { Preferences } from "./preferences.js";
import type { Variation } from "./variation.js";

/** What the fields remember between two redraws. */
export interface FieldState {
  /** On a small screen the fields are hidden until the user asks for them. */
  isExpanded: boolean;
  /** Whether a table's preview is open, if the text is a table. */
  showsTable: boolean;
  /** Whether the counters go on past the first few colors. */
  listsAllColors: boolean;
  /** The field being typed in. All that is typed before leaving it is one entry in the history. */
  typingIn: EventTarget | null;
  /** The color that the keys + and − change. Without one, it is MaxColor. */
  chosenLabel: string | undefined;
  /** The capacity to go back to when "no limit" is unticked. */
  lastLimit: string;
}

/** What the fields may do with lessons. `app/lessons.ts` implements it. */
export interface LessonControls {
  /** The lesson that is open, even while another problem is on the stage. */
  readonly lesson: Lesson | undefined;
  /** The part that it has reached, if that is on the stage. */
  readonly part: LessonPart | undefined;

  /** Starts a lesson, or goes back to it if it is open. */
  open(lesson: Lesson): void;
  /** Opens the editor on the teacher's own lesson, or else on the last draft or a sample. */
  startWriting(): void;
  /** Puts a text into the editor. If it has no mistake, the stage shows that line of it. */
  write(text: string, line: number): void;
}

/** What a press would do now, or nothing if it has nowhere to go. */
export type Act = (() => void) | undefined;

/** What the page around the state does when asked. `app/page.ts` implements it. */
export interface PageActions {
  /** With a `change`, the picture has changed in that way, and the clock starts again. */
  redraw(change?: Change): void;
  /** Redraws only what follows the squares: the heading, the caption, the code and the slider. */
  redrawProgress(): void;
  /** Lets Back return to what is on the stage now. */
  newHistoryEntry(): void;
  /** Where a press leads that would pass an end of the story. */
  beyondStory(by: -1 | 1): Act;
  handIn(): void;
  /** Opens the dialog that checks a student's own program. */
  openCheck(): void;
  /** Tells a screen reader what has just happened. */
  announce(sentence: Sentence): void;
}

export interface PageState {
  readonly page: PageActions;
  /** The last input that could be read, solved. */
  readonly problem: Problem;
  /** What is in the fields. It differs from the problem's input while it cannot be read. */
  readonly typed: Input;
  /** The fields could not be read, so `problem` is still the last one that could. */
  readonly isRefused: boolean;
  /** What is wrong with the fields, a file or the link. */
  readonly error: string | undefined;
  /** Other ways to read what is typed. */
  readonly choices: Choices;
  readonly fields: FieldState;
  readonly variation: Variation;
  /** Whose work is on the stage, if it was handed in. */
  readonly name: string | undefined;
  /** Whether Pack's coach is on. */
  isCoached: boolean;
  readonly clock: Clock;
  readonly animator: Animator;
  stageSize: StageSize;
  readonly preferences: Preferences;

  /** Short for `page.redraw`. */
  redraw(change?: Change): void;
  /** Goes to another problem, at its question. */
  open(input: Input): void;
  /**
   * Changes the problem and keeps the place, to show what difference that makes.
   * @param continues it is one change with the last, as while typing or while a key is held
   */
  vary(input: Input, continues?: boolean): void;
  /** Redraws after a story has moved to another beat, which in a lesson may open an exercise. */
  beatChanged(change: Change): void;
  edit(edit: Edit): void;
  /** Like `vary`, for a change that no one typed. It is not made while the fields hold a refused text. */
  tryChange(input: () => Input, continues?: boolean): void;
  recolor(color: number, fill: string): void;
  setTheme(theme: Theme): void;
  showError(message: string): void;
  showProof(): void;
  /** Goes back to Run if its result led to the proof, because another problem is coming. */
  leaveProof(): void;
}
