import type { Block } from '../../linalg/arithmetic/block';
import type { Sweep } from '../../linalg/arithmetic/sweep';
import { scale } from '../../linalg/entrywise';
import { identity, zeros } from '../../linalg/matrix';
import type { System } from '../system';
import { Flow } from '../gramian/gramian';
import type { Setting } from '../gramian/setting';
import { doubleInverse, wideInverse, wideSweep, type Inverse } from './inverse';
import { attempt, remembered, Setback } from '../numerical-failure';

/** Below 10^this, an entry of W's diagonal may have lost terms to underflow in doubles. */
const FAINT = -250;

/** In 2,700 hard systems, the errors of W⁻¹ were up to 5.2 times their floor. */
const FLOORS_IN_BOUND = 8;

/** Relative errors that W suffers in its own metric: those of its eigenvalues and of W⁻¹. */
export interface Whitened {
  /** Holds when nothing cancels. */
  readonly bound: number;
  /** To be expected in any case. */
  readonly floor: number;
}

export type Conditioned = Inverse & Whitened & { readonly logCondition: number };

/** One system in one arithmetic and form. Whatever it computes, it keeps. */
export class Run {
  readonly flow: Flow;
  readonly isWide: boolean;
  /** When nothing cancels, each entry of W is off by at most 10^this roundings. */
  readonly logGrowth: number;
  /** Whether doubles may have lost a node's energy to underflow. */
  readonly hasFaintNodes: boolean;

  constructor(
    readonly system: System,
    readonly setting: Setting,
  ) {
    this.isWide = setting.arithmetic.width > 1;
    this.flow = new Flow(system, setting);
    const { sizes, steps } = this.flow;
    this.logGrowth = Math.log10(4 + Math.sqrt(sizes.length) + 2 * steps);
    // From above FAINT straight to zero takes a tiny weight; other zeros are of unreached nodes.
    const isFaint = (size: number): boolean =>
      size < FAINT && (size > -Infinity || setting.traits.span > 30);
    this.hasFaintNodes = !this.isWide && sizes.some(isFaint);
    if (this.hasFaintNodes) this.checkRegrowth(isFaint);
  }

  /** One rounding, magnified 10^power times. */
  rounding(power = 0): number {
    return 10 ** (power - this.setting.arithmetic.digits);
  }

  /** Of a wide W. */
  readonly sweep = remembered<void, Sweep>(() => wideSweep(this.setting, this.flow.gramian));

  /** Of W + εI. */
  readonly inverse = remembered((epsilon: number): Conditioned => {
    const { setting, flow } = this;
    const { arithmetic, form } = setting;
    const W = epsilon > 0 ? this.shifted(epsilon) : flow.gramian;
    const sizes = epsilon > 0 ? arithmetic.logSizes(form.diagonal(W)) : flow.sizes;
    if (!this.isWide && sizes.some((size) => size < FAINT)) throw new Setback('singular');
    const inverse = this.isWide
      ? wideInverse(setting, W, epsilon > 0 ? wideSweep(setting, W) : this.sweep())
      : doubleInverse(setting, W);
    const logCondition = scaledCondition(sizes, arithmetic.logSizes(inverse.diagonal));
    const floor =
      this.rounding(logCondition / (form.isRoot ? 2 : 1)) + this.rounding(this.logGrowth);
    // An error in F keeps W a Gramian, and so costs only the root of the condition number.
    const bound = FLOORS_IN_BOUND * floor + this.rounding(logCondition / 2 + this.logGrowth + 0.3);
    if (!(floor < 1e-3)) throw new Setback('singular', false, logCondition + 20 || 0);
    return { ...inverse, logCondition, floor, bound: form.isRoot ? Infinity : bound };
  });

  private shifted(epsilon: number): Block {
    const { arithmetic, form } = this.setting;
    const W = this.flow.gramian;
    const I = identity(W.rows);
    if (form.isRoot) return form.sum([scale(I, Math.sqrt(epsilon))], W);
    return arithmetic.add(W, arithmetic.from(I), epsilon);
  }

  /** What underflow lost is harmless unless strong edges downstream would have magnified it. */
  private checkRegrowth(isFaint: (size: number) => boolean): void {
    const { sizes } = this.flow;
    const B = zeros(sizes.length, 1);
    sizes.forEach((size, k) => (B.data[k] = isFaint(size) ? 2 + Math.sin(k) : 0));
    const magnified = attempt(() => new Flow({ ...this.system, B }, this.setting));
    const gain = magnified instanceof Setback ? Infinity : Math.max(0, ...magnified.sizes);
    if (gain + FAINT > Math.max(...sizes) - 40) throw new Setback('underflow');
  }
}

/** log₁₀ Σ WᵢᵢW⁻¹ᵢᵢ: within a factor n of W's condition number once its diagonal is scaled to one. */
function scaledCondition(sizes: Float64Array, inverseSizes: Float64Array): number {
  let largest = -Infinity;
  for (let k = 0; k < sizes.length; k++) largest = Math.max(largest, sizes[k] + inverseSizes[k]);
  let sum = 0;
  for (let k = 0; k < sizes.length; k++) {
    sum += Math.exp((sizes[k] + inverseSizes[k] - largest) * Math.LN10);
  }
  return largest + Math.log10(sum);
}
