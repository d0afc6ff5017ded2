// Finds the header and the rows of a node table.
import { InputError } from '../../network/input-error';
import { counted, quoted } from '../phrases';
import type { Reading } from '../reading';
import { isNumeric } from '../table/cell-numbers';
import { namesBothEnds, namesPair } from '../table/column-names';
import { SPACES } from '../table/separator';
import { extentOf, placeOf, sampleOf, widthOf, type Row, type Table } from '../table/table';
import { unguardFormula } from '../text/formula-guard';
import { cleanName } from '../text/names';
import {
  axisOf,
  isDistinct,
  isKnownHeading,
  isMostlyDistinct,
  MISSING,
  type Column,
} from './columns';

/** What the reader must know of the network. */
export interface KnownNodes {
  readonly count: number;
  has(name: string): boolean;
}

/** A title and a few remarks may stand above the header. */
const MAX_TITLE_ROWS = 6;

const isText = (cell = ''): boolean => !MISSING.test(cell) && !isNumeric(cell);
const columnOf = (rows: readonly Row[], c: number): string[] =>
  rows.map(({ cells }) => cells[c] ?? '');

function isPlainHeader({ cells }: Row, nodes: KnownNodes): boolean {
  const axes = new Set(cells.map(axisOf));
  const isHeading = (cell: string): boolean => isKnownHeading(cell) && !nodes.has(cell);
  return cells.some(isHeading) || (axes.has('x') && axes.has('y') && !nodes.has('x'));
}

/** Between spaces, the words of a name such as "Left insula" look like columns. They are rejoined. */
function withWholeNames(rows: readonly Row[], nodes: KnownNodes): readonly Row[] {
  const width = widthOf(rows);
  const isEven = rows.slice(1).every(({ cells }) => cells.length === width);
  const first = columnOf(rows.slice(1), 0);
  const isHeaded = rows[0].cells.length > 1 && isPlainHeader(rows[0], nodes);
  if (isEven && isDistinct(first) && (isHeaded || first.every(nodes.has))) return rows;
  const numbersAt = (place: (k: number) => number): number => {
    let k = 0;
    while (k < width && rows.every(({ cells }) => isNumeric(cells.at(place(k)) ?? ''))) k++;
    return k;
  };
  const [before, after] = [numbersAt((k) => k), numbersAt((k) => -1 - k)];
  const hasNumbers = (c: number): boolean => columnOf(rows.slice(1), c).every(isNumeric);
  const isTabular =
    isEven &&
    (isHeaded || hasNumbers(0) || isDistinct(first)) &&
    !isNumeric(rows[0].cells.at(-1)!) &&
    hasNumbers(width - 1);
  if (isTabular || rows.some(({ cells }) => cells.length <= before)) return rows;
  const joined = (trailing: number): Row[] =>
    rows.map(({ cells, ...row }) => {
      const end = cells.length - trailing;
      const name = cells.slice(before, end).join(' ');
      return { ...row, cells: [...cells.slice(0, before), name, ...cells.slice(end)] };
    });
  // In "Area 17" the number is part of the name, which would not be distinct without it.
  return after !== 1 || isDistinct(columnOf(joined(1), before)) ? joined(after) : joined(0);
}

