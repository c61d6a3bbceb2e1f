// A piece is one look of a sprite, from when it appears until it goes.
import type { Shape, Sprite } from "../draw/shapes.js";
import type { Pose } from "../layout/geometry.js";
import { hasMoved, poseAt, type Waypoint } from "../layout/path.js";
import { endOf, progressAt, type Span } from "./timing.js";

export interface Flight extends Span {
  waypoints: Waypoint[];
}

/** A sprite's body, or its marks. With `fadeOut`, it is no part of the figure that is left at the end. */
export interface Piece {
  sprite: Sprite;
  shapes: Shape[];
  isBody: boolean;
  /** Higher is in front. */
  depth: number;
  flight?: Flight | undefined;
  /** A movement that ends where it began. */
  effect?: Flight | undefined;
  fadeIn?: Span | undefined;
  fadeOut?: Span | undefined;
}

/** The depth of a square while it flies. */
export const IN_THE_AIR = Number.MAX_SAFE_INTEGER;

/** The sprites that are true from some moment on, and when the differences go and come. */
export interface Change {
  sprites: Sprite[];
  going(piece: Piece): Pick<Piece, "fadeOut" | "flight">;
  coming(piece: Piece, isReplacement: boolean): Span;
}

function areAlike(a: Shape[], b: Shape[]): boolean {
  const isSame = (shape: Shape, at: number): boolean =>
    shape === b[at] || JSON.stringify(shape) === JSON.stringify(b[at]);
  return a.length === b.length && a.every(isSame);
}

function byName(sprites: Sprite[]): Map<string, Piece> {
  const pieces = new Map<string, Piece>();
  for (const [at, sprite] of sprites.entries()) {
    const { key, shapes, bodyLength = 0 } = sprite;
    const body = { sprite, shapes: shapes.slice(0, bodyLength), isBody: true, depth: at };
    const marks = { sprite, shapes: shapes.slice(bodyLength), isBody: false, depth: at + 0.5 };
    for (const piece of [body, marks]) {
      if (piece.shapes.length > 0) pieces.set(`${piece.isBody} ${key}`, piece);
    }
  }
  return pieces;
}

/**
 * Follows each piece through the changes. One lasts for as long as it looks the same, and either
 * keeps its place or has a flight.
 */
export function followPieces(
  before: Sprite[],
  changes: Change[],
  flights: Map<string, Flight>,
): Piece[] {
  const gone: Piece[] = [];
  let shown = byName(before);
  for (const { sprites, going, coming } of changes) {
    const next = byName(sprites);
    for (const [name, piece] of next) {
      const old = shown.get(name);
      piece.flight = flights.get(piece.sprite.key);
      const isInPlace = old && (piece.flight !== undefined || !hasMoved(old.sprite, piece.sprite));
      const isKept = isInPlace && areAlike(old.shapes, piece.shapes);
      piece.fadeIn = isKept ? old.fadeIn : coming(piece, Boolean(isInPlace));
      if (isKept) shown.delete(name);
    }
    for (const piece of shown.values()) gone.push({ ...piece, ...going(piece) });
    shown = next;
  }
  return [...gone, ...shown.values()].sort((a, b) => a.depth - b.depth);
}

export function spansOf({ flight, effect, fadeIn, fadeOut }: Piece): Span[] {
  return [flight, effect, fadeIn, fadeOut].filter((span) => span !== undefined);
}

/** The moments at which one of a piece's spans starts or ends, in order. */
export function momentsOf(spans: (Span | undefined)[]): number[] {
  const moments = spans.flatMap((span) => (span ? [span.delay, endOf(span)] : []));
  return [...new Set(moments)].sort((a, b) => a - b);
}

function opacityAt({ fadeIn, fadeOut }: Piece, ms: number): number {
  return (fadeIn ? progressAt(fadeIn, ms) : 1) * (fadeOut ? 1 - progressAt(fadeOut, ms) : 1);
}

/** Where a piece is, and how visible, `ms` into its transition. */
export function pieceAt(piece: Piece, ms: number): Pose & { opacity: number } {
  const { sprite, effect } = piece;
  const flight = effect && ms >= effect.delay ? effect : piece.flight;
  const { x, y, scale } = flight ? poseAt(flight.waypoints, progressAt(flight, ms)) : sprite;
  return { x, y, scale, opacity: opacityAt(piece, ms) };
}
