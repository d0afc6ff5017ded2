import { add, frobenius, trace, transpose } from '../../linalg/entrywise';
import { rowBasis } from '../../linalg/gram-schmidt';
import { solve } from '../../linalg/lu';
import { identity, zeros, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { dot } from '../../linalg/vector';
import type { ClosedLoops } from './closed-loop';
import { SAMPLING_ERROR, type AllEdgesFormula, type Gain, type NetworkFormula } from './formula';
import { addedEnergy, samplingErrorIn } from './sampling-error';
import { LARGEST_RANK, outerProducts, schurFactor, timesLoopGain } from './schur-complement';
import { resolventSampler, sampleCountFor, squaredNorms, type Circle } from './unit-circle';
import { whiten, type WhitenedNetwork } from './whitening';

/** What a basis may leave out of its samples, as a share of the largest. It costs 1e-6 in a gain. */
const TRUNCATION = 1e-7;
/** 320 MB, which is what the engine's 500 MB leave room for. */
const MOST_STORED_NUMBERS = 4e7;
const UNKNOWN_GAIN: Gain = { gain: 0, error: Infinity };

/**
 * log det W′ − log det W, by a low-rank update in coordinates where W = I. The samples of r and v
 * (see formula.ts) span few dimensions, so write r = Ua and v = Vb in orthonormal bases. Then
 *
 *   W′ = I + UCVᵀ + VCᵀUᵀ + UDUᵀ,   C = ⟨c a bᴴ⟩,   D = ⟨|c|² ‖row i of RB‖² a aᴴ⟩,
 *
 * and an edge costs one determinant of the order of D.
 */
export const logdetFormula: AllEdgesFormula = {
  prepare(original, W, epsilon) {
    const network = whiten(original, W, epsilon);
    // Whitening magnifies weak paths, so they may need more samples than A itself does.
    const sampleCount = network && sampleCountFor(network.A);
    if (!sampleCount) return undefined;
    return { sampleCount, sampledOn: (circle) => sampledFormula(network, W, circle) };
  },
  // The size is tr(W′⁻¹W′(A/r)). This estimates it from that of the unchanged network, and from how
  // far the edge moves the determinant of the same product.
  tailSize(W, scaledW, epsilon) {
    const ratio = solve(add(W, identity(W.rows), epsilon), scaledW);
    const unchanged = ratio ? trace(ratio) : Infinity;
    return ({ extraGain, error }) => unchanged * Math.exp(Math.abs(extraGain) + error);
  },
  expectedTailSize: (_, nodes) => 32 * nodes,
};

/** samples ≈ basisᵀ · coordinates, where the rows of `basis` are orthonormal. */
interface LowRank {
  readonly basis: Matrix;
  readonly coordinates: Matrix;
}

/** Undefined if the samples need more than LARGEST_RANK vectors. */
function lowRank(samples: Matrix): LowRank | undefined {
  const { basis, coordinates } = rowBasis(transpose(samples), LARGEST_RANK + 1, TRUNCATION);
  return basis.rows > LARGEST_RANK ? undefined : { basis, coordinates: transpose(coordinates) };
}

/** One target's r = Ua. */
interface Target extends LowRank {
  /** Its first row in the stack of all targets' bases. */
  readonly start: number;
  readonly products: Float64Array;
  /** With outputs, the samples of ‖r‖² on all nodes. */
  readonly statePower?: Float64Array;
}

function sampledFormula(
  network: WhitenedNetwork,
  W: Matrix,
  circle: Circle,
): NetworkFormula | undefined {
  const { A, inverseL, AW, toOutputs, roundingError } = network;
  const { points, weights } = circle;
  const sample = resolventSampler(A, circle);
  const observed = (x: Matrix): Matrix => (toOutputs ? multiply(toOutputs, x) : x);
  // Outputs are whitened after sampling, which magnifies its error by at most the trace of the inverse.
  const magnification = toOutputs ? frobenius(toOutputs) ** 2 : 0;
  const samplingError = samplingErrorIn(W);
  const targets: Target[] = [];
  let [stacked, stored] = [0, 0];
  for (let node = 0; node < A.rows; node++) {
    const samples = sample(inverseL, node);
    const r = lowRank(observed(samples));
    if (!r) return undefined;
    const statePower = toOutputs && squaredNorms(samples);
    targets.push({ ...r, start: stacked, products: outerProducts(r.coordinates), statePower });
    stacked += r.basis.rows;
    stored += targets[node].products.length;
    if (stored > MOST_STORED_NUMBERS) return undefined;
  }
  // Stacking the targets turns many small matrix products into one large one.
  const bases = zeros(stacked, toOutputs?.rows ?? A.rows);
  for (const { basis, start } of targets) bases.data.set(basis.data, start * bases.cols);
  const ca = new Float64Array(stacked * 2 * points);
  const power = new Float64Array(points);

  return (source, sourcePower) => {
    const v = lowRank(observed(sample(AW, source)));
    if (!v) return { gains: (_, nodes) => nodes.map(() => UNKNOWN_GAIN) };
    const b = v.coordinates;
    for (let at = 0; at < b.data.length; at++) b.data[at] *= weights[(at % b.cols) >> 1];
    const Gt = multiply(bases, v.basis, { transposeB: true }).data;

    /** One edge's D, valid until the next call, and the error that it leaves in the log-det. */
    const quadraticTerm = (
      loops: ClosedLoops,
      node: number,
    ): { D(place: number): number; error: number; bound: number } => {
      const [c, aliasing] = [loops.c.data, loops.aliasing];
      for (let k = 0, at = 2 * points * node; k < points; k++, at += 2) {
        power[k] = (c[at] * c[at] + c[at + 1] * c[at + 1]) * sourcePower[k];
      }
      const { basis, products, statePower } = targets[node];
      const D = (place: number): number => dot(products, place * points, power, 0, points);
      let [traceOfD, product] = [0, 1];
      for (let r = 0; r < basis.rows; r++) {
        const diagonal = D((r * (r + 3)) / 2);
        traceOfD += diagonal;
        product *= 1 + Math.sqrt(diagonal);
      }
      // The factors 8 and 64 are chosen margins, which the tests hold against brute force.
      const truncation = 8 * (TRUNCATION + SAMPLING_ERROR) * (1 + Math.sqrt(traceOfD));
      const added = statePower ? addedEnergy(loops, node, sourcePower, statePower) : 0;
      const magnified = magnification * samplingError(added, aliasing[node]);
      const error = 64 * aliasing[node] + truncation + roundingError + magnified;
      // The bound is Hadamard's inequality, with the triangle inequality along each vector of U.
      return { D, error, bound: 2 * Math.log(product) + error };
    };

    return {
      gainBound: (loops, node) => quadraticTerm(loops, node).bound,
      gains(loops, nodes) {
        let rows = 0;
        const starts = nodes.map((node) => {
          const a = targets[node].coordinates;
          timesLoopGain(a, loops.c.data, node, ca.subarray(rows * b.cols));
          rows += a.rows;
          return rows - a.rows;
        });
        const stack = { rows, cols: b.cols, data: ca.subarray(0, rows * b.cols) };
        const C = multiply(stack, b, { transposeB: true }).data;
        return nodes.map((node, k) => {
          const { basis, start } = targets[node];
          const { D, error } = quadraticTerm(loops, node);
          const [ownC, ownGt] = [C.subarray(starts[k] * b.rows), Gt.subarray(start * b.rows)];
          const L = schurFactor(basis.rows, b.rows, ownC, ownGt, D);
          if (!L) return UNKNOWN_GAIN;
          let [gain, smallestPivot] = [0, 1];
          for (let at = 0; at < L.data.length; at += L.cols + 1) {
            gain += 2 * Math.log(L.data[at]);
            smallestPivot = Math.min(smallestPivot, L.data[at] ** 2);
          }
          // A pivot below 1 has come from cancellation, which magnifies the error.
          return { gain, error: error / smallestPivot };
        });
      },
    };
  };
}
