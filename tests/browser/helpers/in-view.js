// What a sighted reader meets: the texts and the controls that are really on the screen.

/** It runs in the page. */
function readTexts() {
  function isClipped(element) {
    if (!element) return false;
    return getComputedStyle(element).clipPath === "inset(50%)" || isClipped(element.parentElement);
  }
  function scaleOf(element) {
    const { a = 1, b = 0 } = element.getScreenCTM?.() ?? {};
    return Math.hypot(a, b);
  }
  const options = { opacityProperty: true, visibilityProperty: true };
  const ownText = (element) =>
    element.matches("select")
      ? element.selectedOptions[0].textContent
      : [...element.childNodes].map((node) => (node instanceof Text ? node.data : " ")).join("");
  return [...document.querySelectorAll("#page :not(option, title, desc)")]
    .filter((one) => ownText(one).trim() && one.checkVisibility(options) && !isClipped(one))
    .map((one) => ({
      text: ownText(one).trim(),
      // A sprite is scaled, and its text with it.
      px: Number.parseFloat(getComputedStyle(one).fontSize) * scaleOf(one),
      isOnSquare:
        one.closest("[data-color], [data-key^=item-]") !== null || /^[WBYG]$/.test(one.textContent),
    }));
}

/** Each piece of text in the HTML or the picture, with the size of its type. */
export const textsInView = (page) => page.evaluate(readTexts);

export const controlsInView = (page) =>
  page.locator(":is(button, select, input, textarea, summary, a):visible");
