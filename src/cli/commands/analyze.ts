import type { Command } from 'commander';
import { centralEdges } from '../../api/analysis';
import { analyze, type AnalyzeResult } from '../../api/commands/analyze';
import { frobenius, fromRows, type Objective } from '../../api/model';
import { entryDigits } from '../../api/trusted-digits';
import { horizonOf, labelOf, timeOf, type NetworkDocument } from '../../network/document';
import { distinctEdges, edgeMark } from '../../network/symmetry';
import { addObjectiveOptions } from '../arguments';
import { loadNetwork, networkCommand, type NetworkOptions } from '../network-options';
import { figure, printResult, progressLine, table } from '../output';

const RANKED_EDGES = 10;
/** Eight columns of six-digit numbers are about as wide as a terminal. */
const LARGEST_MATRIX_SHOWN = 8;

type Options = NetworkOptions & Objective & { groupBy?: string };

export default function addAnalyze(program: Command): void {
  const command = networkCommand(program, 'analyze', 'a metric and its edge centrality matrix');
  addObjectiveOptions(command).option(
    '--group-by <attribute>',
    'add the mean score from each group of nodes to each group',
  );
  command.action(async (file: string, options: Options) => {
    const document = await loadNetwork(file, options);
    const { metric, epsilon, groupBy } = options;
    const result = await analyze(document, {
      metric,
      epsilon,
      groupBy,
      onProgress: progressLine(),
    });
    printResult(result, options.json, () => report(document, result));
  });
}

function groupTable({ groups }: AnalyzeResult, entry: (mean: number) => string): string[] {
  if (!groups?.mean) return [];
  const { names, mean } = groups;
  const rows = mean.map((row, to) => [
    names[to],
    ...row.map((each) => (each === null ? 'none' : entry(each))),
  ]);
  return [
    'Mean from each group to each group (self-loops left out)',
    ...table([['to \\ from', ...names], ...rows], 1),
    '',
  ];
}

function report(document: NetworkDocument, result: AnalyzeResult): string[] {
  const { metric, epsilon, value, digits, ecm } = result;
  const summary = table([
    [
      'nodes, edges, inputs',
      [document.nodes, distinctEdges(document), document.inputs]
        .map((list) => list.length)
        .join(', '),
    ],
    ['time, horizon', `${timeOf(document)}, ${horizonOf(document)}`],
    [epsilon ? `${metric} of W + ${epsilon} I` : metric, figure(value, digits)],
    ['trusted digits', String(digits)],
  ]);
  if (!ecm) return summary;

  const norm = frobenius(fromRows(ecm));
  // The matrix is right to `digits` in norm, which says less of its small entries.
  const entry = (theta: number): string => {
    const trusted = entryDigits(theta, norm, digits);
    return theta === 0 || trusted >= 1 ? figure(theta, trusted) : '~0';
  };
  const labels = document.nodes.map(labelOf);
  const ranking = centralEdges(ecm, RANKED_EDGES, document.symmetric).map(({ source, target }) => {
    const [from, to] = [document.nodes[source].id, document.nodes[target].id];
    const present = document.edges.find((edge) => edge.source === from && edge.target === to);
    const weight = present ? String(Number(present.weight.toPrecision(6))) : 'absent';
    return [
      `${labels[source]} ${edgeMark(document.symmetric)} ${labels[target]}`,
      weight,
      entry(ecm[target][source]),
    ];
  });
  const lines = [
    ...summary,
    '',
    'Edges of greatest centrality (the slope is twice that; self-loops left out)',
    ...(ranking.length > 0
      ? table([['edge', 'weight', 'centrality'], ...ranking], 1)
      : ['none: all are 0']),
    '',
    ...groupTable(result, entry),
  ];
  if (labels.length > LARGEST_MATRIX_SHOWN) return [...lines, 'Add --json for the whole matrix.'];
  const rows = ecm.map((row, target) => [labels[target], ...row.map(entry)]);
  return [...lines, ...table([['to \\ from', ...labels], ...rows], 1)];
}
