import { withScratch } from '../../linalg/scratch';
import type { NetworkDocument } from '../../network/document';
import { readObject } from '../../network/fields';
import { averageControllability, modalControllability } from '../../control/nodes/node-measures';
import type { OnProgress } from '../../control/outcome';
import { errorFor, readNetwork, type SymmetryOption } from './arguments';

export interface NodesOptions extends SymmetryOption {
  onProgress?: OnProgress;
}

export interface NodesResult {
  /** Ids, in the order of the two lists. */
  nodes: string[];
  /** The trace of W, or of its block on the outputs, with this node as the only input. */
  average: number[];
  /** Null, with a warning, unless the network is undirected, stable and in discrete time. */
  modal: number[] | null;
  /** How many significant digits of each list's largest entry can be trusted. */
  digits: number;
  warnings: string[];
}

/** Each node's average and modal controllability. The document's own inputs play no part. */
export async function nodes(
  network: NetworkDocument,
  options: NodesOptions = {},
): Promise<NodesResult> {
  const valid = readNetwork(network, readObject(options, 'The options'));
  return withScratch(() => {
    const average = averageControllability(valid.system, options.onProgress);
    if (!average.ok) throw errorFor(average.problem, valid);
    const modal = modalControllability(valid.system);
    return {
      nodes: valid.document.nodes.map(({ id }) => id),
      average: [...average.values],
      modal: modal.ok ? [...modal.values] : null,
      digits: Math.floor(Math.min(average.digits, modal.ok ? modal.digits : Infinity)),
      warnings: modal.ok ? [] : [modal.problem.message],
    };
  });
}
