// The paper's bounds, single-edge search, stem-buds and experiments.
import { boundCurves, type BoundCurve } from '../control/bounds/curves';
import { maxWeightOf } from '../control/bounds/path-constants';
import { boundsReport, type BoundsReport } from '../control/bounds/report';
import type { Objective } from '../control/metrics/objective';
import type { OnProgress, Outcome } from '../control/outcome';
import { screenFor } from '../control/search/best-edges';
import {
  compareWithSearch,
  beforeChange,
  paperWeight,
  type FirstOrder,
} from '../control/search/first-order';
import { trialsOf } from '../control/search/trials';
import { startMapping, type Mapping } from '../control/search/value-map';
import { exploreStemBud, type Exploration } from '../control/stem-bud/explore';
import { SIX_NODE_JUNCTIONS } from '../control/study/six-node';
import { systemOf, type EdgeIndex, type System } from '../control/system';
import { DEFAULT_WEIGHT } from '../network/edits';
import { paperStemBud } from '../network/stem-bud';
import { valueWith } from './analysis';

export { boundCurves } from '../control/bounds/curves';
export type { BoundsReport, BoundTable } from '../control/bounds/report';
export { TRACE_BOUND_NAMES } from '../control/bounds/trace-bounds';
export { bestEdges } from '../control/search/best-edges';
export type { Estimate } from '../control/search/estimate';
export type { Choice, FirstOrder } from '../control/search/first-order';
export { fittedValue, polesOf } from '../control/search/rational-fit';
export { edgeAt } from '../control/search/trials';
export type { Mapping, ValueMap } from '../control/search/value-map';
export {
  closesNoCycle,
  isPredicted,
  predictedDiagonals,
  setText,
} from '../control/stem-bud/diagonals';
export { exploreStemBud, type Exploration } from '../control/stem-bud/explore';
export { recogniseStemBud, type Recognised } from '../control/stem-bud/recognise';
export { networkLines, NETWORKS_HEADER, tablesCsv } from '../control/study/csv';
export { measured, type Measure } from '../control/study/measures';
export { PRINTED_MAX_WEIGHT } from '../control/study/printed';
export {
  checkedSettings,
  DEFAULT_SETTINGS,
  isPapersFamily,
  type StudySettings,
} from '../control/study/settings';
export { sixNodeTables, type SixNodeColumn } from '../control/study/six-node';
export { sixNodeRows, type SixNodeRow } from '../control/study/six-node-rows';
export {
  STUDY_METRICS,
  studyNetwork,
  type NetworkResult,
  type StudyMetric,
} from '../control/study/study-network';
export { studyFigure, studyTables, type StudyRow, type StudyTables } from '../control/study/tables';
export { timeLeft, withTimeLeft } from '../control/study/time-left';

export const DEFAULT_TOP = 5;

export interface EdgeSearch {
  found: Outcome<FirstOrder>;
  /** Starts to compute the metric for every edge, from what the search has found already. */
  startMap(onProgress?: OnProgress): Mapping;
}

/**
 * The best edges on which to add a weight, beside the edge that the ECM picks. With `top` the
 * search skips edges that cannot be among so many, so leave it out if a map is to follow.
 */
export function searchEdges(
  system: System,
  objective: Objective,
  weight: number,
  { top, onProgress }: { top?: number; onProgress?: OnProgress },
): EdgeSearch {
  const trials = trialsOf(system, objective, weight);
  const before = beforeChange(trials, onProgress);
  const screen = screenFor(trials, onProgress, top);
  return {
    found: compareWithSearch(trials, before, screen, top ?? DEFAULT_TOP, onProgress),
    startMap: (onMapProgress) => startMapping(trials, screen, onMapProgress),
  };
}

/** The weight that the app searches with: the one given, the paper's 0.99 w_max, or a new edge's. */
export function searchWeight(
  system: System,
  given?: number,
): { weight: number; paperWeight: number | undefined } {
  const paper = system.A.rows > 1 ? paperWeight(system) : undefined;
  return { weight: given ?? paper ?? DEFAULT_WEIGHT, paperWeight: paper };
}

/** The bounds before and after a change to one edge. The weight is w_max / 2 unless given. */
export function boundsFor(
  system: System,
  edge: EdgeIndex | null,
  given?: number,
): { weight: number; report: BoundsReport } {
  const weight = given ?? Number(((maxWeightOf(system) ?? 1) / 2).toPrecision(2));
  return { weight, report: boundsReport(system, edge ? { edge, weight } : undefined) };
}

/** The curves run a quarter past w_max, so that the end of the paper's bound is in the picture. */
const CURVE_REACH = 1.25;
/** Samples on each side of 0. The bound's pole at w_max lies at step 17.6, well between two. */
const CURVE_STEPS = 22;

interface BoundsChart {
  curves: BoundCurve[];
  weights: number[];
  /** The metric itself at each weight, or null where it has no value. */
  actual: (number | null)[];
  reach: number;
  maxWeight: ReturnType<typeof maxWeightOf>;
}

/** The metric and its upper bounds against the weight added to one edge. */
export function boundsChart(
  system: System,
  objective: Objective,
  edge: EdgeIndex,
  onProgress?: OnProgress,
): Outcome<BoundsChart> {
  const maxWeight = maxWeightOf(system);
  const reach = CURVE_REACH * (maxWeight ?? 1);
  const weights = Array.from(
    { length: 2 * CURVE_STEPS + 1 },
    (_, k) => reach * (k / CURVE_STEPS - 1),
  );
  const bounds = boundCurves(system, objective, edge, weights);
  if (!bounds.ok) return bounds;
  const actual = weights.map((weight, k) => {
    onProgress?.('Tracing the curve', k / weights.length);
    const found = valueWith(system, objective, edge, weight);
    return found.ok ? found.value : null;
  });
  return { ...bounds, weights, actual, reach, maxWeight };
}

/** The ECM's pattern of zeros in the paper's six-node stem-bud, for each junction. */
export function sixPatterns(): Outcome<Exploration>[] {
  return SIX_NODE_JUNCTIONS.map((junction) =>
    exploreStemBud(systemOf(paperStemBud(junction)), { metric: 'trace' }),
  );
}
