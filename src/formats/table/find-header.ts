import { statedRows } from '../matrix/orientation';
import { quoted } from '../phrases';
import type { Reading } from '../reading';
import { looseName } from './align-names';
import { isNumeric } from './cell-numbers';
import { isStackedByPandas, namesBothEnds, namesPair } from './column-names';
import { SPACES } from './separator';
import { extentOf, placeOf, widthOf, type Row, type Sample } from './table';

/** How far down and how far right the corner of a table is looked for. */
const MAX_TITLE_ROWS = 30;
const MAX_GROUP_COLUMNS = 3;

export interface Layout {
  readonly names?: readonly string[];
  readonly body: readonly Row[];
  /** Set when the names above are found again down this column: the sure sign of a matrix. */
  readonly nameColumn?: number;
}

interface Candidate extends Layout {
  /** Whether the row above the body is surely a header, probably one, or perhaps. */
  readonly belief?: 'sure' | 'likely' | 'unlikely';
}

const isText = (cell: string | undefined): boolean => !!cell && !isNumeric(cell);
const filledIn = (row: Row): string[] => row.cells.filter(Boolean);

export function isMostlyText(rows: readonly Row[], column: number): boolean {
  const cells = rows.slice(0, 200).flatMap((row) => row.cells[column] || []);
  const isName = (cell: string): boolean => isText(cell) && !/^(true|false|nan?|-)$/i.test(cell);
  return 2 * cells.filter(isName).length > cells.length;
}

/** R and pandas may leave out the corner cell, so that its header is one cell short. */
function headedBy(header: Row, body: readonly Row[]): Layout {
  const isRepeatedDown =
    body.length > 2 && body.every((row, k) => row.cells[0] === header.cells[k]);
  const isShort =
    header.cells[0] !== '' &&
    new Set(body.map((row) => row.cells[0])).size === body.length &&
    (isMostlyText(body, 0) || body[0]?.cells[0] === '1' || isRepeatedDown) &&
    body.length > 0 &&
    body.every((row) => row.cells.length === header.cells.length + 1) &&
    widthOf(body) === extentOf(header) + 1;
  return { names: isShort ? ['', ...header.cells] : header.cells, body };
}

function matrixHeader(rows: readonly Row[], at: number): Candidate | undefined {
  const { names = [], body } = headedBy(rows[at], rows.slice(at + 1));
  if (statedRows(names[0])) return { names, body, nameColumn: 0, belief: 'sure' };
  const extent = extentOf({ cells: names });
  for (let column = 0; column <= MAX_GROUP_COLUMNS && column + 1 < extent; column++) {
    if (isNumeric(names[column]) || isMostlyText(body, column + 1)) continue;
    const across = names.slice(column + 1, extent);
    const down = body.map((row) => row.cells[column] ?? '');
    const known = new Set(across.filter(Boolean).map(looseName));
    const shared = new Set(
      down
        .filter(Boolean)
        .map(looseName)
        .filter((name) => known.has(name)),
    ).size;
    const fewer = Math.min(across.length, down.length);
    if (across.some(isText)) {
      if (2 * shared > fewer) return { names, body, nameColumn: column, belief: 'sure' };
      continue;
    }
    // Numbers as names must not be mistaken for the weights of a matrix with blanks for zeros.
    const isWhole = [...across, ...down].every((name) => /^\d+$/.test(name));
    const isAlone = column === 0 && rows.slice(0, at).every((row) => row.cells.some(isText));
    if (!isWhole || !isAlone || shared < fewer || fewer === 0) continue;
    if (across.length !== down.length && fewer <= 3) continue;
    const couldBeWeights = names[0] === '' && body.every((row, k) => !row.cells[k + 1]);
    const counts = across.every((name, k) => Number(name) === Number(across[0]) + k);
    const belief = !couldBeWeights ? 'sure' : counts ? 'likely' : 'unlikely';
    return { names, body, nameColumn: 0, belief };
  }
  return undefined;
}

/** Titles, and details of an export that an empty line sets apart from a wider table. */
function withoutTitles(rows: readonly Row[]): readonly Row[] {
  const width = widthOf(rows.slice(Math.floor(rows.length / 2)));
  let start = 0;
  for (let at = 0; at < Math.min(MAX_TITLE_ROWS, rows.length - 1); at++) {
    const filled = filledIn(rows[at]);
    const isSetApart = rows[at + 1].line > rows[at].line + 1;
    const isProse = filled.length > width && filled.filter(isText).length > 2;
    const isAlone =
      filled.length === 1 && !rows.slice(at + 1).some((row) => row.cells.includes(filled[0]));
    if (!isText(rows[at].cells[0]) || (filled.length >= width && !isProse)) break;
    const overNumbers = rows.slice(at + 1, at + 4).every((row) => !row.cells.some(isText));
    const isShortTitle =
      overNumbers &&
      filled.length < width &&
      headedBy(rows[at], rows.slice(at + 1)).names === rows[at].cells;
    if (isSetApart || isProse || isShortTitle || (isAlone && at === start)) start = at + 1;
  }
  return rows.slice(start);
}

