import { contains, weightInside, type Interval } from '../../../api/analysis';
import { nearestStabilisingRange, SMALL_CHANGE } from '../../../api/curve';
import type { Engine } from '../../../worker/engine.worker';

export type Limits = ReturnType<Engine['edgeLimits']>;

/** The parts of a span that are known not to be stable. */
export function unstableParts({ stable }: Limits, [low, high]: Interval): Interval[] {
  if (!stable.ok) return [];
  const ends = [-Infinity, ...stable.ranges.flat(), Infinity];
  return Array.from({ length: ends.length / 2 }, (_, k): Interval => [
    Math.max(low, ends[2 * k]),
    Math.min(high, ends[2 * k + 1]),
  ]).filter(([from, to]) => from < to);
}

/** A weight of few digits, well inside the stable range that takes the least change to reach. */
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
