// The page's state as the part of an address after #. `docs/links.md` lists the keys.
import type { Reading } from "../../pkg/colored_bins.js";
import { type Input, LONGEST_SHOWN_TEXT } from "./problem.js";
import { clipped } from "./short-labels.js";

export const MODES = ["watch", "predict", "pack"] as const;
export type ModeName = (typeof MODES)[number];

export const LARGEST_SEED = 999_999_999;

export interface Link {
  input?: Input | undefined;
  /** Only where the link gives a capacity and no items. */
  capacity?: string | undefined;
  step?: number | "end" | undefined;
  mode?: ModeName | undefined;
  packing?: string | undefined;
  embed?: boolean;
  worksheet?: number | undefined;
}

const KEYS = ["items", "capacity", "read", "step", "packing", "mode", "embed", "worksheet"];

export function fitsInLink(input: Input): boolean {
  return input.text.length <= LONGEST_SHOWN_TEXT;
}

/** Chat programs drop such marks from a link's end, so they are escaped too. */
function escaped(value: string): string {
  const code = (mark: string): string => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
  // Half a surrogate pair would make it throw.
  return encodeURIComponent(value.toWellFormed()).replace(/[!'()*]/g, code);
}

/** Each key that can be cut short is followed by another, so that a cut shows. */
export function writeLink({ input, step, mode, packing, embed, worksheet }: Link): string {
  const pairs = {
    ...(input && { items: input.text, capacity: input.capacity, read: input.readAs }),
    step,
    packing: packing || undefined,
    mode: mode !== "watch" || packing ? mode : undefined,
    embed: embed ? 1 : undefined,
    worksheet,
  };
  const given = Object.entries(pairs).filter(([, value]) => value !== undefined);
  return `#${given.map(([key, value]) => `${key}=${escaped(String(value))}`).join("&")}`;
}

/** Reads all that it can, and lists what is wrong with the rest. */
export function readLink(hash: string): Link & { faults: string[] } {
  const faults: string[] = [];
  const values = new Map<string, string>();
  for (const pair of hash.replace(/^#/, "").split("&")) {
    const [key = "", ...rest] = pair.split("=");
    if (!KEYS.includes(key)) continue;
    const raw = rest.join("=");
    try {
      values.set(key, decodeURIComponent(raw.replaceAll("+", " ")));
    } catch {
      faults.push(`This link is cut off or mistyped: “${key}” has a broken % code.`);
      // Whatever comes before the damage is kept, so that it can be mended in the field.
      const lenient = new URLSearchParams(`v=${raw.replace(/%.?$/, "")}`).get("v") ?? "";
      values.set(key, lenient.replaceAll("\ufffd", ""));
    }
  }

  function checked(key: string, pattern: RegExp, wanted: string): string | undefined {
    const value = values.get(key);
    if (value === undefined || pattern.test(value)) return value;
    faults.push(`In this link, “${key}” must be ${wanted}, not “${clipped(value)}”.`);
    return undefined;
  }
  const step = checked("step", /^(\d+|end)$/, "a whole number or “end”");
  const mode = checked("mode", /^(watch|predict|pack)$/, "watch, predict or pack") as
    | ModeName
    | undefined;
  const readAs = checked("read", /^(letters|names|counts)$/, "letters, names or counts") as
    | Reading
    | undefined;
  const worksheet = checked("worksheet", /^\d{1,9}$/, "a number of up to nine digits");
  const [text, capacity, packing] = ["items", "capacity", "packing"].map((key) => values.get(key));
  if (text !== undefined && capacity === undefined && faults.length === 0) {
    faults.push("This link gives no capacity, so bins have no limit. It may have been cut off.");
  }
  if (packing !== undefined && !values.has("mode")) {
    faults.push("This link ends with its packing, which may have been cut off.");
  }

  return {
    input: text === undefined ? undefined : { text, capacity: capacity ?? "none", readAs },
    capacity,
    step: step === undefined || step === "end" ? step : Number(step),
    mode: mode ?? (packing ? "pack" : undefined),
    packing,
    embed: values.get("embed") === "1",
    worksheet: worksheet === undefined ? undefined : Number(worksheet),
    faults,
  };
}
