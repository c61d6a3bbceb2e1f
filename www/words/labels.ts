// The words that stand inside figures.
import type { Problem } from "../problem/problem.js";
import type { Swatch } from "../problem/swatches.js";
import { numeral, plural } from "./sentence.js";

/** More colors than this are counted together. */
const MOST_LISTED = 4;

export const LABELS = {
  tray: "to pack",
  row: "row",
  aside: "set aside",
  receiver: "receiver",
  current: "current",
  x: "x",
  y: "y",
  maxColor: "MaxColor",
  wasted: "separates nothing",
  allowed: "allowed",
  forbidden: "not allowed",
  tooMany: "too many",
  noLimit: "no limit",
  full: "full",
  oneMore: (color: Swatch): string => `+1 ${color.short}`,
  namedMax: (items: string): string => `MaxColor: ${items}`,
  holds: (capacity: string): string => `holds ${capacity}`,
  countOutside: (count: number): string => `${numeral(count)} outside`,
  sampleOf: (title: string): string => `${title}, in part`,
  was: (number: number): string => `was ${numeral(number)}`,
  partOfRow: "row …",
  moreColors: (count: number): string => `+${plural(count, "color")}`,
  separators: (count: number): string => plural(count, "separator"),
  /** A sign keeps the count apart from a name with digits of its own. */
  itemsOf: (count: number, { name }: Swatch): string =>
    `${numeral(count)} ${/\d/.test(name) ? "× " : ""}${name}`,
  otherColors({ swatches, counts, census }: Problem): string {
    if (swatches.length - 1 > MOST_LISTED) return `${numeral(census.otherCount)} of other colors`;
    const countOf = (swatch: Swatch, color: number): string[] =>
      color === census.maxColor
        ? []
        : [LABELS.itemsOf(counts[color] ?? 0, { ...swatch, name: swatch.short })];
    return swatches.flatMap(countOf).join(", ");
  },
  surplus: (D: number): string => `D = ${numeral(D)}`,
  /** Under a bin that has lowered it. */
  lowered: (D: number): string => `D → ${numeral(D)}`,
  surplusIs: (D: number): string => (D < 0 ? `${numeral(-D)} to spare` : "surplus, or discrepancy"),
  atLeastBins: (count: number): string => `${plural(count, "bin")} at least`,
  atMostOne: (color: Swatch): string => `≤ 1 ${color.short}`,
};
