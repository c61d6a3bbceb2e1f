// Small helpers for numbers.

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

export function range(count: number, from = 0): number[] {
  return Array.from({ length: Math.max(0, count) }, (_, index) => from + index);
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** To two decimal places. */
export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/**
 * The least whole number from `low` to `high` that passes, or `high` if none does.
 * Every number above one that passes must pass too.
 */
export function binarySearch(
  low: number,
  high: number,
  passes: (value: number) => boolean,
): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return high;
}
