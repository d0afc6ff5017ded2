import { paperLogdet } from '../bounds/from-trace';
import type { PathConstants } from '../bounds/path-constants';
import { traceBound } from '../bounds/trace-bounds';
import type { Metric } from '../metrics/objective';
import { refusal, type Outcome } from '../outcome';
import { outputCount } from '../system';
import { FIT_COEFFICIENTS, fitRational, fittedValue, polesOf } from './rational-fit';
import type { RationalFit } from './rational-fit';
import { edgeAt, type Trials } from './trials';

/** The paper's f_g, which estimates the best edge's metric without a search. */
export interface Estimate {
  readonly value: number;
  /** h_g, the bound that holds for every edge, at which the fit is read. */
  readonly globalBound: number;
  readonly points: { readonly entry: number; readonly bound: number; readonly value: number }[];
  readonly fit: RationalFit;
  /** Whether the fit passes through infinity between the last point and h_g. */
  readonly crossesPole: boolean;
}

/** As in the paper. */
const FITTED_EDGES = 30;

/** The paper's bound on a metric, given a bound on the trace. It has none for the other metrics. */
const BOUND_FROM_TRACE: Partial<Record<Metric, (trace: number, n: number) => number>> = {
  trace: (trace) => trace,
  logdet: paperLogdet,
};

const not = (reason: string): Outcome<never> => refusal('not-applicable', reason);

/**
 * Fits the metric of the most central edges as a rational function of their upper bounds, and reads
 * the fit at the bound that holds for every edge. `byCentrality` lists entries, most central first.
 */
export function estimateOptimum(
  { system, objective, weight, valueAt }: Trials,
  constants: Outcome<PathConstants>,
  byCentrality: readonly number[],
): Outcome<Estimate> {
  const [n, order] = [system.A.rows, outputCount(system)];
  const { metric, epsilon = 0 } = objective;
  const fromTrace = BOUND_FROM_TRACE[metric];
  if (!fromTrace) return not('The estimate is defined for the trace and the log-det.');
  const boundOn = (id: 'paper' | 'path-sum', entry: number): Outcome<{ bound: number }> => {
    const found = traceBound(id, system, constants, edgeAt(entry, n))(weight);
    return found.ok ? { ok: true, bound: fromTrace(found.trace + order * epsilon, order) } : found;
  };
  const global = boundOn('paper', byCentrality[0]);
  if (!global.ok) return global;

  const points = byCentrality.slice(0, FITTED_EDGES).flatMap((entry) => {
    const [own, actual] = [boundOn('path-sum', entry), valueAt(entry)];
    return own.ok && actual.ok ? [{ entry, bound: own.bound, value: actual.value }] : [];
  });
  const bounds = points.map(({ bound }) => bound);
  if (new Set(bounds.map((bound) => bound.toPrecision(10))).size <= FIT_COEFFICIENTS) {
    return not(`The fit needs more than ${FIT_COEFFICIENTS} edges with different bounds.`);
  }
  const fit = fitRational(
    bounds,
    points.map(({ value }) => value),
  );
  const value = fit ? fittedValue(fit, global.bound) : NaN;
  if (!fit || !Number.isFinite(value)) return not('The most central edges determine no fit.');
  const last = Math.max(...bounds);
  const crossesPole = polesOf(fit).some((pole) => pole > last && pole <= global.bound);
  return { ok: true, value, globalBound: global.bound, points, fit, crossesPole };
}
