import type { Command } from 'commander';
import {
  edge,
  RANGE_END_DIGITS,
  type EdgeOptions,
  type EdgeResult,
  type WeightRange,
} from '../../api/commands/edge';
import type { BoundsReport, BoundTable } from '../../api/paper';
import { digitsAfterAdding } from '../../api/trusted-digits';
import { timeOf, type NetworkDocument } from '../../network/document';
import { digitsToSeparate, type Direction } from '../../network/rounding';
import { edgeMark } from '../../network/symmetry';
import { addObjectiveOptions, numberArgument } from '../arguments';
import { loadNetwork, networkCommand, type NetworkOptions } from '../network-options';
import { boundFigure, figure, printResult, SHOWN_DIGITS, table } from '../output';

/** A curve is good to 1 % between its points, so its table needs no more digits than the app shows. */
const CURVE_DIGITS = 4;

export default function addEdge(program: Command): void {
  const command = networkCommand(
    program,
    'edge',
    'find the weights of an edge with which the network is stable',
  )
    .requiredOption('--from <id>', 'the edge’s source')
    .requiredOption('--to <id>', 'the edge’s target')
    .option('--weight <number>', 'also bound the metrics for this added weight', numberArgument())
    .option('--curve', 'also give the metric against added weight');
  addObjectiveOptions(command).action(
    async (file: string, options: NetworkOptions & EdgeOptions) => {
      const document = await loadNetwork(file, options);
      const result = await edge(document, options);
      printResult(result, options.json, () => [
        ...ranges(result, document),
        '',
        ...bounds(result, options.weight),
        ...curveTable(result, options),
      ]);
    },
  );
}

function ranges(result: EdgeResult, document: NetworkDocument): string[] {
  const { source, target, presentWeight, guaranteed, exact, stableRanges } = result;
  const span = ([low, high]: WeightRange, offset: number): string => {
    const totals = [(low ?? -Infinity) + offset, (high ?? Infinity) + offset] as const;
    const digits = digitsToSeparate(totals, SHOWN_DIGITS);
    if (digits === null) return 'too narrow to show';
    const end = (direction: Direction, added: number | null): string => {
      if (added === null) return 'unbounded';
      const known = { value: added, digits: Math.max(RANGE_END_DIGITS, digits) };
      const trusted = Math.floor(digitsAfterAdding(known, offset));
      return trusted < 1 ? '~0' : boundFigure(direction, added + offset, Math.min(digits, trusted));
    };
    return `${end('up', low)} to ${end('down', high)}`;
  };
  const row = (name: string, range: WeightRange | null): string[] =>
    range ? [name, span(range, 0), span(range, presentWeight)] : [name, 'none', 'none'];
  const others = (stableRanges ?? []).filter(([low]) => !exact || low !== exact[0]);
  const ifDirected = timeOf(document) === 'discrete' ? 'ρ(|A|) < 1' : 'discrete time';
  const whyNone = document.symmetric ? 'a directed network' : ifDirected;
  return [
    `Edge ${source} ${edgeMark(document.symmetric)} ${target}, ${presentWeight === 0 ? 'absent' : `of weight ${presentWeight}`}`,
    ...table([
      ['stable range', 'added weight', 'total weight'],
      row('guaranteed', guaranteed),
      ...(exact || others.length === 0 ? [row('exact', exact)] : []),
      ...others.map((range) => row(exact ? 'also stable' : 'stabilising', range)),
    ]),
    ...(stableRanges?.length === 0
      ? ['No weight on this edge alone makes the network stable.']
      : []),
    ...(guaranteed ? [] : [`The guaranteed range needs ${whyNone}.`]),
  ];
}

function curveTable({ curve }: EdgeResult, { metric, epsilon }: EdgeOptions): string[] {
  if (!curve) return [];
  const header = ['added weight', epsilon ? `${metric} of W + ${epsilon} I` : `${metric}`];
  const rows = curve.map(({ added, value }) => [
    String(Number(added.toPrecision(RANGE_END_DIGITS))),
    value === null ? 'gap' : figure(value, CURVE_DIGITS),
  ]);
  return ['', ...table([header, ...rows])];
}

function bounds({ bounds: report }: EdgeResult, weight?: number): string[] {
  if (!report?.after) return ['Add --weight for the bounds on the metrics.'];
  return [
    ...boundTable('Upper bounds now', report.before),
    '',
    ...boundTable(`Upper bounds after adding ${weight}`, report.after),
    ...constants(report),
  ];
}

function constants({ constants: found }: BoundsReport): string[] {
  if (!found.ok) return [];
  const { maxWeight, alpha, edgeAlpha, beta, gamma, gammaBar } = found;
  const named = Object.entries({ maxWeight, alpha, edgeAlpha, beta, gamma, gammaBar });
  return [
    '',
    ...table(
      named.map(([name, value]) => [
        name,
        value === null ? 'none' : boundFigure(name === 'maxWeight' ? 'down' : 'up', value),
      ]),
    ),
  ];
}

function boundTable(title: string, { actual, bounds: rows }: BoundTable): string[] {
  const [trace, logdet, traceInverse] = [actual.trace, actual.logdet, actual.traceInverse].map(
    (outcome) => (outcome.ok ? figure(outcome.value, outcome.digits) : 'none'),
  );
  const held = rows.flatMap((row) => {
    if (!row.ok) return [];
    const values = [row.trace, row.logdet, row.logdetMean, row.traceInverse];
    return [[row.name, ...values.map((value) => boundFigure('up', value))]];
  });
  const header = [title, 'trace', 'logdet', 'logdet, AM–GM', 'trace-inverse'];
  return [
    ...table([header, ['True value', trace, logdet, logdet, traceInverse], ...held], 1),
    ...rows.flatMap((row) => (row.ok ? [] : [`${row.name}: no bound. ${row.problem.message}`])),
  ];
}
