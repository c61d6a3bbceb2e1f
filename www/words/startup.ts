// What is said before the page runs. index.html says what a browser needs, since that must show
// even where this script cannot.

export const STARTING = "Starting Colored Bins…";

export const browserLacks = (features: string[]): string =>
  `This browser is too old, or has turned off what is missing: ${features.join(", ")}.`;
