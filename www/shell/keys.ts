// Decides whether a key press is the page's, or belongs to the control that has the focus.

const TYPING = "textarea, input:not([type=range], [type=checkbox])";
const OWN_KEYS: [selector: string, keys: RegExp][] = [
  ["button, input[type=checkbox], a", /^( |Enter)$/],
  ["[popover] *", /./],
  ["aside", /^Arrow(Up|Down)$/],
  ["select", /^( |Enter|Arrow.*|Home|End|Page.*|.)$/],
];

let focusCameFromPointer = false;

export function usesKeyboard(): boolean {
  return !focusCameFromPointer;
}

/** `handle` returns whether it used the key. */
export function listenForKeys(handle: (event: KeyboardEvent) => boolean): void {
  addEventListener(
    "pointerdown",
    () => {
      focusCameFromPointer = true;
    },
    true,
  );
  addEventListener("keydown", (event) => {
    if (event.key === "Tab") focusCameFromPointer = false;
    const target = event.target instanceof HTMLElement ? event.target : document.body;
    if (event.defaultPrevented || target.matches(TYPING)) return;
    if (document.querySelector("dialog[open]")) return;
    // A teacher who has just clicked a button expects Space to play, not to click it again.
    const isReached = target.matches(":focus") && !focusCameFromPointer;
    if (
      isReached &&
      OWN_KEYS.some(([selector, keys]) => target.matches(selector) && keys.test(event.key))
    )
      return;
    const isBrowsers =
      event.altKey || ((event.ctrlKey || event.metaKey) && !/^[yz]$/i.test(event.key));
    if (isBrowsers || !handle(event)) return;
    event.preventDefault();
    if (focusCameFromPointer) target.blur();
  });
}
