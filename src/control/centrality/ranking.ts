import type { Matrix } from '../../linalg/matrix';
import type { EdgeIndex } from '../system';

export interface RankingOptions {
  among: 'all' | 'existing' | 'absent';
  order: 'highest' | 'lowest' | 'size';
  selfLoops: boolean;
}

/** What narrows a ranking further. */
export interface RankingScope {
  /** Lists each undirected edge once, from its earlier node to its later one. */
  symmetric?: boolean;
  /** Keeps only the edges that this accepts. */
  accepts?(source: number, target: number): boolean;
}

export interface RankedEdge extends EdgeIndex {
  readonly value: number;
  readonly present: boolean;
}

/** A ranking is in falling order of this. */
export function meritOf(score: number, order: RankingOptions['order']): number {
  return order === 'size' ? Math.abs(score) : order === 'lowest' ? -score : score;
}

/** The first `count` edges by their score, in one pass: a full sort of n² entries would stall. */
export function rankEdges(
  scores: Matrix,
  A: Matrix,
  options: RankingOptions & RankingScope,
  count: number,
): RankedEdge[] {
  const { among, order, selfLoops, symmetric, accepts } = options;
  const merit = (value: number): number => meritOf(value, order);
  const best: RankedEdge[] = [];
  let threshold = -Infinity;
  for (let target = 0, k = 0; target < A.rows; target++) {
    for (let source = 0; source < A.cols; source++, k++) {
      const value = scores.data[k];
      if (!(merit(value) > threshold) || (source === target && !selfLoops)) continue;
      if ((symmetric && source > target) || accepts?.(source, target) === false) continue;
      const present = A.data[k] !== 0;
      if (among !== 'all' && present !== (among === 'existing')) continue;
      let place = best.length;
      while (place > 0 && merit(best[place - 1].value) < merit(value)) place--;
      best.splice(place, 0, { source, target, value, present });
      if (best.length > count) best.pop();
      if (best.length === count) threshold = merit(best[count - 1].value);
    }
  }
  return best;
}
