import { InputError } from '../../network/input-error';
import { listed } from '../phrases';
import type { ReadOptions } from '../read-options';
import type { Reading } from '../reading';
import { numberIn } from '../text/file-number';
import {
  endColumns,
  INDEX_NAME,
  isPair,
  isStackedByPandas,
  namesNode,
  OCCASION_NAME,
  runsAgainstEnergy,
  runsBackwards,
} from './column-names';
import {
  columnCount,
  columnOf,
  describeColumn,
  fieldOf,
  findColumn,
  requireColumn,
  type Column,
} from './columns';
import { holdsSigns } from './edge-signs';
import { TYPE_NAME } from './edge-types';
import { certaintyOf, pointsOf } from './evidence';
import { mayStartWithIndex } from './short-list';
import type { Layout, Row } from './table';
import { nameIn } from './table-matrix';

/** Cytoscape's edge table has no columns for the ends, but names each edge "a (interacts with) b". */
const CYTOSCAPE_NAME = /^(.{1,200}) \([^()]*\) (.+)$/;
/** Every two of this many columns are tried as the ends. Past them, a header must name the ends. */
const MAX_TRIED_COLUMNS = 64;

/** Two columns that may hold the ends of the edges. */
export interface EndPair {
  readonly source: Column;
  readonly target: Column;
  /** Of the column with fewer names, the share that the other has too. */
  readonly overlap: number;
  /** They are the first two columns, but for an index. */
  readonly isLeading: boolean;
  readonly areNamedAsPair: boolean;
  /** They hold names. Many of those may be numbers, as among the areas of a cortex. */
  readonly areWords: boolean;
  readonly points: number;
}

