// The other way that a text could be understood.
import { type Packed, pack, type Reading } from "../../pkg/colored_bins.js";
import { type Input, LONGEST_SHOWN_TEXT } from "./problem.js";

const NEXT_LIKELIEST: Record<Reading, Reading[]> = {
  letters: ["counts", "names"],
  names: ["counts", "letters"],
  counts: ["names", "letters"],
};

function attempt(text: string, reading: Reading | undefined): Packed | undefined {
  try {
    return pack(text, "none", reading);
  } catch {
    return undefined;
  }
}

/** A reading that gives other items than the present one does, or gives some where it fails. */
export function otherReading({ text, readAs }: Input): Reading | undefined {
  if (text.length > LONGEST_SHOWN_TEXT) return undefined;
  const present = attempt(text, readAs);
  const guess = readAs && attempt(text, undefined)?.reading;
  if (guess && guess !== readAs) return guess;

  // Nobody means “12 W” as a name.
  if (present?.reading === "counts" && /^\W*[\d,]+ \S/.test(text)) return undefined;
  const outline = (packed?: Packed) =>
    `${packed?.items.length} ${packed?.colors.join().toUpperCase()}`;
  return NEXT_LIKELIEST[present?.reading ?? "counts"].slice(0, present ? 2 : 1).find((reading) => {
    const other = attempt(text, reading);
    return other && other.items.length > 1 && outline(other) !== outline(present);
  });
}
