// The colors that names have had on this page, or were given, so that each keeps its own.
import { namedFill } from "./color-names.js";
import type { Problem } from "./problem.js";
import { swatchesFor } from "./swatches.js";

/** With more, nobody knows a name by its color, and the link would grow long. */
const MOST_COLORS = 32;
/** As many as Edit lists. */
export const MOST_LINKED = 100;

export class Palette {
  /** By label, the latest last. */
  private kept = new Map<string, string>();

  /** The problem in the colors that its names have had. */
  paint(problem: Problem): Problem {
    const swatches = swatchesFor(problem.labels, this.kept);
    for (const { label, fill } of swatches.length > MOST_COLORS ? [] : swatches) {
      if (this.kept.has(label) || !namedFill(label)) this.choose(label, fill);
    }
    return { ...problem, swatches };
  }

  choose(label: string, fill: string): void {
    this.kept.delete(label);
    this.kept.set(label, fill);
  }

  /** Starts afresh from a link's `fills`, which are in the order of the `labels`. */
  reset(labels: string[], fills: string[]): void {
    this.kept = new Map(labels.flatMap((label, at) => (fills[at] ? [[label, fills[at]]] : [])));
  }
}

/** What a link must hold to give these colors again: each one's fill, or "" where it needs none. */
export function linkedFills({ labels, swatches }: Problem): string[] | undefined {
  const fills = swatches.map(({ fill }) => fill);
  const usual = swatchesFor(labels);
  if (usual.every(({ fill }, at) => fill === fills[at])) return undefined;
  // One choice can shift the colors of all the other names.
  return fills.map((fill, at) =>
    at >= MOST_LINKED || fill === namedFill(labels[at] ?? "") ? "" : fill,
  );
}
