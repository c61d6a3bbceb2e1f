// Stretches of time, in ms.
import { clamp } from "../../math.js";

export interface Span {
  delay: number;
  duration: number;
}

export const endOf = ({ delay, duration }: Span): number => delay + duration;

export function lastEnd(spans: Iterable<Span>): number {
  return Math.max(0, ...Array.from(spans, endOf));
}

/** From 0 to 1. */
export function progressAt({ delay, duration }: Span, ms: number): number {
  return duration > 0 ? clamp((ms - delay) / duration, 0, 1) : Number(ms >= delay);
}

/** A span for each duration, in the order written. Each starts when the one before ends. */
export function inSequence<Name extends string>(
  durations: Record<Name, number>,
): Record<Name, Span> {
  let end = 0;
  const spans = Object.entries<number>(durations).map(([name, duration]) => {
    const span = { delay: end, duration };
    end += duration;
    return [name, span];
  });
  return Object.fromEntries(spans);
}
