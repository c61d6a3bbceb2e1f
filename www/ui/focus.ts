/**
 * A browser tells a screen reader of new elements a moment after they appear. If the focus gets
 * there first, Orca in Firefox says nothing, and keeps the keys that were meant for a field.
 */
export const SETTLE_MS = 100;

/** Focuses a control that has just appeared, unless the user has gone elsewhere by then. Returns its timer. */
export function focusWhenKnown(find: () => HTMLElement | null | undefined): number {
  const before = document.activeElement;
  return window.setTimeout(() => {
    if ([before, document.body].includes(document.activeElement)) find()?.focus();
  }, SETTLE_MS);
}

/** The caption is where the focus rests when it has no control to go to. There, Space plays. */
export function focusCaption(): void {
  document.querySelector<HTMLElement>("[data-caption]")?.focus({ preventScroll: true });
}
