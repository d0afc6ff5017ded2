/** Integer coefficients, from the constant term up. */
export type Polynomial = readonly bigint[];

/** numerator / 2^shift */
export interface Dyadic {
  readonly numerator: bigint;
  readonly shift: bigint;
}

/** A root is found to this many bits, and roots that share them all count as one. */
const ROOT_BITS = 128n;

export const signOf = (value: bigint): number => Number(value > 0n) - Number(value < 0n);

/** The length in bits, rounded up to a multiple of four. */
export const bitsOf = (value: bigint): number =>
  4 * (value < 0n ? -value : value).toString(16).length;

export function product(a: Polynomial, b: Polynomial): Polynomial {
  const result = new Array<bigint>(a.length + b.length - 1).fill(0n);
  a.forEach((x, j) => b.forEach((y, k) => (result[j + k] += x * y)));
  return result;
}

export function difference(a: Polynomial, b: Polynomial): Polynomial {
  const length = Math.max(a.length, b.length);
  return Array.from({ length }, (_, k) => (a[k] ?? 0n) - (b[k] ?? 0n));
}

/** p(x + 1) */
export function shiftedByOne(p: Polynomial): Polynomial {
  const result = [...p];
  for (let j = 0; j < p.length; j++) {
    for (let k = p.length - 2; k >= j; k--) result[k] += result[k + 1];
  }
  return result;
}

/** p(x), times the power of x's denominator that makes it an integer: `p.length` − 1. */
export function scaledValue(p: Polynomial, { numerator, shift }: Dyadic): bigint {
  let sum = 0n;
  for (let k = p.length - 1, power = 0n; k >= 0; k--, power += shift) {
    sum = sum * numerator + (p[k] << power);
  }
  return sum;
}

/** Without roots at 0 or at infinity. */
function trimmed(p: Polynomial): Polynomial {
  const isTerm = (coefficient: bigint): boolean => coefficient !== 0n;
  return p.slice(p.findIndex(isTerm), p.findLastIndex(isTerm) + 1);
}

/** Descartes' rule: at least the number of roots in (0, 1), and equal to it if it is 0 or 1. */
function rootsAtMost(p: Polynomial): number {
  const signs = shiftedByOne(p.toReversed()).map(signOf).filter(Boolean);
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
  // Fujiwara's bound, with room for the rounding of `bitsOf`, puts every root below 2^reach.
  const ratios = p.slice(0, -1).map((c, k) => (bitsOf(c) - bitsOf(p[degree]) + 4) / (degree - k));
  const reach = BigInt(Math.max(0, Math.ceil(Math.max(...ratios)) + 1));
  const roots: Dyadic[] = [];
  const record = (numerator: bigint, shift: bigint): void => {
    while (numerator >> ROOT_BITS === 0n || shift < 0n)
      [numerator, shift] = [2n * numerator, shift + 1n];
    roots.push({ numerator, shift });
  };
  // On (0, 1), `local` has the signs that p has from numerator / 2^shift to the next such number.
  const pending = [
    {
      local: p.map((c, k) => c << (reach * BigInt(k))) as Polynomial,
      numerator: 0n,
      shift: -reach,
    },
  ];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const { numerator, shift } = part;
    if (part.local[0] === 0n) record(numerator, shift);
    const local = trimmed(part.local);
    const count = rootsAtMost(local);
    if (count === 0) continue;
    if (count === 1 || numerator >> ROOT_BITS > 0n) {
      let [offset, steps] = [0n, 0n];
      while (((numerator << steps) + offset) >> ROOT_BITS === 0n) {
        const middle = { numerator: 2n * offset + 1n, shift: ++steps };
        offset =
          signOf(scaledValue(local, middle)) === signOf(local[0]) ? middle.numerator : 2n * offset;
      }
      record((numerator << steps) + offset, shift + steps);
      continue;
    }
    const left = local.map((c, k) => c << BigInt(local.length - 1 - k));
    pending.push(
      { local: left, numerator: 2n * numerator, shift: shift + 1n },
      { local: shiftedByOne(left), numerator: 2n * numerator + 1n, shift: shift + 1n },
    );
  }
  return roots;
}

/** Whether every root has a negative real part: Routh's table, kept in integers as by Bareiss. */
export function isHurwitz(p: Polynomial): boolean {
  const falling = p.toReversed().map((c) => (p[0] < 0n ? -c : c));
  if (falling.some((c) => c <= 0n)) return false;
  const rows = [0, 1].map((parity) => falling.filter((_, k) => k % 2 === parity));
  for (let k = 2; k < p.length; k++) {
    const [upper, lower] = rows.slice(-2);
    const divisor = k < 4 ? 1n : rows[k - 3][0];
    rows.push(
      upper.slice(1).map((c, j) => (lower[0] * c - upper[0] * (lower[j + 1] ?? 0n)) / divisor),
    );
    if (rows[k][0] <= 0n) return false;
  }
  return true;
}

/** a / b as a double, or the largest double if it is beyond that. */
export function quotient(a: bigint, b: bigint): number {
  const shift = 128 + bitsOf(b) - bitsOf(a);
  const value = Number((a << BigInt(shift)) / b) * 2 ** -(shift >> 1) * 2 ** ((shift >> 1) - shift);
  return a === 0n ? 0 : Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value));
}
