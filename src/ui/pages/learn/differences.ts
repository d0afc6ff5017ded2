import { addDecimals } from '../../../network/decimal';
import { horizonOf, timeOf, type Edge, type NetworkDocument } from '../../../network/document';
import { edgeKey, weightOf } from '../../../network/edits';

/** The edges whose weights differ, each with the weight added. */
export function changedEdges(before: NetworkDocument, after: NetworkDocument): Edge[] {
  const all = new Map([...before.edges, ...after.edges].map((edge) => [edgeKey(edge), edge]));
  return [...all.values()]
    .map((edge) => ({
      ...edge,
      weight: addDecimals(weightOf(after, edge), -weightOf(before, edge)),
    }))
    .filter(({ weight }) => weight !== 0);
}

const PARTS: Record<string, (network: NetworkDocument) => unknown> = {
  nodes: ({ nodes }) => nodes.map(({ id }) => id),
  inputs: ({ inputs }) => inputs.map(({ role = 'control', drives }) => [role, drives]),
  'kind of time': timeOf,
  horizon: horizonOf,
  outputs: ({ outputs }) => outputs,
  'direction of the edges': ({ symmetric }) => symmetric ?? false,
};

/** The parts of the system that differ. Moving or renaming a node changes none of them. */
export function changedParts(before: NetworkDocument, after: NetworkDocument): string[] {
  const parts = Object.entries(PARTS)
    .filter(([, read]) => JSON.stringify(read(before)) !== JSON.stringify(read(after)))
    .map(([name]) => name);
  return changedEdges(before, after).length > 0 ? [...parts, 'edges'] : parts;
}
