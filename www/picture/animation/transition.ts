// The change from one figure to the next, as plain data. The stage and the exports all play this.
import { clamp } from "../../math.js";
import { type Figure, type Sprite, sprites } from "../draw/shapes.js";
import { isItem, tagged } from "../draw/square.js";
import { path, pathThrough } from "../layout/path.js";
import { findMoves, type Move, type Moves } from "./moves.js";
import {
  type Change,
  type Flight,
  followPieces,
  IN_THE_AIR,
  type Piece,
  spansOf,
} from "./pieces.js";
import { endOf, inSequence, lastEnd, type Span } from "./timing.js";

/** Squares that travel together. Its times count from the start of the travel. */
export interface Leg extends Span {
  keys: string[];
  /** A letter that they carry on the way. */
  tag?: string | undefined;
  /** What is true once they have landed, if more has changed than their places. */
  figure?: Figure | undefined;
}

/** A way through several figures of one layout, so that their marks keep time with the squares. */
export interface Route {
  start: Figure;
  legs: Leg[];
}

type Stages = ReturnType<typeof stagesOf>;

export interface Transition {
  stages: Stages;
  /** Of all the figures, back to front. */
  pieces: Piece[];
}

export const FADE_MS = 180;
const GLIDE_MS = 700;
/** For an emptied bin, whose going is the point of a merge. */
const VANISH_MS = 480;
/** Between two legs, a mark takes this long to go, and the next to come. Any longer, and a count blinks. */
const SWAP_MS = 8;
/** For squares that have no route. */
const STREAM = { flight: 700, apart: 160 };
/** The share of a leg's time in which its squares set out, if it has several. */
const SPREAD = 0.45;

function stagesOf(glides: boolean, legs: Span[]) {
  return inSequence({
    /** What is no longer true goes. */
    clear: FADE_MS,
    /** Everything glides into a new layout. */
    rearrange: glides ? GLIDE_MS : 0,
    /** Squares go from holder to holder. */
    travel: lastEnd(legs),
    /** What has become true appears. */
    settle: FADE_MS,
  });
}

const fadeAt = (delay: number, duration = FADE_MS): Span => ({ delay, duration });

/** Straight from one figure to the next, within `longest` ms. If they are not related, it is a fade. */
export function directTransition(
  before: Sprite[],
  after: Figure,
  longest: number,
  isRelated = true,
): Transition {
  const moves = isRelated ? findMoves(before, after) : undefined;
  const { gliding = [], travelling = [] } = moves ?? {};
  const spare = longest - endOf(stagesOf(gliding.length > 0, []).settle) - STREAM.flight;
  const apart = clamp(spare / travelling.length, STREAM.apart / travelling.length, STREAM.apart);
  const legs = travelling.map(({ to }, at) => ({
    keys: [to.key],
    delay: at * apart,
    duration: STREAM.flight,
  }));
  const stages = stagesOf(gliding.length > 0, legs);
  const { flights, change } = plan({ gliding, travelling }, legs, stages);
  const { clear, rearrange, settle } = stages;
  const marks = change(sprites(after), clear, settle);
  const only: Change = {
    ...marks,
    going: (piece) =>
      piece.isBody && gliding.some(({ to }) => to.key === piece.sprite.key)
        ? { fadeOut: rearrange, flight: flights.get(piece.sprite.key) }
        : marks.going(piece),
    coming(piece, isReplacement) {
      if (piece.isBody && isReplacement) return piece.flight ? rearrange : clear;
      // A square needs somewhere to go, and one from a pile must be seen to set out.
      const isNeeded = piece.isBody && travelling.length > 0 && gliding.length === 0;
      return isNeeded ? clear : marks.coming(piece, false);
    },
  };
  const pieces = [...followPieces(before, [only], flights), ...inTheAir(travelling, flights)];
  return hurried({ stages, pieces }, longest);
}

/** Along a route, at the route's own pace. */
export function routedTransition(before: Sprite[], after: Figure, route: Route): Transition {
  const { start, legs } = route;
  const travelling = findMoves(sprites(start), after)?.travelling ?? [];
  const stages = stagesOf(false, legs);
  const { flights, change } = plan({ gliding: [], travelling }, legs, stages);
  const { clear, travel, settle } = stages;
  const others = (all: Sprite[]): Sprite[] => all.filter((sprite) => !isItem(sprite));
  const landings = legs.flatMap((leg) => {
    const going = fadeAt(travel.delay + endOf(leg), SWAP_MS);
    const coming = fadeAt(endOf(going), SWAP_MS);
    return leg.figure ? change(others(sprites(leg.figure)), going, coming) : [];
  });
  const end = change(others(sprites(after)), settle, settle);
  const backdrop = [change(others(sprites(start)), clear, clear), ...landings, end];

  // The squares have their flights, so only their rings change, at the two ends.
  const items = sprites(after).filter(isItem);
  const faces = items.map((item) => ({ ...item, shapes: item.shapes.slice(0, item.bodyLength) }));
  const squares = [change(faces, clear, clear), change(items, settle, settle)];
  const pieces = [
    ...followPieces(others(before), backdrop, flights),
    ...followPieces(before.filter(isItem), squares, flights),
    ...inTheAir(travelling, flights, legs),
  ];
  return { stages, pieces };
}

