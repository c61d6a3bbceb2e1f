// The words that stand inside figures.
import type { Swatch } from "../problem/swatches.js";
import { numeral, plural } from "./sentence.js";

export const LABELS = {
  tray: "to pack",
  row: "the row",
  separator: "separator",
  aside: "set aside",
  receiver: "receiver",
  maxColor: "MaxColor",
  wasted: "separates nothing",
  allowed: "allowed",
  forbidden: "not allowed",
  tooMany: "too many",
  noLimit: "no limit",
  holds: (capacity: string): string => `holds ${capacity}`,
  countOutside: (count: number): string => `${numeral(count)} outside`,
  partOfRow: (count: number): string => `part of the row of ${numeral(count)}`,
  moreColors: (count: number): string => `+${plural(count, "color")}`,
  separators: (count: number): string => plural(count, "separator"),
  /** A sign keeps the count apart from a name with digits of its own. */
  itemsOf: (count: number, { name }: Swatch): string =>
    `${numeral(count)} ${/\d/.test(name) ? "× " : ""}${name}`,
  surplus: (D: number): string => `D = ${numeral(D)}`,
  surplusIs: (D: number): string => (D < 0 ? `${numeral(-D)} to spare` : "surplus, or discrepancy"),
  atLeastBins: (count: number): string => `${plural(count, "bin")} at least`,
  oneOf: (color: Swatch): string => `1 ${color.short}`,
  optimal: (bins: number): string => `Optimal: ${plural(bins, "bin")}`,
  firstFit: (bins: number): string => `First Fit: ${plural(bins, "bin")}`,
};
