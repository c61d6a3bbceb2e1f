// What is said before the page runs. index.html says what a browser needs, since that must show
// even where this script cannot.

export const STARTING = "Starting Colored Bins…";

export const browserLacks = (features: string[]): string =>
  `This browser is too old, or has turned off what is missing: ${features.join(", ")}.`;

export const serverBlocks = (what: "styles" | "WebAssembly"): string =>
  `Colored Bins is not running, and the cause is the server: its Content-Security-Policy blocks the page’s ${what}. Save this page and open the saved file, or tell whoever runs the server.`;
