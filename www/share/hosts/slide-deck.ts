// Shares the clicker with a reveal.js deck that has this page on a slide. Keys go only to the
// document that has the focus, so the focus must follow the slides. Other hosts ignore all this.
import { isFramed, tellParent } from "../../ui/frame.js";

/** The method of the deck's postMessage API that each key stands for. */
const METHODS: Record<string, string> = {
  PageDown: "next",
  PageUp: "prev",
  ArrowRight: "right",
  ArrowLeft: "left",
  ArrowDown: "down",
  ArrowUp: "up",
};

const callDeck = (method: string): void => tellParent(JSON.stringify({ method, args: [] }));

/** For a key that the page has no use for, as at either end of the story. */
export function passKeyToDeck({ key }: KeyboardEvent): void {
  const method = METHODS[key];
  if (method) callDeck(method);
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
