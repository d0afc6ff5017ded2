// What the update of `curve/finite-horizon.ts` needs to know of an edge's two ends. Each part depends
// on one node alone, so it is computed once and serves all of that node's edges.
import { frobenius, maxAbs, transpose } from '../../../linalg/entrywise';
import { copy, rowOf, type Matrix } from '../../../linalg/matrix';
import { multiply } from '../../../linalg/multiply';
import { compress, type SparseMatrix } from '../../../linalg/sparse';
import { addScaled, norm } from '../../../linalg/vector';
import { applied, freeResponse, rowsOf, stacked, unitVector } from '../../curve/feedback';
import { finalState } from '../../curve/finite-horizon';
import type { System } from '../../system';
import { lowRankOf, type LowRank } from './low-rank';

/** For a target j, the response rₖ = Aᵏeⱼ. */
export interface TargetResponse {
  readonly r: LowRank;
  /** The same on the output nodes alone. */
  readonly onOutputs: LowRank;
  readonly size: number;
}

/** For a source i, the signal hₜ = row i of AᵗB, last step first, and its correlation M with the outputs. */
export interface SourceSignal {
  readonly h: LowRank;
  readonly M: LowRank;
  /** The size that the errors in h are relative to. */
  readonly size: number;
  /** The rounding error of M's recursion. It is large when A is unstable. */
  readonly drift: number;
}

/** A choice, 200 MB of doubles. It holds every node of a network of about 700. */
const MOST_KEPT = 25e6;

export class NodeResponses {
  private readonly A: SparseMatrix;
  private readonly adjoint: SparseMatrix;
  /** X_T, where the horizon cuts the response short. */
  private readonly finalState?: Matrix;
  private readonly targets = new Map<number, TargetResponse>();
  private readonly sources = new Map<number, SourceSignal>();
  private kept = 0;

  /** With `hasConverged`, nothing happens after `lags` steps. Otherwise they are the horizon less one. */
  constructor(
    private readonly system: System,
    private readonly W: Matrix,
    readonly lags: number,
    readonly hasConverged: boolean,
  ) {
    this.A = compress(system.A);
    this.adjoint = compress(transpose(system.A));
    if (!hasConverged) this.finalState = copy(finalState(system, this.A, lags + 1));
  }

  target(node: number): TargetResponse {
    const known = this.targets.get(node);
    if (known) return known;
    const r = lowRankOf(this.impulseResponse(this.A, node, this.lags));
    const onOutputs = { ...r, basis: this.onOutputs(r.basis) };
    const response = { r, onOutputs, size: frobenius(r.basis) };
    if (this.hasRoomFor([r])) this.targets.set(node, response);
    return response;
  }

  source(node: number): SourceSignal {
    const known = this.sources.get(node);
    if (known) return known;
    const { lags, system } = this;
    const observed = lowRankOf(this.impulseResponse(this.adjoint, node, lags + 1));
    const basis = copy(multiply(observed.basis, system.B));
    const steps = rowsOf(observed.coordinates);
    const h = { coordinates: stacked(steps.slice(0, lags).reverse(), basis.rows), basis };
    const beyond =
      this.finalState &&
      multiply(observed.coordinates, multiply(basis, this.finalState, { transposeB: true }));

    // Mₖ = AMₖ₋₁ − X_T h_{T−1−k}ᵀ, from M₋₁ = Weᵢ. M_{T−1} is an empty sum, so it shows the rounding.
    const rows: Float64Array[] = [];
    let latest = rowOf(this.W, node);
    for (let t = lags; t >= 0; t--) {
      latest = applied(this.A, latest);
      if (beyond) addScaled(latest, 0, -1, rowOf(beyond, t), 0, latest.length);
      if (t > 0) rows.push(latest);
    }
    const M = lowRankOf(this.onOutputs(stacked(rows, latest.length)));
    const size = frobenius(observed.basis) * maxAbs(system.B);
    const signal = { h, M, size, drift: beyond ? norm(latest) : 0 };
    if (this.hasRoomFor([h, M])) this.sources.set(node, signal);
    return signal;
  }

  /** The columns of the output nodes. */
  onOutputs(matrix: Matrix): Matrix {
    const { outputs } = this.system;
    if (!outputs) return matrix;
    const rows = rowsOf(matrix).map((row) => Float64Array.from(outputs, (node) => row[node]));
    return stacked(rows, outputs.length);
  }

  private impulseResponse(A: SparseMatrix, node: number, steps: number): Matrix {
    const n = this.W.rows;
    return stacked(freeResponse(A, [unitVector(n, node)], steps), n);
  }

  /** The nodes of the likeliest edges come first and have the most edges, so they are the ones kept. */
  private hasRoomFor(parts: LowRank[]): boolean {
    for (const { coordinates, basis } of parts)
      this.kept += coordinates.data.length + basis.data.length;
    return this.kept <= MOST_KEPT;
  }
}
