// Light or dark. Colors are our data, so the page darkens itself and lets no browser do it.

/**
 * On a light system, Chromium's forced dark mode overrides `color-scheme: only light`. It then
 * darkens all but SVG, and shows itself by turning the system's light canvas dark.
 */
function isDarkForced(): boolean {
  const probe = document.body.appendChild(document.createElement("div"));
  probe.style.cssText = "color-scheme: only light; background: Canvas";
  const isDark = getComputedStyle(probe).backgroundColor === "rgb(18, 18, 18)";
  probe.remove();
  return isDark;
}

export function watchTheme(): void {
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  function apply(): void {
    const { classList } = document.documentElement;
    classList.toggle(
      "dark",
      classList.toggle("forced-dark", isDarkForced()) || prefersDark.matches,
    );
  }
  prefersDark.addEventListener("change", apply);
  apply();
}
