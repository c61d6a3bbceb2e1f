// What a tap or a key means in Pack. Choosing a bin and then colors fills that bin; choosing a
// color and then bins deals that color out. Either way an item takes about one tap.
import type { Board, Spot } from "../../../pkg/colored_bins.js";
import { contentsOf } from "../../picture/figures/board.js";
import type { Problem } from "../../problem/problem.js";
import { letterOf } from "../../ui/key-press.js";
import { isSameSpot } from "../targets.js";

export type Grasp =
  | { kind: "none" }
  /** Colors go into this bin. */
  | { kind: "filling"; bin: number }
  /** A pile's or a bin's top item is lifted. A pile stays `dealing` after its first item. */
  | { kind: "holding"; spot: Spot; dealing?: boolean };

export const NONE: Grasp = { kind: "none" };

export type Intent = { grasp: Grasp } | { from: Spot; to: Spot };

function leftOf(problem: Problem, board: Board, color: number): number {
  return contentsOf(problem, board).piles[color]?.count ?? 0;
}

export function firstEmpty({ bins }: Board): number {
  return [...bins, []].findIndex((bin) => bin.length === 0);
}

export function tapped(problem: Problem, board: Board, grasp: Grasp, spot: Spot): Intent {
  const held = grasp.kind === "holding" ? grasp.spot : undefined;
  const holding: Intent = { grasp: { kind: "holding", spot } };
  if (grasp.kind === "holding" && isSameSpot(held, spot)) {
    return grasp.dealing ? holding : { grasp: NONE };
  }
  if ("tray" in spot) {
    if (held && "bin" in held) return { from: held, to: spot };
    if (leftOf(problem, board, spot.tray) === 0) return { grasp };
    return grasp.kind === "filling" ? { from: spot, to: { bin: grasp.bin } } : holding;
  }
  if (held) return { from: held, to: spot };
  const isEmpty = !board.bins[spot.bin]?.length;
  const movesMark = grasp.kind === "filling" && grasp.bin !== spot.bin;
  return isEmpty || movesMark ? { grasp: { kind: "filling", bin: spot.bin } } : holding;
}

/** The grasp once a move has made `board`. */
export function afterMove(problem: Problem, board: Board, grasp: Grasp, from: Spot): Grasp {
  if ("bin" in from || problem.recording.assess(board).kind !== "unfinished") return NONE;
  if (grasp.kind === "filling") {
    const isFull = (board.bins[grasp.bin]?.length ?? 0) >= problem.limit;
    return isFull ? { kind: "filling", bin: firstEmpty(board) } : grasp;
  }
  const dealsOn = grasp.kind === "holding" && leftOf(problem, board, from.tray) > 0;
  return dealsOn ? { kind: "holding", spot: from, dealing: true } : NONE;
}

/** The color whose square shows the key, or else whose pile is at that number. */
export function colorOfKey({ swatches }: Problem, event: KeyboardEvent): number | undefined {
  const shown = swatches.map(({ short }) => short.toLowerCase());
  const labelled = [event.key.toLowerCase(), letterOf(event)].find((key) =>
    shown.includes(key ?? ""),
  );
  if (labelled) return shown.indexOf(labelled);
  const isNumber = /^[1-9]$/.test(event.key) && Number(event.key) <= shown.length;
  return isNumber && !shown.some((label) => /^\d$/.test(label)) ? Number(event.key) - 1 : undefined;
}
