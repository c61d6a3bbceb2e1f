// The words that stand inside figures.
import type { Swatch } from "../problem/swatches.js";
import { numeral, plural } from "./sentence.js";

export const LABELS = {
  tray: "to pack",
  row: "the row",
  outside: "outside",
  aside: "set aside",
  restAside: "the rest are set aside",
  receiver: "receiver",
  maxColor: "MaxColor",
  discrepancy: "surplus, or discrepancy",
  wasted: "separates nothing",
  unseparated: "needs no separator",
  allowed: "allowed",
  forbidden: "not allowed",
  tooMany: "too many",
  noLimit: "no limit",
  holds: (capacity: string): string => `holds ${capacity}`,
  countOutside: (count: number): string => `${numeral(count)} outside`,
  inAll: (count: number): string => `${numeral(count)} in all`,
  moreColors: (count: number): string => `+${plural(count, "color")}`,
  separators: (count: number): string => plural(count, "separator"),
  itemsOf: (count: number, color: Swatch): string => `${numeral(count)} ${color.name}`,
  surplus: (D: number): string => `D = ${numeral(D)}`,
  optimal: (bins: number): string => `Optimal: ${plural(bins, "bin")}`,
  firstFit: (bins: number): string => `First Fit: ${plural(bins, "bin")}`,
};
