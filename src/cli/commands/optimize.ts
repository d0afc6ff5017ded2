import { Option, type Command } from 'commander';
import { optimize, type OptimizeOptions, type OptimizeResult } from '../../api/commands/optimize';
import { DEFAULT_MAX_RADIUS, MAX_CHANGED_EDGES } from '../../api/design';
import { labelOf, nodeIndex, type EdgeEnds, type NetworkDocument } from '../../network/document';
import { describe } from '../../network/fields';
import { splitNodePair } from '../../network/find-node';
import { InputError } from '../../network/input-error';
import { edgeMark } from '../../network/symmetry';
import { addObjectiveOptions, metricArgument, positiveArgument, wholeArgument } from '../arguments';
import { loadNetwork, networkCommand, type NetworkOptions } from '../network-options';
import { figure, printResult, progressLine, table } from '../output';

type Options = NetworkOptions & OptimizeOptions & { lock?: string[] };

export default function addOptimize(program: Command): void {
  const command = networkCommand(program, 'optimize', 'change a few edges within a budget')
    .requiredOption('--edges <K>', 'the most edges to change', wholeArgument(1, MAX_CHANGED_EDGES))
    .requiredOption('--budget <S>', 'the most that the changes add up to', positiveArgument);
  addObjectiveOptions(command)
    .option('--minimize', 'lower the metric')
    .optionsGroup('What may change:')
    .option(
      '--max-radius <R>',
      'the largest spectral radius (of e^A in continuous time), unless it is higher already',
      positiveArgument,
      DEFAULT_MAX_RADIUS,
    )
    .addOption(
      new Option('--only <kind>', 'change only this kind of edge').choices(['existing', 'new']),
    )
    .option(
      '--lock <from,to>',
      'leave this edge alone; may be repeated',
      (pair: string, pairs: string[] = []) => [...pairs, pair],
    )
    .option('--keep-signs', 'let no weight change its sign')
    .option('--cap <size>', 'the largest change to one edge', positiveArgument)
    .option('--self-loops', 'let self-loops change too')
    .optionsGroup('With malicious inputs:')
    .option(
      '--attacker-metric <name>',
      'the malicious inputs’ metric (default: "trace")',
      metricArgument,
    )
    .option(
      '--attacker-weight <w>',
      'the weight of that metric in the objective (default: 1)',
      positiveArgument,
    )
    .action(async (file: string, options: Options) => {
      // Here `--symmetric` is a constraint on the changes, which a directed network can meet too.
      const document = await loadNetwork(file, { ...options, symmetric: false });
      const locked = options.lock?.map((pair) => readPair(document, pair));
      const result = await optimize(document, { ...options, locked, onProgress: progressLine() });
      printResult(result, options.json, () => report(document, result));
    });
}

function readPair(document: NetworkDocument, pair: string): EdgeEnds {
  const ends = splitNodePair(document, pair);
  if (ends) return ends;
  throw new InputError(`--lock takes one edge as FROM,TO, but it was given ${describe(pair)}.`);
}

function report(document: NetworkDocument, result: OptimizeResult): string[] {
  const { changes, metric, epsilon, digits, sides, spectralAbscissa } = result;
  const labels = new Map(document.nodes.map((node) => [node.id, labelOf(node)]));
  const index = nodeIndex(document);
  const listed = changes.filter(
    ({ source, target }) => !document.symmetric || index.get(source)! <= index.get(target)!,
  );
  const rows = listed.map(({ source, target, delta }) => {
    const edge = document.edges.find((each) => each.source === source && each.target === target);
    return [
      `${labels.get(source)} ${edgeMark(document.symmetric)} ${labels.get(target)}`,
      edge ? figure(edge.weight) : 'absent',
      (delta > 0 ? '+' : '') + figure(delta),
      figure((edge?.weight ?? 0) + delta),
    ];
  });
  const row = (name: string, { before, after }: { before: number; after: number }): string[] => [
    name,
    figure(before, digits),
    figure(after, digits),
  ];
  const isDefence = document.inputs.some(({ role }) => role === 'malicious');
  return [
    ...(rows.length > 0
      ? ['Best design found', ...table([['edge', 'weight', 'added', 'new weight'], ...rows], 1)]
      : ['No change']),
    '',
    ...table(
      [
        ['', 'before', 'after'],
        row(isDefence ? 'score' : epsilon ? `${metric} of W + ${epsilon} I` : metric, result),
        ...Object.entries(sides ?? {}).map(([side, values]) => row(side, values)),
        spectralAbscissa === undefined
          ? ['spectral radius', '', figure(result.spectralRadius)]
          : ['greatest real part', '', figure(spectralAbscissa)],
      ],
      1,
    ),
  ];
}
