/** An open interval of added weight. ±Infinity is unbounded. */
export type Interval = [number, number];

export function contains([low, high]: Interval, weight: number): boolean {
  return low < weight && weight < high;
}

/**
 * A weight well inside the interval. It is 0 if possible, and otherwise the middle, but no further
 * past the near end than that end's size or `step`. Undefined if no double is inside.
 */
export function weightInside(interval: Interval, step = 1): number | undefined {
  if (contains(interval, 0)) return 0;
  const [near, far] = interval.map(Math.abs).sort((a, b) => a - b);
  const size = near + Math.min((far - near) / 2, Math.max(near, step));
  const weight = interval[1] > 0 ? size : -size;
  return contains(interval, weight) ? weight : undefined;
}