/** One line of names becomes a column. It may be a list as Python or MATLAB writes one. */
function asColumn(row: Row): Row[] {
  const cells = row.cells.slice(0, extentOf(row));
  const isList = /^[[({]?'/.test(cells[0]) || /^[[{]"/.test(cells[0]);
  const bare = (cell: string): string => cell.replace(/^[[({]?['"]|['"]?[\])}];?$|['"]$/g, '');
  return cells.map((cell) => ({ ...row, cells: [isList ? bare(cell) : cell] }));
}

function withoutTitle(rows: readonly Row[], nodes: KnownNodes, reading: Reading): readonly Row[] {
  const isWide = 2 * rows.filter((row) => extentOf(row) > 1).length > rows.length;
  const top = rows.slice(0, MAX_TITLE_ROWS + 1);
  const isGroups = ({ cells }: Row, k: number): boolean =>
    k + 1 < top.length &&
    isPlainHeader(top[k + 1], nodes) &&
    2 * cells.filter(Boolean).length <= extentOf(top[k + 1]) + 1 &&
    cells.filter(Boolean).length > 1;
  const start = top.findIndex(
    (row, k) => (!isWide || extentOf(row) > 1) && isPlainHeader(row, nodes) && !isGroups(row, k),
  );
  const isTitle = (row: Row, k: number): boolean =>
    (extentOf(row) <= 2 || isGroups(row, k)) && !nodes.has(row.cells[0]);
  if (start <= 0 || rows.length <= nodes.count || !top.slice(0, start).every(isTitle)) return rows;
  reading.note(`The node table's title, ${quoted(rows[0].cells[0])}, is left out.`);
  return rows.slice(start);
}

/** Whether the first row stands out from those below it as a header does. */
function looksLikeHeader([first, ...rest]: readonly Row[], nodes: KnownNodes): boolean {
  const columns = first.cells.map((top, c) => ({ top, below: columnOf(rest, c) }));
  const headsNumbers = columns.some(
    ({ top, below }) => isText(top) && below.some(isNumeric) && !below.some(isText),
  );
  if (isPlainHeader(first, nodes) && !isNumeric(first.cells[0])) return true;
  if (headsNumbers && columns.length > 1 && !nodes.has(first.cells[0])) return true;

  // Weaker signs count only if a row for each node is left.
  if (rest.length !== nodes.count) return false;
  const headsNodes = columns.some(({ top, below }) => below.every(nodes.has) && !nodes.has(top));
  const headsGroups = columns.some(
    ({ top, below }) => isText(top) && !isMostlyDistinct(below) && !below.includes(top),
  );
  // pandas numbers the columns that have no name, and leaves the corner above its index empty.
  const isFromPandas =
    first.cells[0] === '' ||
    columns.every(({ top, below }, c) => top === String(c) && below.some(isText));
  return headsNumbers || headsNodes || headsGroups || isFromPandas;
}

function hasHeader(rows: readonly Row[], nodes: KnownNodes, reading: Reading): boolean {
  const [first] = rows;
  const isOneTooLong = rows.length === nodes.count + 1;
  const isLikely = looksLikeHeader(rows, nodes);
  const isGuess = !isLikely && isOneTooLong;
  const answer = reading.choose({
    option: 'header',
    title: 'Its first row',
    answers: [
      { value: 'yes', label: 'Is a header' },
      { value: 'no', label: 'Is a node' },
    ],
    preferred: isLikely || isGuess ? 'yes' : 'no',
    settled: !isGuess,
    guessed: isGuess,
    doubt:
      `The node table has ${rows.length} rows, and the network has ${counted(nodes.count, 'node')}. ` +
      `${quoted(first.cells[0])} may be a heading, or one name too many.`,
  });
  return answer === 'yes';
}

export function tableColumns(table: Table, nodes: KnownNodes, reading: Reading): Column[] {
  const sample = sampleOf(table);
  if (sample.rows.length === 0) throw new InputError('The node table has no rows.');
  if (!sample.isComplete) {
    throw new InputError(`The node table has far more rows than the ${nodes.count} nodes.`);
  }
  let rows: readonly Row[] = sample.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell) => cleanName(unguardFormula(cell))),
  }));
  if (rows.length === 1 && rows[0].cells.filter(isKnownHeading).length > 1) {
    throw new InputError('The node table has a header but no rows.');
  }
  if (rows.length === 1 && nodes.count > 1) rows = asColumn(rows[0]);
  else if (table.separator === SPACES) rows = withWholeNames(rows, nodes);
  rows = withoutTitle(rows, nodes, reading);
  if (namesBothEnds(rows[0].cells) || namesPair(rows[0].cells.slice(0, 2))) {
    throw new InputError('This is a list of edges, not a node table.');
  }

  const remark = sample.leadingComments.at(-1);
  const isRemarkHeader =
    remark && extentOf(remark) === widthOf(rows) && isPlainHeader(remark, nodes);
  const isHeaded = hasHeader(rows, nodes, reading);
  const body = isHeaded ? rows.slice(1) : rows;
  let headings = isHeaded ? rows[0].cells : isRemarkHeader ? remark.cells : undefined;
  // R writes no heading above its row names.
  const width = headings?.length ?? 0;
  if (
    headings &&
    body.every((row) => extentOf(row) === width + 1) &&
    isDistinct(columnOf(body, 0)) &&
    table.separator !== ','
  ) {
    headings = ['', ...headings];
  }
  const tooLong = body.find((row) => extentOf(row) > (headings?.length ?? Infinity));
  if (tooLong) {
    throw new InputError(
      `${placeOf(table, tooLong.line)} has more cells than the header. If a name holds the separator, put it in quotation marks.`,
    );
  }
  return Array.from({ length: widthOf(rows) }, (_, c) => ({
    heading: headings?.[c],
    cells: columnOf(body, c),
  })).filter(({ cells }) => cells.length === 0 || cells.some(Boolean));
}
