import type { Objective } from '../../control/metrics/objective';
import { systemOf } from '../../control/system';
import type { Matrix } from '../../linalg/matrix';
import { labelOf, type NetworkDocument } from '../../network/document';
import { ROWS_ARE_TARGETS } from '../matrix/orientation';

/** A network with what has been computed of it. A result that does not exist is left out. */
export interface Exported {
  readonly document: NetworkDocument;
  readonly objective: Objective;
  readonly gramian?: Matrix;
  readonly ecm?: Matrix;
}

export type ArrayValue = Matrix | number | string | string[];

/** The variables of a .npz or .mat file. */
export function arraysOf({ document, objective, gramian, ecm }: Exported): Map<string, ArrayValue> {
  const { A, B, time, horizon } = systemOf(document);
  const arrays = new Map<string, ArrayValue>(Object.entries({ A, B }));
  if (document.symmetric) arrays.set('symmetric', 1);
  if (gramian) arrays.set('W', gramian);
  if (ecm) arrays.set('Theta', ecm).set('metric', objective.metric);
  if (ecm && objective.epsilon) arrays.set('epsilon', objective.epsilon);
  if (document.outputs) arrays.set('outputs', [...document.outputs]);
  return arrays
    .set('labels', document.nodes.map(labelOf))
    .set(
      'ids',
      document.nodes.map(({ id }) => id),
    )
    .set('orientation', ROWS_ARE_TARGETS)
    .set('time', time)
    .set('horizon', horizon === 'infinite' ? Infinity : horizon);
}

/** Typed arrays are little-endian on every platform that runs a browser. */
export function bytesOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}
