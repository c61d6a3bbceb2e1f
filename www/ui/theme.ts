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

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
let chosen: string | undefined;

function apply(): void {
  const { classList } = document.documentElement;
  const isForced = classList.toggle("forced-dark", isDarkForced());
  classList.toggle("dark", isForced || (chosen ? chosen === "dark" : prefersDark.matches));
}

export function watchTheme(): void {
  prefersDark.addEventListener("change", apply);
  apply();
}

/** With undefined, it follows the system. */
export function chooseTheme(theme: "light" | "dark" | undefined): void {
  if (theme === chosen) return;
  chosen = theme;
  apply();
}

export function themeOnScreen(): "light" | "dark" {
  return document.documentElement.classList.contains("dark") ? "dark" : "light";
}

export function otherTheme(): "light" | "dark" {
  return themeOnScreen() === "dark" ? "light" : "dark";
}
