import type { StudySettings } from './settings';
import { STUDY_METRICS, type NetworkResult } from './study-network';
import type { StudyTables } from './tables';

type Cell = string | number | boolean | null | undefined;

// No cell holds a user's text, so none needs quoting.
const csv = (rows: Cell[][]): string => rows.map((cells) => `${cells.join(',')}\n`).join('');

export const NETWORKS_HEADER =
  'network,seed,nodes,inputs,density,radius,w_max,metric,weight,f_I,f_EC,f_EX,f_g,crosses_pole\n';

/** A line for each metric and weight. A value that is not defined is left empty. */
export function networkLines(settings: StudySettings, result: NetworkResult): string {
  const { seed, nodes, inputs, density, weights } = settings;
  const network = [result.index + 1, seed, nodes, inputs, density, result.radius, result.maxWeight];
  const rows = STUDY_METRICS.flatMap((metric) =>
    result[metric].map((each, w) => {
      const values = [each?.initial, each?.central, each?.exhaustive, each?.estimate];
      return [...network, metric, weights[w], ...values, each?.crossesPole];
    }),
  );
  return csv(rows);
}

/** A line for each cell of the two tables. */
export function tablesCsv(tables: StudyTables): string {
  const rows = STUDY_METRICS.flatMap((metric) =>
    tables[metric].flatMap(({ id, values, printed }) =>
      tables.settings.weights.map((weight, w) => [metric, id, weight, values[w], printed[w]]),
    ),
  );
  return csv([['metric', 'row', 'weight', 'value', 'printed'], ...rows]);
}
