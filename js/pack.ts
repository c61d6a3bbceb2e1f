import {
  order,
  orderColors,
  type Packed,
  packColors,
  pack as packText,
  type Reading,
  type Understood,
} from "../pkg/colored_bins.js";
import {
  type AnyOptions,
  capacityArgument,
  type Options,
  textArguments,
  type ValueOptions,
} from "./options.js";
import { numbered, type Values } from "./values.js";

/** A packing of values of your own. */
export interface ValuePacking<Value, Color = Value> {
  /** Each bin's items, bottom to top. In a large packing, built when first read. */
  readonly bins: Value[][];
  /** The number of bins. */
  binCount: number;
  /** No packing can have fewer bins than this. */
  lowerBound: number;
  /** The colors, in the order they first appear. */
  colors: Color[];
  /** Indexes into `colors`, bin after bin, each bottom to top. */
  items: Uint16Array;
  /** Where each bin starts in `items` and `order`, then where the last one ends. */
  offsets: Uint32Array;
  /** The input position of each item, bin after bin. Items of one color keep their order. */
  readonly order: Uint32Array;
}

/** A packing of a text, whose items are their labels. */
export interface Packing extends ValuePacking<string> {
  /** How the text was read. */
  reading: Reading;
  /** Titles, headers and totals that were not taken as items. */
  skipped: string[];
  /** Sentences on what was guessed in doubt or left unused. Empty if there is nothing to say. */
  notes: string[];
}

/**
 * Packs the values into the fewest bins, with no two neighbors of one color.
 * @example pack(songs, { capacity: 4, colorOf: (song) => song.genre }).bins
 */
export function pack<Value, Color = Value>(
  values: Values<Value>,
  options?: ValueOptions<Value, Color>,
): ValuePacking<Value, Color>;
/**
 * Packs the items into the fewest bins, with no two neighbors of one color.
 * @param text letters (`WWBY`), names (`rock, jazz`), counts (`12 W, 3 B`), a table or JSON
 * @throws an Error that names the cause, with `line` and `column` if it has a place in the text,
 * and `columns` if it is unclear which column gives the color
 */
export function pack(text: string, options?: Options): Packing;
export function pack(input: string | Values<unknown>, options: AnyOptions = {}) {
  if (typeof input === "string") {
    const problem = [input, ...textArguments(options)] as const;
    return labelled(packText(...problem), () => order(...problem));
  }
  const capacity = capacityArgument(options);
  const { values, colors, numbers } = numbered(input, options);
  return packing(
    packColors(numbers, capacity),
    colors,
    () => orderColors(numbers, capacity),
    (at, positions) => values[positions()[at] ?? 0],
  );
}

export function labelled(packed: Packed & Understood, findOrder: () => Uint32Array): Packing {
  const { colors, items, reading, skipped, notes } = packed;
  const labels = packing(packed, colors, findOrder, (at) => colors[items[at] ?? 0] ?? "");
  return Object.assign(labels, { reading, skipped, notes });
}

/** Up to this many items nothing waits to be read, so that `console.log` shows the bins. */
const MOST_BUILT_AT_ONCE = 1000;

/** The caller gets copies of every array, since `bins` may be built after they have changed them. */
function packing<Value, Color>(
  { binCount, lowerBound, items, offsets }: Packed,
  colors: Color[],
  findOrder: () => Uint32Array,
  valueAt: (at: number, positions: () => Uint32Array) => Value,
): ValuePacking<Value, Color> {
  const positions = once(findOrder);
  const binAt = (bin: number): Value[] => {
    const [start = 0, end = 0] = [offsets[bin], offsets[bin + 1]];
    return Array.from({ length: end - start }, (_, slot) => valueAt(start + slot, positions));
  };
  const bins = once(() => Array.from({ length: binCount }, (_, bin) => binAt(bin)));
  const order = once(() => positions().slice());
  const lazy = {
    get bins(): Value[][] {
      return bins();
    },
    binCount,
    lowerBound,
    colors: [...colors],
    items: items.slice(),
    offsets: offsets.slice(),
    get order(): Uint32Array {
      return order();
    },
  };
  return items.length > MOST_BUILT_AT_ONCE ? lazy : { ...lazy };
}

function once<Result>(make: () => Result): () => Result {
  let result: Result | undefined;
  return () => {
    result ??= make();
    return result;
  };
}
