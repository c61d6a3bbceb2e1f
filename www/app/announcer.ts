// Tells a screen reader what has just changed. The caption and the picture's description are
// ordinary text, which can be read again at any time.
import { SETTLE_MS } from "../ui/focus.js";
import { isFramed } from "../ui/frame.js";

/** Then it is removed, so that whoever reads the page does not meet the same words twice. */
const KEPT_MS = 5000;
/** Half a word is often a mistake, so after a key in such a field, nothing is said until it is left. */
const SILENT_FIELDS = ".fields :is(textarea, input:not([type=checkbox])), .lesson-editor textarea";

const withFullStop = (words: string): string => words.replace(/(?<![.?!])$/, ".");

export class Announcer {
  private readonly region = document.createElement("div");
  private known: string[] = [];
  private present: string[] = [];
  private news: string[] = [];
  private focusedBefore: Element | null = null;
  /** The focus alone is no sign of typing: a screen reader may move it to a field during Play. */
  private typedIn: EventTarget | null = null;
  private last = "";
  private timer: number | undefined;

  constructor() {
    this.region.className = "visually-hidden";
    this.region.setAttribute("aria-live", "polite");
    document.body.append(this.region);
    addEventListener("input", ({ target }) => {
      this.typedIn = target;
    });
    addEventListener("focusout", () => {
      this.typedIn = null;
      this.schedule();
    });
  }

  /** Says something that has happened, even if it is what was said last. */
  announce(words: string): void {
    this.news.push(words);
    this.schedule();
  }

  /** `present` are sentences that are now true. The new ones among them are said. */
  update(present: string[]): void {
    // Play redraws the page many times a second, which must not put the words off for ever.
    if (String(present) === String(this.present)) return;
    this.present = present;
    this.schedule();
  }

  /** A move of the focus would cut the words off, so they wait until that is over. */
  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.speak(), 2 * SETTLE_MS);
  }

  private speak(): void {
    const focused = document.activeElement;
    const isTyping = focused === this.typedIn && focused?.matches(SILENT_FIELDS);
    if (isTyping && this.news.length === 0) return;
    // What has just been given the focus is read anyway.
    const isHeard = (words: string): boolean =>
      this.known.includes(words) ||
      (focused !== this.focusedBefore && focused?.textContent === words);
    const all = new Set([...this.news, ...this.present.filter((words) => !isHeard(words))]);
    this.known = this.present;
    this.news = [];
    this.focusedBefore = focused;
    const textContent = [...all].filter(Boolean).map(withFullStop).join(" ");
    // A frame does not talk over the page around it.
    if (!textContent || (isFramed && !document.hasFocus())) return;
    // Orca passes over a message that is exactly the one before.
    this.last = textContent === this.last ? `${textContent}\u00a0` : textContent;
    const message = Object.assign(document.createElement("p"), { textContent: this.last });
    this.region.replaceChildren(message);
    setTimeout(() => message.remove(), KEPT_MS);
  }
}
