// Keeps the screen on while a story plays or is presented, where the browser lets a page ask for that.
import { isFramed } from "../ui/frame.js";

let lock: Promise<WakeLockSentinel | undefined> | undefined;

export function keepAwake(isWanted: boolean): void {
  // A frame has no such right unless its host grants it, and asking would be logged as an error.
  if (isWanted && !isFramed) lock ??= navigator.wakeLock?.request().catch(() => undefined);
  else {
    void lock?.then((held) => held?.release());
    lock = undefined;
  }
}

// Hiding the tab ends a lock, so the next redraw asks for a new one.
document.addEventListener("visibilitychange", () => keepAwake(false));
