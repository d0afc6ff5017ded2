import { max, mean, median, min } from 'd3-array';
import { measured, type Measure } from './measures';
import { PRINTED_RANDOM } from './printed';
import { DEFAULT_SETTINGS, isPapersFamily, type StudySettings } from './settings';
import type { NetworkResult, StudyMetric } from './study-network';

export interface StudyRow {
  readonly id: string;
  readonly label: string;
  /** One for each weight; null where no network has a value. */
  readonly values: (number | null)[];
  /** The paper's figure, where it has one for these settings. */
  readonly printed: (string | null)[];
}

export interface StudyTables extends Record<StudyMetric, StudyRow[]> {
  readonly settings: StudySettings;
  /** How many networks the tables cover. */
  readonly completed: number;
  /** The smallest w_max of any network. */
  readonly maxWeight: number | null;
  /** On how many networks both bounds on the trace hold, and on how many the paper's is lower. */
  readonly traceBounds: { readonly comparable: number; readonly paperTighter: number };
}

type Statistic = (values: number[]) => number | undefined;
const count: Statistic = (values) => values.length;

/** The paper's ten rows, then what it takes to judge them. */
const ROWS: readonly (readonly [id: string, label: string, Statistic, Measure])[] = [
  ['meanInitial', 'Mean |f_I|', mean, 'initial'],
  ['worstShortfallPercent', 'f_XC, % of |f_I|: worst', max, 'shortfallPercent'],
  ['bestShortfallPercent', 'f_XC, % of |f_I|: best', min, 'shortfallPercent'],
  ['meanShortfallPercent', 'f_XC, % of |f_I|: mean', mean, 'shortfallPercent'],
  ['meanShortfall', 'Mean f_XC', mean, 'shortfall'],
  ['worstGainPercent', 'f_CI, % of |f_I|: worst', min, 'gainPercent'],
  ['bestGainPercent', 'f_CI, % of |f_I|: best', max, 'gainPercent'],
  ['meanGainPercent', 'f_CI, % of |f_I|: mean', mean, 'gainPercent'],
  ['meanGain', 'Mean f_CI', mean, 'gain'],
  ['meanEstimateErrorPercent', 'Error of f_g, % of |f_I|: mean', mean, 'estimateErrorPercent'],
  [
    'medianEstimateErrorPercent',
    'Error of f_g, % of |f_I|: median',
    median,
    'estimateErrorPercent',
  ],
  ['polePercent', 'Fits that cross a pole, %', mean, 'polePercent'],
  ['optimalPercent', 'ECM picks the best edge, %', mean, 'optimalPercent'],
  ['networks', 'Networks with a value', count, 'initial'],
  ['estimates', 'Networks with an f_g', count, 'estimateErrorPercent'],
];

export function studyTables(settings: StudySettings, found: readonly NetworkResult[]): StudyTables {
  // Sums are taken in the networks' order, so that not even their rounding depends on the workers.
  const results = found.toSorted((a, b) => a.index - b.index);
  const tableOf = (metric: StudyMetric): StudyRow[] => {
    const printed: Record<string, string[] | undefined> = isPapersFamily(settings)
      ? PRINTED_RANDOM[metric]
      : {};
    return ROWS.map(([id, label, statistic, measure]) => ({
      id,
      label,
      values: settings.weights.map(
        (_, w) => statistic(measured(results, metric, w, measure)) ?? null,
      ),
      printed: settings.weights.map(
        (w) => printed[id]?.[DEFAULT_SETTINGS.weights.indexOf(w)] ?? null,
      ),
    }));
  };
  const margins = results.flatMap(({ paperBound, earlierBound }) =>
    paperBound === null || earlierBound === null ? [] : [earlierBound - paperBound],
  );
  return {
    settings,
    completed: results.length,
    maxWeight: min(results, ({ maxWeight }) => maxWeight) ?? null,
    traceBounds: { comparable: margins.length, paperTighter: margins.filter((m) => m > 0).length },
    trace: tableOf('trace'),
    logdet: tableOf('logdet'),
  };
}

/** Three significant digits or two decimals, whichever says more, as in the paper's tables. */
export function studyFigure({ id }: StudyRow, value: number): string {
  if (id === 'networks' || id === 'estimates' || value === 0) return String(value);
  return value.toFixed(value < 9.995 ? 2 : value < 99.95 ? 1 : 0);
}
