// The ranges of added weight over which an edge's curve is drawn.
import type { EdgeRanges } from '../stable-range/stable-ranges';
import { weightInside, type Interval } from '../stable-range/interval';
import type { EdgeIndex, System } from '../system';

// These figures are choices, made by eye on the examples and on real networks.

/** A strong weight is one that this share of the network's weights do not exceed. */
const STRONG_QUANTILE = 0.95;
/** A stability limit within this many strong weights is in view from the start. */
const NEAR_LIMIT = 8;
/** Without such a limit, the view reaches this many strong weights. */
const USUAL_REACH = 2;
/** The view goes this far past a limit, so that the limit is seen to be one. */
const PAST_LIMIT = 1.08;
/** Where no weight is negative, the view still goes this share of its reach below zero. */
const NEGATIVE_SHARE = 0.2;
/** Fewer edges than this are a sketch, which does not settle the weights' scale or their sign. */
const FEW_EDGES = 20;
/** The whole curve leaves out a limit that is more than this many opening spans away. */
const WIDEST = 1000;
/** The least change to suggest on the stability boundary, which is a fifth of a new edge's weight. */
export const SMALL_CHANGE = 0.1;

/** The ranges of added weight that are known to be stable. */
export function knownRanges({ exact, stable }: EdgeRanges): Interval[] {
  return stable.ok ? stable.ranges : exact.ok ? [exact.range] : [];
}

/** For a network that is not stable now, the stable range that takes the least change to reach. */
export function nearestStabilisingRange(ranges: EdgeRanges): Interval | undefined {
  const distance = (range: Interval): number => Math.min(...range.map(Math.abs));
  if (ranges.exact.ok) return undefined;
  return knownRanges(ranges).toSorted((a, b) => distance(a) - distance(b))[0];
}

/**
 * The added weights that matter for this network: from removing the edge to making it a very strong
 * one. A nearby stability limit is included, and so is a range that would make the network stable.
 */
export function openingSpan({ A }: System, edge: EdgeIndex, ranges: EdgeRanges): Interval {
  const weight = A.data[edge.target * A.cols + edge.source];
  // Self-loops are left out, because in continuous time they are the nodes' decay.
  const weights = A.data.filter((entry, at) => entry !== 0 && at % (A.cols + 1) !== 0);
  const sizes = weights.map(Math.abs).sort();
  const usual = sizes[Math.ceil(STRONG_QUANTILE * (sizes.length - 1))] ?? 0;
  const isSketch = weights.length < FEW_EDGES;
  const strong = Math.max(usual, Math.abs(weight), isSketch ? 1 : 0);
  const reach = (limit: number): number =>
    Math.abs(limit) < NEAR_LIMIT * strong ? PAST_LIMIT * Math.abs(limit) : USUAL_REACH * strong;

  const stabilising = nearestStabilisingRange(ranges);
  const inside = stabilising && weightInside(stabilising, SMALL_CHANGE);
  if (stabilising && inside !== undefined) {
    const near = NEAR_LIMIT * Math.max(strong, Math.abs(inside));
    const ends = stabilising.map((end) => (Math.abs(end) < near ? end : 2 * inside));
    const [from, to] = [Math.min(0, -weight, ...ends), Math.max(0, -weight, ...ends)];
    const margin = 2 * (PAST_LIMIT - 1) * (to - from);
    return [from - margin, to + margin];
  }
  const [below, above] = (ranges.exact.ok ? ranges.exact.range : [Infinity, Infinity]).map(reach);
  const isSigned = isSketch || edge.source === edge.target || weights.some((entry) => entry < 0);
  const low = isSigned ? below : Math.min(below, NEGATIVE_SHARE * above);
  return [Math.min(-low, -weight), Math.max(above, -weight)];
}

/** The opening span, widened to take in every stability limit that is not absurdly far off. */
export function wholeSpan([low, high]: Interval, ranges: EdgeRanges): Interval {
  const farthest = WIDEST * (high - low);
  const ends = knownRanges(ranges)
    .flat()
    .filter((end) => Math.abs(end) < farthest);
  return [Math.min(low, ...ends), Math.max(high, ...ends)];
}

/** The same with room past the limits, for a picture. */
export function widestView(opening: Interval, ranges: EdgeRanges): Interval {
  const [low, high] = wholeSpan(opening, ranges).map((end, side) =>
    end === opening[side] ? end : PAST_LIMIT * end,
  );
  return [low, high];
}
