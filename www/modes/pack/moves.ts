// A student's board and how it came about, for undo, redo and finding the move that cost a bin.
import type { Board, Spot, Violation } from "../../../pkg/colored_bins.js";
import { contentsOf } from "../../picture/figures/board.js";
import type { Problem } from "../../problem/problem.js";
import type { Played } from "../../words/exercises.js";

interface Entry {
  board: Board;
  /** The move that led to it, unless it was set up whole. */
  move?: Played;
}

export const EMPTY: Board = { bins: [] };

export function colorAt(problem: Problem, board: Board, spot: Spot): number | undefined {
  return "tray" in spot
    ? spot.tray
    : contentsOf(problem, board).bins[spot.bin]?.squares.at(-1)?.color;
}

export class Moves {
  private entries: Entry[] = [{ board: EMPTY }];
  private at = 0;

  constructor(private readonly problem: Problem) {}

  get board(): Board {
    return (this.entries[this.at] as Entry).board;
  }

  /** The move after which the optimum has been out of reach ever since, and how many moves ago. */
  get costly(): { move: Played; ago: number } | undefined {
    const { recording, finalBins } = this.problem;
    for (let at = this.at; at > 0; at--) {
      const move = this.entries[at]?.move;
      const before = this.entries[at - 1]?.board ?? EMPTY;
      if (!move) break;
      if (recording.reach(before)?.fewest === finalBins) return { move, ago: this.at - at };
    }
    return undefined;
  }

  canMoveInHistory(by: number): boolean {
    return this.entries[this.at + by] !== undefined;
  }

  get last(): Played | undefined {
    return this.entries[this.at]?.move;
  }

  /** Undoes moves if `by` is negative, and redoes them otherwise. Returns those moves. */
  moveInHistory(by: number): (Played | undefined)[] {
    if (!this.canMoveInHistory(by)) return [];
    const first = Math.min(this.at, this.at + by) + 1;
    this.at += by;
    return this.entries.slice(first, first + Math.abs(by)).map(({ move }) => move);
  }

  setUp(board: Board): void {
    this.add({ board });
  }

  /** Returns the rule that the move breaks, if it was refused. */
  play(from: Spot, to: Spot): Violation | undefined {
    const color = colorAt(this.problem, this.board, from);
    const bin = "bin" in to ? to.bin : "bin" in from ? from.bin : undefined;
    if (color === undefined || bin === undefined) return undefined;
    const outcome = this.problem.recording.tryMove(this.board, from, to);
    if ("refused" in outcome) return outcome.refused;
    const number = (this.last?.number ?? 0) + 1;
    this.add({ board: outcome.board, move: { number, color, bin, from, to } });
    return undefined;
  }

  private add(entry: Entry): void {
    this.entries = [...this.entries.slice(0, ++this.at), entry];
  }
}
