// What a tap or a key means in Pack. Choosing a bin and then colors fills that bin; choosing a
// color and then bins deals that color out. Either way an item takes about one tap.
import type { Board, Spot } from "../../../pkg/colored_bins.js";
import { contentsOf } from "../../picture/figures/board.js";
import type { Problem } from "../../problem/problem.js";
import { letterOf } from "../../ui/key-press.js";
import { isSameSpot } from "../targets.js";
import { colorAt } from "./moves.js";

export type Selection =
  | { kind: "none" }
  /** Colors go into this bin. */
  | { kind: "filling"; bin: number }
  /**
   * A pile's or a bin's top item is lifted. A pile stays `dealing` after its first item, and a bin
   * still takes colors.
   */
  | { kind: "holding"; spot: Spot; dealing?: boolean };

export const NONE: Selection = { kind: "none" };

/** What is chosen, and the move to make with that, if any. */
export interface Intent {
  selection: Selection;
  move?: { from: Spot; to: Spot };
}

/** The bin that a color would go into. */
export function chosenBin(selection: Selection): number | undefined {
  if (selection.kind === "filling") return selection.bin;
  return selection.kind === "holding" && "bin" in selection.spot ? selection.spot.bin : undefined;
}

export function leftOf(problem: Problem, board: Board, color: number): number {
  return contentsOf(problem, board).piles[color]?.count ?? 0;
}

export function firstEmpty({ bins }: Board): number {
  return [...bins, []].findIndex((bin) => bin.length === 0);
}

export function tapped(problem: Problem, board: Board, selection: Selection, spot: Spot): Intent {
  const held = selection.kind === "holding" ? selection.spot : undefined;
  const holding: Intent = { selection: { kind: "holding", spot } };
  if (selection.kind === "holding" && isSameSpot(held, spot)) {
    return selection.dealing ? holding : { selection: NONE };
  }
  if ("tray" in spot) {
    const bin = chosenBin(selection);
    if (bin === undefined) return holding;
    return { selection: { kind: "filling", bin }, move: { from: spot, to: { bin } } };
  }
  // A bin that has just been dealt the color is tapped to give it another.
  const isDealing = selection.kind === "holding" && selection.dealing;
  if (isDealing && colorAt(problem, board, spot) === colorAt(problem, board, selection.spot))
    return { selection: { kind: "filling", bin: spot.bin } };
  if (held) return { selection, move: { from: held, to: spot } };
  const isEmpty = !board.bins[spot.bin]?.length;
  const movesMark = selection.kind === "filling" && selection.bin !== spot.bin;
  return isEmpty || movesMark ? { selection: { kind: "filling", bin: spot.bin } } : holding;
}

/** The selection once a move has made `board`. */
export function afterMove(
  problem: Problem,
  board: Board,
  selection: Selection,
  from: Spot,
): Selection {
  if ("bin" in from || problem.recording.assess(board).kind !== "unfinished") return NONE;
  if (selection.kind === "filling") {
    const isFull = (board.bins[selection.bin]?.length ?? 0) >= problem.limit;
    return isFull ? { kind: "filling", bin: firstEmpty(board) } : selection;
  }
  const dealsOn = selection.kind === "holding" && leftOf(problem, board, from.tray) > 0;
  return dealsOn ? { kind: "holding", spot: from, dealing: true } : NONE;
}

/** The color whose square shows the key or alone starts with it, or else whose pile is at that number. */
export function colorOfKey({ swatches }: Problem, event: KeyboardEvent): number | undefined {
  const shown = swatches.map(({ short }) => short.toLowerCase());
  for (const key of [event.key.toLowerCase(), letterOf(event) ?? ""].filter(Boolean)) {
    const starting = shown.filter((label) => label.startsWith(key));
    const label = starting.length === 1 ? starting[0] : starting.find((one) => one === key);
    if (label) return shown.indexOf(label);
  }
  const isNumber = /^[1-9]$/.test(event.key) && Number(event.key) <= shown.length;
  return isNumber && !shown.some((label) => /^\d$/.test(label)) ? Number(event.key) - 1 : undefined;
}
