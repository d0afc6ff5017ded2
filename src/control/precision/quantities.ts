// Each quantity pairs a formula from `gramian`, `metrics` or `centrality` with its errors.
import { scalar } from '../../linalg/arithmetic/arithmetic';
import type { Operand } from '../../linalg/arithmetic/operand';
import { frobenius, maxAbs } from '../../linalg/entrywise';
import { identity, type Matrix } from '../../linalg/matrix';
import { edgeCentralityMatrix } from '../centrality/ecm';
import { inputShares } from '../centrality/input-shares';
import { undirectedCentrality } from '../centrality/undirected';
import { solveGramian, type Gramian } from '../gramian/gramian';
import { padded } from '../gramian/output-block';
import { scaled, type Gradient } from '../metrics/matrix-functions/matrix-functions';
import type { Objective } from '../metrics/objective';
import { definitionOf } from '../metrics/table';
import { NumericalFailure } from '../numerical-failure';
import { outputNodes, type EdgeIndex } from '../system';
import type { Approximation, Quantity } from './quantity';
import { inDoubles, roundings, SAFE_DECADES, type Solution } from './solution';

function entriesOf(matrixIn: (solution: Solution) => Operand): Quantity {
  return {
    compute(W) {
      const data = inDoubles(W.solution, matrixIn(W.solution));
      return { data, ...scaled(W.entryErrors(), frobenius(data)) };
    },
  };
}

export const GRAMIAN = entriesOf(({ gramian }) => gramian.W);
export const OUTPUT_GRAMIAN = entriesOf(({ W }) => W);

/** ∂f/∂W on all nodes, from the gradient P on the output block. Undefined stands for the identity. */
export function onAllNodes(solution: Solution, P: Operand | undefined): Operand | undefined {
  const { arithmetic, form, system } = solution;
  const { A, outputs } = system;
  if (!outputs) return P;
  return padded(form, P ?? arithmetic.from(identity(outputs.length)), outputs, A.rows);
}

export function metricQuantity({ metric, epsilon }: Objective): Quantity {
  const definition = definitionOf(metric);
  const { isLinear, isLogarithm } = definition;
  return {
    gainsFromSquareRoot: !isLinear,
    isLogarithm,
    compute(W) {
      const { value, errors, isLogOfInteger } = definition.value(W.shifted(epsilon));
      return { data: scalar(value), typicalSize: isLogarithm ? 1 : 0, isLogOfInteger, ...errors };
    },
  };
}

/**
 * Θ of the inputs that are the columns of `B`, or of all. P is always that of the whole Gramian.
 * For an undirected system it is Θ + Θᵀ off the diagonal.
 */
export function ecmQuantity({ metric, epsilon }: Objective, B?: Matrix): Quantity {
  const definition = definitionOf(metric);
  return {
    gainsFromSquareRoot: !definition.isLinear,
    compute(W) {
      const { solution } = W;
      const gradient = definition.gradient(W.shifted(epsilon));
      const gramian = B ? solveGramian({ ...solution.system, B }, solution) : solution.gramian;
      const { ecm, Q } = edgeCentralityMatrix(gramian, onAllNodes(solution, gradient.P));
      let result = withGradientErrors(solution, ecm, gradient);
      const isDiscreteProduct = Q && gramian.plan.first.method === 'time-steps';
      if (isDiscreteProduct && gradient.P && gradient.bound !== Infinity) {
        result = { ...result, ...productErrors(solution, gramian, Q, result.data, gradient.bound) };
      }
      return solution.system.symmetric ? bothWays(solution, ecm, result) : result;
    },
  };
}

export function sharesQuantity({ metric, epsilon }: Objective, edge: EdgeIndex): Quantity {
  return {
    isPart: true,
    compute(W) {
      const gradient = definitionOf(metric).gradient(W.shifted(epsilon));
      const { gramian, system } = W.solution;
      const shares = inputShares(
        gramian,
        onAllNodes(W.solution, gradient.P),
        edge,
        system.symmetric,
      );
      return withGradientErrors(W.solution, shares, gradient);
    },
  };
}

