// Arithmetic modulo a prime. It is exact, so it tells a true zero from a small number.
import { decimalOf } from '../../network/decimal';
import { propagate, type Digraph } from '../digraph';

/**
 * The two largest primes below 2²¹. A product of two residues is below 2⁴², so a double holds a sum
 * of 2,048 of them exactly, and a row needs only one reduction, at its end.
 */
export const PRIMES = [2_097_143, 2_097_133] as const;

export function reduce(value: number, prime: number): number {
  const rest = value - Math.floor(value / prime) * prime;
  return rest < 0 ? rest + prime : rest;
}

/** By Fermat's little theorem, value^(p − 1) = 1. */
export function reciprocal(value: number, prime: number): number {
  return power(value, prime - 2, prime);
}

function power(base: number, exponent: number, prime: number): number {
  let result = 1;
  for (; exponent > 0; exponent >>= 1, base = reduce(base * base, prime)) {
    if (exponent & 1) result = reduce(result * base, prime);
  }
  return result;
}

/** Takes each number as the decimal that was typed, so that 0.1 + 0.2 − 0.3 is exactly 0. */
export function residues(values: Float64Array, prime: number): Float64Array {
  const modulus = BigInt(prime);
  const tens = new Map<number, number>();
  return values.map((value) => {
    if (Number.isSafeInteger(value)) return reduce(value % prime, prime);
    const { significand, exponent } = decimalOf(value);
    // Powers repeat every prime − 1, which turns a negative exponent into a positive one.
    if (!tens.has(exponent)) tens.set(exponent, power(10, exponent + prime - 1, prime));
    return reduce(Number(significand % modulus) * tens.get(exponent)!, prime);
  });
}

export function modulo(A: Digraph, prime: number): Digraph {
  return { ...A, weights: residues(A.weights, prime) };
}

/** The product Ax, for an A and an x of residues. */
export function propagateModulo(A: Digraph, x: Float64Array, prime: number): Float64Array {
  const y = propagate(A, x);
  for (let k = 0; k < y.length; k++) y[k] = reduce(y[k], prime);
  return y;
}
