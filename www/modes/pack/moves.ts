// A student's board and how it came about, for undo, redo and finding the move that cost a bin.
import type { Board, Spot, Violation } from "../../../pkg/colored_bins.js";
import { contentsOf } from "../../picture/figures/board.js";
import type { Problem } from "../../problem/problem.js";
import type { Played } from "../../words/exercises.js";

interface Entry {
  board: Board;
  /** The move that led to it, unless it was set up whole. */
  move?: Played;
  /** How many packed items must move for it to end optimal, unless it breaks a rule. */
  toMove: number | undefined;
  /** That number while the move's item was in the hand. */
  toMoveLifted?: number | undefined;
  /** How many bins the move added to the fewest that can be reached. */
  cost?: number;
  /** It stems from a packing that was handed out, and the student has not yet saved a bin. */
  isGiven: boolean;
}

/** A move that put an item in the way of the optimum. */
export interface Costly {
  move: Played;
  ago: number;
  /** In bins. */
  cost: number;
  /** Until then, nothing that was packed had to move. */
  lostOptimum: boolean;
}

export const EMPTY: Board = { bins: [] };

export function colorAt(problem: Problem, board: Board, spot: Spot): number | undefined {
  return "tray" in spot
    ? spot.tray
    : contentsOf(problem, board).bins[spot.bin]?.squares.at(-1)?.color;
}

export class Moves {
  private entries: Entry[] = [{ board: EMPTY, toMove: 0, isGiven: false }];
  private at = 0;

  constructor(private readonly problem: Problem) {}

  get board(): Board {
    return (this.entries[this.at] as Entry).board;
  }

  get toMove(): number {
    return this.entries[this.at]?.toMove ?? 0;
  }

  get isGiven(): boolean {
    return (this.entries[this.at] as Entry).isGiven;
  }

  /** The last move, if it added a bin without helping, or added to the items that must move. */
  get slip(): Costly | undefined {
    const { move, toMove = 0, toMoveLifted = toMove, cost = 0 } = this.entries[this.at] as Entry;
    const before = this.entries[this.at - 1]?.toMove ?? 0;
    const isSlip = toMoveLifted < toMove || (cost > 0 && toMove >= before);
    return move && isSlip ? { move, ago: 0, cost, lostOptimum: before === 0 } : undefined;
  }

  /** The first move that added to the items that must move, if they have not been as few since. */
  get costly(): Costly | undefined {
    let costly: Costly | undefined;
    let fewestSince = Number.POSITIVE_INFINITY;
    for (let at = this.at; at > 0; at--) {
      const { move, toMove, toMoveLifted, cost = 0 } = this.entries[at] as Entry;
      if (!move || toMove === undefined || toMoveLifted === undefined) break;
      fewestSince = Math.min(fewestSince, toMove);
      const lostOptimum = this.entries[at - 1]?.toMove === 0;
      if (toMoveLifted < fewestSince) costly = { move, ago: this.at - at, cost, lostOptimum };
    }
    return costly;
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
    this.add(this.entryFor(board, true));
  }

  /** Takes up earlier work. Its moves are not known, and one Undo must not wipe it all out. */
  resume(board: Board, isGiven: boolean): void {
    this.entries = [this.entryFor(board, isGiven)];
    this.at = 0;
  }

  /** Returns the rule that the move breaks, if it was refused. */
  play(from: Spot, to: Spot): Violation | undefined {
    const color = colorAt(this.problem, this.board, from);
    const bin = "bin" in to ? to.bin : "bin" in from ? from.bin : undefined;
    if (color === undefined || bin === undefined) return undefined;
    const { recording } = this.problem;
    const outcome = recording.tryMove(this.board, from, to);
    if ("refused" in outcome) return outcome.refused;
    const number = (this.last?.number ?? 0) + 1;
    const lifted = recording.tryMove(this.board, from, { tray: color });
    const fewest = (board: Board) => recording.reach(board)?.fewest ?? Number.NaN;
    this.add({
      ...this.entryFor(outcome.board, this.isGiven),
      cost: Math.max(0, fewest(outcome.board) - fewest(this.board)) || 0,
      move: { number, color, bin, from, to },
      toMoveLifted: "board" in lifted ? recording.itemsToMove(lifted.board) : undefined,
    });
    return undefined;
  }

  private entryFor(board: Board, wasGiven: boolean): Entry {
    const { recording, initialBins } = this.problem;
    const assessment = recording.assess(board);
    const hasSavedBin = assessment.kind === "packed" && assessment.bins < initialBins;
    const isGiven = wasGiven && !hasSavedBin && board.bins.some((bin) => bin.length > 0);
    return { board, toMove: recording.itemsToMove(board), isGiven };
  }

  private add(entry: Entry): void {
    this.entries = [...this.entries.slice(0, ++this.at), entry];
  }
}