/** A choice: a sum that keeps less than this share of a term may be what rounding left of a zero. */
const DEEP_CANCELLATION = 1e-6;

/** Θ + Θᵀ, summed at the working precision. It has the absolute errors of both terms. */
function bothWays(solution: Solution, ecm: Operand, oneWay: Approximation): Approximation {
  const data = inDoubles(solution, undirectedCentrality(solution.arithmetic, ecm));
  const cancels = data.data.some(
    (sum, k) => sum !== 0 && Math.abs(sum) < DEEP_CANCELLATION * Math.abs(oneWay.data.data[k]),
  );
  return {
    data,
    bound: 2 * oneWay.bound,
    floor: 2 * oneWay.floor,
    typicalSize: Math.max(oneWay.typicalSize ?? 0, frobenius(oneWay.data)),
    mayHideZeros: oneWay.mayHideZeros || cancels,
  };
}

/**
 * The least energy xᵀW⁻¹x that reaches the state x, or the costate W⁻¹x that gives its input.
 * With outputs, only their entries of x are reached, and the costate is zero on the other nodes.
 */
export function energyQuantity(x: Matrix, wanted: 'costate' | 'energy'): Quantity {
  return {
    gainsFromSquareRoot: true,
    compute(W) {
      const { arithmetic, form } = W.solution;
      const { P, floor } = W.inverse();
      const state = arithmetic.from(x);
      let result = form.times(onAllNodes(W.solution, P) ?? P, state);
      if (wanted === 'energy') result = arithmetic.multiply(state, result, { transposeA: true });
      const data = inDoubles(W.solution, result);
      const isAtRest = outputNodes(W.solution.system).every((node) => x.data[node] === 0);
      if (maxAbs(data) === 0 && !isAtRest) throw new NumericalFailure('underflow');
      return { data, bound: Infinity, floor: floor * frobenius(data) };
    },
  };
}

/**
 * A result that is linear in P inherits P's relative error. With P = I and no negative weight,
 * nothing cancels, and the reverse pass doubles the error of W at most. Any other P has both signs.
 */
function withGradientErrors(
  solution: Solution,
  result: Operand,
  gradient: Gradient,
): Approximation {
  const data = inDoubles(solution, result);
  const norm = frobenius(data);
  // Doubles cannot tell a product of tiny numbers from a zero of the network's structure.
  const hasTinyNumbers = solution.mayHaveUnderflowed || solution.profile.decades > SAFE_DECADES;
  if (!solution.isWide && hasTinyNumbers && norm < 1e-100) throw new NumericalFailure('underflow');
  const bound = gradient.P ? Infinity : 2 * gradient.bound * norm;
  return { data, bound, floor: gradient.floor * norm, typicalSize: gradient.typicalSize };
}

/**
 * Entry (j, i) of Θ = QAW is a sum of terms of about √(QⱼⱼWᵢᵢ), which may cancel. So Θ has P's
 * relative error, and also an error relative to those terms. The factors 4 and 10 are not derived.
 * The tests hold the resulting digits against wide arithmetic on hard systems.
 */
function productErrors(
  solution: Solution,
  { logDiagonal }: Gramian,
  Q: Operand,
  ecm: Matrix,
  errorOfP: number,
): Pick<Approximation, 'bound' | 'mayHideZeros'> {
  const root = (exponent: number): number => 10 ** (exponent / 2);
  const rootsOfQ = solution.arithmetic.logSizes(solution.form.diagonal(Q)).map(root);
  const rootsOfW = logDiagonal.map(root);
  const mayHideZeros = rootsOfQ.some((rootOfQ, j) => {
    for (let i = 0; i < ecm.cols; i++) {
      const size = Math.abs(ecm.data[j * ecm.cols + i]);
      if (size !== 0 && !(size > 10 * errorOfP * rootOfQ * rootsOfW[i])) return true;
    }
    return false;
  });
  const terms = Math.hypot(...rootsOfQ) * Math.hypot(...rootsOfW);
  const errorOfTerms = errorOfP / 10 + roundings(solution, solution.logErrorGrowth);
  return { bound: 4 * errorOfP * frobenius(ecm) + errorOfTerms * terms || Infinity, mayHideZeros };
}
