import { analysisOf } from '../analysis';
import type { Measured, Outcome } from '../outcome';
import { outputCount, withAddedWeight, type EdgeIndex, type System } from '../system';
import { meanLogdet, negatedTraceInverse, paperLogdet } from './from-trace';
import {
  DIRECTED_ONLY,
  alphaOf,
  pathConstantsOf,
  returnSumOf,
  type PathConstants,
} from './path-constants';
import { TRACE_BOUND_NAMES, traceBound, type TraceBoundId } from './trace-bounds';

/** Upper bounds on the metrics; `traceInverse` bounds −tr W⁻¹. */
interface Bounds {
  readonly trace: number;
  readonly logdet: number;
  /** The bound on the log-det from the arithmetic and geometric means. */
  readonly logdetMean: number;
  readonly traceInverse: number;
}

type BoundRow = {
  readonly id: TraceBoundId | 'true-trace';
  readonly name: string;
} & Outcome<Bounds>;

export interface BoundTable {
  readonly actual: Record<'trace' | 'logdet' | 'traceInverse', Outcome<Measured>>;
  readonly bounds: BoundRow[];
}

interface Constants {
  /** tr H. */
  readonly pathTrace: number;
  /** Null where no weight is too large. */
  readonly maxWeight: number | null;
  /** Each α is null without a change, and where the weight is too large for it. */
  readonly alpha: number | null;
  readonly edgeAlpha: number | null;
  readonly beta: number;
  readonly gamma: number;
  readonly gammaBar: number;
}

/** Every number in it is finite, so that it survives JSON. */
export interface BoundsReport {
  readonly constants: Outcome<Constants>;
  readonly before: BoundTable;
  readonly after?: BoundTable;
}

interface EdgeChange {
  readonly edge: EdgeIndex;
  readonly weight: number;
}

/** Each of the paper's bounds beside the true value, for a system of at least one node. */
export function boundsReport(system: System, change?: EdgeChange): BoundsReport {
  const constants = pathConstantsOf(system);
  const edge = change?.edge ?? { source: 0, target: 0 };
  const ids = change ? (Object.keys(TRACE_BOUND_NAMES) as TraceBoundId[]) : UNCHANGED;
  const traceBounds = ids.map((id) => ({ id, at: traceBound(id, system, constants, edge) }));

  const tableAt = (weight: number, shown: readonly TraceBoundId[]): BoundTable => {
    const actual = actualMetrics(withAddedWeight(system, edge, weight));
    // Before a change the paper picks σ by the true trace, and after one by τ.
    const known = weight === 0 && actual.trace.ok ? actual.trace.value : undefined;
    const bounds = traceBounds
      .filter(({ id }) => shown.includes(id))
      .map(({ id, at }): BoundRow => {
        const bound = at(weight);
        const outcome = bound.ok ? implied(bound.trace, outputCount(system), known) : bound;
        return { id, name: TRACE_BOUND_NAMES[id], ...outcome };
      });
    if (actual.trace.ok && actual.trace.value > 0) {
      const outcome = implied(actual.trace.value, outputCount(system));
      bounds.push({ id: 'true-trace', name: 'From the true trace', ...outcome });
    }
    return { actual, bounds };
  };

  const named = system.symmetric ? DIRECTED_ONLY : constants;
  return {
    constants: named.ok ? { ok: true, ...namedConstants(named, change) } : named,
    before: tableAt(0, UNCHANGED),
    ...(change && { after: tableAt(change.weight, ids) }),
  };
}

/** With no change, the per-edge forms are the paper's. */
const UNCHANGED: readonly TraceBoundId[] = ['paper', 'earlier'];

function implied(trace: number, n: number, knownTrace?: number): Outcome<Bounds> {
  return {
    ok: true,
    trace,
    logdet: paperLogdet(trace, n, knownTrace),
    logdetMean: meanLogdet(trace, n),
    traceInverse: negatedTraceInverse(trace, n),
  };
}

function actualMetrics(system: System): BoundTable['actual'] {
  const analysis = analysisOf(system);
  return {
    trace: analysis.value({ metric: 'trace' }),
    logdet: analysis.value({ metric: 'logdet' }),
    traceInverse: analysis.value({ metric: 'trace-inverse' }),
  };
}

function namedConstants(constants: PathConstants, change?: EdgeChange): Constants {
  const { pathTrace, largestPathSum, beta, gamma, gammaBar } = constants;
  return {
    pathTrace,
    maxWeight: Number.isFinite(1 / largestPathSum) ? 1 / largestPathSum : null,
    alpha: (change && alphaOf(change.weight, largestPathSum)) ?? null,
    edgeAlpha: (change && alphaOf(change.weight, returnSumOf(constants, change.edge))) ?? null,
    beta,
    gamma,
    gammaBar,
  };
}
