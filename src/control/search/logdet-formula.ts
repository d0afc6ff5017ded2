import { transpose } from '../../linalg/entrywise';
import { rowBasis } from '../../linalg/gram-schmidt';
import { zeros, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { dot } from '../../linalg/vector';
import type { Feedback } from './feedback';
import { SAMPLING_ERROR, type Formula, type Gain } from './formula';
import {
  MOST_VECTORS,
  addCrossTerms,
  factorise,
  fillAdded,
  modulate,
  outerProducts,
} from './schur-complement';
import { columnOf, samplerOf, type Circle } from './unit-circle';
import type { Whitened } from './whitening';

/** What a node's basis may leave out of its samples, as a share of the largest. */
const TRUNCATION = 1e-7;
const MOST_STORED_NUMBERS = 4e7;
const NO_GAIN: Gain = { gain: 0, error: Infinity };

/** samples ≈ basisᵀ · coordinates. The rows of `basis` are orthonormal. */
interface LowRank {
  readonly basis: Matrix;
  readonly coordinates: Matrix;
}

/** A basis for the columns, or undefined if that takes too many vectors. */
function lowRank(samples: Matrix): LowRank | undefined {
  const { basis, coordinates } = rowBasis(transpose(samples), MOST_VECTORS + 1, TRUNCATION);
  return basis.rows > MOST_VECTORS ? undefined : { basis, coordinates: transpose(coordinates) };
}

interface Target extends LowRank {
  /** Its first row in the stack of all targets' bases. */
  readonly start: number;
  readonly products: Float64Array;
}

/**
 * Where W = I, W′ − W = ⟨c r vᴴ + c̄ v rᴴ + |c|² ‖row i of RB‖² r rᴴ⟩ with r = R e_j, v = R A W e_i.
 * With r = Ua and v = Vb in small bases that is UCVᵀ + VCᵀUᵀ + UDUᵀ, so an edge costs a determinant
 * of the order of U. Undefined where the bases are not small.
 */
export function logdetFormula(whitened: Whitened, circle: Circle): Formula | undefined {
  const { A, injections, echoes, rounding } = whitened;
  const { points, shares } = circle;
  const sample = samplerOf(A, circle);
  const targets: Target[] = [];
  let [stacked, stored] = [0, 0];
  for (let node = 0; node < A.rows; node++) {
    const factors = lowRank(sample(columnOf(injections, node)));
    if (!factors) return undefined;
    targets.push({ ...factors, start: stacked, products: outerProducts(factors.coordinates) });
    stacked += factors.basis.rows;
    stored += targets[node].products.length;
    if (stored > MOST_STORED_NUMBERS) return undefined;
  }
  const bases = zeros(stacked, A.rows);
  for (const { basis, start } of targets) bases.data.set(basis.data, start * A.rows);
  const modulated = new Float64Array(stacked * 2 * points);
  const power = new Float64Array(points);
  const schur = new Float64Array(MOST_VECTORS ** 2);

  return (source, drive) => {
    const echo = lowRank(sample(columnOf(echoes, source)));
    if (!echo) return { gains: (_, nodes) => nodes.map(() => NO_GAIN) };
    const b = echo.coordinates;
    for (let at = 0; at < b.data.length; at++) b.data[at] *= shares[(at % b.cols) >> 1];
    const G = multiply(bases, echo.basis, { transposeB: true });
    const fillPower = ({ c: { data: c } }: Feedback, node: number): void => {
      for (let k = 0, at = 2 * points * node; k < points; k++, at += 2) {
        power[k] = (c[at] * c[at] + c[at + 1] * c[at + 1]) * drive[k];
      }
    };
    const errorOf = ({ aliasing }: Feedback, node: number, added: number): number =>
      64 * aliasing[node] + 8 * (TRUNCATION + SAMPLING_ERROR) * (1 + Math.sqrt(added)) + rounding;

    return {
      // Hadamard's inequality, and the triangle inequality along each vector of U.
      roughCeiling(feedback, node) {
        fillPower(feedback, node);
        const { basis, products } = targets[node];
        let [product, added] = [1, 0];
        for (let r = 0; r < basis.rows; r++) {
          const diagonal = dot(products, ((r * (r + 3)) / 2) * points, power, 0, points);
          product *= 1 + Math.sqrt(diagonal);
          added += diagonal;
        }
        return 2 * Math.log(product) + errorOf(feedback, node, added);
      },
      gains(feedback, nodes) {
        let rows = 0;
        const starts = nodes.map((node) => {
          modulate(targets[node].coordinates, feedback.c.data, node, modulated, rows);
          return (rows += targets[node].basis.rows) - targets[node].basis.rows;
        });
        const stack = { rows, cols: b.cols, data: modulated.subarray(0, rows * b.cols) };
        const C = multiply(stack, b, { transposeB: true });
        return nodes.map((node, k) => {
          const { basis, products, start } = targets[node];
          fillPower(feedback, node);
          const added = fillAdded(schur, basis.rows, products, power);
          addCrossTerms(schur, basis.rows, C, starts[k], G, start);
          const { logdet, smallestPivot } = factorise(schur, basis.rows);
          if (!(smallestPivot > 0)) return NO_GAIN;
          const error = errorOf(feedback, node, added) / Math.min(1, smallestPivot);
          return { gain: logdet, error };
        });
      },
    };
  };
}
