import { type Judgment, Recording } from "../pkg/colored_bins.js";
import {
  type AnyOptions,
  capacityArgument,
  type Options,
  textArguments,
  type ValueOptions,
} from "./options.js";
import { numbered, type Values } from "./values.js";

export type Bins<Value> = readonly (readonly Value[])[];

/**
 * Says whether `bins` are a legal packing of the values with the fewest bins, and if not, why.
 * Values of one color count as the same.
 */
export function check<Value, Color = Value>(
  values: Values<Value>,
  bins: Bins<Value>,
  options?: ValueOptions<Value, Color>,
): Judgment;
/**
 * Says whether `packing` is a legal packing of the items with the fewest bins, and if not, why.
 * @param text the items, as `pack` takes them
 * @param packing an array of labels for each bin, or the bins as text
 * @throws what `pack` throws, if the items cannot be read
 * @example check("WWWBY", "WBW WY", { capacity: 3 }).optimal
 */
export function check(text: string, packing: string | Bins<string>, options?: Options): Judgment;
export function check(
  input: string | Values<unknown>,
  packing: string | Bins<unknown>,
  options: AnyOptions = {},
): Judgment {
  if (typeof input === "string") {
    const settings = textArguments(options);
    const recording = new Recording(input, ...settings);
    return freeing(recording, () => {
      if (typeof packing === "string") return recording.check(packing);
      const numberOf = new Map<string, number>();
      const bins = flattened(packing, (value) => {
        const label = String(value);
        if (!numberOf.has(label)) numberOf.set(label, numberOf.size);
        return numberOf.get(label) ?? 0;
      });
      return recording.checkBins([...numberOf.keys()], ...bins, false);
    });
  }
  const capacity = capacityArgument(options);
  const { colors, numbers } = numbered(input, options);
  const numberOf = new Map(colors.map((color, number) => [color, number]));
  const labels = colors.map(String);
  const bins = flattened(packing, (value) => {
    const color = options.colorOf ? options.colorOf(value) : value;
    // Only the first unknown color is reported, so they can share a number.
    if (!numberOf.has(color)) labels[colors.length] ??= String(color);
    return numberOf.get(color) ?? colors.length;
  });
  const recording = Recording.ofColors(numbers, capacity);
  return freeing(recording, () => recording.checkBins(labels, ...bins, true));
}

function freeing(recording: Recording, judge: () => Judgment): Judgment {
  try {
    return judge();
  } finally {
    recording.free();
  }
}

function flattened(
  bins: string | Bins<unknown>,
  numberOf: (value: unknown) => number,
): [packed: Uint32Array, sizes: Uint32Array] {
  if (!Array.isArray(bins) || ![...bins].every(Array.isArray)) {
    throw new TypeError(
      'The packing must have an array for each bin, such as [["W", "B"], ["W"]].',
    );
  }
  const packed: number[] = [];
  for (const bin of bins) for (const value of bin) packed.push(numberOf(value));
  return [Uint32Array.from(packed), Uint32Array.from(bins, (bin) => bin.length)];
}
