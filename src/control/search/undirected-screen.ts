// With a symmetric A in discrete time, Σ A²ᵗ = (I − A²)⁻¹ is the mean of the two resolvents
// R = (I − sA)⁻¹, s = ±1. An undirected edge changes each by rank two, so after O(n³) of
// preparation, its metric at infinite horizon costs a few operations.
import type { Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import type { Metric, Objective } from '../metrics/objective';
import { resolventsOf } from '../stable-range/definiteness';
import type { System } from '../system';
import { STABLE, UNKNOWN, UNSTABLE } from './closed-loop';
import { screenBuilder, type Screen, type Unchanged } from './screen';

/** A symmetric matrix's block on an edge's two ends: the entries [i][i], [j][j] and [i][j]. */
type Block = readonly [number, number, number];

/** One side's share of the gain, from x = sw and the determinant's factor d = det M′ / det M. */
type SideGain = (source: number, target: number, x: number, d: number) => number;

/** Undefined where the formula does not hold for these inputs. */
type UndirectedFormula = (R: Matrix, B: Matrix, epsilon: number) => SideGain | undefined;

const FORMULAS: Partial<Record<Metric, UndirectedFormula>> = {
  // tr W is the mean of tr BᵀRB over the sides. Woodbury's identity gives its change from G = RBBᵀR.
  trace(R, B) {
    const RB = multiply(R, B);
    const G = multiply(RB, RB, { transposeB: true, symmetric: true });
    return (source, target, x, d) => {
      const [[Rii, Rjj, Rij], [Gii, Gjj, Gij]] = [R, G].map((M) => blockOf(M, source, target));
      return (x * x * (Rjj * Gii + Rii * Gjj) + 2 * x * (1 - x * Rij) * Gij) / (2 * d);
    };
  },
  // With an equal input on every node, W is a multiple of (I − A)⁻¹(I + A)⁻¹.
  logdet: (_, B, epsilon) =>
    epsilon === 0 && drivesAllAlike(B) ? (_source, _target, _x, d) => -Math.log(d) : undefined,
};

/** The metric at infinite horizon after the weight is added to each undirected edge. */
export function undirectedScreen(
  { A, B }: System,
  { metric, epsilon = 0 }: Objective,
  weight: number,
  unchanged: Unchanged,
): Screen | undefined {
  const n = A.rows;
  const sides = resolventsOf(A, 'discrete')?.flatMap((resolvent) => {
    const gainOf = FORMULAS[metric]?.(resolvent.R, B, epsilon);
    return gainOf ? [{ ...resolvent, gainOf }] : [];
  });
  if (!sides?.length) return undefined;
  const { screen } = screenBuilder(unchanged, new Uint8Array(n * n));
  for (let source = 0; source < n; source++) {
    for (let target = source + 1; target < n; target++) {
      let [value, error, stability] = [unchanged.value, 0, STABLE];
      for (const { side, R, error: errorOfR, gainOf } of sides) {
        const [x, [Rii, Rjj, Rij]] = [side * weight, blockOf(R, source, target)];
        const reach = Math.abs(x) * Math.sqrt(Rii * Rjj);
        // M′ is positive definite while the smaller of the two factors of d is positive.
        const slack = 1 - x * Rij - reach;
        const doubt = 2 * errorOfR * (1 + reach);
        if (slack < -doubt) stability = UNSTABLE;
        else if (slack <= doubt && stability === STABLE) stability = UNKNOWN;
        const gain = gainOf(source, target, x, slack * (slack + 2 * reach));
        value += gain;
        // Dividing by the slack magnifies the error of R. The terms that may cancel in the gain are
        // bounded by the metric before and after, and the 1 covers a logarithm that is near 0.
        error +=
          (4 * doubt * (1 + Math.abs(unchanged.value) + Math.abs(gain))) / Math.min(1, slack);
      }
      const entry = target * n + source;
      screen.stability[entry] = stability;
      if (stability !== STABLE) continue;
      screen.values[entry] = value;
      screen.errors[entry] = error;
      screen.upperBounds[entry] = value + error;
    }
  }
  return screen;
}

function blockOf({ cols, data }: Matrix, i: number, j: number): Block {
  return [data[i * (cols + 1)], data[j * (cols + 1)], data[i * cols + j]];
}

/** Whether BBᵀ is a multiple of the identity. */
function drivesAllAlike(B: Matrix): boolean {
  const { data } = multiply(B, B, { transposeB: true });
  return data.every((entry, k) => entry === (k % (B.rows + 1) === 0 ? data[0] : 0));
}
