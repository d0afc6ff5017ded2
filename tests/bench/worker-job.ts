import { analysisOf } from '../../src/control/analysis';
import { controllabilityOf } from '../../src/control/controllability/controllability';
import type { Metric } from '../../src/control/metrics/objective';
import { stabilityOf } from '../../src/control/stability/stability';
import type { System } from '../../src/control/system';

/** What the app's worker computes after an edit: the ECM, and then every read-out. */
export function workerJob(system: System, metric: Metric) {
  const analysis = analysisOf(system);
  if (!analysis.centrality({ metric }).ok) throw new Error(`There is no ECM of ${metric}.`);
  controllabilityOf(system);
  stabilityOf(system.A, system.time);
  for (const other of ['trace', 'logdet', 'trace-inverse', 'min-eigenvalue'] as const) {
    analysis.value({ metric: other });
  }
  return analysis;
}
