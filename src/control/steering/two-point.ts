// The two-point boundary-value problem of linear-quadratic control: the state is given at the start,
// and the costate at the end. Running both forwards from a guess would magnify errors exponentially,
// so intervals are joined in pairs instead, as in the doubling algorithm for the Riccati equation
// (Anderson, 1978). That takes O(n³ log N) for N steps, and each step then costs O(n²).
import type { Arithmetic } from '../../linalg/arithmetic/arithmetic';
import { columnsOf, sideBySide, type Operand } from '../../linalg/arithmetic/operand';
import { inverse } from '../../linalg/lu';
import { identity } from '../../linalg/matrix';
import { memoized, NumericalFailure } from '../numerical-failure';

/**
 * How the ends a and b of an interval are related, for the state x and the costate λ:
 *
 *     x(b) = F x(a) + G λ(b),    λ(a) = Fᵀλ(b) − H x(a).
 *
 * Without a state penalty there is no H, F is the transition matrix, and G is the Gramian.
 */
export interface Interval {
  readonly F: Operand;
  readonly G: Operand;
  readonly H?: Operand;
}

/** Two intervals as one. Where they meet, x = byStart·x(a) + byEnd·λ(b). */
interface Joined extends Interval {
  readonly byStart: Operand;
  readonly byEnd: Operand;
}

/** The inverse of a matrix that need not be diagonally dominant. */
export function pivotedInverse(arithmetic: Arithmetic, matrix: Operand): Operand {
  const found = arithmetic.width > 1 ? arithmetic.inverse(matrix) : inverse(matrix);
  if (!found) throw new NumericalFailure('singular');
  return arithmetic.round(found);
}

function join(arithmetic: Arithmetic, first: Interval, second: Interval): Joined {
  const { multiply, from } = arithmetic;
  let byStart = first.F;
  let byEnd = multiply(first.G, second.F, { transposeB: true });
  let H: Operand | undefined;
  if (second.H) {
    const I = from(identity(first.F.rows));
    const feedback = pivotedInverse(arithmetic, multiply(first.G, second.H, { plus: I }));
    [byStart, byEnd] = [multiply(feedback, byStart), multiply(feedback, byEnd)];
    const options = { transposeA: true, symmetric: true, plus: first.H };
    H = multiply(first.F, multiply(second.H, byStart), options);
  }
  const G = multiply(second.F, byEnd, { symmetric: true, plus: second.G });
  return { F: multiply(second.F, byStart), G, H, byStart, byEnd };
}

/** An interval is split at the largest power of two below its length, so that few lengths occur. */
function firstPart(length: number): number {
  return 2 ** (31 - Math.clz32(length - 1));
}

export class TwoPointProblem {
  constructor(
    private readonly arithmetic: Arithmetic,
    private readonly step: Interval,
    private readonly steps: number,
  ) {}

  private readonly joined = memoized((length: number): Joined => {
    const first = firstPart(length);
    return join(this.arithmetic, this.interval(first), this.interval(length - first));
  });

  /** The interval of so many steps, by default the whole horizon. */
  interval(length = this.steps): Interval {
    return length === 1 ? this.step : this.joined(length);
  }

  /** The state and the costate at each time 0 … N, as lists of columns. */
  solve(start: Operand, lastCostate: Operand): { states: Operand[]; costates: Operand[] } {
    const { multiply, add } = this.arithmetic;
    const costateBefore = ({ F, H }: Interval, x: Operand, after: Operand): Operand => {
      const carried = multiply(F, after, { transposeA: true });
      return H ? add(carried, multiply(H, x), -1) : carried;
    };
    const whole = this.interval();
    const states = [start];
    const costates = [costateBefore(whole, start, lastCostate)];
    states[this.steps] = multiply(whole.F, start, { plus: multiply(whole.G, lastCostate) });
    costates[this.steps] = lastCostate;

    // All intervals of one length are split at once, the longest first.
    const startsOf = new Map([[this.steps, [0]]]);
    for (let length = this.steps; length > 1; length--) {
      const starts = startsOf.get(length);
      if (!starts) continue;
      const first = firstPart(length);
      const { byStart, byEnd } = this.joined(length);
      const before = sideBySide(starts.map((time) => states[time]));
      const after = sideBySide(starts.map((time) => costates[time + length]));
      const x = multiply(byStart, before, { plus: multiply(byEnd, after) });
      const costate = costateBefore(this.interval(length - first), x, after);
      const middles = starts.map((time) => time + first);
      middles.forEach((time, k) => {
        [states[time], costates[time]] = [columnsOf(x, k), columnsOf(costate, k)];
      });
      startsOf.set(first, (startsOf.get(first) ?? []).concat(starts));
      startsOf.set(length - first, (startsOf.get(length - first) ?? []).concat(middles));
    }
    return { states, costates };
  }
}
