import { labelOf, type NetworkDocument } from '../../../network/document';
import { listOf } from './numbers';

/** "u1 at V1" for each input, in order. */
export function inputNames({ nodes, inputs }: NetworkDocument): string[] {
  const labels = new Map(nodes.map((node) => [node.id, labelOf(node)]));
  return inputs.map(({ id, drives }) =>
    drives.length
      ? `${id} at ${listOf(
          drives.map(({ node }) => labels.get(node)!),
          3,
        )}`
      : id,
  );
}
