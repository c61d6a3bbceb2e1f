// Decides whether a key press is the page's, or belongs to the control that has the focus.
import { focusCaption } from "../ui/focus.js";
import { isComposing, letterOf } from "../ui/key-press.js";
import { store, stored } from "../ui/storage.js";

const TYPING = "textarea, input:not([type=range], [type=checkbox])";
const CONTROL_KEYS: [selector: string, keys: RegExp][] = [
  ["button:not(.pack .target), input[type=checkbox], a, summary", /^( |Enter)$/],
  // In Pack, Space starts the next bin.
  [".target", /^Enter$/],
  ["[popover] *", /./],
  ["aside, .listing", /^Arrow(Up|Down)$/],
  ["select", /^( |Enter|Arrow.*|Home|End|.)$/],
];
/** All that a clicker sends, so no control may keep them. */
const CLICKER = /^Page(Up|Down)$/;

const SCROLLING = /^( |Arrow(Up|Down)|Page(Up|Down)|Home|End)$/;

/** A pause this long ends a stretch of typing. */
const TYPING_PAUSE_MS = 1000;

/** When a key last showed that someone is typing words, though no field has the focus. */
let typedAt = Number.NEGATIVE_INFINITY;
let focusCameFromPointer = false;
let hasLetterKeys = stored("localStorage", "letter-keys") !== "false";

export function areLetterKeysOn(): boolean {
  return hasLetterKeys;
}

/** Someone who dictates, or whose hand slips, must be able to turn them off. */
export function toggleLetterKeys(): void {
  hasLetterKeys = !hasLetterKeys;
  store("localStorage", "letter-keys", String(hasLetterKeys));
}

/** Where the stage and its controls do not fit the window, a clicker acts only at the page's ends. */
function shouldScroll({ key, repeat }: KeyboardEvent): boolean {
  if (!SCROLLING.test(key)) return false;
  const bottom = document.querySelector(".controls")?.getBoundingClientRect().bottom ?? 0;
  if (bottom + scrollY < innerHeight + 2) return false;
  if (repeat || !CLICKER.test(key)) return true;
  return key === "PageUp" ? scrollY > 1 : bottom > innerHeight + 2;
}

export function usesKeyboard(): boolean {
  return !focusCameFromPointer;
}

function belongsTo(target: HTMLElement, event: KeyboardEvent): boolean {
  if (target.matches(TYPING)) return true;
  // A teacher who has just clicked a button expects Space to play, not to click it again.
  const hasKeyboardFocus = target.matches(":focus") && !focusCameFromPointer;
  const isOwn = ([selector, keys]: [string, RegExp]) =>
    target.matches(selector) && keys.test(event.key);
  return hasKeyboardFocus && CONTROL_KEYS.some(isOwn);
}

/** `handle` returns whether it used the key. */
export function listenForKeys(handle: (event: KeyboardEvent) => boolean): void {
  addEventListener(
    "pointerdown",
    () => {
      focusCameFromPointer = true;
      typedAt = Number.NEGATIVE_INFINITY;
    },
    true,
  );
  addEventListener("keydown", (event) => {
    // A held Enter would press the button that each new screen puts under the focus.
    if (event.repeat && event.key === "Enter" && !document.activeElement?.matches("textarea"))
      event.preventDefault();
    if (event.key === "Tab") focusCameFromPointer = false;
    const target = event.target instanceof HTMLElement ? event.target : document.body;
    const isTyping = event.timeStamp - typedAt < TYPING_PAUSE_MS;
    const goesOn = isTyping && /^(.|Enter|Backspace)$/u.test(event.key);
    if (goesOn || (event.key === "Enter" && target.matches(`.fields :is(${TYPING})`)))
      typedAt = event.timeStamp;
    else if (event.key !== "Shift") typedAt = Number.NEGATIVE_INFINITY;
    if (event.defaultPrevented || isComposing(event) || document.querySelector("dialog[open]"))
      return;
    const isClicker = CLICKER.test(event.key);
    const isUndo = ["y", "z"].includes(letterOf(event) ?? "");
    const isBrowserShortcut = event.altKey || ((event.ctrlKey || event.metaKey) && !isUndo);
    if (isBrowserShortcut || (!isClicker && belongsTo(target, event))) return;
    const isLetter = /^\S$/u.test(event.key) && !event.ctrlKey && !event.metaKey;
    if ((isLetter && (isTyping || !hasLetterKeys)) || shouldScroll(event)) return;
    // Even where it means nothing, it must not pick another example from the menu.
    if (isClicker && target.matches("select")) event.preventDefault();
    if (!handle(event)) {
      if (isLetter && /[\p{L}\p{N}]/u.test(event.key)) typedAt = event.timeStamp;
      return;
    }
    event.preventDefault();
    if (isClicker) document.querySelector<HTMLElement>(":popover-open")?.hidePopover();
    if (document.activeElement !== target) return;
    if (focusCameFromPointer) target.blur();
    else if (isClicker && target.matches(`${TYPING}, select`)) focusCaption();
  });
}
