import type { Command } from 'commander';
import { loadNetwork, networkCommand, type NetworkOptions } from '../network-options';
import { printResult } from '../output';

export default function addConvert(program: Command): void {
  networkCommand(
    program,
    'convert',
    'print a network of any supported format as a document',
  ).action(async (file: string, options: NetworkOptions) => {
    printResult(await loadNetwork(file, options), true, () => []);
  });
}
