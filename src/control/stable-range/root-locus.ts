// Adding w to an edge makes the characteristic polynomial p − w q, where q / p is the gain of the
// return path. Here both are found in integers, from the weights as the decimals that were typed,
// so that repeated poles and companion forms lose nothing to rounding.
import { decimalOf } from '../../network/decimal';
import type { Time } from '../../network/document';
import { characteristicPolynomial } from '../stability/characteristic-polynomial';
import {
  difference,
  isHurwitz,
  positiveRoots,
  product,
  quotient,
  scaledValue,
  shiftedByOne,
  type Dyadic,
  type Polynomial,
} from '../stability/integer-polynomial';
import type { ReturnPath } from './return-path';
import { weightInside, type Interval } from './interval';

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

/** Every stable interval of added weight, by Routh's test between each two crossings. */
export function rootLocusRanges(path: ReturnPath, time: Time): Interval[] {
  const [p, q] = loopPolynomials(path).map((each) => (time === 'discrete' ? bilinear(each) : each));
  const ends = [-Infinity, ...new Set(crossingWeights(p, q).sort((a, b) => a - b)), Infinity];
  return ends
    .slice(1)
    .map((high, k): Interval => [ends[k], high])
    .filter((interval) => {
      const weight = weightInside(interval);
      if (weight === undefined) return false;
      const { significand, exponent } = decimalOf(weight);
      const ten = 10n ** BigInt(Math.abs(exponent));
      const [over, under] = exponent < 0 ? [significand, ten] : [significand * ten, 1n];
      return isHurwitz(p.map((c, k) => c * under - q[k] * over));
    });
}

/** det(zI − A) and adj(zI − A)[end][start], both times one constant. */
function loopPolynomials({ graph, start, end }: ReturnPath): Polynomial[] {
  const entry = [0n];
  const { coefficients, exponent } = characteristicPolynomial(graph, (adjugate) =>
    entry.push(adjugate[end * graph.size + start]),
  );
  // Those are of A / 10^exponent. A lone node without a self-loop has no exponent.
  const power = Number.isFinite(exponent) ? exponent : 0;
  const inPowersOfZ = (falling: bigint[], lag: number): Polynomial =>
    falling
      .map((c, k) =>
        c === 0n ? c : c * 10n ** BigInt(power * (k - lag) - Math.min(0, power) * graph.size),
      )
      .reverse();
  return [inPowersOfZ(coefficients, 0), inPowersOfZ(entry, 1)];
}

/** (1 − s)ⁿ p((1 + s) / (1 − s)), which takes the unit disc to the left half-plane. */
function bilinear(p: Polynomial): Polynomial {
  const mirrored = (each: Polynomial): Polynomial => each.map((c, k) => (k % 2 ? -c : c));
  const aboutMinusOne = mirrored(shiftedByOne(mirrored(p)));
  return mirrored(shiftedByOne(aboutMinusOne.map((c, k) => c << BigInt(k)).toReversed()));
}

/** The weights p / q at the points of the imaginary axis, ends included, where that is real. */
function crossingWeights(p: Polynomial, q: Polynomial): number[] {
  // p(iω) = even(x) + iω odd(x), with x = ω².
  const part = (each: Polynomial, parity: number): Polynomial =>
    each.filter((_, k) => k % 2 === parity).map((c, k) => (k % 2 ? -c : c));
  const [qEven, qOdd] = [part(q, 0), part(q, 1)];
  const realTimesConjugateQ = (each: Polynomial): Polynomial =>
    difference(product(part(each, 0), qEven), product([0n, -1n], product(part(each, 1), qOdd)));
  const [over, under] = [p, q].map(realTimesConjugateQ);
  const imaginary = difference(product(part(p, 1), qEven), product(part(p, 0), qOdd));

  const inner = positiveRoots(imaginary).flatMap(({ numerator, shift }) => {
    const ratioAt = (offset: bigint): bigint[] => {
      const x: Dyadic = { numerator: numerator + offset, shift };
      return [scaledValue(over, x), scaledValue(under, x)];
    };
    // A step a million times further from the root leaves the weight as it is, unless p or q
    // vanishes there. The weight is then 0 or infinite, and changes about a millionfold.
    const [[a, b], [farA, farB]] = [2n, 1n << 21n].map(ratioAt);
    const change = a === 0n ? Infinity : Math.abs(quotient(farA * b, a * farB));
    return change > 1e3 ? [0] : change < 1e-3 ? [] : [quotient(a, b)];
  });
  const outer = [0, p.length - 1].flatMap((k) => (q[k] === 0n ? [] : quotient(p[k], q[k])));
  return [...inner, ...outer];
}
