// Marks the page as idle when no pointer has been used for a while. Present then fades its controls.

const IDLE_MS = 3000;

let timer: number | undefined;

/** Shows the controls for a while. */
export function wake(): void {
  document.body.classList.remove("idle");
  clearTimeout(timer);
  timer = window.setTimeout(() => document.body.classList.add("idle"), IDLE_MS);
}

/** A clicker's keys wake nothing, and nor does a tap on the picture, which stands for one. */
export function watchForIdle(): void {
  addEventListener("pointermove", ({ pointerType }) => pointerType === "touch" || wake());
  // Only once the finger is up, or the tap would press the button that appears under it.
  addEventListener("click", ({ target }) => {
    if (!(target as Element).closest?.("[data-stage]")) wake();
  });
}
