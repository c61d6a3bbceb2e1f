// The look of each color.
import { namedFill } from "./color-names.js";
import { clipped, shortLabels } from "./short-labels.js";

export interface Swatch {
  label: string;
  /** For sentences. */
  name: string;
  /** For squares. */
  short: string;
  fill: string;
  /** Black or white. One of the two always reaches 4.5:1. */
  ink: string;
}

/** Okabe and Ito's palette for color-blind readers, then some of Paul Tol's, light and dark by turns. */
const SPARE = [
  ...["#56b4e9", "#882255", "#f0e442", "#009e73", "#332288", "#e69f00", "#0072b2", "#cc79a7"],
  ...["#d55e00", "#bbeedd", "#117733", "#999933"],
];

const NEAR = 60;
const MOST_TRIES = 20;

/** The fills that names have on this page, and so in all that it puts out. `palette.ts` keeps it. */
export const keptFills = new Map<string, string>();

export function channels(fill: string): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(fill.slice(at, at + 2), 16));
}

function toHex(rgb: number[]): string {
  return `#${rgb.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;
}

function inkOn(fill: string): string {
  const [red = 0, green = 0, blue = 0] = channels(fill).map((value) =>
    value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? "#000000" : "#ffffff";
}

/** For a square's rim: a darker shade, or a lighter one where that would be lost on a dark page. */
export function shaded(fill: string): string {
  const rgb = channels(fill);
  const isDark = Math.max(...rgb) < 130;
  return toHex(rgb.map((value) => (isDark ? value + 70 : value * 0.55)));
}

/** Hues a golden angle apart. */
function generatedFill(index: number, lightness: number): string {
  const reach = 0.6 * Math.min(lightness, 1 - lightness);
  const channel = (turn: number): number =>
    255 * (lightness + reach * Math.cos(index * 2.39996 + turn * 2.0944));
  return toHex([0, 1, 2].map(channel));
}

/** @param kept fills by label, which come before any other. Of two that are equal, the later wins. */
export function swatchesFor(labels: string[], kept = keptFills): Swatch[] {
  const fills = new Map<string, string>();
  const used = new Set<string>();
  // Sorted, so that shuffling the items does not change their colors.
  const sorted = labels.toSorted();
  const present = new Set(labels);
  const wishes = [
    ...[...kept].reverse().filter(([label]) => present.has(label)),
    ...sorted.map((label) => [label, namedFill(label)] as const),
  ];
  for (const [label, fill] of wishes) {
    if (!fill || fills.has(label) || used.has(fill)) continue;
    fills.set(label, fill);
    used.add(fill);
  }
  const isNear = (a: string, b: string): boolean =>
    Math.hypot(...channels(a).map((value, at) => value - (channels(b)[at] ?? 0))) < NEAR;
  const spare = SPARE.filter((fill) => ![...used].some((other) => isNear(fill, other)));
  for (const [index, label] of sorted.entries()) {
    if (fills.has(label)) continue;
    // An emoji brings its own colors, and needs a pale ground.
    const isEmoji = /^\p{Extended_Pictographic}/u.test(label);
    const lightness = isEmoji ? 0.88 : 0.35 + 0.2 * (index % 3);
    // A name that has kept its fill may once have had this index.
    let hue = index;
    for (let tries = 0; tries < MOST_TRIES && used.has(generatedFill(hue, lightness)); tries++)
      hue += labels.length;
    fills.set(label, (isEmoji ? undefined : spare.shift()) ?? generatedFill(hue, lightness));
  }

  const shorts = shortLabels(labels);
  return labels.map((label, at) => {
    const fill = fills.get(label) ?? "#ffffff";
    return { label, name: clipped(label, 24), short: shorts[at] ?? label, fill, ink: inkOn(fill) };
  });
}

const UNKNOWN: Swatch = { label: "?", name: "?", short: "?", fill: "#ffffff", ink: "#000000" };

export function swatchOf(swatches: Swatch[], color: number): Swatch {
  return swatches[color] ?? UNKNOWN;
}
