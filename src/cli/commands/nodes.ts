import type { Command } from 'commander';
import { nodes, type NodesResult } from '../../api/commands/nodes';
import { entryDigits } from '../../api/trusted-digits';
import { horizonOf, labelOf, timeOf, type NetworkDocument } from '../../network/document';
import { loadNetwork, networkCommand, type NetworkOptions } from '../network-options';
import { figure, printResult, progressLine, table } from '../output';

export default function addNodes(program: Command): void {
  networkCommand(program, 'nodes', 'compute each node’s average and modal controllability').action(
    async (file: string, options: NetworkOptions) => {
      const document = await loadNetwork(file, options);
      const result = await nodes(document, { onProgress: progressLine() });
      printResult(result, options.json, () => report(document, result));
    },
  );
}

function report(document: NetworkDocument, { average, modal, digits }: NodesResult): string[] {
  const columns = (modal ? [average, modal] : [average]).map((values) => {
    const largest = Math.max(...values);
    return values.map((value) => figure(value, entryDigits(value, largest, digits)));
  });
  const rows = document.nodes.map((node, k) => [labelOf(node), ...columns.map((each) => each[k])]);
  return [
    `Controllability of each node (${timeOf(document)} time, horizon ${horizonOf(document)})`,
    ...table([['node', 'average', ...(modal ? ['modal'] : [])], ...rows], 1),
  ];
}
