// What Pack's stage says and shows of a board: the verdict, the coach's reason, or a hint.
import type { Board, Hint, Obstacle, Square } from "../../../pkg/colored_bins.js";
import type { BinStyle } from "../../picture/draw/bin.js";
import { type BoardHighlights, contentsOf } from "../../picture/figures/board.js";
import type { Problem } from "../../problem/problem.js";
import * as words from "../../words/exercises.js";
import type { Sentence } from "../../words/sentence.js";
import { type Costly, colorAt, type Moves } from "./moves.js";

export interface Advice {
  caption: Sentence;
  highlights?: BoardHighlights;
  /** How many bins its picture needs. */
  places?: number;
  /** The move that it offers to take back. */
  costly?: Costly | undefined;
}

function outlining(place: number | undefined, tone: string): BoardHighlights {
  return { bins: (bin) => ({ outline: bin.place === place ? tone : undefined }) };
}

export function verdict(problem: Problem, moves: Moves, isCoached: boolean): Advice {
  const assessment = problem.recording.assess(moves.board);
  const caption = words.standing(problem, assessment, isCoached);
  if (assessment.kind === "illegal") {
    const { violation } = assessment;
    return {
      caption,
      highlights: outlining("bin" in violation ? violation.bin : undefined, "bad"),
    };
  }
  if (assessment.kind === "packed" && assessment.spare === 0) {
    return {
      caption,
      highlights: {
        isFinished: true,
        bins: ({ size }) => (size > 0 ? { outline: "good" } : { isLeftOut: true }),
      },
    };
  }
  const reach = isCoached ? problem.recording.reach(moves.board) : undefined;
  const obstacle = reach?.obstacle;
  const { toMove } = moves;
  // The coach names the newest slip, and offers to go back before the first that still stands.
  const costly = (isCoached && moves.slip) || moves.costly;
  const first = moves.costly ?? costly;
  if (assessment.kind === "packed") {
    if (!isCoached && !costly?.lostOptimum) return { caption };
    if (!costly) return { caption: words.couldCondense(problem, assessment.bins, toMove) };
    const blame = words.costlyMove(problem, assessment.bins, costly.move, costly.cost);
    return { caption: blame, highlights: outlining(costly.move.bin, "bad"), costly: first };
  }
  if (!obstacle) return { caption };
  const lead = costly?.ago === 0 ? words.lastMoveCost(costly.cost) : words.mustMove(toMove);
  return {
    caption: words.obstructed(problem, lead, obstacle),
    ...failedAttempt(problem, moves.board, obstacle, costly?.move.bin),
    costly: first,
  };
}

/** The proof's picture, on the student's own bins. */
function failedAttempt(problem: Problem, board: Board, obstacle: Obstacle, costly?: number) {
  if (obstacle.kind === "tooManyBins") {
    return { highlights: outlining(costly, "bad") };
  }
  const { color, attempt } = obstacle;
  const inTray = contentsOf(problem, board).piles.flatMap((pile) => pile.squares);
  const bins: BoardHighlights["bins"] = (bin): BinStyle => {
    const slots = attempt.bins[bin.place] ?? [];
    const toCome = slots.flatMap((item, slot): Square[] =>
      inTray.filter((square) => square.item === item).map((square) => ({ ...square, slot })),
    );
    const endsOnColor = (toCome.at(-1) ?? bin.squares.at(-1))?.color === color;
    return slots.length === 0
      ? { isLeftOut: true }
      : {
          toCome,
          barred: color,
          slots: (slot) => (endsOnColor && slot === slots.length ? "barred" : undefined),
          outline: bin.place === costly ? "bad" : undefined,
        };
  };
  const outside = { color, count: attempt.outside.length };
  const leastSlots = Math.max(...attempt.bins.map((bin) => bin.length));
  return { highlights: { bins, outside, leastSlots }, places: attempt.bins.length };
}

/** The bin that a hint is about, if it is about one. */
export function hintedBin({ idea, from, to }: Hint, tells: "idea" | "move"): number | undefined {
  if (tells === "move") return "tray" in from && "bin" in to ? to.bin : undefined;
  if (idea.kind === "openBin") return "bin" in to ? to.bin : undefined;
  return "bin" in idea && idea.kind !== "freeSeparator" ? idea.bin : undefined;
}

export function hintIdea(problem: Problem, { idea }: Hint): Advice {
  return { caption: words.hintIdea(problem, idea) };
}

export function hintMove(problem: Problem, board: Board, hint: Hint): Advice {
  const { from, to } = hint;
  const color = colorAt(problem, board, from) ?? 0;
  const caption = words.hintMove(problem, hint, color);
  const bins: BoardHighlights["bins"] = ({ place, size }) => ({
    squares: ({ slot }) =>
      "bin" in from && from.bin === place && slot === size - 1 ? "ringed" : "plain",
    ...("tray" in from &&
      "bin" in to &&
      to.bin === place && { toCome: [{ item: -1, color, slot: size }] }),
  });
  const moves = "bin" in from && "bin" in to ? [{ from: from.bin, to: to.bin }] : [];
  return {
    caption,
    highlights: { bins, moves, pile: "tray" in from || "tray" in to ? color : undefined },
  };
}
