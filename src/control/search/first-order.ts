import { scale } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import { analysisOf } from '../analysis';
import { maxWeightOf, pathConstantsOf, type PathConstants } from '../bounds/path-constants';
import type { Measured, OnProgress, Outcome } from '../outcome';
import { isStable } from '../stability/stability';
import { withAddedWeight, type EdgeIndex, type System } from '../system';
import { rankEdges, type BestEdges, type RankedEdge } from './best-edges';
import { estimateOptimum, type Estimate } from './estimate';
import type { Screen } from './screen';
import { CLEARLY_BELOW, edgeAt, entriesByScore, type Trials } from './trials';

export interface Choice extends RankedEdge {
  /** Whether the network is stable after the change. */
  readonly stable: boolean;
}

/** What the ECM picks for one weight, beside what a search of all edges finds. */
export interface FirstOrder extends Omit<BestEdges, 'best'> {
  /** The paper's f_I, which is the metric before any change. */
  readonly initial: Outcome<Measured>;
  /** The paper's f_EC, which is the metric with the weight on the edge with the highest predicted gain. */
  readonly central: Outcome<Choice>;
  /** The best edges. The first one's metric is the paper's f_EX, for exhaustive search. */
  readonly best: Choice[];
  /** The first-order gain 2wΘ of each edge, where the metric has a gradient. */
  readonly predicted?: Matrix;
  /** The paper's f_g, which estimates f_EX without a search. */
  readonly estimate: Outcome<Estimate>;
}

/** What is known of the network before any change, and so serves every weight. */
interface BeforeChange {
  readonly initial: Outcome<Measured>;
  readonly centrality: Outcome<{ ecm: Matrix }>;
  readonly constants: Outcome<PathConstants>;
}

export function beforeChange(
  { system, objective }: Pick<Trials, 'system' | 'objective'>,
  onProgress?: OnProgress,
): BeforeChange {
  const analysis = analysisOf(system, onProgress);
  return {
    initial: analysis.value(objective),
    centrality: analysis.centrality(objective),
    constants: pathConstantsOf(system),
  };
}

/** The paper's choice, 0.99 w_max. Undefined where there is no w_max, or no limit at all. */
export function paperWeight(system: System): number | undefined {
  if (system.symmetric) {
    const limit = maxWeightOf(system);
    return limit && 0.99 * limit;
  }
  const constants = pathConstantsOf(system);
  const weight = constants.ok ? 0.99 / constants.largestPathSum : NaN;
  return Number.isFinite(weight) ? weight : undefined;
}

/** The paper's experiment: is the edge with the highest first-order gain 2wΘ also the best one? */
export function compareWithSearch(
  trials: Trials,
  { initial, centrality, constants }: BeforeChange,
  screen: Screen | undefined,
  top: number,
  onProgress?: OnProgress,
): Outcome<FirstOrder> {
  const { system, weight } = trials;
  const n = system.A.rows;
  const ranking = rankEdges(trials, screen, top, onProgress);
  if (!ranking.ok) return ranking;
  const isGuaranteed =
    !system.symmetric &&
    constants.ok &&
    Math.abs(weight) * constants.largestPathSum < CLEARLY_BELOW;
  const staysStable = (edge: EdgeIndex): boolean =>
    isGuaranteed || isStable(withAddedWeight(system, edge, weight).A, system.time);
  const best = ranking.best.map((edge) => ({ ...edge, stable: staysStable(edge) }));
  if (!centrality.ok) {
    return { ...ranking, best, initial, central: centrality, estimate: centrality };
  }

  const predicted = scale(centrality.ecm, 2 * weight);
  const byCentrality = entriesByScore(n, predicted.data, system.symmetric);
  const [edge, found] = [edgeAt(byCentrality[0], n), trials.valueAt(byCentrality[0])];
  const central = found.ok ? { ...found, ...edge, stable: staysStable(edge) } : found;
  const estimate = estimateOptimum(trials, constants, byCentrality);
  return { ...ranking, best, initial, central, predicted, estimate };
}
