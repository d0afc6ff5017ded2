import { zeros, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import type { System } from '../system';

/** With ‖A‖ h ≤ 1/8, the last of these terms is below one rounding. */
const SERIES_TERMS = 12;
const MOST_DOUBLINGS = 60;

/** into = X Y, or X Yᵀ, plus `plus`. `into` may be `plus`, but neither factor. */
export function product(
  size: number,
  into: Float64Array,
  X: Float64Array,
  Y: Float64Array,
  transposed = false,
  plus?: Float64Array,
): void {
  const line = transposed ? size : 1;
  const step = transposed ? 1 : size;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      let sum = plus ? plus[i * size + j] : 0;
      for (let p = i * size, q = j * line, end = p + size; p < end; p++, q += step) {
        sum += X[p] * Y[q];
      }
      into[i * size + j] = sum;
    }
  }
}

export function sumOfSquares(entries: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < entries.length; k++) sum += entries[k] * entries[k];
  return sum;
}

/**
 * W in plain doubles, by doubling, in memory that is allocated once. On a network of a few nodes
 * the engine spends its time on allocation and error control, which most trials can do without.
 */
export class SmallGramian {
  private readonly size: number;
  private readonly first: Float64Array;
  private readonly W: Matrix;
  private power: Float64Array;
  private spare: Float64Array;
  private readonly term: Float64Array;

  constructor(private readonly system: System) {
    this.size = system.A.rows;
    this.first = multiply(system.B, system.B, { transposeB: true }).data;
    this.W = zeros(this.size);
    [this.power, this.spare, this.term] = [0, 1, 2].map(() => zeros(this.size).data);
  }

  /** The next call overwrites the result. Undefined if the sum does not settle. */
  of({ data: A }: Matrix): Matrix | undefined {
    const { time, horizon } = this.system;
    let doublings = Infinity;
    if (time === 'continuous') {
      const longest = 0.125 / (Math.sqrt(sumOfSquares(A)) || 1);
      if (horizon === 'infinite') {
        this.shortStep(A, longest);
      } else {
        doublings = Math.max(0, Math.ceil(Math.log2(horizon / longest)));
        this.shortStep(A, horizon / 2 ** doublings);
      }
    } else {
      this.W.data.set(this.first);
      this.power.set(A);
      if (horizon !== 'infinite') return this.steps(A, horizon);
    }
    for (let done = 0; done < doublings; done++) {
      if (done === MOST_DOUBLINGS) return undefined;
      if (horizon === 'infinite' && sumOfSquares(this.power) < 1e-20) break;
      this.carry(this.power, this.W.data);
    }
    return this.W;
  }

  /** From one term to `count`, a binary digit at a time. */
  private steps(A: Float64Array, count: number): Matrix {
    for (let digit = 30 - Math.clz32(count); digit >= 0; digit--) {
      this.carry(this.power, this.W.data);
      if ((count >> digit) & 1) this.carry(A, this.first);
    }
    return this.W;
  }

  /** W ← plus + F W Fᵀ, and the power of A is multiplied by F. */
  private carry(F: Float64Array, plus: Float64Array): void {
    const { size, spare, power } = this;
    product(size, spare, F, this.W.data);
    product(size, this.W.data, spare, F, true, plus);
    product(size, spare, F, power);
    this.power = spare;
    this.spare = power;
  }

  /** W(h) = Σ hᵏ⁺¹ Lᵏ(BBᵀ) / (k+1)! with L(X) = AX + XAᵀ, and e^{Ah}, both by Horner's rule. */
  private shortStep(A: Float64Array, length: number): void {
    const { size, first, power, spare, term } = this;
    const W = this.W.data;
    W.fill(0);
    power.fill(0);
    for (let k = SERIES_TERMS; k > 0; k--) {
      product(size, spare, A, W);
      product(size, term, A, power);
      for (let i = 0; i < size; i++) {
        for (let j = 0, cell = i * size; j < size; j++, cell++) {
          W[cell] = (length / k) * (first[cell] + spare[cell] + spare[j * size + i]);
          power[cell] = (i === j ? 1 : 0) + (length / k) * term[cell];
        }
      }
    }
  }
}
