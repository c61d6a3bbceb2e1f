/** Whether the page is inside another page, with `embed=1` or without. */
export const isFramed = parent !== window;

/** A sandboxed frame cannot know its parent's origin. It sends only what the parent could link to. */
export function tellParent(message: unknown): void {
  if (isFramed) parent.postMessage(message, "*");
}

/**
 * Holds back the frame's load event until `task` has ended. A browser prints a lazy frame as soon
 * as that event fires, and the event waits for images but not for promises.
 */
export function delayLoadEvent(task: Promise<unknown>): void {
  const image = new Image();
  let count = 0;
  function loadAnother(): void {
    image.src = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" id="${count++}"/>`;
  }
  image.addEventListener("load", loadAnother);
  void task.finally(() => image.removeEventListener("load", loadAnother));
  if (isFramed) loadAnother();
}
