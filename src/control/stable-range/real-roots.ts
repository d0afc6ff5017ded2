import { bitsOf, shifted, type Polynomial } from '../stability/polynomial';

/** The number numerator / 2^shift. */
export interface Dyadic {
  readonly numerator: bigint;
  readonly shift: bigint;
}

/**
 * A root is found to this many bits, and roots that share them all count as one. It is a choice that
 * leaves 75 bits to be lost between a root and the double that is computed from it.
 */
const ROOT_BITS = 128n;

const signOf = (value: bigint): number => Number(value > 0n) - Number(value < 0n);

/** p(x), times the power of x's denominator that makes it an integer, which is `p.length` − 1. */
export function scaledValue(p: Polynomial, { numerator, shift }: Dyadic): bigint {
  return p.reduceRight((sum, c, k) => sum * numerator + (c << (shift * BigInt(p.length - 1 - k))));
}

/** Removes the roots at 0 and at infinity. */
function trimmed(p: Polynomial): Polynomial {
  return p.slice(p.findIndex(Boolean), p.findLastIndex(Boolean) + 1);
}

/** Descartes' rule: at least the number of roots in (0, 1), and equal to it if it is 0 or 1. */
function rootsAtMost(p: Polynomial): number {
  const signs = shifted(p.toReversed(), 1n).map(signOf).filter(Boolean);
  return signs.filter((sign, k) => k > 0 && sign !== signs[k - 1]).length;
}

/**
 * The positive roots, by the bisection of Vincent, Collins and Akritas. Each lies between the
 * number returned and the one with the next numerator.
 */
export function positiveRoots(polynomial: Polynomial): Dyadic[] {
  const p = trimmed(polynomial);
  const degree = p.length - 1;
  if (degree < 1) return [];
  // Fujiwara's bound, with room for the rounding of `bitsOf`, puts every root below 2^bound.
  const ratios = p.slice(0, -1).map((c, k) => (bitsOf(c) - bitsOf(p[degree]) + 4) / (degree - k));
  const bound = BigInt(Math.max(0, Math.ceil(Math.max(...ratios)) + 1));
  const roots: Dyadic[] = [];
  const record = (numerator: bigint, shift: bigint): void => {
    if (numerator >> ROOT_BITS > 0n && shift >= 0n) roots.push({ numerator, shift });
    else record(2n * numerator, shift + 1n);
  };
  // On (0, 1), `part` has the signs that p has from numerator / 2^shift to the next such number.
  const first: Polynomial = p.map((c, k) => c << (bound * BigInt(k)));
  const pending = [{ part: first, numerator: 0n, shift: -bound }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { numerator, shift } = next;
    if (next.part[0] === 0n) record(numerator, shift);
    const part = trimmed(next.part);
    const count = rootsAtMost(part);
    if (count === 0) continue;
    if (count === 1 || numerator >> ROOT_BITS > 0n) {
      // One root is isolated, so the sign at the middle tells which half holds it.
      let [offset, steps] = [0n, 0n];
      while (((numerator << steps) + offset) >> ROOT_BITS === 0n) {
        const middle = { numerator: 2n * offset + 1n, shift: ++steps };
        offset = 2n * offset + BigInt(signOf(scaledValue(part, middle)) === signOf(part[0]));
      }
      record((numerator << steps) + offset, shift + steps);
      continue;
    }
    const left = part.map((c, k) => c << BigInt(part.length - 1 - k));
    pending.push(
      { part: left, numerator: 2n * numerator, shift: shift + 1n },
      { part: shifted(left, 1n), numerator: 2n * numerator + 1n, shift: shift + 1n },
    );
  }
  return roots;
}
