// What `analyze` prints for a person.
import { rankEdges, type RankingOptions } from '../api/analysis';
import type { AnalyzeResult } from '../api/commands/analyze';
import { fromRows, systemOf } from '../api/model';
import { normOfScores, SCORES } from '../api/scores';
import { difference, digitsOf, entryDigits } from '../api/trusted-digits';
import { horizonOf, labelOf, timeOf, type NetworkDocument } from '../network/document';
import { distinctEdges, edgeMark } from '../network/symmetry';
import { figure, table } from './output';

const RANKED_EDGES = 10;
/** Eight columns of six-digit numbers are about as wide as a terminal. */
const LARGEST_MATRIX_SHOWN = 8;

type Rows = (number | null)[][];

/** A matrix of scores, with all that it takes to print it. */
interface Shown {
  title: string;
  column: string;
  rows: Rows;
  digits: number;
  order: RankingOptions['order'];
  means?: Rows | null;
}

const weightText = (weight: number): string =>
  weight === 0 ? 'absent' : String(Number(weight.toPrecision(6)));

export function analyzeReport(document: NetworkDocument, result: AnalyzeResult): string[] {
  const { metric, epsilon, value, digits } = result;
  const counts = [document.nodes, distinctEdges(document), document.inputs];
  const summary = table([
    ['nodes, edges, inputs', counts.map((list) => list.length).join(', ')],
    ['time, horizon', `${timeOf(document)}, ${horizonOf(document)}`],
    [epsilon ? `${metric} of W + ${epsilon} I` : metric, figure(value, digits)],
    ['trusted digits', String(digits)],
    ...baselineRows(result),
  ]);
  const shown = shownOf(result);
  const scores = shown ? scoreLines(document, shown, result.groups?.names ?? []) : [];
  return [...summary, ...changeLines(document, result), ...scores];
}

/** With a baseline, the difference takes the place of the score. */
function shownOf(result: AnalyzeResult): Shown | undefined {
  const { score = 'ecm', scores = result.ecm, scoreDigits = result.digits } = result;
  const { baseline, groups } = result;
  const { name, meaning, ranking } = SCORES[score];
  if (baseline?.difference) {
    const title = `${name} less the baseline’s, largest in size first (self-loops left out)`;
    const { difference: rows, differenceDigits: digits } = baseline;
    return { title, column: 'difference', rows, digits, order: 'size', means: groups?.difference };
  }
  if (!scores) return undefined;
  const shown = { rows: scores, digits: scoreDigits, order: ranking.order, means: groups?.mean };
  if (score !== 'ecm')
    return { ...shown, title: `${name} (self-loops left out). ${meaning}`, column: score };
  const title = 'Edges of greatest centrality (the slope is twice that; self-loops left out)';
  return { ...shown, title, column: 'centrality' };
}

function baselineRows(result: AnalyzeResult): string[][] {
  if (!result.baseline) return [];
  const { value, digits } = result.baseline;
  if (value === null) return [['baseline', 'no value']];
  const change = difference(result, { value, digits });
  const trusted = digitsOf(change);
  return [
    ['baseline', figure(value, digits)],
    ['change', change.value !== 0 && trusted < 1 ? '~0' : figure(change.value, trusted)],
  ];
}

function changeLines(document: NetworkDocument, { baseline }: AnalyzeResult): string[] {
  if (!baseline) return [];
  const labels = new Map(document.nodes.map((node) => [node.id, labelOf(node)]));
  const rows = baseline.changedEdges
    .slice(0, RANKED_EDGES)
    .map(({ source, target, before, after }) => [
      `${labels.get(source)} ${edgeMark(document.symmetric)} ${labels.get(target)}`,
      weightText(before),
      weightText(after),
    ]);
  return [
    '',
    ...baseline.remarks,
    `Edges that differ from the baseline: ${baseline.changedEdges.length}`,
    ...(rows.length > 0 ? table([['edge', 'before', 'after'], ...rows], 1) : []),
  ];
}

export function scoreLines(document: NetworkDocument, shown: Shown, groups: string[]): string[] {
  const { title, column, rows, digits, order, means } = shown;
  const { A, symmetric } = systemOf(document);
  // An edge without which the metric has no value heads a ranking of losses. Zeros are not ranked.
  const gap = order === 'lowest' ? -Infinity : NaN;
  const ranked = fromRows(
    rows.map((row) => row.map((score) => (score === null ? gap : score || NaN))),
  );
  const norm = normOfScores(ranked);
  // The matrix is right to `digits` in norm, which says less of its small entries.
  const entry = (score: number | null): string => {
    if (score === null) return 'none';
    const trusted = entryDigits(score, norm, digits);
    return score === 0 || trusted >= 1 ? figure(score, trusted) : '~0';
  };
  const grid = (names: string[], entries: Rows): string[] =>
    table(
      [['to \\ from', ...names], ...entries.map((row, to) => [names[to], ...row.map(entry)])],
      1,
    );

  const labels = document.nodes.map(labelOf);
  const options = { among: 'all', order, selfLoops: false, symmetric } as const;
  const ranking = rankEdges(ranked, A, options, RANKED_EDGES).map(({ source, target }) => [
    `${labels[source]} ${edgeMark(symmetric)} ${labels[target]}`,
    weightText(A.data[target * A.cols + source]),
    entry(rows[target][source]),
  ]);
  return [
    '',
    title,
    ...(ranking.length > 0
      ? table([['edge', 'weight', column], ...ranking], 1)
      : ['none: all are 0']),
    '',
    ...(means
      ? ['Mean from each group to each group (self-loops left out)', ...grid(groups, means), '']
      : []),
    ...(labels.length > LARGEST_MATRIX_SHOWN
      ? ['Add --json for the whole matrix.']
      : grid(labels, rows)),
  ];
}
