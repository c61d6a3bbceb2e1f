// Taps, clicks and swipes on the picture, as the clicker's keys that they stand for.

/** In px. On a whiteboard a tap slides, and is still a tap. */
const LONGEST_TAP = 40;

export function listenForSwipes(stage: HTMLElement, press: (key: string) => void): void {
  let down: PointerEvent | undefined;
  stage.addEventListener("pointerdown", (event) => {
    const isOnControl = (event.target as Element).closest("button, [role=slider]");
    down = event.isPrimary && event.button === 0 && !isOnControl ? event : undefined;
  });
  // A mouse may be let go outside the picture.
  addEventListener("pointerup", ({ clientX, clientY, pointerId }) => {
    if (pointerId !== down?.pointerId) return;
    const [across, along] = [clientX - down.clientX, Math.abs(clientY - down.clientY)];
    down = undefined;
    if (Math.hypot(across, along) <= LONGEST_TAP) press("PageDown");
    else if (Math.abs(across) > along) press(across < 0 ? "PageDown" : "PageUp");
  });
}
