// What Pack says, and what both exercises share.
import type { Assessment, Hint, Idea, Obstacle, Spot, Violation } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { agree, itemNoun, numeral, plural, type Sentence, say, terms } from "./sentence.js";

export const EXERCISE = {
  smallOne: "Try a small one of the same kind",
  tooLarge: "Not one to do by hand",
  handIn: "Hand in",
  another: "Another like this",
};

export const PACK = {
  undo: "Undo",
  redo: "Redo",
  startOver: "Start over",
  condense: "Condense it yourself",
  hint: "Hint",
  showMove: "Show the move",
  makeMove: "Make this move",
  coach: "Coach",
  reach: "bins in reach:",
  asItStands: "bins as it stands:",
  toTray: "Put it back in the tray",
  takeBack: "Take it back",
  goBack: (move: number): string => `Go back before move ${numeral(move)}`,
  proof: "See the proof",
  title: "Pack it yourself",
  optimal: (bins: number): string => `Optimal: ${plural(bins, "bin")}`,
};

export function brokenRule(problem: Problem, violation: Violation): Sentence {
  const { color, L } = terms(problem);
  switch (violation.rule) {
    case "overCapacity":
      return say`The capacity is ${L}, so bin ${violation.bin + 1} cannot hold ${violation.size} items.`;
    case "sameColor":
      return say`Neighbors must differ in color, so ${color(violation.color)} cannot follow ${color(violation.color)} in bin ${violation.bin + 1}.`;
    default:
      return say`The bins must hold exactly the ${color(violation.color)} items that there are.`;
  }
}

export const HOLDING_PILE = say`Now choose bins. Each one gets an item of this color.`;

export function holding(bin: number, canAdd: boolean): Sentence {
  return canAdd
    ? say`Now choose a color to add to bin ${bin + 1}, or another bin for its last item.`
    : say`Now choose another bin for the last item of bin ${bin + 1}.`;
}

export function noneLeft(problem: Problem, color: number): Sentence {
  return say`No ${terms(problem).item(color)} is left in the tray.`;
}

export function filling(bin: number): Sentence {
  return say`Now choose colors. Each one goes into bin ${bin + 1}.`;
}

export function standing(problem: Problem, assessment: Assessment, isCoached: boolean): Sentence {
  switch (assessment.kind) {
    case "illegal":
      return say`This packing breaks a rule. ${brokenRule(problem, assessment.violation)}`;
    case "unfinished": {
      const left = plural(assessment.left, "item");
      if (assessment.bins === 0) {
        return say`Pack ${left} into as few bins as you can. Choose a bin and then colors, or drag.`;
      }
      return isCoached
        ? say`The fewest bins are still in reach. ${left} still to pack.`
        : say`${left} still to pack, with ${plural(assessment.bins, "bin")} in use.`;
    }
    case "packed":
      return assessment.spare === 0
        ? say`Optimal! You packed everything in ${plural(assessment.bins, "bin")}, and nobody can do it in fewer.`
        : say`Everything is packed in ${assessment.bins} bins, but ${plural(assessment.spare, "bin")} could go. A bin’s last item can move, or return to the tray.`;
  }
}

/** A move of the student's. `bin` is where the item went, or where it left for the tray. */
export interface Played {
  number: number;
  color: number;
  bin: number;
  from: Spot;
  to: Spot;
}

/** For a screen reader. */
export function played(problem: Problem, { color, from, to }: Played): Sentence {
  const origin = "bin" in from ? say` from bin ${from.bin + 1}` : [];
  const goal = "bin" in to ? say`into bin ${to.bin + 1}` : say`back to the tray`;
  return say`${terms(problem).color(color)}${origin} ${goal}.`;
}

/** `moves` are those that were undone or redone. A board that was set up whole has none. */
export function movedInHistory(problem: Problem, by: number, moves: (Played | undefined)[]) {
  const [only] = moves;
  if (moves.length === 0) return say`There is nothing to ${by < 0 ? "undo" : "redo"}.`;
  const what =
    moves.length > 1
      ? say`${moves.length} moves.`
      : only
        ? played(problem, only)
        : say`a new start.`;
  return say`${by < 0 ? "Undone" : "Redone"}: ${what}`;
}

function packedIn(problem: Problem, bins: number): Sentence {
  return say`Packed in ${bins} bins, but ${problem.finalBins} will do.`;
}

export function mustMove(items: number): Sentence {
  return say`At least ${plural(items, "packed item")} must move.`;
}

export function couldCondense(problem: Problem, bins: number, toMove: number): Sentence {
  return say`${packedIn(problem, bins)} ${mustMove(toMove)}`;
}

function effect(cost: number): string {
  return cost === 0 ? "did not help" : `cost ${cost === 1 ? "a bin" : plural(cost, "bin")}`;
}

export function costlyMove(problem: Problem, bins: number, move: Played, cost: number): Sentence {
  const item = terms(problem).color(move.color);
  return say`${packedIn(problem, bins)} Move ${move.number}, ${item} into bin ${move.bin + 1}, ${effect(cost)}.`;
}

export function lastMoveCost(cost: number): Sentence {
  return say`That move ${effect(cost)}.`;
}

/** Why the packed items cannot all stay where they are. */
export function obstructed(problem: Problem, lead: Sentence, obstacle: Obstacle): Sentence {
  const best = problem.finalBins;
  if (obstacle.kind === "tooManyBins") {
    return say`${lead} ${obstacle.open} bins are in use, and ${best} would do.`;
  }
  const count = obstacle.attempt.outside.length;
  const outside = say`${count} ${itemNoun(terms(problem).color(obstacle.color), count)} ${agree(count, "stays", "stay")} outside ${plural(best, "bin")}`;
  return obstacle.kind === "spacing"
    ? say`${lead} Even taking every other free slot, ${outside}.`
    : say`${lead} Even using every separator left, ${outside}.`;
}

export function hintIdea(problem: Problem, idea: Idea): Sentence {
  const { color } = terms(problem);
  switch (idea.kind) {
    case "openBin":
      return idea.tight === undefined
        ? say`It is time to start a new bin.`
        : say`Start a new bin, with the color that is hardest to fit.`;
    case "tight":
      return say`${color(idea.color)} has no slot to spare. Give it every chance that bin ${idea.bin + 1} offers.`;
    case "separate":
      return say`More ${itemNoun(color(idea.color), 2)} are waiting. What would let another one into bin ${idea.bin + 1}?`;
    case "keepFilling":
      return say`Nothing is tight here. Keep filling bin ${idea.bin + 1} with anything that may come next.`;
    case "emptyBin":
      return say`Bin ${idea.bin + 1} holds a lone item, and another bin could take it.`;
    case "freeSeparator":
      return say`A separator at the end of a full bin separates nothing. Where could it keep two ${itemNoun(color(idea.color), 2)} apart?`;
    case "moveTop":
      return say`The last item of bin ${idea.bin + 1} would be of more use in another bin.`;
    case "takeBack":
      return say`Something must go back to the tray: look at the end of bin ${idea.bin + 1}.`;
    case "mend":
      return say`Bin ${idea.bin + 1} breaks a rule, so something in it must go back to the tray.`;
  }
}

export function hintMove(problem: Problem, { from, to }: Hint, color: number): Sentence {
  const item = terms(problem).item(color);
  const into = "bin" in to ? to.bin + 1 : undefined;
  if ("tray" in from) return say`Put one ${item} into bin ${into ?? 1}.`;
  return into
    ? say`Move the ${item} that ends bin ${from.bin + 1} to bin ${into}.`
    : say`Take the ${item} that ends bin ${from.bin + 1} back to the tray.`;
}