/** Gives each move its flight, and makes changes in which bins and arrows wait for their squares. */
function plan({ gliding, travelling }: Moves, legs: Leg[], { rearrange, travel }: Stages) {
  const spans = new Map<string, Span>();
  for (const { keys, delay, duration } of legs) {
    const apart = keys.length > 1 ? (duration * SPREAD) / (keys.length - 1) : 0;
    const flying = duration - apart * (keys.length - 1);
    for (const [at, key] of keys.entries()) {
      spans.set(key, { delay: travel.delay + delay + at * apart, duration: flying });
    }
  }
  const flights = new Map<string, Flight>();
  const firstArrival = new Map<string | undefined, number>();
  const lastDeparture = new Map<string | undefined, number>();
  for (const { from, to } of gliding) {
    flights.set(to.key, { ...rearrange, waypoints: pathThrough([from, to]) });
  }
  for (const { from, to } of travelling) {
    const span = spans.get(to.key) ?? travel;
    flights.set(to.key, { ...span, waypoints: path(from, to) });
    firstArrival.set(to.holder, Math.min(span.delay, firstArrival.get(to.holder) ?? span.delay));
    lastDeparture.set(from.holder, Math.max(endOf(span), lastDeparture.get(from.holder) ?? 0));
  }

  /** For a bin or its number: the bin's name as a holder. */
  const holderOf = ({ sprite, isBody }: Piece): string =>
    isBody && !isItem(sprite) ? (sprite.partOf ?? sprite.key) : "";
  const change = (sprites: Sprite[], going: Span, coming: Span): Change => ({
    sprites,
    going(piece) {
      const { awaits = "", vanishingPoint } = piece.sprite;
      const awaited = spans.get(awaits);
      if (awaited) return { fadeOut: fadeAt(endOf(awaited) - FADE_MS / 2) };
      const emptied = lastDeparture.get(holderOf(piece));
      if (emptied === undefined) return { fadeOut: going, flight: undefined };
      const fadeOut = fadeAt(emptied, VANISH_MS);
      const [x, y] = vanishingPoint ?? [];
      if (x === undefined || y === undefined) return { fadeOut };
      const waypoints = pathThrough([piece.sprite, { x, y, scale: 0 }]);
      return { fadeOut, flight: { ...fadeOut, waypoints } };
    },
    coming(piece) {
      const arrival = firstArrival.get(holderOf(piece));
      return arrival === undefined ? coming : fadeAt(Math.min(arrival, coming.delay));
    },
  });
  return { flights, change };
}

/** A copy of each square for as long as it flies, since the square itself keeps its depth. */
function inTheAir(travelling: Move[], flights: Map<string, Flight>, legs: Leg[] = []): Piece[] {
  const tags = new Map(legs.map(({ keys, tag }) => [keys[0], tag]));
  return travelling.map(({ to: sprite }) => {
    const face = { ...sprite, shapes: sprite.shapes.slice(0, sprite.bodyLength) };
    const flight = flights.get(sprite.key) as Flight;
    return {
      sprite,
      shapes: tagged(face, tags.get(sprite.key)).shapes,
      isBody: true,
      flight,
      depth: IN_THE_AIR,
      fadeIn: fadeAt(flight.delay, 1),
      fadeOut: fadeAt(endOf(flight), 1),
    };
  });
}

export function durationOf({ pieces }: Transition): number {
  return lastEnd(pieces.flatMap(spansOf));
}

/** The same transition, sped up if it would take longer than `longest`. */
export function hurried(transition: Transition, longest: number): Transition {
  const pace = Math.min(1, longest / durationOf(transition) || 1);
  const timed = <Timed extends Span | undefined>(span: Timed): Timed =>
    span && { ...span, delay: span.delay * pace, duration: span.duration * pace };
  const stages = Object.entries(transition.stages).map(([name, span]) => [name, timed(span)]);
  const pieces = transition.pieces.map((piece) => ({
    ...piece,
    flight: timed(piece.flight),
    fadeIn: timed(piece.fadeIn),
    fadeOut: timed(piece.fadeOut),
  }));
  return { stages: Object.fromEntries(stages), pieces };
}
