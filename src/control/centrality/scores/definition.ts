import type { Matrix } from '../../../linalg/matrix';
import type { Outcome } from '../../outcome';
import type { RadiusGradient } from '../../stability/radius-gradient';
import type { System } from '../../system';
import type { RankingOptions } from '../ranking';

/**
 * A number for every possible edge, with a row for each target. Where there is none it is NaN,
 * or −∞ for an edge whose loss takes the metric there.
 */
export interface EdgeScores {
  readonly scores: Matrix;
  /** How many significant digits of the matrix can be trusted, in norm. */
  readonly digits: number;
  /** For a score that is computed edge by edge, how far the work has come. */
  readonly progress?: { readonly done: number; readonly total: number };
  /** The entries that will never have a number, with the reason. Any other NaN is still to come. */
  readonly gaps?: ReadonlyMap<number, string>;
}

export function isUnfinished({ progress }: EdgeScores): boolean {
  return progress !== undefined && progress.done < progress.total;
}

/** What a score may ask about one system and one metric. */
export interface ScoreSource {
  readonly system: System;
  centrality(): Outcome<{ ecm: Matrix; digits: number }>;
  radiusGradient(): RadiusGradient | undefined;
  removalEffects(): Outcome<EdgeScores>;
}

/**
 * Everything that the product knows about one edge score. The page's first scripts load these records
 * for their words, so a score's file reaches the solvers only through its `ScoreSource`.
 */
export interface ScoreDefinition {
  /** For a menu, a legend or a column's heading. */
  readonly name: string;
  /** For a tab or a button. */
  readonly shortName: string;
  /** The question that the ranking answers, given words such as "new edge" and "the outputs". */
  question(edge: string, controlled: string): string;
  /** The answer's words before the name of an edge with this weight. */
  action(weight: number): string;
  /** The answer's words after the edge's name, given the metric's noun. */
  effect(noun: string): string;
  /** The answer if no edge has that effect. */
  noEffect(noun: string): string;
  /** What the number is. */
  readonly meaning: string;
  /** Which edges have a score worth ranking, and which of them come first. */
  readonly ranking: Pick<RankingOptions, 'among' | 'order'>;
  /** Whether the score is linear in the ECM, so that each input has a share of it. */
  readonly isLinearInEcm: boolean;
  readonly needsDiscreteTime?: boolean;
  compute(source: ScoreSource): Outcome<EdgeScores>;
}
