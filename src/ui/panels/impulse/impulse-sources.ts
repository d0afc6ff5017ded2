import { labelOf, type Drive, type NetworkDocument } from '../../../network/document';
import type { Option } from '../../kit/controls/Select';
import { listOf } from '../../kit/text/numbers';

/** Where an impulse can enter the network. */
export interface ImpulseSource extends Option<string> {
  drives: readonly Drive[];
}

/** The node that was asked for, if any, then each input, and then all the inputs together. */
export function impulseSources({ nodes, inputs }: NetworkDocument, node?: string): ImpulseSource[] {
  const labels = new Map(nodes.map((node) => [node.id, labelOf(node)]));
  const sources = inputs.map(({ id, drives }): ImpulseSource => {
    const driven = drives.map(({ node }) => labels.get(node)!);
    return { value: `input ${id}`, label: `${id} at ${listOf(driven, 2) || 'no node'}`, drives };
  });
  if (inputs.length > 1)
    sources.push({ value: 'all', label: 'all inputs', drives: inputs.flatMap((u) => u.drives) });
  if (node !== undefined && labels.has(node))
    sources.unshift({
      value: 'node',
      label: `node ${labels.get(node)}`,
      drives: [{ node, gain: 1 }],
    });
  return sources;
}

/** The state just after the impulse. */
export function initialState(
  index: ReadonlyMap<string, number>,
  drives: readonly Drive[],
): Float64Array {
  const b = new Float64Array(index.size);
  for (const { node, gain } of drives) b[index.get(node)!] += gain;
  return b;
}
