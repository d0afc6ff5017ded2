import { roundToward } from '../../network/rounding';
import { refusal, type Outcome } from '../outcome';
import type { EdgeIndex, System } from '../system';
import { squaredSpectralNorm } from './spectral-norm';
import {
  DIRECTED_ONLY,
  DISCRETE_ONLY,
  alphaOf,
  changedPathTrace,
  returnSumOf,
  tauOf,
} from './path-constants';
import type { PathConstants } from './path-constants';

export type TraceBoundId = 'paper' | 'per-edge' | 'path-sum' | 'earlier';

/** An upper bound on tr W, at any horizon, as a function of the weight added to one edge. */
type TraceBound = (added: number) => Outcome<{ trace: number }>;

export const TRACE_BOUND_NAMES: Record<TraceBoundId, string> = {
  paper: 'Paper’s bound',
  'per-edge': 'Per-edge bound',
  'path-sum': 'Path-sum bound',
  earlier: 'Earlier bound',
};

/** λ₁ is off by about nε, which is below this up to 4,500 nodes. So λ₁ = 1 never passes as less. */
const SMALLEST_CONTRACTION = 1e-12;

const SELF_LOOP = refusal('not-applicable', 'The bound assumes an edge between two nodes.');

/**
 * One of four upper bounds on tr W after adding w to the edge i → j. `path-constants.ts` defines
 * the symbols.
 *
 *     paper:     τ = (1 + αβ) tr H + α²γγ̄, with the α that holds for every edge;
 *     per-edge:  the same, with this edge's own α_ij;
 *     path-sum:  tr H of the network |A| + |w| eⱼeᵢᵀ;
 *     earlier:   tr BBᵀ / (1 − λ₁(AAᵀ)).
 */
export function traceBound(
  id: TraceBoundId,
  system: System,
  constants: Outcome<PathConstants>,
  edge: EdgeIndex,
): TraceBound {
  if (system.symmetric) {
    const unchanged = traceBound(id, { ...system, symmetric: false }, constants, edge);
    return (added) => (added === 0 ? unchanged(0) : DIRECTED_ONLY);
  }
  if (id === 'earlier') return earlierBound(system, edge);
  if (!constants.ok) return () => constants;
  const [returnSum, limitName] =
    id === 'paper'
      ? [constants.largestPathSum, 'w_max']
      : [returnSumOf(constants, edge), 'this edge’s guaranteed limit'];
  const traceAt =
    id === 'path-sum'
      ? changedPathTrace(constants, edge)
      : (alpha: number): number => tauOf(constants, alpha);
  return (added) => {
    if (added !== 0 && id !== 'path-sum' && edge.source === edge.target) return SELF_LOOP;
    const alpha = alphaOf(added, returnSum);
    if (alpha !== undefined) return representable(traceAt(alpha));
    const limit = roundToward('down', 1 / returnSum, 4);
    return refusal('not-applicable', `The bound assumes |w| is below ${limitName}, ${limit}.`);
  };
}

/** The bound from the literature that the paper compares with. */
function earlierBound({ A, B, time }: System, edge: EdgeIndex): TraceBound {
  if (time !== 'discrete') return () => DISCRETE_ONLY;
  const traceBB = B.data.reduce((sum, entry) => sum + entry * entry, 0);
  const largestAt = squaredSpectralNorm(A, edge);
  return (added) => {
    const largest = largestAt(added);
    if (1 - largest > SMALLEST_CONTRACTION) return representable(traceBB / (1 - largest));
    const found = Number.isFinite(largest) ? Number(largest.toPrecision(4)) : 'far larger';
    return refusal('not-applicable', `The bound assumes λ₁(AAᵀ) < 1, and it is ${found}.`);
  };
}

function representable(trace: number): Outcome<{ trace: number }> {
  if (trace === 0) return refusal('no-inputs', 'The bound assumes at least one input.');
  if (Number.isFinite(trace)) return { ok: true, trace };
  return refusal('overflow', 'The bound is too large to be represented.');
}
