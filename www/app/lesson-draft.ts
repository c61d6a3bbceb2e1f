// The text in the lesson's editor, and the keeping of what a teacher has typed there.
import { type Lesson, LessonError } from "../story/lesson/parse.js";
import { readLesson } from "../story/lesson/problems.js";
import { BUILT_IN_LESSON, SAMPLE_LESSON, TOUR_LESSON } from "../words/built-in-lesson.js";
import { KeptDrafts } from "./kept-drafts.js";

export class LessonDraft {
  /** Undefined while the editor is closed. */
  text: string | undefined;
  mistake: LessonError | undefined;
  readonly kept = new KeptDrafts();
  /** The text that the next change is made to. */
  private edited: string | undefined;
  /** The text as it came from a link or a file, unless that was one of the drafts. */
  private borrowed: string | undefined;
  private isOnlyCopy = false;

  constructor() {
    addEventListener("beforeunload", (event) => {
      if (!this.isOnlyCopy) return;
      event.preventDefault();
      // Chrome before 119 asks only if this is set.
      event.returnValue = true;
    });
  }

  /**
   * Returns the lesson that the text is, unless it has a mistake.
   * @param known a lesson that was read before
   */
  open(text: string | undefined, known: Lesson | undefined): Lesson | undefined {
    // A field holds only this kind of line end.
    this.text = text?.replace(/\r\n?/g, "\n");
    if (this.text !== this.edited)
      this.borrowed = this.kept.all.includes(this.text ?? "") ? undefined : this.text;
    this.edited = this.text;
    this.mistake = undefined;
    if (this.text === undefined || this.text === known?.text) return known;
    try {
      return readLesson(this.text, known);
    } catch (error) {
      if (!(error instanceof LessonError)) throw error;
      this.mistake = error;
      return undefined;
    }
  }

  close(): void {
    this.open(undefined, undefined);
  }

  /** Keeps what was typed in the browser. Where that is denied, leaving the page asks first. */
  keep(text: string): void {
    const notOwn = ["", SAMPLE_LESSON, BUILT_IN_LESSON, TOUR_LESSON, this.borrowed];
    const isOwn = !notOwn.some((other) => other?.trim() === text.trim());
    this.kept.keep(text, this.edited, isOwn);
    this.edited = text;
    this.isOnlyCopy = !this.kept.areStored && this.kept.all.length > 0;
  }

  /** The next text is another lesson, however alike the two are. */
  setAside(): void {
    this.edited = undefined;
  }

  wasSaved(): void {
    this.isOnlyCopy = false;
  }
}
