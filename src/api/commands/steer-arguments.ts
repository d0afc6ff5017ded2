import { fromRows, type Matrix } from '../../linalg/matrix';
import type { NetworkDocument } from '../../network/document';
import { readNumber, wrongValue } from '../../network/fields';
import { isNamed } from '../../network/find-node';
import { InputError } from '../../network/input-error';
import { selectNodes } from '../../network/node-selection';
import { costWeightsOf, diagonalMatrix } from '../../control/steering/cost-weights';
import type { CostWeights } from '../../control/steering/transition';

/** A number for each node, or a selection of the nodes that are at 1, or `rest`, where all are at 0. */
export type State = ArrayLike<number> | string;

export interface CostOptions {
  /** ρ, the weight of the input's energy in the cost. It is 1 unless given. */
  rho?: number;
  /** S: a multiple of the identity, its diagonal, or its rows. It is 0 unless given. */
  stateWeight?: number | ArrayLike<number> | ArrayLike<number>[];
  /** r, the state near which S keeps the network. It is rest unless given. */
  reference?: State;
}

const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

function readPerNode<T>(
  list: unknown,
  size: number,
  place: string,
  read: (entry: unknown, place: string) => T,
): T[] {
  if (!isList(list)) throw wrongValue(place, 'a list with an entry for each node', list);
  if (list.length !== size) {
    throw new InputError(`${place} has length ${list.length}, but the number of nodes is ${size}.`);
  }
  return Array.from(list, (entry, k) => read(entry, `${place}[${k}]`));
}

export function selectedState(document: NetworkDocument, selection: string): Float64Array {
  const { nodes } = document;
  const isRest = /^rest$/i.test(selection) && !nodes.some((node) => isNamed(node, selection));
  const active = new Set(isRest ? [] : selectNodes(document, selection));
  return Float64Array.from(nodes, ({ id }) => Number(active.has(id)));
}

export function readState(document: NetworkDocument, state: unknown, place: string): Float64Array {
  if (typeof state === 'string') return selectedState(document, state);
  if (!isList(state)) throw wrongValue(place, 'a selection, or a number for each node', state);
  return Float64Array.from(readPerNode(state, document.nodes.length, place, readNumber));
}

function readStateWeight(weight: unknown, size: number): Matrix {
  const place = '"stateWeight"';
  const readRow = (row: unknown, at: string): number[] => readPerNode(row, size, at, readNumber);
  if (!isList(weight)) return diagonalMatrix(Array(size).fill(readNumber(weight, place)));
  if (!isList(weight[0])) return diagonalMatrix(readRow(weight, place));
  return fromRows(readPerNode(weight, size, place, readRow));
}

export function readCostWeights(document: NetworkDocument, options: CostOptions): CostWeights {
  const { rho = 1, stateWeight, reference } = options;
  const size = document.nodes.length;
  if (!(readNumber(rho, '"rho"') > 0)) throw wrongValue('"rho"', 'a number above 0', rho);
  const weights = costWeightsOf(
    rho,
    stateWeight === undefined ? undefined : readStateWeight(stateWeight, size),
    reference === undefined
      ? new Float64Array(size)
      : readState(document, reference, '"reference"'),
  );
  if (!weights.ok) throw new InputError(weights.problem.message);
  return weights;
}
