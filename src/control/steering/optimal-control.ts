// Linear-quadratic control between two fixed ends, with checked digits. It gives the input under a
// state penalty, and the ECM of the cost with or without one.
import { scalar } from '../../linalg/arithmetic/arithmetic';
import { blockAt, columnsOf, diagonalOf, place, rowsAt } from '../../linalg/arithmetic/operand';
import { transposed, withRowsAt, type Operand } from '../../linalg/arithmetic/operand';
import { frobenius } from '../../linalg/entrywise';
import { zeros, type Matrix } from '../../linalg/matrix';
import { undirectedCentrality } from '../centrality/undirected';
import { Inverter } from '../metrics/matrix-functions/inverse';
import { memoized } from '../numerical-failure';
import { refusal, type OnProgress } from '../outcome';
import { USUAL_GOAL, type AccuracyGoal } from '../precision/adaptive-precision';
import { CheckedSolver, type Checked } from '../precision/checked';
import { inDoubles, roundings, type Solution } from '../precision/solution';
import type { System } from '../system';
import { COEFFICIENTS, type TimeGrid } from './discretize';
import { hamiltonianOf, range, type Hamiltonian } from './hamiltonian';
import type { CostWeights, Transition } from './transition';
import { TwoPointProblem } from './two-point';

/** What is kept for every transition of one system, at one precision. */
interface Prepared {
  readonly hamiltonian: Hamiltonian;
  readonly problem: TwoPointProblem;
  /** The inverse of G's block on the fixed nodes. Absent if none is fixed. */
  readonly inverse?: Operand;
  /** The relative error to expect in any result. */
  readonly floor: number;
}

interface Optimum {
  readonly energy: Operand;
  readonly cost: Operand;
  /** A row for each step, laid out as `Discretized` takes it. */
  readonly input: Operand;
  /** Θ = ½ ∂J/∂A = −ρ Σ λ(t+1) x(t)ᵀ. The optimal input's own change has no first-order effect. */
  ecm(): Operand;
}

/** Each part is computed when it is asked for, at the precision that it needs. */
export type OptimalSolution = (part: keyof Optimum) => Checked;

/**
 * A precision level is charged for a Gramian. In continuous time this problem has twice the order,
 * and so about eight times the cost.
 */
const CONTINUOUS_GOAL: AccuracyGoal = { ...USUAL_GOAL, budget: USUAL_GOAL.budget / 8 };
/** A choice: 40 MB for each of the several matrices that every level of doubling keeps. */
const MOST_ENTRIES = 5e6;
/** A choice: an inversion of this order takes seconds, and a state penalty needs one at every level. */
const MOST_NODES_WITH_PENALTY = 1000;

const column = (data: Float64Array): Matrix => ({ rows: data.length, cols: 1, data });

export class OptimalControl {
  private readonly solver: CheckedSolver;

  /** `fixed` lists the nodes that must end at the target. The inputs must control them all. */
  constructor(
    private readonly system: System,
    private readonly weights: CostWeights,
    private readonly grid: TimeGrid,
    private readonly fixed: readonly number[],
    onProgress?: OnProgress,
  ) {
    this.solver = new CheckedSolver(system, onProgress);
  }

  solve(transition: Transition): OptimalSolution {
    const { A, time } = this.system;
    const order = time === 'continuous' ? 2 * A.rows : A.rows;
    if (order ** 2 > MOST_ENTRIES || (this.weights.penalty && A.rows > MOST_NODES_WITH_PENALTY)) {
      return () => refusal('not-applicable', 'The network has too many nodes for this.');
    }
    const optimumAt = memoized((solution: Solution) => this.optimum(solution, transition));
    const goal = time === 'continuous' ? CONTINUOUS_GOAL : USUAL_GOAL;
    return (part) =>
      this.solver.compute(
        {
          compute: ({ solution }) => {
            const optimum = optimumAt(solution);
            const data = inDoubles(solution, part === 'ecm' ? optimum.ecm() : optimum[part]);
            const floor = this.prepared(solution).floor * frobenius(data);
            return { data, bound: Infinity, floor };
          },
        },
        { goal },
      );
  }

  private readonly prepared = memoized((solution: Solution): Prepared => {
    const { arithmetic, system, report } = solution;
    report?.('Optimal control');
    const hamiltonian = hamiltonianOf(arithmetic, system, this.weights, this.grid);
    const problem = new TwoPointProblem(arithmetic, hamiltonian.step, this.grid.steps);
    // The rounding of one step's matrices acts again on every step.
    const floor = roundings(solution, Math.log10(system.A.rows + this.grid.steps));
    if (this.fixed.length === 0) return { hamiltonian, problem, floor };
    const W = blockAt(problem.interval().G, this.fixed);
    const logDiagonal = arithmetic.logSizes(diagonalOf(W));
    const inverse = new Inverter({ ...solution, W, logDiagonal }).inverse(0);
    return { hamiltonian, problem, inverse: inverse.matrix(), floor: floor + inverse.floor };
  });

  private optimum(solution: Solution, { start, target }: Transition): Optimum {
    const { arithmetic, system } = solution;
    const { from, multiply, add, scale } = arithmetic;
    const { hamiltonian, problem, inverse } = this.prepared(solution);
    const { rho, penalty } = this.weights;
    const n = system.A.rows;
    const nodes = range(0, n);

    // The final costate is zero at the free nodes, and at the others it supplies what is missing.
    const first = from(column(Float64Array.from([...start, 1])));
    const unsteered = rowsAt(multiply(problem.interval().F, first), this.fixed);
    const last = inverse
      ? withRowsAt(
          multiply(inverse, add(from(rowsAt(column(target), this.fixed)), unsteered, -1)),
          this.fixed,
          n + 1,
        )
      : from(zeros(n + 1, 1));
    const { states, costates } = problem.solve(first, last);

    const isDiscrete = system.time === 'discrete';
    const B = from(system.B);
    const timesS = penalty && arithmetic.operator(from(penalty.S));
    const input = from(zeros(this.grid.steps, B.cols * (isDiscrete ? 1 : COEFFICIENTS)));
    const addDot = (sum: Operand, a: Operand, b: Operand): Operand => {
      const [left, right] = [a, b].map(({ data }) => ({ rows: a.rows * a.cols, cols: 1, data }));
      return multiply(left, right, { transposeA: true, plus: sum });
    };
    let [energy, stateCost] = [from(scalar(0)), from(scalar(0))];
    for (const samples of hamiltonian.samples(states, costates)) {
      const { firstStep, degree } = samples;
      const u = multiply(B, rowsAt(samples.costates, nodes), { transposeA: true });
      energy = addDot(energy, u, u);
      if (degree < COEFFICIENTS) place(input, firstStep, degree * B.cols, transposed(u));
      // In discrete time the start state is not penalised.
      const penalised = u.cols - Number(isDiscrete);
      if (!timesS || penalised === 0) continue;
      const x = columnsOf(samples.states, u.cols - penalised, penalised);
      const deviation = multiply(hamiltonian.deviation!, x);
      stateCost = addDot(stateCost, deviation, timesS(deviation));
    }

    const ecm = (): Operand => {
      let sum: Operand | undefined;
      for (const samples of hamiltonian.samples(states, costates)) {
        sum = multiply(samples.costates, samples.states, { transposeB: true, plus: sum });
      }
      const oneWay = scale(blockAt(sum!, nodes), -rho);
      return system.symmetric ? undirectedCentrality(arithmetic, oneWay) : oneWay;
    };
    return { energy, cost: add(stateCost, energy, rho), input, ecm };
  }
}
