// The change from one figure to the next, in three stages: what is no longer true fades, then
// squares move, and then what has become true appears. The stage and the exports all play this.
import { ALL_FLIGHTS, type Figure, type Shape, type Sprite, sprites } from "./draw/shapes.js";
import {
  endOf,
  type Flight,
  lastEnd,
  poseAfter,
  progressAt,
  type Span,
  scheduleFlights,
} from "./flight-schedule.js";
import type { Pose } from "./layout/geometry.js";
import { hasMoved, pathThrough } from "./layout/path.js";

/** A sprite's body, or its marks. With `fadeOut`, it belongs to the figure before. */
export interface Piece {
  sprite: Sprite;
  shapes: Shape[];
  flight?: Flight | undefined;
  fadeIn?: Span | undefined;
  fadeOut?: Span | undefined;
}

const FADE_MS = 180;
/** For an emptied bin, whose going is the point of a merge. */
const VANISH_MS = 480;

function partsOf({ shapes, bodyLength = 0 }: Sprite): [body: Shape[], marks: Shape[]] {
  return [shapes.slice(0, bodyLength), shapes.slice(bodyLength)];
}

function areAlike(a: Shape[], b: Shape[]): boolean {
  const isSame = (shape: Shape, at: number): boolean =>
    shape === b[at] || JSON.stringify(shape) === JSON.stringify(b[at]);
  return a.length === b.length && a.every(isSame);
}

const fadeAt = (delay: number): Span => ({ delay, duration: FADE_MS });

/**
 * Every piece of both figures, back to front. It is all over within `longest` ms.
 * @param isRelated whether equal keys mean the same things. If not, one figure fades into the other.
 */
export function scheduleTransition(
  before: Sprite[],
  after: Figure,
  longest: number,
  isRelated = true,
): Piece[] {
  const now = sprites(after);
  const olds = new Map(isRelated ? before.map((sprite) => [sprite.key, sprite]) : []);
  // Its times count from the end of the first stage, which therefore starts below zero.
  const { glides, flights, dissolves } = scheduleFlights([...olds.values()], after, longest);
  const moves = new Map([...dissolves, ...flights]);
  const first = fadeAt(-FADE_MS);
  const landing = lastEnd([...glides.values(), ...moves.values()]);

  const arrivals = new Map<string | undefined, number>();
  const emptied = new Set<string | undefined>();
  for (const { key, holder } of now) {
    const move = moves.get(key);
    if (!move) continue;
    arrivals.set(holder, Math.min(move.delay, arrivals.get(holder) ?? move.delay));
    emptied.add(olds.get(key)?.holder);
  }
  for (const { holder } of now) emptied.delete(holder);
  const isSettingOut = moves.size > 0 && glides.size === 0;
  const waitsForAll = before.some(({ awaits }) => awaits === ALL_FLIGHTS) && moves.size > 0;
  const last = fadeAt(landing + (waitsForAll ? FADE_MS : 0));

  /** @param isReplaced the body has only changed its look, so the two looks cross-fade */
  function entrance({ key }: Sprite, isBody: boolean, isReplaced: boolean): Span {
    if (!isBody || emptied.has(key)) return last;
    if (isReplaced) return first;
    // A bin is there just before its first square sets out.
    const arrival = arrivals.get(key);
    if (arrival !== undefined) return fadeAt(arrival - FADE_MS);
    return dissolves.get(key) ?? (isSettingOut ? first : last);
  }

  function departure(sprite: Sprite, isBody: boolean): Pick<Piece, "fadeOut" | "flight"> {
    const { key, awaits = "", vanishingPoint: [x, y] = [] } = sprite;
    if (isBody && emptied.has(key)) {
      const fadeOut = { delay: landing, duration: VANISH_MS };
      if (x === undefined || y === undefined) return { fadeOut };
      return { fadeOut, flight: { ...pathThrough([sprite, { x, y, scale: 0 }]), ...fadeOut } };
    }
    const awaited = moves.get(awaits);
    if (awaited) return { fadeOut: fadeAt(endOf(awaited) - FADE_MS / 2) };
    if (awaits === ALL_FLIGHTS && waitsForAll) return { fadeOut: fadeAt(landing) };
    return { fadeOut: (isBody && dissolves.get(key)) || first };
  }

  const kept = new Set<string>();
  const staying = now.flatMap((sprite) => {
    const old = olds.get(sprite.key);
    const flight = flights.get(sprite.key) ?? glides.get(sprite.key);
    const isSame = old !== undefined && (flight !== undefined || !hasMoved(old, sprite));
    // A square from a pile looks like the pile, so it has nothing to fade in from.
    const was = isSame ? partsOf(old) : [flight && partsOf(sprite)[0]];
    return partsOf(sprite).map((shapes, part): Piece => {
      const isKept = areAlike(was[part] ?? [], shapes);
      if (isKept) kept.add(`${part} ${sprite.key}`);
      const fadeIn = isKept ? undefined : entrance(sprite, part === 0, isSame);
      return { sprite, shapes, flight, fadeIn };
    });
  });
  const going = before.flatMap((sprite) =>
    partsOf(sprite).flatMap((shapes, part): Piece[] =>
      kept.has(`${part} ${sprite.key}`)
        ? []
        : [{ sprite, shapes, ...departure(sprite, part === 0) }],
    ),
  );
  const pieces = staying.toSpliced(2 * after.backdrop.length, 0, ...going);
  return fitted(
    pieces.filter(({ shapes }) => shapes.length > 0),
    longest,
  );
}

/** Starts at 0, and is hurried if it would take longer than `longest`. */
function fitted(pieces: Piece[], longest: number): Piece[] {
  const pace = Math.min(1, longest / (FADE_MS + durationOf(pieces)));
  const timed = <Timed extends Span>(span: Timed | undefined): Timed | undefined =>
    span && { ...span, delay: (span.delay + FADE_MS) * pace, duration: span.duration * pace };
  return pieces.map((piece) => ({
    ...piece,
    flight: timed(piece.flight),
    fadeIn: timed(piece.fadeIn),
    fadeOut: timed(piece.fadeOut),
  }));
}

export function spansOf({ flight, fadeIn, fadeOut }: Piece): Span[] {
  return [flight, fadeIn, fadeOut].filter((span) => span !== undefined);
}

export function durationOf(pieces: Piece[]): number {
  return lastEnd(pieces.flatMap(spansOf));
}

/** Where a piece is, and how visible, `ms` into its transition. */
export function pieceAt(piece: Piece, ms: number): Pose & { opacity: number } {
  const { sprite, flight, fadeIn, fadeOut } = piece;
  const { x, y, scale } = flight ? poseAfter(flight, ms) : sprite;
  const opacity = (fadeIn ? progressAt(fadeIn, ms) : 1) - (fadeOut ? progressAt(fadeOut, ms) : 0);
  return { x, y, scale, opacity };
}
