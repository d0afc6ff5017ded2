import type { StudySettings } from './settings';
import { STUDY_METRICS, type NetworkResult } from './study-network';
import type { StudyTables } from './tables';

type Cell = string | number | boolean | null | undefined;

// No cell holds a user's text, so none needs quoting.
const csv = (rows: Cell[][]): string => rows.map((cells) => `${cells.join(',')}\n`).join('');

const NETWORK_COLUMNS =
  'network,seed,nodes,inputs,density,radius,w_max,metric,weight,f_I,f_EC,f_EX,f_g,crosses_pole';

/** A line for each network, metric and weight. A value that is not defined is left empty. */
export function networksCsv(settings: StudySettings, results: readonly NetworkResult[]): string {
  const { seed, nodes, inputs, density, weights } = settings;
  const rows = results
    .toSorted((a, b) => a.index - b.index)
    .flatMap((result) =>
      STUDY_METRICS.flatMap((metric) =>
        result[metric].map((each, w) => [
          ...[result.index + 1, seed, nodes, inputs, density, result.radius, result.maxWeight],
          ...[metric, weights[w], each?.initial, each?.central, each?.exhaustive],
          ...[each?.estimate, each?.crossesPole],
        ]),
      ),
    );
  return csv([[NETWORK_COLUMNS], ...rows]);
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
