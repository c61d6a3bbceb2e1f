// Shares the clicker with a reveal.js deck that has this page on a slide. Keys go only to the
// document that has the focus, so the focus must follow the slides. Other hosts ignore all this.
import { isFramed, tellParent } from "../../ui/frame.js";

/** The deck knows keys by these codes. */
const KEY_CODES: Record<string, number> = {
  PageUp: 33,
  PageDown: 34,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  b: 66,
  B: 66,
  ".": 190,
};
/** A clicker's blank-screen button sends one of these. */
const BLANK_KEYS = ["b", "B", "."];

let hasHeardDeck = false;

export const isInDeck = (): boolean => hasHeardDeck;

const callDeck = (method: string, ...args: (number | boolean)[]): void =>
  tellParent(JSON.stringify({ method, args }));

/** For a key that the page has no use for. What it means there depends on the deck's settings. */
export function passKeyToDeck({ key }: KeyboardEvent): void {
  const code = KEY_CODES[key];
  if (code) callDeck("triggerKey", code);
}

/**
 * Takes the focus when our slide arrives, and gives it back when the slide goes.
 * @param onHidden called when the slide goes, or the deck is blanked
 */
export function followSlides(onHidden: () => void): void {
  let isOnSlide = false;
  // A deck answers no question from a frame, so this is our own note of what we told it.
  let isBlank = false;

  // It goes before the page's keys, since B may also be a color in Pack.
  function blankOnKey(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey } = event;
    const isTyping = document.activeElement?.matches("textarea, dialog input");
    const isBlankKey = BLANK_KEYS.includes(key) && !isTyping;
    const isBrowsers = altKey || ctrlKey || metaKey || /^F\d/.test(key);
    if (!isOnSlide || isBrowsers || !(isBlank || isBlankKey)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!isBlankKey) return;
    isBlank = !isBlank;
    callDeck("togglePause", isBlank);
    if (isBlank) onHidden();
  }
  addEventListener("keydown", blankOnKey, true);
  // A blank deck covers the frame, so after either of these it has been resumed in some other way.
  for (const type of ["pointerdown", "focus"]) {
    addEventListener(type, () => {
      isBlank = false;
    });
  }
  addEventListener("message", ({ source, data }) => {
    if (!isFramed || source !== parent || !["slide:start", "slide:stop"].includes(data)) return;
    hasHeardDeck = true;
    isOnSlide = data === "slide:start";
    isBlank = false;
    if (isOnSlide) return window.focus();
    if (document.hasFocus()) parent.focus();
    onHidden();
  });
  // The deck may have announced our slide before we could listen. This makes it do so again.
  callDeck("startEmbeddedContent");
}
