import { evaluate } from '../api/analysis';
import {
  boundCurves,
  boundsReport,
  compareWithSearch,
  exploreStemBud,
  groundworkOf,
  maxWeightOf,
  paperWeight,
  screenFor,
  SIX_NODE_JUNCTIONS,
  sixNodeTables,
  startMapping,
  studyNetwork,
  trialsOf,
  withTimeLeft,
  type Mapping,
  type Screen,
  type Trials,
} from '../api/paper';
import {
  systemOf,
  withAddedWeight,
  type EdgeIndex,
  type Objective,
  type System,
} from '../api/model';
import { DEFAULT_WEIGHT } from '../network/edits';
import { paperStemBud } from '../network/stem-bud';
import { reportProgress } from './progress';
import { serve } from './serve';

/** What the last search found out, for its map. */
let searched: { trials: Trials; screen: Screen | undefined; mapping?: Mapping };

/** On each side of 0. None of them falls close to w_max, where the paper's bound has its pole. */
const CURVE_STEPS = 22;

const study = {
  /** Without a weight it takes the paper's, or else that of a new edge. */
  search(system: System, objective: Objective, given: number | undefined) {
    const paper = system.A.rows > 1 ? paperWeight(system) : undefined;
    const trials = trialsOf(system, objective, given ?? paper ?? DEFAULT_WEIGHT);
    const report = withTimeLeft(reportProgress);
    const groundwork = groundworkOf(trials, report);
    const screen = screenFor(trials, report);
    searched = { trials, screen };
    const found = compareWithSearch(trials, groundwork, screen, 5, report);
    return { weight: trials.weight, paperWeight: paper, found };
  },
  /** Works on the map of the last search for about this long, and returns it as it then stands. */
  advanceMap(milliseconds: number) {
    const { trials, screen } = searched;
    searched.mapping ??= startMapping(trials, screen, withTimeLeft(reportProgress));
    return { isMapped: searched.mapping.advance(milliseconds), map: searched.mapping.map };
  },

  boundsReport(system: System, edge: EdgeIndex | null, given: number | undefined) {
    const weight = given ?? Number(((maxWeightOf(system) ?? 1) / 2).toPrecision(2));
    return { weight, report: boundsReport(system, edge ? { edge, weight } : undefined) };
  },
  /** The metric and its bounds, over a range that shows where the paper's bound ends. */
  boundCurves(system: System, objective: Objective, edge: EdgeIndex) {
    const maxWeight = maxWeightOf(system);
    const reach = 1.25 * (maxWeight ?? 1);
    const weights = Array.from(
      { length: 2 * CURVE_STEPS + 1 },
      (_, k) => reach * (k / CURVE_STEPS - 1),
    );
    const bounds = boundCurves(system, objective, edge, weights);
    if (!bounds.ok) return bounds;
    const actual = weights.map((weight, k) => {
      reportProgress('Tracing the curve', k / weights.length);
      const found = evaluate(withAddedWeight(system, edge, weight), objective);
      return found.ok ? found.value : null;
    });
    return { ...bounds, weights, actual, reach, maxWeight };
  },

  exploreStemBud,
  sixPatterns: () =>
    SIX_NODE_JUNCTIONS.map((y) => exploreStemBud(systemOf(paperStemBud(y)), { metric: 'trace' })),
  sixNodeTables,
  studyNetwork,
};

export type Study = typeof study;

serve(study);
