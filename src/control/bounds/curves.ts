import type { Metric, Objective } from '../metrics/objective';
import { refusal, type Outcome, type Problem } from '../outcome';
import { outputCount, type EdgeIndex, type System } from '../system';
import { meanLogdet, negatedTraceInverse, paperLogdet } from './from-trace';
import { DIRECTED_ONLY, pathConstantsOf } from './path-constants';
import { TRACE_BOUND_NAMES, traceBound, type TraceBoundId } from './trace-bounds';

/** An upper bound on the metric against added weight. */
export interface BoundCurve {
  readonly name: string;
  /** One for each weight; null where an assumption fails. */
  readonly values: (number | null)[];
  /** The assumption that fails at the smallest such weight. */
  readonly failed?: Problem;
}

/** A bound τ on the trace, and how the metric's bound follows from it. */
type Form = readonly [TraceBoundId, (tau: number, n: number) => number, name?: string];

const BOUND_IDS = Object.keys(TRACE_BOUND_NAMES) as TraceBoundId[];

/** The paper has bounds for these metrics only. Any other is refused. */
const FORMS: Partial<Record<Metric, Form[]>> = {
  trace: BOUND_IDS.map((id) => [id, (tau) => tau]),
  'trace-inverse': BOUND_IDS.map((id) => [id, negatedTraceInverse]),
  logdet: [
    ['paper', paperLogdet],
    ['per-edge', paperLogdet],
    ['paper', meanLogdet, 'AM–GM bound'],
    ['path-sum', meanLogdet, 'AM–GM of path sums'],
  ],
};

/** Refuses, with the first failed assumption, when no bound holds at any of the weights. */
export function boundCurves(
  system: System,
  { metric, epsilon = 0 }: Objective,
  edge: EdgeIndex,
  weights: readonly number[],
): Outcome<{ curves: BoundCurve[] }> {
  const forms = FORMS[metric];
  if (!forms) {
    return refusal('not-applicable', 'The bounds cover the trace, the log-det and tr W⁻¹ only.');
  }
  if (system.symmetric) return DIRECTED_ONLY;
  const n = outputCount(system);
  const constants = pathConstantsOf(system);
  const curves = forms.map(([id, form, name = TRACE_BOUND_NAMES[id]]): BoundCurve => {
    const boundAt = traceBound(id, system, constants, edge);
    let failed: Problem | undefined;
    let nearest = Infinity;
    const values = weights.map((weight) => {
      const bound = boundAt(weight);
      if (bound.ok) return form(bound.trace + n * epsilon, n);
      if (Math.abs(weight) < nearest) [failed, nearest] = [bound.problem, Math.abs(weight)];
      return null;
    });
    return { name, values, failed };
  });
  const { failed } = curves[0];
  const isBlank = curves.every(({ values }) => values.every((value) => value === null));
  return isBlank && failed ? { ok: false, problem: failed } : { ok: true, curves };
}
