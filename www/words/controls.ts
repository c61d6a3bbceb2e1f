// The names of buttons, fields and lists, and what is said of them.
import type { Reading, Understood } from "../../pkg/colored_bins.js";
import { numeral, plural } from "./sentence.js";

export const PRODUCT = "Colored Bins";

export const PAPER = {
  credit: "Method by Alsarhan, Chia, Christman, Fu and Jin",
  title: "“Colored Bin Packing” (2015)",
  address: "https://arxiv.org/abs/1508.07380",
};

export const MODE_NAMES = {
  run: "Run",
  explain: "Explain",
  predict: "Predict",
  pack: "Pack",
};

export const SHELL = {
  mode: "Mode",
  notes: "Notes",
  setUp: "Items",
  close: "Close",
  keys: "Keys",
  letterKeys: "Letters, digits and ? act as shortcuts",
  licenses: "Licenses",
  version: (number: string): string => `${PRODUCT} ${number}`,
  present: "Present",
  stopPresenting: "Stop presenting",
  theme: (theme: "light" | "dark"): string => (theme === "dark" ? "Dark theme" : "Light theme"),
  code: "Code",
  backTo: (mode: keyof typeof MODE_NAMES): string => `Back to ${MODE_NAMES[mode]}`,
};

export const KEYS: [keys: string[], effect: string][] = [
  [["Space"], "play or pause"],
  [["PageUp", "PageDown"], "as a clicker does: in Run, one bin, cut or merge"],
  [["←", "→"], "one step, or in a lesson one picture"],
  [["↑", "↓"], "one chapter, outside a lesson"],
  [["Home", "End"], "the question, or the result"],
  [["−", "+"], "one item fewer or more, once a run has begun"],
  [["1", "2"], "choose the color that those change, by its number"],
  [["[", "]"], "one slot fewer or more in a bin; < and > do the same"],
  [["H"], "hide or show the captions"],
  [["T"], "the light or the dark theme"],
  [["F"], "present in full screen"],
  [["C"], "show or hide the pseudocode"],
  [["E"], "change the items or the capacity; Enter or Esc when done"],
  [["Q"], "a QR code for phones, while presenting"],
  [["L"], "back to the lesson, from another problem"],
  [["Tab", "Enter"], "choose a pile or bin; arrows move among them"],
  [["W", "1"], "in Pack, a color’s letter or number puts one in the marked bin"],
  [["←", "→", "Space"], "in Pack, mark another bin, or the first empty one"],
  [["Ctrl+Z", "Ctrl+Y"], "undo or redo a move"],
  [["Esc"], "put a square back, or leave"],
  [["?"], "this list"],
];

export const TRANSPORT = {
  previous: "Back",
  play: "Play",
  pause: "Pause",
  next: "Next",
  speed: "Speed",
  slider: "Step",
  position: (step: number, last: number, chapter: string): string =>
    `Step ${numeral(step)} of ${numeral(last)}, ${chapter}`,
};

export const OVERVIEW = {
  name: "Overview of all the bins",
  hint: "Click to look at a part.",
  extent: (bins = 0): string => (bins > 1 ? `all ${numeral(bins)} bins` : "the whole packing"),
  inView: (first: number, last: number): string => `Bins ${numeral(first)} to ${numeral(last)}`,
};

/** For screen readers. */
export const SPOKEN = {
  about:
    "This page shows how to pack colored items into the fewest bins, with no two neighbors alike. Play runs the algorithm, Explain teaches it, and Predict and Pack are exercises.",
  caption: "This step",
  picture: "The picture",
  stage: "On the stage",
  targets: "Piles and bins",
  tray: (piles: string[]): string => `In no bin: ${piles.join(", ")}`,
  row: (items: string[]): string => `The row: ${items.join(", ")}`,
  inView: (bins: number): string => `Only the ${plural(bins, "bin")} in view are listed.`,
  pile: (color: string, count: number): string => `Pile of ${color}, ${numeral(count)} left`,
  item: (color: string, name: string | undefined): string => (name ? `${name} (${color})` : color),
  tagged: (item: string, tag: string): string => `${item} tagged ${tag}`,
  ringed: (item: string): string => `${item} ringed`,
  badge: (words: string): string => (/^[FPM]$/.test(words) ? `${words}-bin` : words),
  outlines: { good: "marked right", bad: "marked wrong", muted: "your choice" } as Record<
    string,
    string
  >,
  lit: "lit",
  leftOut: "left out",
  bin(place: number, marks: string[], items: string[], below: number, size: number) {
    const title = [`Bin ${numeral(place + 1)}`, ...marks].join(", ");
    if (size === 0) return `${title}: empty`;
    const start = below > 0 ? `item ${numeral(below + 1)} of ${numeral(size)}` : "the first item";
    return `${title}, from ${start}: ${items.join(", ")}`;
  },
};

export const FIELDS = {
  examples: "Examples",
  items: "Items",
  itemsHint: "WWWBY, or 12 W, 3 B",
  keysInLine: "Enter when done, Shift+Enter for a new line",
  keysInLines: "Esc when done",
  longText: (length: number): string => `${numeral(length)} characters. Type to replace them.`,
  capacity: "Capacity",
  noLimit: "no limit",
  none: "none",
  capacityOf: (capacity: string | undefined): string =>
    capacity ? `capacity ${numeral(BigInt(capacity))}` : "no limit",
  itemCount: (count: number): string => plural(count, "item"),
  moreColors: (count: number): string => `and ${plural(count, "more color")}`,
  fewerColors: "Show fewer",
  skipped({ skipped, headers }: Understood): string {
    const role = (line: string): string => (headers.includes(line) ? "header" : "left out");
    return `(${skipped.map((line) => `${role(line)}: “${line}”`).join("; ")})`;
  },
  readAs: (reading: Reading): string => `Read as ${reading} instead`,
};

export const EDITOR = {
  open: "Edit",
  name: "Edit the items",
  colors: "Colors",
  fewer: (color: string): string => `One ${color} fewer`,
  more: (color: string): string => `One ${color} more`,
  lowerCapacity: "One slot fewer",
  raiseCapacity: "One slot more",
  chosen: (color: string): string => `Plus and minus now change ${color}.`,
  colorOf: (color: string): string => `Color of ${color}`,
  onlyFirst: (count: number): string => `Only the first ${count} colors are listed.`,
  newColor: "Add a color",
  shuffle: "Shuffle",
  file: "Open a file…",
};
