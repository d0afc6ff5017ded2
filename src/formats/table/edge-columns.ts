import { InputError } from '../../network/input-error';
import { chooseWeightField } from '../graph/weight-field';
import { quoted } from '../phrases';
import type { Reading } from '../reading';
import { distinctNames } from '../text/names';
import { isNumeric } from './cell-numbers';
import { OCCASION_NAME } from './column-names';
import {
  columnOf,
  describeColumn,
  describeColumns,
  findColumn,
  requireColumns,
  type Column,
} from './columns';
import { endsOf, isIndex, type EndPair, type Ends } from './edge-ends';
import { chooseSignColumn } from './edge-signs';
import { chooseTypes } from './edge-types';
import { showRole } from './fill-grid';
import type { TypeFilter } from './grid';
import { extentOf, rowsFrom, type Layout, type Row, type Sample } from './table';

/** The role of each column of an edge list. A column is −1 where the list has none. */
export interface EdgeColumns {
  readonly ends: Ends;
  /** No row may have more cells. */
  readonly width: number;
  readonly weight: number;
  readonly weightField?: string;
  readonly sign: number;
  readonly types?: TypeFilter;
}

/** Without names, the usual row sets the width, though any row may add a weight. */
function usualWidth({ names, body }: Layout): number {
  if (names) return extentOf({ cells: names });
  const extents = body.map(extentOf).sort((a, b) => a - b);
  return Math.max(3, extents[Math.floor((extents.length - 1) / 2)]);
}

export function refuseLongRow(row: Row, place: string, width: number, reading: Reading): never {
  const extra = Array.from({ length: extentOf(row) - width }, (_, k) => `column ${width + k + 1}`);
  const value = [reading.options.ignoreFields ?? [], extra].flat().join();
  reading.offer(
    'ignoreFields',
    'Extra cells',
    { value, label: 'Ignore them' },
    'The extra cells can be ignored.',
  );
  throw new InputError(
    `${place} has ${extentOf(row)} cells, and the table has ${width} columns. ` +
      'Put quotation marks round a name or number that has the separator in it.',
  );
}

/** Times that rise in front of the ends, or the long numbers of references well behind them. */
function holdsSerials({ index, name, cells }: Column, lastEnd: number): boolean {
  if (OCCASION_NAME.test(name)) return true;
  if (index > lastEnd + 1) return !name && cells.every((cell) => /^\d{6,}([;,]\d+)*$/.test(cell));
  const rises = (cell: string, k: number): boolean =>
    /^\d+$/.test(cell) && Number(cell) >= Number(cells[k - 1] ?? 0);
  return index < lastEnd && cells.length > 3 && cells.every(rises);
}

function chooseWeight(
  layout: Layout,
  spare: readonly Column[],
  ends: Ends,
  reading: Reading,
): [number, string?] {
  const { names } = layout;
  const titles = distinctNames(
    spare.map(({ name, index }) => (names ? name || 'unnamed' : `${index + 1}`)),
  );
  const { weightField = '' } = reading.options;
  const given = spare.findIndex(({ index }) => index === findColumn(layout, weightField));
  if (given >= 0 && !titles.includes(weightField)) reading.options.weightField = titles[given];
  const last = Math.max(...ends.columns);
  const fields = spare.map((column, k) => {
    const numbersRows =
      column.countsRows && column.index < last && (!names || isIndex(column, layout));
    const isWanted = k === given || (!numbersRows && column.cells.some(isNumeric));
    return { name: titles[k], hasNumbers: isWanted };
  });
  const lone = (found: string[]): string | undefined => {
    const likely = found.filter((title) => !holdsSerials(spare[titles.indexOf(title)], last));
    return likely.length === 1 || (!names && likely[0] === `${last + 2}`) ? likely[0] : undefined;
  };
  const field = chooseWeightField(fields, reading, lone);
  return field === undefined ? [-1] : [spare[titles.indexOf(field)].index, field];
}

/** A column of words alone is the wrong column, and not one with missing values. */
function refuseWords({ index, words, cells }: Column, layout: Layout, reading: Reading): void {
  const choice = reading.choices.find(({ option }) => option === 'weightField');
  if (!choice || words.length === 0 || cells.length < 2 || cells.some(isNumeric)) return;
  const answers = choice.answers.filter(({ value }) => value !== choice.chosen);
  reading.record({
    ...choice,
    answers,
    doubt: 'The weights can be taken from another column, or from none.',
  });
  throw new InputError(
    `The weights would be ${describeColumn(layout, index)}, which holds words such as ${quoted(words[0])}.`,
  );
}

export function chooseEdgeColumns(
  sample: Sample,
  layout: Layout,
  pairs: readonly EndPair[],
  reading: Reading,
): EdgeColumns {
  const ends = endsOf(layout, pairs, reading);
  ends.columns.forEach((column, k) => showRole(reading, column, k === 0 ? 'source' : 'target'));
  const { ignoreFields = '' } = reading.options;
  // A long row may lie past the sample, so a column that is ignored by number need not be in it.
  const numbered = [...ignoreFields.matchAll(/(?:^|,)column (\d{1,4})(?=,|$)/g)];
  const named = ignoreFields.replace(/(^|,)column \d{1,4}(?=,|$)/g, '').replace(/^,/, '');
  const ignored = [
    ...numbered.map(([, number]) => Number(number) - 1),
    ...requireColumns(layout, named),
  ];
  const width = Math.max(usualWidth(layout), ...[...ignored, ...ends.columns].map((k) => k + 1));
  let spare = Array.from({ length: width }, (_, k) => k)
    .filter((k) => !ends.columns.includes(k) && !ignored.includes(k))
    .map((k) => columnOf(layout, k));

  const sign = chooseSignColumn(layout, spare, reading);
  showRole(reading, sign, 'sign');
  const signColumn = spare.filter(({ index }) => index === sign);
  spare = spare.filter(({ index }) => index !== sign);
  const [weight, weightField] = chooseWeight(layout, spare, ends, reading);
  showRole(reading, weight, 'weight');
  if (weight >= 0) refuseWords(columnOf(layout, weight), layout, reading);
  spare = spare.filter(({ index }) => index !== weight);

  const valuesIn = (column: number): Set<string> => {
    const values = new Set<string>();
    for (const { cells, isComment } of rowsFrom(sample, layout.body[0].line)) {
      if (!isComment && cells[column] && cells[column] !== layout.names?.[column])
        values.add(cells[column]);
    }
    return values;
  };
  const sortable = reading.options.keep === undefined ? spare : [...spare, ...signColumn];
  const types = chooseTypes(layout, sortable, valuesIn, reading);
  if (types && reading.grid) reading.grid.types = types;
  if (types && types.column !== sign) showRole(reading, types.column, 'type');

  const statesDirection = ({ name, values }: Column): boolean =>
    /^directed$/i.test(name) || [...values].every((cell) => /^(un)?directed$|^mutual$/i.test(cell));
  const unused = spare
    .filter(
      (column) =>
        column.values.size > 0 && column.index !== types?.column && !statesDirection(column),
    )
    .map(({ index }) => index);
  if (unused.length > 0) reading.note(`Not used: ${describeColumns(layout, unused)}.`);
  return { ends, width, weight, weightField, sign, types };
}
