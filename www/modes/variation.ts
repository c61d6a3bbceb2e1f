// "What if?": changes to a problem's counts. Each is made to the problem from which the teacher
// began, so that going back gives that very problem again, with its order and its rows.
import type { Edited } from "../../pkg/colored_bins.js";
import { mapExtent } from "../picture/figures/map-grid.js";
import { type Input, isSameInput, type Problem, solve } from "../problem/problem.js";
import type { Swatch } from "../problem/swatches.js";

export interface Counted {
  swatch: Swatch;
  count: number;
}

export function editedInput({ text, readAs, column }: Edited, capacity: string): Input {
  return { text, capacity, readAs, ...(column && { column, delimiter: ",", header: true }) };
}

export class Variation {
  /** The colors that it began with, even those that now have no items, and then any new ones. */
  colors: Counted[];
  /** How far the map's axes reach. They never shrink, or the dot would jump under the pointer. */
  extent: number;
  private readonly first: Pick<Problem, "input" | "counts" | "labels">;
  private solved: Problem | undefined;
  private latest: { input: Input; labels: string[] };

  constructor(problem: Problem) {
    const { input, counts, labels, swatches } = problem;
    this.first = { input, counts, labels };
    this.latest = { input, labels };
    this.colors = swatches.map((swatch, at) => ({ swatch, count: counts[at] ?? 0 }));
    this.extent = mapExtent(problem);
  }

  /** @throws if there would be too many items */
  withCounts(counts: number[], capacity: string): Input {
    const { input, labels, counts: firstCounts } = this.first;
    const isFirst = counts.every((count, at) => count === (firstCounts[at] ?? 0));
    const edited = isFirst ? undefined : this.recording.edited({ counts });
    this.latest = edited
      ? { input: editedInput(edited, capacity), labels: edited.labels }
      : {
          input: { ...input, capacity },
          labels: [...labels, ...this.latest.labels.slice(labels.length, counts.length)],
        };
    return this.latest.input;
  }

  atCell(maxCount: number, otherCount: number, capacity: string): Input {
    return this.withCounts([...this.recording.countsAt(maxCount, otherCount)], capacity);
  }

  /** Takes note of the problem now on the stage. Returns whether that is one of its own. */
  follows(problem: Problem): boolean {
    const { input, labels } = this.latest;
    if (!isSameInput({ ...input, capacity: problem.input.capacity }, problem.input)) return false;
    const places = new Map(problem.labels.map((label, at) => [label, at]));
    this.colors = labels.flatMap((label, at) => {
      const place = places.get(label) ?? -1;
      const swatch = problem.swatches[place] ?? this.colors[at]?.swatch;
      return swatch ? { swatch, count: problem.counts[place] ?? 0 } : [];
    });
    this.extent = mapExtent(problem, this.extent);
    return true;
  }

  free(): void {
    this.solved?.recording.free();
  }

  /** The page frees each problem that leaves the stage, so this has a copy of the first. */
  private get recording() {
    this.solved ??= solve(this.first.input);
    return this.solved.recording;
  }
}
