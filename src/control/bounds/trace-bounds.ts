import { roundToward } from '../../network/rounding';
import { refusal, type Outcome } from '../outcome';
import type { EdgeIndex, System } from '../system';
import { largestGain } from './spectral-norm';
import { DISCRETE_ONLY, alphaOf, changedPathTrace, returnPathOf, tauOf } from './path-constants';
import type { PathConstants } from './path-constants';

export type TraceBoundId = 'paper' | 'per-edge' | 'path-sum' | 'earlier';

/** An upper bound on tr W, at any horizon, against the weight added to one edge. */
type Ceiling = (added: number) => Outcome<{ trace: number }>;

export const TRACE_BOUND_NAMES: Record<TraceBoundId, string> = {
  paper: 'Paper’s bound',
  'per-edge': 'Per-edge bound',
  'path-sum': 'Path-sum bound',
  earlier: 'Earlier bound',
};

/** Below this, 1 − λ₁ is mostly rounding: a ring of unit weights must not pass as a contraction. */
const SMALLEST_CONTRACTION = 1e-12;

const SELF_LOOP = refusal('not-applicable', 'The bound assumes an edge between two nodes.');

const short = (value: number): number => Number(value.toPrecision(4));

export function traceBound(
  id: TraceBoundId,
  system: System,
  constants: Outcome<PathConstants>,
  edge: EdgeIndex,
): Ceiling {
  if (id === 'earlier') return earlierCeiling(system, edge);
  if (!constants.ok) return () => constants;
  const [returnPath, limitName] =
    id === 'paper'
      ? [constants.largestPathSum, 'w_max']
      : [returnPathOf(constants, edge), 'this edge’s guaranteed limit'];
  const traceAt =
    id === 'path-sum'
      ? changedPathTrace(constants, edge)
      : (alpha: number): number => tauOf(constants, alpha);
  return (added) => {
    if (added !== 0 && id !== 'path-sum' && edge.source === edge.target) return SELF_LOOP;
    const alpha = alphaOf(added, returnPath);
    if (alpha !== undefined) return representable(traceAt(alpha));
    const limit = roundToward('down', 1 / returnPath, 4);
    return refusal('not-applicable', `The bound assumes |w| is below ${limitName}, ${limit}.`);
  };
}

/** tr BBᵀ / (1 − λ₁(AAᵀ)), the bound from the literature that the paper compares with. */
function earlierCeiling({ A, B, time }: System, edge: EdgeIndex): Ceiling {
  if (time !== 'discrete') return () => DISCRETE_ONLY;
  const drive = B.data.reduce((sum, gain) => sum + gain * gain, 0);
  const gainAt = largestGain(A, edge);
  return (added) => {
    const gain = gainAt(added);
    if (1 - gain > SMALLEST_CONTRACTION) return representable(drive / (1 - gain));
    const found = Number.isFinite(gain) ? short(gain) : 'far larger';
    return refusal('not-applicable', `The bound assumes λ₁(AAᵀ) < 1, and it is ${found}.`);
  };
}

function representable(trace: number): Outcome<{ trace: number }> {
  if (trace === 0) return refusal('no-inputs', 'The bound assumes at least one input.');
  if (Number.isFinite(trace)) return { ok: true, trace };
  return refusal('overflow', 'The bound is too large to be represented.');
}
