import { toRows, type Matrix } from '../../linalg/matrix';
import { labelOf, nodeIndex, type NetworkDocument } from '../../network/document';
import { ROWS_ARE_TARGETS } from '../matrix/orientation';
import { csvText } from './csv';

function labelled(corner: string, matrix: Matrix, down: string[], across: string[]): string {
  return csvText([[corner, ...across], ...toRows(matrix).map((row, r) => [down[r], ...row])]);
}

/** A or Θ. The corner cell states the orientation, and the reader obeys it. */
export function edgeMatrixCsv({ nodes }: NetworkDocument, matrix: Matrix): string {
  return labelled(ROWS_ARE_TARGETS, matrix, nodes.map(labelOf), nodes.map(labelOf));
}

/** With outputs, it is W's block on them. */
export function gramianCsv(document: NetworkDocument, gramian: Matrix): string {
  const index = nodeIndex(document);
  const nodes = document.outputs?.map((id) => document.nodes[index.get(id)!]) ?? document.nodes;
  return labelled('node (row) \\ node (column)', gramian, nodes.map(labelOf), nodes.map(labelOf));
}

export function inputMatrixCsv({ nodes, inputs }: NetworkDocument, B: Matrix): string {
  const columns = inputs.map(({ id }) => id);
  return labelled('node (row) \\ input (column)', B, nodes.map(labelOf), columns);
}
