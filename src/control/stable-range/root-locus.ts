import { decimalOf } from '../../network/decimal';
import type { Time } from '../../network/document';
import { characteristicPolynomial } from '../stability/characteristic-polynomial';
import { bilinear, bitsOf, difference, fractionOf, product } from '../stability/polynomial';
import type { Polynomial } from '../stability/polynomial';
import { isHurwitz } from '../stability/routh-hurwitz';
import { weightInside, type Interval } from './interval';
import { positiveRoots, scaledValue } from './real-roots';
import type { ReturnPath } from './return-path';

/**
 * Every stable interval of added weight, by the root locus. With G = q/p the transfer function of
 * the return path, adding w makes the characteristic polynomial
 *
 *     p(z) − w q(z).
 *
 * A root crosses the boundary at w = p/q wherever that is real there, and one Routh–Hurwitz test
 * between each two such weights tells whether the interval is stable. The bilinear transform turns
 * discrete time into continuous time. All of it is in integers, from the weights as written in
 * decimal, so repeated poles and companion forms lose nothing to rounding.
 */
export function rootLocusRanges({ graph, start, end }: ReturnPath, time: Time): Interval[] {
  const G = characteristicPolynomial(graph, end, start);
  const [p, q] = time === 'discrete' ? [G.p, G.q].map(bilinear) : [G.p, G.q];
  const ends = [-Infinity, ...new Set(crossingWeights(p, q).sort((a, b) => a - b)), Infinity];
  const intervals = ends.slice(1).map((high, k): Interval => [ends[k], high]);
  return intervals.filter((interval) => {
    const weight = weightInside(interval);
    if (weight === undefined) return false;
    const [over, under] = fractionOf(weight);
    return isHurwitz(p.map((c, k) => c * under - q[k] * over));
  });
}

/** Whether nodes³ × bits per weight, which the time taken follows, is within this budget. */
export function fitsRootLocus({ graph }: ReturnPath, budget: number): boolean {
  if (graph.size ** 3 > budget) return false;
  let [lowest, highest] = [0, 1];
  for (const weight of graph.weights) {
    lowest = Math.min(lowest, decimalOf(weight).exponent);
    highest = Math.max(highest, Math.log10(Math.abs(weight)));
  }
  return graph.size ** 3 * (highest - lowest) * Math.log2(10) <= budget;
}

/** The weights p/q at the points of the imaginary axis, 0 and ∞ included, where that is real. */
function crossingWeights(p: Polynomial, q: Polynomial): number[] {
  // Write p(iω) = even(x) + iω odd(x), with x = ω². Then p/q = p q̄ / |q|² is real where Im p q̄ = 0.
  const part = (each: Polynomial, parity: number): Polynomial =>
    each.filter((_, k) => k % 2 === parity).map((c, k) => (k % 2 ? -c : c));
  const [qEven, qOdd] = [part(q, 0), part(q, 1)];
  const realPartTimesConjugateQ = (each: Polynomial): Polynomial =>
    difference(product(part(each, 0), qEven), product([0n, -1n], product(part(each, 1), qOdd)));
  const ratio = [p, q].map(realPartTimesConjugateQ);
  const imaginary = difference(product(part(p, 1), qEven), product(part(p, 0), qOdd));

  const inner = positiveRoots(imaginary).flatMap(({ numerator, shift }) => {
    // A step a million times further from the root leaves the weight as it is, unless p or q
    // vanishes there. The weight is then 0 or infinite, and changes about a millionfold.
    const [[a, b], [farA, farB]] = [2n, 1n << 21n].map((offset) =>
      ratio.map((each) => scaledValue(each, { numerator: numerator + offset, shift })),
    );
    const change = a === 0n ? Infinity : Math.abs(quotient(farA * b, a * farB));
    return change > 1e3 ? [0] : change < 1e-3 ? [] : [quotient(a, b)];
  });
  const outer = [0, p.length - 1].flatMap((k) => (q[k] === 0n ? [] : quotient(p[k], q[k])));
  return [...inner, ...outer];
}

/** a / b as a double, or the largest double if it is beyond that. */
function quotient(a: bigint, b: bigint): number {
  // The integer quotient gets 128 bits. They are shifted back in two halves, so that neither overflows.
  const shift = 128 + bitsOf(b) - bitsOf(a);
  const value = Number((a << BigInt(shift)) / b) * 2 ** -(shift >> 1) * 2 ** ((shift >> 1) - shift);
  return a === 0n ? 0 : Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value));
}
