// How the sprites that change place get from one figure to the next, without ever meeting.
import { clamp, range } from "../math.js";
import { type Figure, type Sprite, sprites } from "./draw/shapes.js";
import { FACE_SHARE, isItem } from "./draw/square.js";
import type { Pose } from "./layout/geometry.js";
import { hasMoved, path, pathThrough, poseAt, UNIT, type Waypoint } from "./layout/path.js";

/** In ms. */
export interface Span {
  delay: number;
  duration: number;
}

export interface Flight extends Span {
  waypoints: Waypoint[];
}

/** All are by the sprites' keys. A sprite that moves and is in none fades out, and in again. */
export interface FlightSchedule {
  /** For a change of layout. They come first. */
  glides: Map<string, Flight>;
  /** For the squares that the solver or the student moved. */
  flights: Map<string, Flight>;
  /** For more squares than the eye could follow: when each fades from one place to the other. */
  dissolves: Map<string, Span>;
}

interface Move {
  from: Sprite;
  to: Sprite;
}

/** The holder of a square that was dragged. It flies straight on from where it was let go. */
export const HAND = "hand";

const TAKE_OFF_MS = 380;
/** For a flight as long as the stage's diagonal. */
const CROSSING_MS = 1000;
const GLIDE_MS = 700;
/** Between two squares that set out one after the other. */
const LEAST_APART_MS = 160;
/** How finely flights are searched for squares that meet. */
const SAMPLE_MS = 30;
export const MOST_FLIGHTS = 48;
/** Flights that would have to be hurried more than this many times dissolve instead. */
const MOST_HURRY = 2.6;
const DISSOLVE = { each: 260, all: 1200 };

export const endOf = ({ delay, duration }: Span): number => delay + duration;

export function lastEnd(spans: Iterable<Span>): number {
  return Math.max(0, ...Array.from(spans, endOf));
}

/** From 0 to 1. */
export function progressAt({ delay, duration }: Span, ms: number): number {
  return clamp((ms - delay) / duration, 0, 1);
}

export function poseAfter(flight: Flight, ms: number): Pose {
  return poseAt(flight.waypoints, progressAt(flight, ms));
}

function overlap(a: Pose, b: Pose): boolean {
  const reach = ((a.scale + b.scale) * UNIT * FACE_SHARE) / 2;
  const shift = ((a.scale - b.scale) * UNIT) / 2;
  return Math.abs(a.x - b.x + shift) < reach && Math.abs(a.y - b.y + shift) < reach;
}

function samplesOf(from: number, to: number, every = SAMPLE_MS): number[] {
  return range(Math.ceil((to - from) / every)).map((index) => from + index * every);
}

/** @param longest the time there is, in ms */
export function scheduleFlights(before: Sprite[], after: Figure, longest: number): FlightSchedule {
  const origins = new Map(before.map((sprite) => [sprite.key, sprite]));
  const moves = sprites(after).flatMap((to) => {
    const from = origins.get(to.key) ?? origins.get(to.source ?? "");
    return from && (from.key === to.key || to.exit) ? { from, to } : [];
  });
  const travels = ({ from, to }: Move): boolean =>
    from.holder === HAND || Boolean(from.holder !== to.holder && from.exit && to.exit);
  // A traveller waits where it is, so the glides must keep clear of it too.
  const staying = moves.filter(({ from, to }) => from.key === to.key);
  const glides = scheduleGlides(
    staying.map((move) => (travels(move) ? { ...move, to: move.from } : move)),
  );
  if (!glides || (glides.size > 0 && after.contents.isPartial)) {
    return { glides: new Map(), flights: new Map(), dissolves: new Map() };
  }

  const start = lastEnd(glides.values());
  const travellers = inOrder(moves.filter(travels));
  const flights = travellers.length > MOST_FLIGHTS ? undefined : queue(travellers, after, start);
  if (flights && lastEnd(flights.values()) <= MOST_HURRY * Math.max(longest, DISSOLVE.all)) {
    return { glides, flights, dissolves: new Map() };
  }
  const dissolves = travellers.map(({ to }, at): [string, Span] => [
    to.key,
    { delay: start + (DISSOLVE.all * at) / travellers.length, duration: DISSOLVE.each },
  ]);
  return { glides, flights: new Map(), dissolves: new Map(dissolves) };
}

/**
 * A change of layout. Everything goes straight at once, or else each group of squares in turn goes
 * up or down and then across. Undefined if squares would meet either way.
 */
function scheduleGlides(moves: Move[]): Map<string, Flight> | undefined {
  const moved = moves.filter(({ from, to }) => hasMoved(from, to));
  if (moved.length === 0) return new Map();
  const holders = [...new Set(moved.map(({ to }) => to.holder))];
  const together = ({ from, to }: Move): Flight => ({
    ...pathThrough([from, to]),
    ...{ delay: 0, duration: GLIDE_MS },
  });
  const inTurn = ({ from, to }: Move): Flight => {
    const turn = { x: from.x, y: to.y, scale: from.scale };
    // All turn at the same moment, which keeps them in their order.
    const waypoints = [from, turn, to].map((pose, at) => ({ ...pose, offset: at / 2 }));
    return { waypoints, delay: holders.indexOf(to.holder) * GLIDE_MS, duration: GLIDE_MS };
  };
  const squares = moves.filter(({ to }) => isItem(to));
  const isClear = (glideOf: (move: Move) => Flight): boolean => {
    const glides = squares.map(glideOf);
    return samplesOf(0, lastEnd(glides), GLIDE_MS / 10).every((ms) => {
      const poses = glides.map((glide) => poseAfter(glide, ms));
      return poses.every((a, at) => poses.every((b, other) => other >= at || !overlap(a, b)));
    });
  };
  const glideOf = [together, ...(holders.length === 2 ? [inTurn] : [])].find(isClear);
  return glideOf && new Map(moved.map((move) => [move.to.key, glideOf(move)]));
}

/** In the order in which the solver moved them, or going back, the last first. */
function inOrder(moves: Move[]): Move[] {
  const when = ({ from: { turn: was = 0 }, to: { turn = 0 } }: Move): number =>
    was > turn ? -was : turn;
  return moves.toSorted((a, b) => when(a) - when(b));
}

/** Each square sets out as soon as it can without meeting one that went before it. */
function queue(moves: Move[], stage: Figure, start: number): Map<string, Flight> {
  const flights = new Map<string, Flight>();
  let delay = start;
  for (const { from, to } of moves) {
    const { waypoints, length } = path(from, to);
    const duration = TAKE_OFF_MS + (CROSSING_MS * length) / Math.hypot(stage.width, stage.height);
    const meets = (earlier: Flight): boolean =>
      samplesOf(delay, endOf(earlier)).some((ms) =>
        overlap(poseAfter(earlier, ms), poseAfter({ waypoints, delay, duration }, ms)),
      );
    // In a merge, the second square waits until the first has landed.
    if (from.label && to.label) delay = Math.max(delay, lastEnd(flights.values()));
    delay = Math.max(delay, lastEnd(flights.values()) + LEAST_APART_MS / 2 - duration);
    while ([...flights.values()].some(meets)) delay += SAMPLE_MS;
    flights.set(to.key, { waypoints, delay, duration });
    delay += LEAST_APART_MS;
  }
  return flights;
}
