import type { Command } from 'commander';
import {
  search,
  type SearchedEdge,
  type SearchOptions,
  type SearchResult,
} from '../../api/commands/search';
import { DEFAULT_TOP, withTimeLeft } from '../../api/paper';
import { labelOf, type NetworkDocument } from '../../network/document';
import { edgeMark } from '../../network/symmetry';
import { addObjectiveOptions, numberArgument, wholeArgument } from '../arguments';
import { loadNetwork, networkCommand, type NetworkOptions } from '../network-options';
import { figure, printResult, progressLine, table } from '../output';

export default function addSearch(program: Command): void {
  const command = networkCommand(program, 'search', 'find the best edges for a given added weight')
    .option(
      '--weight <number>',
      'what to add to one edge at a time (default: 0.99 w_max)',
      numberArgument('a number other than 0', (value) => value !== 0),
    )
    .option('--top <K>', 'how many edges to list', wholeArgument(1), DEFAULT_TOP);
  addObjectiveOptions(command).action(
    async (file: string, options: NetworkOptions & SearchOptions) => {
      const document = await loadNetwork(file, options);
      const onProgress = withTimeLeft(progressLine());
      const result = await search(document, { ...options, onProgress });
      printResult(result, options.json, () => report(document, result));
    },
  );
}

function report(document: NetworkDocument, result: SearchResult): string[] {
  const { metric, epsilon, weight, best, initial, central, estimate } = result;
  const labels = new Map(document.nodes.map((node) => [node.id, labelOf(node)]));
  const cells = ({ source, target, value, digits, stable }: SearchedEdge): string[] => [
    `${labels.get(source)} ${edgeMark(document.symmetric)} ${labels.get(target)}`,
    figure(value, digits),
    stable ? '' : 'unstable',
  ];
  const name = epsilon ? `${metric} of W + ${epsilon} I` : metric;
  return [
    `The best edges on which to add ${Number(weight.toPrecision(6))}`,
    ...table([['edge', name], ...best.map(cells)], 1),
    '',
    ...table(
      [
        ['f_I, unchanged', '', initial ? figure(initial.value, initial.digits) : 'none'],
        ['f_EC, by the ECM', ...(central ? cells(central) : ['', 'none'])],
        ['f_EX, by search', ...cells(best[0])],
        ['f_g, an estimate of f_EX', '', estimate === null ? 'none' : figure(estimate, 4)],
      ],
      2,
    ),
  ];
}
