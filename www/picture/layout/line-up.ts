// Items side by side, as many as there is room for.
import { range } from "../../math.js";

/** Which of `count` items to show in `places`. `undefined` is an ellipsis for the rest. */
export function abridged(count: number, places: number): (number | undefined)[] {
  if (count <= places) return range(count);
  const shown = Math.max(1, places - 1);
  const tail = Math.min(1, shown - 1);
  return [...range(shown - tail), undefined, ...range(tail, shown - tail)];
}

/** Shares `places` out between two groups. A short one is shown whole, and neither gets under 3. */
export function shareOut(first: number, second: number, places: number): [number, number] {
  if (first + second <= places) return [first, second];
  const fair = Math.round((places * first) / (first + second));
  const forFirst = Math.max(Math.min(first, 3), Math.min(fair, places - Math.min(second, 3)));
  return [forFirst, Math.min(second, places - forFirst)];
}
