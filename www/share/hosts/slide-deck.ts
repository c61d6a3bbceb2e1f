// Shares the clicker with a reveal.js deck that has this page on a slide. Keys go only to the
// document that has the focus, so the focus must follow the slides. Other hosts ignore all this.
import { isFramed, tellParent } from "../../ui/frame.js";

/** The deck knows keys by these codes. A clicker's blank-screen button sends a period or a B. */
const KEY_CODES: Record<string, number> = {
  ...{ PageUp: 33, PageDown: 34, ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39, ArrowDown: 40 },
  ...{ b: 66, B: 66, ".": 190 },
};

const callDeck = (method: string, ...args: number[]): void =>
  tellParent(JSON.stringify({ method, args }));

/** For a key that the page has no use for. What it means there depends on the deck's settings. */
export function passKeyToDeck({ key }: KeyboardEvent): void {
  const code = KEY_CODES[key];
  if (code) callDeck("triggerKey", code);
}

/** Takes the focus when our slide arrives, and gives it back when the slide goes. */
export function followSlides(onLeave: () => void): void {
  addEventListener("message", ({ source, data }) => {
    if (!isFramed || source !== parent) return;
    if (data === "slide:start") window.focus();
    if (data !== "slide:stop") return;
    if (document.hasFocus()) parent.focus();
    onLeave();
  });
  // The deck may have announced our slide before we could listen. This makes it do so again.
  callDeck("startEmbeddedContent");
}
