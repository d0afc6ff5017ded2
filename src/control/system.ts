import { blockAt, rowsAt } from '../linalg/arithmetic/operand';
import { copy, identity, zeros, type Matrix } from '../linalg/matrix';
import { horizonOf, nodeIndex, timeOf } from '../network/document';
import type { Horizon, NetworkDocument, Time } from '../network/document';

/** x(t+1) = Ax + Bu, or dx/dt = Ax + Bu. A[target][source] is the weight of source → target. */
export interface System {
  readonly A: Matrix;
  readonly B: Matrix;
  readonly time: Time;
  readonly horizon: Horizon;
  /** The output nodes' positions. Every metric is then of W's block on them. */
  readonly outputs?: readonly number[];
  /** Whether an edge is undirected, so that A[target][source] and A[source][target] change together. */
  readonly symmetric?: boolean;
}

/** An edge, present or not, by the positions of its nodes. */
export interface EdgeIndex {
  readonly source: number;
  readonly target: number;
}

export function systemOf(document: NetworkDocument): System {
  const index = nodeIndex(document);
  const A = zeros(document.nodes.length);
  const B = zeros(A.rows, document.inputs.length);
  for (const { source, target, weight } of document.edges) {
    A.data[index.get(target)! * A.cols + index.get(source)!] += weight;
  }
  document.inputs.forEach(({ drives }, column) => {
    for (const { node, gain } of drives) B.data[index.get(node)! * B.cols + column] += gain;
  });
  const { outputs, symmetric } = document;
  return {
    A,
    B,
    time: timeOf(document),
    horizon: horizonOf(document),
    ...(outputs?.length && { outputs: outputs.map((id) => index.get(id)!) }),
    ...(symmetric && { symmetric }),
  };
}

/** The order of the matrix that the metrics are taken of. Without outputs, every node is one. */
export function outputCount({ A, outputs }: System): number {
  return outputs?.length ?? A.rows;
}

export function outputNodes({ A, outputs }: Pick<System, 'A' | 'outputs'>): readonly number[] {
  return outputs ?? [...Array(A.rows).keys()];
}

/** C in y = Cx, with a row of the identity for each output. */
export function outputMatrix(system: Pick<System, 'A' | 'outputs'>): Matrix {
  return rowsAt(identity(system.A.rows), outputNodes(system));
}

/** The outputs alone, with the edges among them and the inputs that act on them. */
export function outputSubsystem({ outputs, ...system }: System): System {
  if (!outputs) return system;
  return { ...system, A: blockAt(system.A, outputs), B: rowsAt(system.B, outputs) };
}

export function withWeight(system: System, { source, target }: EdgeIndex, weight: number): System {
  const A = copy(system.A);
  A.data[target * A.cols + source] = weight;
  if (system.symmetric) A.data[source * A.cols + target] = weight;
  return { ...system, A };
}

export function withAddedWeight(system: System, edge: EdgeIndex, added: number): System {
  const { data, cols } = system.A;
  return withWeight(system, edge, data[edge.target * cols + edge.source] + added);
}
