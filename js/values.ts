// The caller's own values, with their colors numbered for the wasm.
import { maxItems } from "../pkg/colored_bins.js";
import type { AnyOptions } from "./options.js";

/** Any iterable but a string, which is read as text. */
export type Values<Value> = Iterable<Value> & object;

export interface Numbered {
  values: unknown[];
  /** In the order they first appear. */
  colors: unknown[];
  /** Each value's index into `colors`. */
  numbers: Uint32Array;
}

export function numbered(input: Values<unknown>, options: AnyOptions): Numbered {
  const { colorOf, readAs, column, delimiter, header } = options;
  if (typeof input?.[Symbol.iterator] !== "function") {
    throw new TypeError("The items must be given as text, or as an array or another iterable.");
  }
  if ([readAs, column, delimiter, header].some((setting) => setting != null)) {
    throw new TypeError(
      "readAs, column, delimiter and header are for text. For values, give colorOf.",
    );
  }
  if (colorOf != null && typeof colorOf !== "function") {
    throw new TypeError("colorOf must be a function, such as (song) => song.genre.");
  }
  const values: unknown[] = [];
  const most = maxItems();
  // One too many is enough for the wasm to refuse, and an iterator may be endless.
  for (const value of input) if (values.push(value) > most) break;

  const numberOf = new Map<unknown, number>();
  const numbers = new Uint32Array(values.length);
  values.forEach((value, at) => {
    const color = colorOf ? colorOf(value) : value;
    const number = numberOf.get(color) ?? numberOf.size;
    if (number === numberOf.size) numberOf.set(color, number);
    numbers[at] = number;
  });
  return { values, colors: [...numberOf.keys()], numbers };
}
