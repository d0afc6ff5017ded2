import { paperLogdet } from '../bounds/from-trace';
import type { PathConstants } from '../bounds/path-constants';
import { traceBound } from '../bounds/trace-bounds';
import { refusal, type Outcome } from '../outcome';
import { FIT_COEFFICIENTS, fitRational, fittedValue, polesOf } from './rational-fit';
import type { RationalFit } from './rational-fit';
import { edgeAt, type Trials } from './trials';

/** The paper's f_g: true value against bound for the most central edges, extrapolated. */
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
  const n = system.A.rows;
  const { metric, epsilon = 0 } = objective;
  if (metric !== 'trace' && metric !== 'logdet') {
    return not('The estimate is defined for the trace and the log-det.');
  }
  const boundOn = (id: 'paper' | 'path-sum', entry: number): Outcome<{ bound: number }> => {
    const ceiling = traceBound(id, system, constants, edgeAt(entry, n))(weight);
    if (!ceiling.ok) return ceiling;
    const tau = ceiling.trace + n * epsilon;
    return { ok: true, bound: metric === 'trace' ? tau : paperLogdet(tau, n) };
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
