// The beats of the greedy methods, which a lesson may tell and Explore may show.
import type { Board } from "../../pkg/colored_bins.js";
import { MOST_COMPARED, packingBy, titleOf } from "../picture/figures/comparison.js";
import type { FigureSpec } from "../picture/figures/figure-spec.js";
import type { Problem } from "../problem/problem.js";
import * as words from "../words/greedy.js";
import { HEADINGS } from "../words/headings.js";
import type { Sentence } from "../words/sentence.js";
import type { Beat, Topic } from "./beat.js";
import { stepBeat } from "./step-beat.js";

/** Each method alone comes before ours has begun, and so gives nothing of it away. */
export function greedyBeats(problem: Problem): Beat[] {
  if (problem.itemCount === 0) return [];
  const fits = problem.itemCount <= MOST_COMPARED;
  const [first, second] = (["firstFit", "mostFrequent"] as const).map((method) =>
    fits ? packingBy(problem, method) : { bins: [] },
  ) as [Board, Board];
  const titleFor = (spec: FigureSpec): string =>
    spec.kind === "greedy"
      ? titleOf(spec.method, spec.method === "firstFit" ? first : second)
      : HEADINGS.comparison;
  const beat = (step: number, show: string, topic: Topic, spec: FigureSpec, caption: Sentence) => ({
    ...stepBeat(problem, step),
    show,
    topic,
    ...(fits
      ? { spec, caption, heading: { title: titleFor(spec) } }
      : { caption: words.tooManyToCompare(MOST_COMPARED, problem) }),
  });
  const alone = (method: words.Method): FigureSpec => ({ kind: "greedy", method });
  const comparison = words.comparison(problem, first, second);
  return [
    beat(0, "as-typed", "first-fit", alone("firstFit"), words.firstFit(first)),
    beat(
      0,
      "most-frequent",
      "most-frequent",
      alone("mostFrequent"),
      words.mostFrequent(problem, second),
    ),
    beat(problem.lastStep, "first-fit", "compare", { kind: "comparison" }, comparison),
  ];
}
