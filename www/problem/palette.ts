// The colors that names have had on this page, or were given, so that each keeps its own.
import { weakMemo } from "../memo.js";
import { namedFill } from "./color-names.js";
import type { Problem } from "./problem.js";
import { keptFills, type Swatch, swatchesFor } from "./swatches.js";

/** As many as Edit lists. With more, nobody knows a name by its color, and the link would grow long. */
export const MOST_LINKED = 100;

/** What the user has chosen since the last link was opened. */
const picked = new Map<string, string>();
/** The swatches that a list of labels gets when nothing is kept. */
const usualSwatches = weakMemo((labels: string[]) => swatchesFor(labels, new Map()));

/** The latest comes last. */
function keep(label: string, fill: string): void {
  keptFills.delete(label);
  keptFills.set(label, fill);
}

/** The problem in the colors that its names have had, which its new names then keep too. */
export function painted(problem: Problem): Problem {
  const swatches = swatchesFor(problem.labels);
  for (const { label, fill } of swatches.length > MOST_LINKED ? [] : swatches) {
    if (keptFills.has(label) || !namedFill(label)) keep(label, fill);
  }
  return { ...problem, swatches };
}

export function pickFill(label: string, fill: string): void {
  picked.set(label, fill);
  keep(label, fill);
}

export function forgetPicks(): void {
  picked.clear();
}

/** Each name of these problems once, with the swatch that it would get in the first that has it. */
function linkedSwatches(problems: string[][]): Swatch[] {
  const first = new Map<string, Swatch>();
  for (const labels of problems) {
    for (const swatch of usualSwatches(labels).slice(0, MOST_LINKED))
      if (!first.has(swatch.label)) first.set(swatch.label, swatch);
  }
  return [...first.values()].slice(0, MOST_LINKED);
}

/** What a link must hold to give the problems' labels their colors again, with "" for no need. */
export function linkedFills(problems: () => string[][]): string[] | undefined {
  const usual = keptFills.size > 0 ? linkedSwatches(problems()) : [];
  if (usual.every(({ label, fill }) => (keptFills.get(label) ?? fill) === fill)) return undefined;
  // One choice can shift the colors of all the other names.
  return usual.map(({ label }) => {
    const fill = keptFills.get(label) ?? "";
    return fill === namedFill(label) ? "" : fill;
  });
}

/** Starts afresh from what `linkedFills` gave, and from the user's picks. */
export function resetFills(problems: () => string[][], fills: string[] | undefined): void {
  keptFills.clear();
  for (const [at, { label }] of (fills ? linkedSwatches(problems()) : []).entries())
    if (fills?.[at]) keep(label, fills[at]);
  for (const [label, fill] of picked) keep(label, fill);
}
