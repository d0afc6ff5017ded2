import { analysisOf } from '../analysis';
import { pathConstantsOf } from '../bounds/path-constants';
import { traceBound } from '../bounds/trace-bounds';
import { compareWithSearch, beforeChange } from '../search/first-order';
import { screenEdges } from '../search/screen-edges';
import { trialsOf } from '../search/trials';
import { whiten } from '../search/whitening';
import type { System } from '../system';
import { randomSystem } from './random-system';
import type { StudySettings } from './settings';

export const STUDY_METRICS = ['trace', 'logdet'] as const;
export type StudyMetric = (typeof STUDY_METRICS)[number];

/** One network, metric and weight. */
export interface Comparison {
  /** f_I, the metric of the unchanged network. */
  readonly initial: number;
  /** f_EC, the metric after adding the weight to the edge that the ECM picks. */
  readonly central: number;
  /** f_EX, the metric after adding it to the best edge of an exhaustive search. */
  readonly exhaustive: number;
  /** f_g, the paper's estimate of f_EX. It is null where the weight reaches this network's w_max, or there is no fit. */
  readonly estimate: number | null;
  /** Whether the rational fit behind f_g was extrapolated across one of its poles. */
  readonly crossesPole: boolean;
}

/** For each metric, a comparison for each weight; null where the metric has no value. */
export interface NetworkResult extends Record<StudyMetric, (Comparison | null)[]> {
  readonly index: number;
  readonly radius: number;
  /** w_max, and the two bounds on the unchanged trace. Each is null where its assumption fails. */
  readonly maxWeight: number | null;
  readonly paperBound: number | null;
  readonly earlierBound: number | null;
}

/** Depends on nothing but its arguments, so the order and the place of the calls do not matter. */
export function studyNetwork(settings: StudySettings, index: number): NetworkResult {
  const { weights } = settings;
  const { system, radius } = randomSystem(settings, index);
  const metrics = isSearchable(system) ? STUDY_METRICS : (['trace'] as const);
  const objectives = metrics.map((metric) => ({ metric }));
  const screens = screenEdges(system, objectives, weights, undefined, 1);
  const [trace, logdet = weights.map(() => null)] = objectives.map((objective, m) => {
    const before = beforeChange({ system, objective });
    return weights.map((weight, w): Comparison | null => {
      const trials = trialsOf(system, objective, weight);
      const found = compareWithSearch(trials, before, screens[m]?.[w], 1);
      if (!found.ok || !found.initial.ok || !found.central.ok) return null;
      return {
        initial: found.initial.value,
        central: found.central.value,
        exhaustive: found.best[0].value,
        estimate: found.estimate.ok ? found.estimate.value : null,
        crossesPole: found.estimate.ok && found.estimate.crossesPole,
      };
    });
  });

  const constants = pathConstantsOf(system);
  const earlier = traceBound('earlier', system, constants, { source: 0, target: 1 })(0);
  return {
    index,
    radius,
    maxWeight: constants.ok ? 1 / constants.largestPathSum : null,
    paperBound: constants.ok ? constants.pathTrace : null,
    earlierBound: earlier.ok ? earlier.trace : null,
    trace,
    logdet,
  };
}

/** An ill-conditioned Gramian would need wide arithmetic for every edge at every weight. */
function isSearchable(system: System): boolean {
  const found = analysisOf(system).gramian();
  return found.ok && whiten(system, found.gramian, 0) !== undefined;
}
