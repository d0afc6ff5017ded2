// The optimality conditions of the cost in `transition.ts`. With Q = S/ρ, the input is u = Bᵀλ, and
//
//     x(t+1) = A x(t) + BBᵀλ(t+1),    λ(t) = Aᵀλ(t+1) − Q (x(t) − r)     in discrete time,
//     dx/dt  = A x + BBᵀλ,            dλ/dt = −Aᵀλ + Q (x − r)           in continuous time.
//
// The state gets one more entry, which is always 1. It carries r, and makes the equations linear.
import { scalar, type Arithmetic } from '../../linalg/arithmetic/arithmetic';
import { batchSize, columnsOf, place, rowsAt } from '../../linalg/arithmetic/operand';
import { sideBySide, transposed, type Operand } from '../../linalg/arithmetic/operand';
import { scale } from '../../linalg/entrywise';
import { taylorExponential } from '../../linalg/exponential';
import { identity, zeros } from '../../linalg/matrix';
import { taylorStep } from '../gramian/taylor-step';
import type { System } from '../system';
import type { TimeGrid } from './discretize';
import type { CostWeights } from './transition';
import { pivotedInverse, type Interval } from './two-point';

/**
 * Columns of states and costates, such that a sum or integral over time of any product of the two is
 * the sum of that product over the columns. In discrete time they are x(t) and λ(t+1). In continuous
 * time they are the orthonormal Legendre coefficients of one degree, on consecutive steps.
 */
export interface Samples {
  readonly firstStep: number;
  readonly degree: number;
  readonly states: Operand;
  readonly costates: Operand;
}

export interface Hamiltonian {
  readonly step: Interval;
  /** [I −r], which takes an extended state to x − r. Absent without a state penalty. */
  readonly deviation?: Operand;
  samples(states: Operand[], costates: Operand[]): Iterable<Samples>;
}

/** `count` positions from `first` on. */
export function range(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, k) => first + k);
}

/** The least degree whose first omitted term, size^(degree+1) / (degree+1)!, is below 10^−digits. */
function taylorDegree(size: number, digits: number): number {
  let degree = 0;
  for (let log = Math.log10(size); log > -digits; log += Math.log10(size / (degree + 1))) degree++;
  // BBᵀ and the reference act once each without counting toward the size, which takes two more terms.
  return degree + 2;
}

export function hamiltonianOf(
  arithmetic: Arithmetic,
  system: System,
  { rho, penalty }: CostWeights,
  grid: TimeGrid,
): Hamiltonian {
  const { from, multiply } = arithmetic;
  const n = system.A.rows;
  const [A, G] = [from(zeros(n + 1)), from(zeros(n + 1))];
  const B = from(system.B);
  place(A, 0, 0, from(system.A));
  place(G, 0, 0, multiply(B, B, { transposeB: true, symmetric: true }));
  const deviation =
    penalty &&
    from(sideBySide([identity(n), scale({ rows: n, cols: 1, data: penalty.reference }, -1)]));
  const Q =
    deviation &&
    multiply(deviation, multiply(arithmetic.scale(from(penalty.S), 1, rho), deviation), {
      transposeA: true,
    });
  if (system.time === 'continuous') {
    return { deviation, ...inContinuousTime(arithmetic, { F: A, G, H: Q }, grid) };
  }
  place(A, n, n, from(scalar(1)));
  return {
    deviation,
    step: { F: A, G, H: Q },
    samples: (states, costates) => [
      {
        firstStep: 0,
        degree: 0,
        states: sideBySide(states.slice(0, -1)),
        costates: sideBySide(costates.slice(1)),
      },
    ],
  };
}

/** The pair z = (x, λ) obeys dz/dt = Mz, which is solved on each step by its Taylor series. */
function inContinuousTime(
  arithmetic: Arithmetic,
  { F: A, G, H: Q }: Interval,
  { steps, stepLength, rate }: TimeGrid,
): Hamiltonian {
  const { from, multiply, digits } = arithmetic;
  const size = A.rows;
  const [upper, lower] = [range(0, size), range(size, size)];
  const M = from(zeros(2 * size));
  place(M, 0, 0, A);
  place(M, 0, size, G);
  if (Q) place(M, size, 0, Q);
  place(M, size, size, arithmetic.scale(transposed(A), -1));

  // The small entries of distant nodes matter once G is inverted. As in `gramian/plan.ts`, counting
  // the paths' length 2n toward the size keeps them as accurate as the large, over all the steps.
  const degree = taylorDegree(rate * stepLength + (2 * size) / steps, digits + Math.log10(steps));
  const flow = taylorExponential(arithmetic, arithmetic.scale(M, stepLength), degree);
  const [byState, byCostate] = [columnsOf(flow, 0, size), columnsOf(flow, size, size)];
  const backwards = pivotedInverse(arithmetic, rowsAt(byCostate, lower));
  const step = {
    F: transposed(backwards),
    G: multiply(rowsAt(byCostate, upper), backwards, { symmetric: true }),
    H: Q && multiply(backwards, rowsAt(byState, lower), { symmetric: true }),
  };

  // Nothing is inverted after the integrals, so their series need only be accurate in norm.
  const plan = {
    duration: stepLength,
    degree: taylorDegree(rate * stepLength, digits),
    halvings: 0,
  };
  function* samples(states: Operand[], costates: Operand[]): Iterable<Samples> {
    // A batch is held once for each term of the series.
    const batch = Math.ceil(batchSize(states[0]) / plan.degree);
    for (let firstStep = 0; firstStep < steps; firstStep += batch) {
      const end = Math.min(steps, firstStep + batch);
      const Z = from(zeros(2 * size, end - firstStep));
      place(Z, 0, 0, sideBySide(states.slice(firstStep, end)));
      place(Z, size, 0, sideBySide(costates.slice(firstStep, end)));
      for (const [degree, z] of taylorStep(arithmetic, M, Z, plan).factors.entries()) {
        yield { firstStep, degree, states: rowsAt(z, upper), costates: rowsAt(z, lower) };
      }
    }
  }
  return { step, samples };
}
