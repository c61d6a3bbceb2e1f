// Which sprites change place from one figure to the next, and in what order.
import { type Figure, type Sprite, sprites } from "../draw/shapes.js";
import { hasMoved } from "../layout/path.js";

export interface Move {
  from: Sprite;
  to: Sprite;
}

export interface Moves {
  /** For a change of layout. They all go at once. */
  gliding: Move[];
  /** The squares that the solver or the student moved, in the order moved. */
  travelling: Move[];
}

/** The holder of a square that was dragged. It flies straight on from where it was let go. */
export const HAND = "hand";

/** Whether a square has come into a bin or the row, or out of one. */
function isRepacked({ from, to }: Move): boolean {
  return from.holder !== to.holder && Boolean(from.turn ?? to.turn);
}

function travels(move: Move): boolean {
  return move.from.holder === HAND || Boolean(isRepacked(move) && move.from.exit && move.to.exit);
}

/** Going back, the last that was moved is the first to return. */
function turnOf({ from: { turn: was = 0 }, to: { turn = 0 } }: Move): number {
  return was > turn ? -was : turn;
}

/** Undefined if the figures have so little in common that one should fade into the other. */
export function findMoves(before: Sprite[], after: Figure): Moves | undefined {
  const origins = new Map(before.map((sprite) => [sprite.key, sprite]));
  const all = sprites(after).flatMap((to) => {
    const from = origins.get(to.key) ?? (to.exit && origins.get(to.source ?? ""));
    return from ? { from, to } : [];
  });
  const travelling = all.filter(travels).sort((a, b) => turnOf(a) - turnOf(b));
  const gliding = all.filter(
    (move) => !travels(move) && move.from.key === move.to.key && hasMoved(move.from, move.to),
  );
  const hasScrolled = gliding.length > 0 && after.contents.isPartial;
  // A square that is repacked with no way to travel belongs to another packing altogether.
  return hasScrolled || gliding.some(isRepacked) ? undefined : { gliding, travelling };
}
