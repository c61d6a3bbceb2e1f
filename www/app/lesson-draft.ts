// The text in the lesson's editor, and the keeping of what a teacher has typed there.
import { type Lesson, LessonError } from "../story/lesson/parse.js";
import { readLesson } from "../story/lesson/problems.js";
import { store, stored } from "../ui/storage.js";
import { BUILT_IN_LESSON, SAMPLE_LESSON } from "../words/built-in-lesson.js";

export class LessonDraft {
  /** Undefined while the editor is closed. */
  text: string | undefined;
  mistake: LessonError | undefined;
  /** What was last typed before the editor opened, here or on an earlier visit. */
  earlier: string | undefined;
  lastTyped = stored("localStorage", "lesson");
  private isOnlyCopy = false;

  constructor() {
    addEventListener("beforeunload", (event) => this.isOnlyCopy && event.preventDefault());
  }

  /**
   * Returns the lesson that the text is, unless it has a mistake.
   * @param known a lesson that was read before
   */
  open(text: string | undefined, known: Lesson | undefined): Lesson | undefined {
    if (this.text === undefined) this.earlier = this.lastTyped;
    // A field holds only this kind of line end.
    this.text = text?.replace(/\r\n?/g, "\n");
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
    if (["", SAMPLE_LESSON.trim(), BUILT_IN_LESSON.trim()].includes(text.trim())) return;
    this.lastTyped = text;
    this.isOnlyCopy = !store("localStorage", "lesson", text);
  }

  wasSaved(): void {
    this.isOnlyCopy = false;
  }
}
