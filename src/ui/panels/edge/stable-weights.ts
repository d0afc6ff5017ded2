import { contains, weightInside, type Interval } from '../../../api/analysis';
import type { Engine } from '../../../worker/engine.worker';

export type Limits = ReturnType<Engine['edgeLimits']>;

/**
 * The least change to suggest for a network on the stability boundary. A fifth of a new edge's
 * weight is enough to be seen.
 */
const SMALL_CHANGE = 0.1;

/** The ranges of added weight that are known to be stable. */
export function knownRanges({ exact, stable }: Limits): Interval[] {
  return stable.ok ? stable.ranges : exact.ok ? [exact.range] : [];
}

/** The parts of a span that are known not to be stable. */
export function unstableParts({ stable }: Limits, [low, high]: Interval): Interval[] {
  if (!stable.ok) return [];
  const ends = [-Infinity, ...stable.ranges.flat(), Infinity];
  return Array.from({ length: ends.length / 2 }, (_, k): Interval => [
    Math.max(low, ends[2 * k]),
    Math.min(high, ends[2 * k + 1]),
  ]).filter(([from, to]) => from < to);
}

/** For a network that is not stable now, the stable range that takes the least change to reach. */
export function nearestStabilisingRange(limits: Limits): Interval | undefined {
  const distance = (range: Interval): number => Math.min(...range.map(Math.abs));
  if (limits.exact.ok) return undefined;
  return knownRanges(limits).toSorted((a, b) => distance(a) - distance(b))[0];
}

/** A weight of few digits, well inside that range. */
export function stabilisingWeight(limits: Limits): number | undefined {
  const range = nearestStabilisingRange(limits);
  const inside = range && weightInside(range, SMALL_CHANGE);
  if (!range || inside === undefined) return undefined;
  const room = Math.min(inside - range[0], range[1] - inside) / 2;
  for (let digits = 1; digits < 17; digits++) {
    const weight = Number(inside.toPrecision(digits));
    if (contains([inside - room, inside + room], weight)) return weight;
  }
  return inside;
}
