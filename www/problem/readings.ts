// The other way that a text could be understood.
import { pack, type Reading } from "../../pkg/colored_bins.js";
import { type Input, LONGEST_SHOWN_TEXT, type Problem } from "./problem.js";

const NEXT_LIKELIEST: Record<Reading, Reading[]> = {
  letters: ["counts", "names"],
  names: ["counts", "letters"],
  counts: ["names", "letters"],
};

type Outcome = Pick<Problem, "reading" | "itemCount" | "labels">;

function attempt(text: string, readAs: Reading | undefined): Outcome | undefined {
  try {
    const { reading, items, colors } = pack(text, "none", readAs);
    return { reading, itemCount: items.length, labels: colors };
  } catch {
    return undefined;
  }
}

/**
 * A reading that gives other items than the present one does, or gives some where it fails.
 * @param shown the problem on the stage, which spares reading the text again if it is this text's
 */
export function otherReading({ text, readAs }: Input, shown: Problem): Reading | undefined {
  if (text.length > LONGEST_SHOWN_TEXT) return undefined;
  const guess = readAs && attempt(text, undefined)?.reading;
  if (guess && guess !== readAs) return guess;

  const isShown = text === shown.input.text && readAs === shown.input.readAs;
  const present = isShown ? shown : attempt(text, readAs);
  // Nobody means “12 W” as a name.
  if (present?.reading === "counts" && /^\W*[\d,]+ \S/.test(text)) return undefined;
  const outline = (one?: Outcome) => `${one?.itemCount} ${one?.labels.join().toUpperCase()}`;
  return NEXT_LIKELIEST[present?.reading ?? "counts"].slice(0, present ? 2 : 1).find((reading) => {
    const other = attempt(text, reading);
    return other && other.itemCount > 1 && outline(other) !== outline(present);
  });
}
