// The impulse response: x(t) = Aᵗb in discrete time, and x(t) = e^(At)b in continuous time.
// With b a column of B, that input's Gramian is the sum, or the integral, of x(t)x(t)ᵀ.
import { add, maxAbs, scale, transpose } from '../linalg/entrywise';
import { expm } from '../linalg/exponential';
import { rowOf, type Matrix } from '../linalg/matrix';
import { multiply } from '../linalg/multiply';
import { compress, type SparseMatrix } from '../linalg/sparse';
import { largestEntry } from '../linalg/vector';
import type { System } from './system';

export interface ImpulseResponse {
  times: number[];
  /** The state at each of the times. */
  states: Float64Array[];
  /** Why the response ends before the horizon, if it does. */
  endsEarly?: 'settled' | 'diverged' | 'too long';
}

/** So many samples are kept even of a shorter horizon, to show what the Gramian leaves out. */
const FEWEST_SAMPLES = 10;
const MOST_TIME_STEPS = 200;
const MOST_SAMPLES = 1500;
/** A finite continuous horizon is cut into at least this many intervals. */
const FEWEST_INTERVALS = 128;
/** The interval doubles after this many in a row over which the response was nearly straight. */
const STRAIGHT_RUN = 16;
/** A difference that no chart shows, as a share of the response's peak. */
const INVISIBLE = 1e-3;
/** Past this growth, all that came before is invisible. */
const MOST_GROWTH = 1e6;

/** Ax, in which terms that cancel to within their rounding give exactly zero. */
function timeStep({ starts, columns, values }: SparseMatrix, x: Float64Array): Float64Array {
  return x.map((_, row) => {
    let [sum, sizes] = [0, 0];
    for (let k = starts[row]; k < starts[row + 1]; k++) {
      const term = values[k] * x[columns[k]];
      sum += term;
      sizes += Math.abs(term);
    }
    return Math.abs(sum) < 4 * Number.EPSILON * sizes ? 0 : sum;
  });
}

/** The states b, Ab, A²b, …, which are the columns of the controllability matrix. */
function* discreteStates(A: Matrix, b: Float64Array): Generator<Float64Array, never> {
  const sparse = compress(A);
  for (let x = b; ; x = timeStep(sparse, x)) yield x;
}

/** The state Aᵗb after a unit impulse on the first input. */
export function stateAfterImpulse({ A, B }: System, t: number): Float64Array {
  const states = discreteStates(A, rowOf(transpose(B), 0));
  for (let step = 0; step < t; step++) states.next();
  return states.next().value;
}

function largestRowSum(A: Matrix): number {
  const sums = Array.from({ length: A.rows }, (_, row) =>
    rowOf(A, row).reduce((sum, entry) => sum + Math.abs(entry), 0),
  );
  return Math.max(...sums);
}

type Samples = Generator<[time: number, state: Float64Array]>;

function* discreteSamples(A: Matrix, b: Float64Array, horizon: number): Samples {
  const states = discreteStates(A, b);
  for (let t = 0; t < Math.max(horizon, FEWEST_SAMPLES); t++) yield [t, states.next().value];
}

/**
 * Steps by x(t + h) = e^(Ah)x(t). The first h resolves the fastest mode, and h doubles once the fast
 * modes have died away. So a straight line between two samples stays close to the response.
 */
function* continuousSamples(A: Matrix, b: Float64Array, horizon: number): Samples {
  const resolving = 1 / (8 * (Math.min(largestRowSum(A), largestRowSum(transpose(A))) || 1));
  const intervals = 2 ** Math.ceil(Math.log2(Math.max(FEWEST_INTERVALS, horizon / resolving)));
  const shortest = Number.isFinite(intervals) ? horizon / intervals : resolving;
  let transition = expm(scale(A, shortest));
  let x: Matrix = { rows: b.length, cols: 1, data: b };
  let change = scale(x, 0);
  let [peak, stride, straight] = [maxAbs(x), 1, 0];
  for (let elapsed = 0; elapsed <= intervals; elapsed += stride) {
    yield [elapsed * shortest, x.data];
    const mayDouble = elapsed % (2 * stride) === 0 && 2 * stride <= intervals / FEWEST_INTERVALS;
    if (straight >= STRAIGHT_RUN && mayDouble) {
      const hasSettled = maxAbs(change) <= INVISIBLE ** 4 * peak;
      if (hasSettled && horizon === Infinity) return;
      [transition, change] = [multiply(transition, transition), scale(change, 2)];
      [stride, straight] = [2 * stride, 0];
    }
    const next = multiply(transition, x);
    const nextChange = add(next, x, -1);
    peak = Math.max(peak, maxAbs(next));
    straight = maxAbs(add(nextChange, change, -1)) <= INVISIBLE * peak ? straight + 1 : 0;
    [x, change] = [next, nextChange];
  }
}

/** The first sample from which on no state differs visibly from the last. */
function settlingSample(states: readonly Float64Array[]): number {
  const [last, peak] = [states.at(-1)!, Math.max(...states.map(largestEntry))];
  const differs = (x: Float64Array): boolean =>
    x.some((entry, node) => Math.abs(entry - last[node]) > INVISIBLE * peak);
  return states.findLastIndex(differs) + 1;
}

/** The response to an impulse along b, up to the horizon or for as long as it has more to show. */
export function impulseResponse(system: System, b: Float64Array): ImpulseResponse {
  const horizon = system.horizon === 'infinite' ? Infinity : system.horizon;
  const [samples, most] =
    system.time === 'discrete'
      ? [discreteSamples(system.A, b, horizon), MOST_TIME_STEPS]
      : [continuousSamples(system.A, b, horizon), MOST_SAMPLES];
  const { times, states }: ImpulseResponse = { times: [], states: [] };
  const limit = MOST_GROWTH * largestEntry(b);
  let isCut = false;
  for (const [time, state] of samples) {
    const isHuge = times.length >= FEWEST_SAMPLES && largestEntry(states.at(-1)!) > limit;
    if (isHuge || !state.every(Number.isFinite)) return { times, states, endsEarly: 'diverged' };
    isCut = times.length === most;
    if (isCut) break;
    times.push(time);
    states.push(state);
  }
  // Near its end any response is close to its last state, so it must have been so for a while.
  const count = Math.max(FEWEST_SAMPLES, settlingSample(states) + 1);
  if (count < times.length && times[count - 1] <= times.at(-1)! / 2)
    return { times: times.slice(0, count), states: states.slice(0, count), endsEarly: 'settled' };
  return isCut ? { times, states, endsEarly: 'too long' } : { times, states };
}
