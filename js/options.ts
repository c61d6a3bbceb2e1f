import type { Reading, TextSettings } from "../pkg/colored_bins.js";
import { requireLoaded } from "./load.js";

interface Capacity {
  /** The most items a bin holds: a whole number from 1 up. `Infinity`, or none, is no limit. */
  capacity?: number | null | undefined;
}

/** The options for a text. Whichever of its four settings you leave out is guessed. */
export interface Options extends Capacity {
  /** How to read the text. Leave it out for the reading that the text fits. */
  readAs?: Reading | undefined;
  /** The table column that gives the color: a header's text, or a number from 1. */
  column?: string | number | undefined;
  /** The text between a row's cells, such as `";"` or `" - "`. Cells are trimmed. */
  delimiter?: string | undefined;
  /** Whether the first row is a header. */
  header?: boolean | undefined;
}

/** The options for values of your own. */
export interface ValueOptions<Value, Color = Value> extends Capacity {
  /** A value's color, compared as the keys of a `Map` are. Without it, a value is its own color. */
  colorOf?: ((value: Value) => Color) | undefined;
}

export type AnyOptions = Options & ValueOptions<unknown, unknown>;

export type TextArguments = [capacity: string, settings: TextSettings];

/** The options as the wasm takes them. It judges their values; only their types are checked here. */
export function textArguments(options: AnyOptions): TextArguments {
  const capacity = capacityArgument(options);
  const { readAs, column, delimiter, header, colorOf } = options;
  if (colorOf != null) {
    throw new TypeError("colorOf is for an array of values. For a table as text, give column.");
  }
  if (column != null && typeof column !== "string" && typeof column !== "number") {
    throw new TypeError("The column must be a header's text, or a number from 1.");
  }
  if (delimiter != null && typeof delimiter !== "string") {
    throw new TypeError('The delimiter must be text, such as ";".');
  }
  if (header != null && typeof header !== "boolean") {
    throw new TypeError("The header option must be true or false.");
  }
  return [
    capacity,
    {
      readAs: readAs == null ? undefined : String(readAs),
      column: column?.toString(),
      delimiter: delimiter ?? undefined,
      header: header ?? undefined,
    },
  ];
}

export function capacityArgument(options: Capacity): string {
  requireLoaded();
  if (typeof options !== "object" || options === null) {
    throw new TypeError("The options must be an object, such as { capacity: 4 }.");
  }
  const { capacity } = options;
  if (capacity == null || capacity === Number.POSITIVE_INFINITY) return "none";
  if (typeof capacity !== "number") {
    throw new TypeError(`The capacity must be a number, not the ${typeof capacity} “${capacity}”.`);
  }
  // BigInt spells out 1e21 in digits.
  return String(Number.isInteger(capacity) ? BigInt(capacity) : capacity);
}
