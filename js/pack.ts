import { type Packed, pack as packInWasm } from "../pkg/colored_bins.js";
import { type Options, toArguments } from "./options.js";

export interface Packing extends Packed {
  /** Each bin's labels, bottom to top. Built when first read. */
  readonly bins: string[][];
}

/**
 * Packs the items into the fewest bins, with no two neighbors of one color.
 * @param text letters (`WWBY`), names (`rock, jazz`) or counts (`12 W, 3 B`)
 * @throws an Error that names the cause, with `line` and `column` if it has a place in the text
 */
export function pack(text: string, options: Options = {}): Packing {
  return withBins(packInWasm(text, ...toArguments(options)));
}

export function withBins(packed: Packed): Packing {
  const { binCount, colors, items, offsets } = packed;
  const labelsOf = (bin: number): string[] =>
    Array.from(items.subarray(offsets[bin], offsets[bin + 1]), (color) => colors[color] ?? "");
  let bins: string[][] | undefined;
  return {
    ...packed,
    get bins() {
      bins ??= Array.from({ length: binCount }, (_, bin) => labelsOf(bin));
      return bins;
    },
  };
}
