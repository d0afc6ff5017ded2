// A table is read in steps: where it starts, whether it has a header, whether it is a matrix or an
// edge list, and what each column holds. Each step weighs the readings that are left by their
// evidence (evidence.ts), and any step can be overruled by an option.
import { InputError } from '../../network/input-error';
import type { Graph } from '../graph/graph-builder';
import { quoted } from '../phrases';
import type { Reading } from '../reading';
import { isMostlyText } from './columns';
import { endPairs } from './edge-ends';
import { layoutOf } from './find-header';
import { gridOf } from './fill-grid';
import { matrixBlock } from './matrix-block';
import { withoutSizeLine } from './size-line';
import { extentOf, sampleOf, type Row, type Sample, type Table } from './table';
import { tableEdges } from './table-edges';
import { chooseKind } from './table-kind';
import { tableMatrix } from './table-matrix';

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

function fromFirstRow(sample: Sample, reading: Reading): Sample {
  const { firstRow } = reading.options;
  if (firstRow === undefined) return withoutSizeLine(sample, reading);
  const rows = sample.rows.filter(({ line }) => line >= Number(firstRow));
  if (rows.length === 0)
    throw new InputError(`The table has no row ${quoted(firstRow)} to start at.`);
  reading.record({ option: 'firstRow', title: 'Starts at', answers: [], chosen: firstRow });
  return { ...sample, rows };
}

export function tableNetwork(table: Table, reading: Reading): Graph {
  const whole = filledSample(table);
  reading.grid = gridOf(whole, { body: whole.rows });
  const sample = withNamesFirst(fromFirstRow(whole, reading));
  const layout = layoutOf(sample, reading);
  reading.grid = gridOf(whole, layout);
  const [first] = sample.rows;
  const isCornered = sample.rows.length === 1 && sample.margin === 1 && isMostlyText([first], 2);
  if (layout.body.length === 0 || isCornered)
    throw new InputError('The table has a header but no rows.');

  const pairs = endPairs(layout, reading.options);
  const kind = chooseKind(sample, layout, matrixBlock(layout, {}), pairs[0], reading);
  reading.grid.kind = kind;
  if (kind === 'edges') return tableEdges(sample, layout, pairs, reading);
  return tableMatrix(sample, layout, matrixBlock(layout, reading.options), reading);
}
