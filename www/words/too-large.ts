// Why a problem cannot be done by hand.
import type { Problem } from "../problem/problem.js";
import { plural, type Sentence, say } from "./sentence.js";

export function tooLarge({ itemCount, labels }: Problem): Sentence {
  return itemCount === 0
    ? say`There are no items to work with.`
    : say`With ${plural(itemCount, "item")} of ${plural(labels.length, "color")}, this has too many items, colors or bins to do by hand.`;
}
