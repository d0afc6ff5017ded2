import { emptyBasis, extendBasis } from '../../linalg/gram-schmidt';
import { inverse } from '../../linalg/lu';
import { fromRows, toRows } from '../../linalg/matrix';
import { diagonal } from './linear-constraints';
import { inner, plus } from './quadratic-program';

/** Powell's damping (1978): one update keeps at least this share of the curvature along the step. */
const CURVATURE_KEPT = 0.2;

/** The part of a vector that is orthogonal to all the normals. */
export function tangentPart(
  vector: readonly number[],
  normals: readonly (readonly number[])[],
): number[] {
  const basis = emptyBasis();
  for (const normal of normals) extendBasis(basis, Float64Array.from(normal));
  return basis.vectors
    .map((unit) => [...unit])
    .reduce((rest, unit) => plus(rest, unit, -inner(rest, unit)), [...vector]);
}

/** The BFGS estimate of minus the Hessian along the binding constraints, for a changing set of edges. */
export class ReducedHessian {
  private entries: readonly number[] = [];
  private rows: number[][] = [];

  constructor(private readonly initial: number) {}

  /** The estimate for these edges, in this order. An edge that is new starts at `initial`. */
  select(entries: readonly number[]): void {
    const positions = entries.map((entry) => this.entries.indexOf(entry));
    this.rows = positions.map((row, r) =>
      positions.map((column, c) =>
        row >= 0 && column >= 0 ? this.rows[row][column] : r === c ? this.initial : 0,
      ),
    );
    this.entries = entries;
  }

  inverse(): number[][] {
    const H = inverse(fromRows(this.rows));
    return H ? toRows(H) : diagonal(this.rows.length, 1 / this.initial);
  }

  /** Takes in a step, and the amount by which the gradient fell over it. */
  update(step: readonly number[], fall: readonly number[]): void {
    const expected = this.rows.map((row) => inner(row, step));
    const [before, seen] = [inner(step, expected), inner(step, fall)];
    if (!(before > 0) || !Number.isFinite(seen)) return;
    const share =
      seen >= CURVATURE_KEPT * before ? 1 : ((1 - CURVATURE_KEPT) * before) / (before - seen);
    const damped = plus(expected, plus(fall, expected, -1), share);
    const after = inner(step, damped);
    this.rows = this.rows.map((row, r) =>
      plus(plus(row, expected, -expected[r] / before), damped, damped[r] / after),
    );
  }
}
