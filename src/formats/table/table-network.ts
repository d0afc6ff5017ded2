import { InputError } from '../../network/input-error';
import type { Graph } from '../graph/graph-builder';
import type { Reading } from '../reading';
import { numberIn } from '../text/file-number';
import { namesBothEnds } from './column-names';
import { isMostlyText, layoutOf, type Layout } from './find-header';
import { extentOf, sampleOf, widthOf, type Row, type Sample, type Table } from './table';
import { declaredKind, tableEdges } from './table-edges';
import { nameColumnOf, tableMatrix } from './table-matrix';

/** An edge list of numbers alone seldom has more columns. */
const MAX_LIST_WIDTH = 8;

interface Verdict {
  kind: 'matrix' | 'edges';
  /** Whether the other reading is out of the question, possible, or just as good. */
  other: 'no' | 'possible' | 'as-good';
}

function verdictOn(sample: Sample, layout: Layout): Verdict {
  const { names, body } = layout;
  if (layout.nameColumn !== undefined) return { kind: 'matrix', other: 'no' };
  const isNamed = (names && namesBothEnds(names)) || declaredKind(sample);
  if (isNamed || isMostlyText(body, 1)) return { kind: 'edges', other: 'no' };

  const width = names ? extentOf({ cells: names }) : widthOf(body);
  const hasRowNames = nameColumnOf(layout) === 0;
  const isSquare = sample.isComplete && body.length === width - Number(hasRowNames);
  const isId = (cell = ''): boolean => {
    const value = numberIn(cell);
    return value === undefined ? cell !== '' : Number.isInteger(value) && value >= 0;
  };
  const misfits = body.filter(({ cells }) => !isId(cells[0]) || !isId(cells[1])).length;
  if (width < 2 || misfits > body.length / 10) return { kind: 'matrix', other: 'no' };

  const hasZero = body.some(({ cells }) => numberIn(cells[2] ?? '') === 0);
  if (!isSquare) {
    const isLong = width <= MAX_LIST_WIDTH && body.length > width + 1;
    if (width > 3) return { kind: isLong ? 'edges' : 'matrix', other: 'possible' };
    if (isLong || body.length === 1) return { kind: 'edges', other: 'no' };
    return { kind: hasZero ? 'matrix' : 'edges', other: 'possible' };
  }
  if (width > 3) return { kind: 'matrix', other: 'no' };
  // Nobody lists a zero weight or the same pair twice among two or three edges.
  const pairs = new Set(body.map(({ cells }) => `${cells[0]} ${cells[1]}`));
  const isOdd =
    hasZero || pairs.size < body.length || body.some(({ cells }) => cells[0] === cells[1]);
  const isZeroOne = body.every(({ cells }) => cells.every((cell) => /^[01]?$/.test(cell)));
  return isOdd || isZeroOne
    ? { kind: 'matrix', other: 'possible' }
    : { kind: 'edges', other: 'as-good' };
}

export function filledSample(table: Table): Sample {
  const sample = sampleOf(table);
  if (sample.rows.length === 0) throw new InputError('There is no data, only blanks or comments.');
  return sample;
}

/** A matrix may have its rows' names at the right, under a blank. They go to the left. */
function withNamesFirst(sample: Sample): Sample {
  const [header, ...body] = sample.rows;
  const last = extentOf(header);
  const names = new Set(header.cells.slice(0, last));
  const isNamed = (row: Row): boolean => extentOf(row) === last + 1 && names.has(row.cells[last]);
  if (!isMostlyText(body, last) || isMostlyText(body, 0) || !body.every(isNamed)) return sample;
  const rows = sample.rows.map((row) => ({
    ...row,
    cells: [row.cells[last] ?? '', ...row.cells.slice(0, last)],
  }));
  return { ...sample, rows, margin: sample.margin - 1 };
}

export function tableNetwork(table: Table, reading: Reading): Graph {
  const sample = withNamesFirst(filledSample(table));
  const layout = layoutOf(sample, reading);
  const [first] = sample.rows;
  const isCornered = sample.rows.length === 1 && sample.margin === 1 && isMostlyText([first], 2);
  if (layout.body.length === 0 || isCornered)
    throw new InputError('The table has a header but no rows.');
  const { kind, other } = verdictOn(sample, layout);
  const chosen = reading.choose({
    option: 'table',
    title: 'The table is',
    answers: [
      { value: 'matrix', label: 'A matrix' },
      { value: 'edges', label: 'An edge list' },
    ],
    preferred: kind,
    settled: other === 'no',
    guessed: other === 'as-good',
    doubt:
      other === 'as-good'
        ? 'The table could be a matrix or an edge list.'
        : `The table is read as ${kind === 'matrix' ? 'a matrix' : 'an edge list'}.`,
  });
  return (chosen === 'matrix' ? tableMatrix : tableEdges)(sample, layout, reading);
}
