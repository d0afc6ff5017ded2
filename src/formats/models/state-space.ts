import { transpose } from '../../linalg/entrywise';
import { rowOf, type Matrix } from '../../linalg/matrix';
import type { Input } from '../../network/document';
import type { Variable } from '../content';
import type { Graph } from '../graph/graph-builder';
import { ownName, sibling, type Numbers } from '../matrix/choose-variable';
import { columnInputs } from '../matrix/column-inputs';
import { counted, quoted } from '../phrases';
import type { Reading } from '../reading';
import { STATE_SPACE_FORMAT } from '../summary';
import { chooseTime } from './model-time';

/** The matrices of E x′ = Ax + Bu, y = Cx + Du, as far as a file has them. */
export interface Model {
  readonly A: Numbers;
  readonly B?: Variable;
  readonly C?: Variable;
  readonly D?: Variable;
  readonly E?: Variable;
}

/** The letter in names such as `A`, `a`, `Ad`, `A1`, `A_lin` and `MatrixA`. */
const LETTER = /^[Aa](?=[a-z]?\d*$|_)|^A(?=[a-z]+$)|(?<=[a-z_])A$/;

/** The model whose A is this variable, if it has a B beside it. */
export function modelOf(A: Variable, variables: Variable[]): Model | undefined {
  const name = ownName(A);
  if (A.kind !== 'numbers' || A.rows !== A.cols || !LETTER.test(name)) return undefined;
  const named = (letter: string): Variable | undefined =>
    sibling(
      variables,
      A,
      name.replace(LETTER, (a) => (a === 'a' ? letter.toLowerCase() : letter)),
    );
  // With one input and one output, b and c are vectors. A lone b is more often that of Ax = b.
  const hasVectors = !named('B') && named('b') && named('c');
  const [plainB, C, D, E] = [...(hasVectors ? 'bcdE' : 'BCDE')].map(named);
  // A plant with disturbances has the control's matrix under one of these names.
  const B =
    plainB ??
    (name === 'A' ? (named('Bu') ?? named('B_u') ?? (named('B1') && named('B2'))) : undefined);
  if (!B || B.kind === 'texts') return undefined;
  // Two square matrices such as `groupA` and `groupB` are more likely two networks.
  const isColumns = B.kind === 'numbers' && B.rows === A.rows && B.cols !== A.rows;
  return /^A_?[cd]?$/.test(name) || isColumns || (name === 'a' && C && D)
    ? { A, B, C, D, E }
    : undefined;
}

/** The matrix with a row for each state, or why there is none. A vector may lie either way. */
function byState(variable: Variable, size: number, isTransposed: boolean): Matrix | string {
  if (variable.kind !== 'numbers')
    return variable.kind === 'texts' ? 'holds text' : variable.reason;
  const { rows, cols } = variable;
  const isVector = Math.min(rows, cols) === 1 && rows * cols === size;
  if (isVector) return { rows: size, cols: 1, data: variable.read().data };
  if ((isTransposed ? cols : rows) !== size) return `is ${rows} × ${cols}, which does not fit A`;
  return isTransposed ? transpose(variable.read()) : variable.read();
}

function inputsOf({ B }: Model, ids: string[], reading: Reading): Input[] | undefined {
  if (!B) return undefined;
  const matrix = byState(B, ids.length, false);
  const inputs = typeof matrix === 'string' ? [] : columnInputs(matrix, ids, reading);
  if (inputs.length > 0) return inputs;
  const reason = typeof matrix === 'string' ? matrix : 'drives no node';
  reading.note(`Every node gets an input, since ${quoted(B.name)} ${reason}.`);
  return undefined;
}

function outputsOf({ C }: Model, ids: string[], reading: Reading): string[] | undefined {
  if (!C || (C.kind === 'numbers' && C.rows * C.cols === 0)) return undefined;
  const leaveOut = (reason: string): undefined =>
    void reading.note(`Every node is an output, since ${quoted(C.name)} ${reason}.`);
  const columns = byState(C, ids.length, true);
  if (typeof columns === 'string') return leaveOut(columns);
  const matrix = transpose(columns);
  const picked = new Set<string>();
  for (let r = 0; r < matrix.rows; r++) {
    const row = rowOf(matrix, r);
    const nodes = ids.filter((_, k) => row[k] !== 0);
    if (nodes.length > 1) return leaveOut('has rows that mix several nodes, and is left out');
    if (nodes.length === 1) picked.add(nodes[0]);
  }
  if (picked.size === 0) return leaveOut('picks no node');
  if (matrix.data.some((gain) => gain !== 0 && gain !== 1)) {
    reading.note(`The outputs are the nodes themselves, without the gains in ${quoted(C.name)}.`);
  }
  if (picked.size === ids.length) return undefined;
  reading.note(
    `${quoted(C.name)} picks ${counted(picked.size, 'node')} as the output, so the metrics are of ` +
      'that part of the Gramian.',
  );
  return [...picked];
}

function noteUnused({ A, D, E }: Model, reading: Reading): void {
  if (D?.kind === 'numbers' && D.read().data.some(Boolean)) {
    reading.note(`${quoted(D.name)} does not act on the state, and is left out.`);
  }
  if (E?.kind !== 'numbers' || E.rows !== A.rows || E.cols !== A.rows) return;
  if (E.read().data.some((value, at) => value !== Number(at % (A.rows + 1) === 0))) {
    reading.note(
      `${quoted(E.name)} is left out. If the model is E x′ = Ax + Bu, this network has other ` +
        'dynamics: save E\\A and E\\B instead.',
    );
  }
}

/** The network of A, with the inputs, outputs and time that the rest of the model gives it. */
export function withModel(
  graph: Graph,
  model: Model,
  variables: Variable[],
  reading: Reading,
): Graph {
  const { A, B } = model;
  const ids = graph.nodes.map(({ id }) => id);
  const rows = reading.choices.find(({ option }) => option === 'rows')?.chosen ?? 'targets';
  reading.format = STATE_SPACE_FORMAT;
  const inputs = inputsOf(model, ids, reading);
  reading.note(
    `This is a state-space model: the rows of ${quoted(A.name)} are ${rows}` +
      (B && inputs ? `, and ${quoted(B.name)} gives ${counted(inputs.length, 'input')}.` : '.'),
  );
  if (!B) reading.note('Every node gets an input, since the file has no B.');
  // An export of ECM Studio lists its outputs by id.
  const listed = sibling(variables, A, 'outputs');
  const isListed = listed?.kind === 'texts' && listed.texts.every((id) => ids.includes(id));
  const outputs = isListed ? listed.texts : outputsOf(model, ids, reading);
  noteUnused(model, reading);
  return { ...graph, inputs, outputs, ...chooseTime(graph, A, variables, reading) };
}