function guessedHeader(sample: Sample): Candidate {
  const rows = withoutTitles(sample.rows);
  const [first, ...rest] = rows;
  const layout = headedBy(first, rest);
  const { names = [] } = layout;
  const width = widthOf(rest);
  const numeric = names.filter((_, column) => column < width && !isMostlyText(rest, column));
  const recurs = rest.some((row) =>
    row.cells.slice(0, 2).some((c) => isText(c) && names.includes(c)),
  );
  const overNumbers = numeric.some(isText) && !numeric.some(isNumeric);
  if (rest.length > 0 && !recurs) {
    if (names[0] === '' && isMostlyText(rest, 0)) return { ...layout, belief: 'sure' };
    if (overNumbers || namesPair(names)) {
      if (!names.some(isNumeric)) return { ...layout, belief: 'likely' };
    }
    // Some brain areas are named by a number, so over a square of numbers most names will do.
    const isOverSquare = rest.length === width && width > 3 && numeric.length === width;
    if (isOverSquare && 2 * names.filter(isText).length >= width) {
      return { ...layout, belief: 'likely' };
    }
    if (names.every(isText)) return { ...layout, belief: 'unlikely' };
  }
  // pandas numbers the columns of a matrix that has no names.
  const counts = names.every((name, k) => name === String(k) || name === String(k + 1));
  const couldBeEdges =
    width < 3 ||
    (width === 3 && rest.every((row) => /^\d+$/.test(row.cells[0]) && Number(row.cells[2]) !== 0));
  if (counts && rest.length === width && !couldBeEdges) return { ...layout, belief: 'likely' };
  return { ...layout };
}

/** SNAP and numpy.savetxt put the names of the columns in a comment. */
function commentedNames({ leadingComments, table }: Sample, body: readonly Row[]): Layout['names'] {
  const width = widthOf(body);
  const named = leadingComments.findLast(
    (row) =>
      namesBothEnds(row.cells) && (extentOf(row) === width || body.length === 0 || width < 2),
  );
  const last = leadingComments.at(-1);
  const isList = table.separator !== SPACES && last && extentOf(last) === width && width > 2;
  return (named ?? (isList && last.cells.some(isText) ? last : undefined))?.cells;
}

function candidateOf(sample: Sample): Candidate {
  const { rows } = sample;
  if (isStackedByPandas(rows[0].cells) && rows[1]?.cells[0]) {
    return { names: rows[0].cells, body: rows.slice(1), belief: 'likely' };
  }
  for (let at = 0; at < Math.min(MAX_TITLE_ROWS, rows.length); at++) {
    const matrix = matrixHeader(rows, at);
    if (matrix) return matrix;
    if (namesBothEnds(rows[at].cells) && !rows[at].cells.some(isNumeric)) {
      return { ...headedBy(rows[at], rows.slice(at + 1)), belief: 'sure' };
    }
  }
  return guessedHeader(sample);
}

/** Tells titles, column names and data apart, and says what it skips. */
export function layoutOf(sample: Sample, reading: Reading): Layout {
  const { rows, table } = sample;
  const commented = commentedNames(sample, rows);
  if (commented && namesBothEnds(commented) && !namesBothEnds(rows[0].cells)) {
    return { names: commented, body: rows };
  }
  const { belief, ...layout } = candidateOf(sample);
  const at = rows.length - layout.body.length - 1;
  const preferred = belief === 'sure' || belief === 'likely' ? 'yes' : 'no';
  const shown = quoted(rows[at].cells.slice(0, 6).join(', '));
  const answer = reading.choose({
    option: 'header',
    title: 'First row',
    answers: [
      { value: 'yes', label: 'Names' },
      { value: 'no', label: 'Data' },
    ],
    preferred,
    settled: belief === 'sure' || belief === undefined,
    doubt: `${placeOf(table, rows[at].line)} (${shown}) is read as ${preferred === 'yes' ? 'the names of the columns' : 'data, not as names of columns'}.`,
  });
  if (at > 0) {
    const place = placeOf(table, rows[at].line).toLowerCase();
    reading.note(`The table starts at ${place}; the text above it is skipped.`);
  }
  return answer === 'yes' ? layout : { names: commented, body: rows.slice(at) };
}
