import type { Reading } from "../pkg/colored_bins.js";
import { requireLoaded } from "./load.js";

export interface Options {
  /** The most items a bin holds: a whole number from 1 up. Leave it out for no limit. */
  capacity?: number | null | undefined;
  /** How to read the text. Leave it out for the likeliest reading. */
  readAs?: Reading | undefined;
}

/** The options as the wasm takes them. It judges their values; only their types are checked here. */
export function toArguments(options: Options): [capacity: string, readAs: string | undefined] {
  requireLoaded();
  if (typeof options !== "object" || options === null) {
    throw new TypeError("The options must be an object, such as { capacity: 4 }.");
  }
  const { capacity, readAs } = options;
  const reading = readAs === undefined || readAs === null ? undefined : String(readAs);
  if (capacity === undefined || capacity === null) return ["none", reading];
  if (typeof capacity !== "number") {
    throw new TypeError(`The capacity must be a number, not the ${typeof capacity} “${capacity}”.`);
  }
  // BigInt spells out 1e21 in digits.
  return [String(Number.isInteger(capacity) ? BigInt(capacity) : capacity), reading];
}
