// An A with only b, or only C, may be a model. But b may be that of Ax = b, and C may be a measure of
// the nodes, such as their clustering.
import { rowOf, type Matrix } from '../../linalg/matrix';
import type { Variable } from '../content';
import { ownName, sibling, type Numbers } from '../matrix/choose-variable';
import { quoted } from '../phrases';
import type { Reading } from '../reading';
import type { Model } from './state-space';

export interface PartialModel extends Model {
  /** The question to ask, if nothing else in the file shows that it is a model. */
  readonly doubt?: string;
}

/** The weights of a network seldom make a negative trace, and a stable flow's always do. */
function hasNegativeTrace({ rows, data }: Matrix): boolean {
  return data.reduce((sum, entry, at) => sum + (at % (rows + 1) === 0 ? entry : 0), 0) < 0;
}

function picksNodes(C: Matrix): boolean {
  return Array.from({ length: C.rows }, (_, r) => rowOf(C, r)).every(
    (row) => row.filter(Boolean).length === 1,
  );
}

/** The model that A may be part of, though it has no B. A user whose rows are sources has none. */
export function partialModelOf(
  A: Numbers,
  matrix: Matrix,
  variables: Variable[],
  reading: Reading,
): PartialModel | undefined {
  // The SuiteSparse collection keeps each Ax = b in a struct of this name.
  const isEquation = A.name === 'Problem.A';
  if (ownName(A) !== 'A' || A.rows < 2 || isEquation || reading.options.rows === 'sources')
    return undefined;
  const beside = (...names: string[]): Numbers[] =>
    names
      .map((name) => sibling(variables, A, name))
      .filter((each): each is Numbers => each?.kind === 'numbers');
  const B = beside('b').find(
    ({ rows, cols }) => Math.min(rows, cols) === 1 && rows * cols === A.rows,
  );
  const C = beside('C', 'c').find(({ rows, cols }) => cols === A.rows && rows <= cols);
  const part = B ?? C;
  if (!part) return undefined;
  const model = { A, B, C, D: beside('D')[0], E: beside('E')[0] };
  if ((B && C) || hasNegativeTrace(matrix) || beside('Ts', 'dt').length > 0) return model;
  if (!B && !picksNodes(part.read())) return undefined;
  const doubt =
    `If the rows of ${quoted(A.name)} are targets, this is a state-space model and ` +
    `${quoted(part.name)} gives its ${B ? 'input' : 'outputs'}. If they are sources, it is an ` +
    'adjacency matrix.';
  return { ...model, doubt };
}