/** The index that R and pandas write, or the edges' own ids. */
export function isIndex(
  { name, cells, values, countsRows, isText }: Column,
  layout: Layout,
): boolean {
  if (!layout.names || isStackedByPandas(layout.names)) return false;
  if (name === '') return !isText || values.size === cells.length;
  if (isText && values.size < cells.filter(Boolean).length) return false;
  return /^(#|id|index)$/i.test(name) || (INDEX_NAME.test(name) && countsRows);
}

function overlapOf(a: Column, b: Column): number {
  const [fewer, more] = a.values.size < b.values.size ? [a.values, b.values] : [b.values, a.values];
  let shared = 0;
  for (const value of fewer) if (more.has(value)) shared++;
  return shared / Math.max(1, fewer.size);
}

function shareWords(a: Column, b: Column): boolean {
  return a.words.filter((word) => b.values.has(word)).length > 1;
}

/** Whether two columns draw on one set of ids, too large a set to be a scale of ratings. */
function holdSameIds(a: Column, b: Column): boolean {
  const [fewer, more] = [a.values.size, b.values.size].sort((x, y) => x - y);
  return fewer > 5 && overlapOf(a, b) * fewer > 0.6 * more;
}

/** What speaks against a column as an end, whichever the other is. */
function pointsAgainst(column: Column, layout: Layout): number {
  const { name, cells, values, couldNameNodes } = column;
  return pointsOf([
    [!couldNameNodes, -8],
    [isIndex(column, layout), -7],
    [OCCASION_NAME.test(name), -6],
    // Without a header, the hub of a star is likelier than a column that says the same in each row.
    [values.size === 1 && cells.length > 2, name ? -6 : -3],
    [TYPE_NAME.test(name) || (column.isText && holdsSigns(column)), -3],
    [cells.filter(Boolean).length < cells.length / 2, -3],
  ]);
}

/** Every reading of two columns as the ends, the best first. A column with another role is in none. */
export function endPairs(layout: Layout, options: ReadOptions): EndPair[] {
  const { weightField = '', signField = '', ignoreFields = '' } = options;
  const taken = [weightField, signField, ...ignoreFields.split(',')].map((field) =>
    findColumn(layout, field),
  );
  const { names = [], body } = layout;
  const [from, to] = endColumns(names.map((name, k) => (taken.includes(k) ? '' : name)));
  const isStated = from >= 0 && to >= 0;
  const tried = Array.from(
    { length: Math.min(MAX_TRIED_COLUMNS, columnCount(layout)) },
    (_, k) => k,
  );
  const columns = (isStated ? [from, to] : tried.filter((k) => !taken.includes(k)))
    .map((k) => columnOf(layout, k))
    .filter(({ name, values }) => isStated || (values.size > 0 && !/^weights?$/i.test(name)));
  const against = columns.map((column) => pointsAgainst(column, layout));
  const leading = columns.filter((column) => !isIndex(column, layout)).slice(0, 2);
  const leadingShareIds = leading.length === 2 && overlapOf(leading[0], leading[1]) > 0;

  const pairs = columns.flatMap((a, i) =>
    columns.slice(i + 1).map((b, offset): EndPair => {
      const areNamedAsPair = isPair(names, a.index, b.index);
      const isBackwards =
        b.index === from || a.index === to || (areNamedAsPair && runsBackwards(a.name, b.name));
      const [source, target] = isBackwards ? [b, a] : [a, b];
      const overlap = overlapOf(a, b);
      const areWords = (a.isText && b.isText) || shareWords(a, b);
      const areNumbers = !areWords && !a.isText && !b.isText;
      const isLeading = a === leading[0] && b === leading[1];
      const loops = a.cells.filter((cell, k) => cell === b.cells[k]).length;
      // A list has more edges than nodes, so its row numbers run far past the other end's ids.
      const outrunsNodes =
        a.countsRows &&
        body.length > 5 &&
        (body.length > 1.3 * b.values.size || (overlap === 0 && columns.length > 3));
      // In a shorter list, row numbers as sources make loops, zero weights or spare columns.
      const mayNumberRows =
        a.index === 0 &&
        body.length <= 5 &&
        mayStartWithIndex(layout) &&
        (loops > 0 || columns.length > 3 || columnOf(layout, 2).zeroShare > 0);
      const points = pointsOf([
        [isStated, 20],
        [source.index === from || target.index === to, 4],
        [areNamedAsPair, 7],
        [areNamedAsPair && namesNode(a.name), 2],
        [isLeading, areNumbers ? 7 : 3],
        // Small whole numbers recur in any two columns, and names only where both hold nodes.
        [overlap > 0, areWords ? 3 + 3 * overlap : overlap],
        [areNumbers && !leadingShareIds && b.index === a.index + 1 && holdSameIds(a, b), 6],
        [!areWords && !areNumbers, -3],
        [a.countsRows && b.isText, -2],
        [(outrunsNodes || mayNumberRows) && areNumbers, -6],
        [body.length > 2 && loops > body.length / 2 && !mayNumberRows, -6],
        [true, against[i] + against[i + 1 + offset]],
      ]);
      return { source, target, overlap, isLeading, areNamedAsPair, areWords, points };
    }),
  );
  return pairs.sort((a, b) => b.points - a.points);
}

/** The column in which Cytoscape has both ends, or −1. */
export function jointColumn({ names = [], body }: Layout): number {
  const joint = names.findIndex((name) => /^(shared )?name$/i.test(name));
  const isJoint = ({ cells }: Row): boolean => CYTOSCAPE_NAME.test(cells[joint] ?? '');
  return endColumns(names).includes(-1) && body.every(isJoint) ? joint : -1;
}

/** The best pair that agrees with the user's answers. The user is told, or asked if another comes close. */
function chooseColumns(layout: Layout, pairs: readonly EndPair[], reading: Reading): number[] {
  const [source, target] = [reading.options.sourceField, reading.options.targetField].map(
    (field) => (field === undefined ? undefined : requireColumn(layout, field)),
  );
  const agreeing = pairs.flatMap((pair) => {
    const ends = [pair.source.index, pair.target.index];
    if (ends[1] === source || ends[0] === target) ends.reverse();
    const agrees = (source ?? ends[0]) === ends[0] && (target ?? ends[1]) === ends[1];
    return agrees ? [{ ends, points: pair.points }] : [];
  });
  const [best, next] = agreeing;
  const [first] = pairs;
  const ends = [
    source ?? best?.ends[0] ?? first?.source.index,
    target ?? best?.ends[1] ?? first?.target.index,
  ];
  if (ends[0] === undefined || ends[1] === undefined) {
    const fields = Array.from({ length: columnCount(layout) }, (_, k) => fieldOf(layout, k));
    throw new InputError(`None of the columns ${listed(fields)} can be the target of an edge.`);
  }
  if (ends[0] === ends[1]) throw new InputError('The source and the target are the same column.');

  const isStated = endColumns(layout.names ?? []).join() === ends.join();
  const isClose = next !== undefined && certaintyOf(best.points - next.points).guessed;
  const index = isStated
    ? undefined
    : ends.find((k) => k !== source && k !== target && isIndex(columnOf(layout, k), layout));
  const guessed = isClose || index !== undefined;
  const mayBeIndex = ends[0] === 0 && mayStartWithIndex(layout);
  const isUsual =
    (!layout.names || isStackedByPandas(layout.names)) && ends.join() === '0,1' && !mayBeIndex;
  const run = ([from, to]: number[]): string =>
    `from ${describeColumn(layout, from)} to ${describeColumn(layout, to)}`;
  const [sourceName, targetName] = ends.map((k) => layout.names?.[k] ?? '');
  const caution = runsAgainstEnergy(sourceName, targetName)
    ? ' That is from the eater to the eaten, and energy flows the other way.'
    : mayBeIndex
      ? ' The first column counts up, so it may only number the rows.'
      : '';
  const doubt = isClose
    ? `The edges could run ${run(ends)}, or ${run(next.ends)}.`
    : index === undefined
      ? `Edges run ${run(ends)}.${caution}`
      : `Edges would run ${run(ends)}, but ${describeColumn(layout, index)} seems only to identify the rows.`;
  const likely = [...new Set(agreeing.slice(0, 6).flatMap((each) => each.ends))];
  const answers = likely.map((k) => ({ value: fieldOf(layout, k), label: fieldOf(layout, k) }));
  (['sourceField', 'targetField'] as const).forEach((option, k) => {
    const isOpen = [source, target][k] === undefined && (guessed || !(isStated || isUsual));
    const title = k === 0 ? 'Source' : 'Target';
    const chosen = fieldOf(layout, ends[k]);
    reading.record({ option, title, answers, chosen, ...(isOpen && { doubt, guessed }) });
  });
  return ends;
}

/** numpy.savetxt writes node 1 as 1.000000000000000000e+00. */
function idReader(body: readonly Row[], ends: number[]): (cell?: string) => string {
  const whole = (cell = ''): boolean => cell === '' || Number.isSafeInteger(numberIn(cell));
  if (!body.every((row) => ends.every((column) => whole(row.cells[column])))) return nameIn;
  return (cell = '') =>
    /^\d+\.\d+e[+-]\d+$|^\d+\.0$/i.test(cell) ? `${Number(cell)}` : nameIn(cell);
}

/** The columns that hold an edge's nodes, and how a row gives their ids. */
export interface Ends {
  readonly columns: readonly number[];
  of(cells: readonly string[]): string[];
}

export function endsOf(layout: Layout, pairs: readonly EndPair[], reading: Reading): Ends {
  const joint = jointColumn(layout);
  const { sourceField, targetField } = reading.options;
  if (joint >= 0 && (sourceField ?? targetField) === undefined) {
    const split = (name = ''): string[] => CYTOSCAPE_NAME.exec(name)?.slice(1) ?? ['', ''];
    return { columns: [joint], of: (cells) => split(cells[joint]).map(nameIn) };
  }
  const columns = chooseColumns(layout, pairs, reading);
  const idIn = idReader(layout.body, columns);
  return { columns, of: (cells) => columns.map((column) => idIn(cells[column])) };
}
