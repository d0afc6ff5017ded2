import type { Matrix } from '../../linalg/matrix';
import { analysisOf } from '../analysis';
import type { Metric, Objective } from '../metrics/objective';
import { definitionOf, METRIC_NAMES } from '../metrics/table';
import type { Measured, Outcome } from '../outcome';
import { radiusOrAbscissa } from '../stability/spectral-radius';
import type { Goal, Side } from './goal';

export interface Compared {
  readonly side: Side;
  readonly objective: Objective;
  /** Whether the score is made of this one. */
  readonly counts: boolean;
  readonly before: Outcome<Measured>;
  readonly after: Outcome<Measured>;
}

export interface Comparison {
  readonly metrics: Compared[];
  readonly growth: { before: number; after: number };
}

const ALWAYS_COMPARED: Record<Side, Metric[]> = {
  control: METRIC_NAMES,
  // A few malicious inputs seldom control the network, so only a linear metric is sure of a value.
  attackers: METRIC_NAMES.filter((metric) => definitionOf(metric).isLinear),
};

/** Every metric before and after a change, since a gain in one may be a loss in another. */
export function compare(goal: Goal, changed: Matrix): Comparison {
  const metrics = goal.flatMap(({ side, system, objective: own }) => {
    const [was, is] = [system.A, changed].map((A) => analysisOf({ ...system, A }));
    return [...new Set([...ALWAYS_COMPARED[side], own.metric])].map((metric) => {
      const objective = { ...own, metric };
      const counts = metric === own.metric;
      return { side, objective, counts, before: was.value(objective), after: is.value(objective) };
    });
  });
  const { A, time } = goal[0].system;
  return {
    metrics,
    growth: { before: radiusOrAbscissa(A, time), after: radiusOrAbscissa(changed, time) },
  };
}
