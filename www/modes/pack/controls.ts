// Pack's buttons, and the coach's count.
import { nothing } from "lit-html";
import type { Board } from "../../../pkg/colored_bins.js";
import type { Problem } from "../../problem/problem.js";
import { button, iconButton } from "../../ui/buttons.js";
import { html, type Template } from "../../ui/html.js";
import { EXERCISE, PACK } from "../../words/exercises.js";
import { HOMEWORK } from "../../words/homework.js";
import { givenBoard } from "./given.js";
import { EMPTY, type Moves } from "./moves.js";

export interface ControlHandlers {
  moveInHistory(by: number): void;
  setUp(board: Board): void;
  /** Missing where there is nothing to hint at. */
  hint: (() => void) | undefined;
  toggleCoach(): void;
  openCheck(): void;
  handIn(): void;
}

export function controls(
  problem: Problem,
  moves: Moves,
  isCoached: boolean,
  on: ControlHandlers,
): Template {
  const historyButton = (name: "undo" | "redo", by: number, keys: string) =>
    iconButton(name, PACK[name], () => on.moveInHistory(by), {
      disabled: !moves.canMoveInHistory(by),
      keys,
    });
  const isEmpty = moves.board.bins.length === 0;
  const given = isEmpty ? givenBoard(problem) : undefined;
  // These two buttons take turns in one place, so a double click would press both.
  const setUp = (board: Board) => (event: Event) =>
    (event as MouseEvent).detail > 1 || on.setUp(board);
  const start = given
    ? button(PACK.condense, setUp(given))
    : button(PACK.startOver, setUp(EMPTY), { disabled: isEmpty });
  return html`<div class="answer tools" tabindex="-1" role="group" aria-label=${PACK.title}>
    ${historyButton("undo", -1, "Ctrl+Z")}${historyButton("redo", 1, "Ctrl+Y")}
    ${start}
    ${button(PACK.hint, () => on.hint?.(), { disabled: !on.hint })}
    ${button(PACK.coach, on.toggleCoach, { pressed: isCoached })}
    ${button(HOMEWORK.open, on.openCheck, { kind: "check-button" })}
    ${button(EXERCISE.handIn, on.handIn, { kind: "hand-in-button" })}
  </div>`;
}

/** The fewest bins that the student can still reach. */
export function reach(problem: Problem, moves: Moves): Template {
  const fewest = problem.recording.reach(moves.board)?.fewest;
  if (fewest === undefined) return nothing;
  const isKept = fewest === problem.finalBins;
  return html`<span class="reach ${isKept ? "kept" : moves.costly && "lost"}">
    ${isKept ? PACK.reach : PACK.asItStands} <b translate="no" data-reach=${fewest}>${fewest}</b>
  </span>`;
}
