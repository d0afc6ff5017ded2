import type { Matrix } from '../../linalg/matrix';
import { analysisOf } from '../analysis';
import { unitVector } from '../digraph';
import type { Objective } from '../metrics/objective';
import type { Measured, Outcome } from '../outcome';
import { isStable } from '../stability/stability';
import type { System } from '../system';
import { predictedDiagonals, type Diagonals } from './diagonals';
import { equalWeightFormulas, type EqualWeightFormulas } from './equal-weights';
import { recogniseStemBud, type Recognised } from './recognise';

/** What the theorems predict, beside what is computed. Matrices are in the order of the stem-bud, not of the system. */
export interface Exploration extends Pick<Recognised, 'shape' | 'order'> {
  readonly diagonals: Diagonals;
  readonly gramian: Outcome<{ gramian: Matrix; digits: number }>;
  readonly centrality: Outcome<{ ecm: Matrix }>;
  readonly stable: boolean;
  readonly equalWeights: Outcome<EqualWeightFormulas & { trace: Outcome<Measured> }>;
}

export function exploreStemBud(system: System, objective: Objective): Outcome<Exploration> {
  const recognised = recogniseStemBud(system);
  if (!recognised.ok) return recognised;
  const { shape, order, ordered } = recognised;
  const analysis = analysisOf(ordered);
  const formulas = equalWeightFormulas(shape);
  const B = { rows: shape.size, cols: 1, data: unitVector(shape.size, 0) };
  return {
    ok: true,
    shape,
    order,
    diagonals: predictedDiagonals(shape.size, shape.junction),
    gramian: analysis.gramian(),
    centrality: analysis.centrality(objective),
    stable: isStable(ordered.A, 'discrete'),
    equalWeights: formulas.ok
      ? { ...formulas, trace: analysisOf({ ...ordered, B }).value({ metric: 'trace' }) }
      : formulas,
  };
}
