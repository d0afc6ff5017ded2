import { useMemo } from 'react';
import type { Matrix, Outcome } from '../api/model';
import { useResult, type Result } from './results';

/** A number for every possible edge, with a row for each target. */
export interface Scores {
  readonly scores: Matrix;
  /** How many significant digits of the matrix can be trusted, in norm. */
  readonly digits: number;
  /** The score's name, for legends and captions. */
  readonly quantity: string;
}

type Centrality = Outcome<{ ecm: Matrix; digits: number }>;

/** Every reader gets the same object for one result, so that it can be a memo's dependency. */
const known = new WeakMap<Centrality, Outcome<Scores>>();

function scoresOf(centrality: Centrality): Outcome<Scores> {
  if (!centrality.ok) return centrality;
  const { ecm: scores, digits } = centrality;
  if (!known.has(centrality))
    known.set(centrality, { ok: true, scores, digits, quantity: 'Edge centrality' });
  return known.get(centrality)!;
}

/** The edge score being shown. The heatmap, the ranking, the graph and the colour scale all read it. */
export function useScores(): Result<Outcome<Scores>> | undefined {
  const result = useResult('centrality');
  return useMemo(() => result && { ...result, value: scoresOf(result.value) }, [result]);
}
