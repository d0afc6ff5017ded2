import { statedRows } from '../matrix/orientation';
import { quoted } from '../phrases';
import type { Reading } from '../reading';
import { isNumeric, isText } from './cell-numbers';
import { isStackedByPandas, namesBothEnds, readsLikeHeader, startsAsRDoes } from './column-names';
import { countsUp, holdsWords, isMostlyText } from './columns';
import { judge, pointsOf } from './evidence';
import { MAX_SIDE_COLUMNS } from './matrix-block';
import { SPACES } from './separator';
import { looseName } from './spelling';
import { extentOf, placeOf, widthOf, type Layout, type Row, type Sample } from './table';

/** How far down the corner of a table is looked for. */
const MAX_TITLE_ROWS = 30;
/** The points of a row that is surely a header, and of one that probably is. */
const [SURE, LIKELY] = [12, 4];

/** A table with one row taken as its header, and the points for that row being names and not data. */
interface Candidate extends Layout {
  readonly points: number;
}

const filledIn = (row: Row): string[] => row.cells.filter(Boolean);

/** R and pandas may leave out the corner cell, so that its header is one cell short. */
function headedBy(header: Row, body: readonly Row[]): Layout {
  const down = new Set(body.map((row) => row.cells[0]));
  const isRepeatedDown = body.length > 2 && header.cells.slice(1).every((name) => down.has(name));
  const isRowNumbers =
    body[0]?.cells[0] === '1' ||
    (header.cells.every(isText) &&
      body.length > 2 &&
      [...down].every((cell) => /^\d+$/.test(cell)));
  const isShort =
    header.cells[0] !== '' &&
    body.length > 0 &&
    down.size === body.length &&
    (isMostlyText(body, 0) || isRowNumbers || isRepeatedDown) &&
    (body.every((row) => row.cells.length === header.cells.length + 1) ||
      (isRepeatedDown &&
        (down.has(header.cells[0]) || body.every((row, k) => row.cells.length === k + 2)) &&
        isText(header.cells[0]) &&
        header.cells.length > 2)) &&
    widthOf(body) === extentOf(header) + 1;
  return { names: isShort ? ['', ...header.cells] : header.cells, headerLine: header.line, body };
}

/**
 * Whether a few headings are like some names below them only by chance. In an edge list those names
 * repeat, and R heads any columns X1, X2, X3 over row numbers.
 */
function isLongList(across: readonly string[], down: readonly string[]): boolean {
  if (down.length <= across.length) return false;
  if (across.length === 1) return true;
  if (across.length > 2 && across.every((name) => down.includes(name))) return false;
  const isNumberedByR =
    across.length < 5 && across.every((name) => /^X\d$/.test(name)) && !down.some(isText);
  const names = down.filter(Boolean);
  return (
    isNumberedByR || (down.length > across.length + 1 && new Set(names).size < 0.8 * names.length)
  );
}

/** Plants down and their visitors across may both be numbered from 1, beside names that differ. */
function isUnderOtherNames(above: Row | undefined, first: number, body: readonly Row[]): boolean {
  const names = above?.cells.slice(first).filter(isText) ?? [];
  const beside = new Set(
    body.flatMap(({ cells }) => cells.slice(0, first).filter(isText).map(looseName)),
  );
  const count = widthOf(body) - first;
  return (
    count !== body.length &&
    names.length === count &&
    beside.size > 0 &&
    !names.some((name) => beside.has(looseName(name)))
  );
}

/** The row `at` as the header of a matrix, if its names are found again down one of the first columns. */
function matrixHeader(rows: readonly Row[], at: number): Candidate | undefined {
  const layout = headedBy(rows[at], rows.slice(at + 1));
  const { names = [], body } = layout;
  if (statedRows(names[0])) return { ...layout, nameColumn: 0, points: SURE };
  const extent = extentOf({ cells: names });
  for (let column = 0; column < MAX_SIDE_COLUMNS && column + 1 < extent; column++) {
    let first = column + 1;
    while (first <= MAX_SIDE_COLUMNS && holdsWords(body, first)) first++;
    const hasMoreNames = first > column + 1;
    if (names.slice(column, first).some(isNumeric) || (hasMoreNames && extent - first < 2))
      continue;
    const across = names
      .slice(first, extent)
      .filter((_, k) => first + k < extent - 2 || !holdsWords(body, first + k));
    const down = body.map((row) => row.cells[column] ?? '').filter((name) => name || !hasMoreNames);
    // A row of groups over the names has gaps.
    if (hasMoreNames && across.includes('')) continue;
    const known = new Set(across.filter(Boolean).map(looseName));
    const shared = new Set(
      down
        .filter(Boolean)
        .map(looseName)
        .filter((name) => known.has(name)),
    ).size;
    const fewer = Math.min(across.length, down.length);
    if (across.some(isText)) {
      if (isLongList(across, down)) continue;
      if (2 * shared > fewer) return { ...layout, nameColumn: column, points: SURE };
      continue;
    }
    // Numbers as names must not be mistaken for the weights of a matrix with blanks for zeros.
    const isWhole = [...across, ...down].every((name) => /^\d+$/.test(name));
    const isBesideNames = hasMoreNames || (column > 0 && holdsWords(body, column - 1));
    const isAlone =
      (column === 0 || isBesideNames) && rows.slice(0, at).every((row) => row.cells.some(isText));
    if (isUnderOtherNames(rows[at - 1], first, body)) continue;
    // A word in the corner is no weight, so there most of the numbers will do.
    const isCornered =
      isText(names[column]) &&
      fewer > 2 &&
      new Set(down).size === down.length &&
      known.size === across.length;
    if (isWhole && isAlone && isCornered && 2 * shared > fewer)
      return { ...layout, nameColumn: column, points: SURE };
    if (!isWhole || !isAlone || shared < fewer || fewer === 0) continue;
    if (
      (across.length !== down.length && fewer <= (hasMoreNames ? 1 : 3)) ||
      (column > 0 && fewer < 3)
    )
      continue;
    const couldBeWeights =
      !isBesideNames &&
      names[0] === '' &&
      body.every(
        ({ cells }, r) =>
          !cells[r + 1] &&
          body.every((other, c) => (cells[c + 1] ?? '') === (other.cells[r + 1] ?? '')),
      );
    const counts = across.every((name, k) => Number(name) === Number(across[0]) + k);
    return {
      ...layout,
      nameColumn: column,
      points: !couldBeWeights ? SURE : counts ? LIKELY : -LIKELY,
    };
  }
  return undefined;
}

/** Titles, and details of an export that an empty line sets apart from a wider table. */
function withoutTitles(rows: readonly Row[], isSpaced: boolean): readonly Row[] {
  const width = widthOf(
    rows.filter(
      (row, k) => 2 * k + 1 >= rows.length || (k <= MAX_TITLE_ROWS && row.cells.every(isNumeric)),
    ),
  );
  // The first row of a lower half without its diagonal is a name alone.
  if (rows.length > 3 && rows.every((row, k) => extentOf(row) === k + 1)) return rows;
  let start = 0;
  for (let at = 0; at < Math.min(MAX_TITLE_ROWS, rows.length - 1); at++) {
    const filled = filledIn(rows[at]);
    const isSetApart = rows[at + 1].line > rows[at].line + 1;
    // A column of remarks may be empty in the later rows, which give the width.
    const headsRemarks =
      !isSpaced &&
      filled.length === width + 1 &&
      (rows[at + 1].cells.length === filled.length ||
        widthOf(rows.slice(at + 1)) === filled.length);
    const isProse = filled.length > width && filled.filter(isText).length > 2 && !headsRemarks;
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

/** Of several rows of headings with a blank corner, the groups stand over the names, which differ no less. */
function withoutGroups(rows: readonly Row[]): readonly Row[] {
  const variety = ({ cells }: Row): number => (cells[0] ? 0 : new Set(cells.filter(isText)).size);
  let start = 0;
  const isGroups = (at: number): boolean =>
    at + 2 < rows.length && variety(rows[at]) > 0 && variety(rows[at + 1]) >= variety(rows[at]);
  while (isGroups(start)) start++;
  // Over an edge list, a few groups with gaps between them stand over a full row of names.
  const [top, next, ...rest] = rows.slice(start);
  const isOverNames =
    rest.length > 1 &&
    filledIn(top).every(isText) &&
    filledIn(top).length < extentOf(top) &&
    top.cells[0] !== '' &&
    next.cells.every(isText) &&
    next.cells.some((_, k) => rest.every(({ cells }) => isNumeric(cells[k] ?? '')));
  return rows.slice(start + Number(isOverNames));
}

/** The share of rows whose words are found in no other row, as a header's are. */
function lonelyShare(rows: readonly Row[]): number {
  const counts = new Map<string, number>();
  const words = rows.map(({ cells }) => cells.slice(0, MAX_SIDE_COLUMNS).filter(isText));
  for (const word of words.flat()) counts.set(word, (counts.get(word) ?? 0) + 1);
  return words.filter((row) => row.every((word) => counts.get(word) === 1)).length / rows.length;
}

/** Whether a first row 0, 1, 2 is unlike the edges below it, and so may be pandas' numbers for the columns. */
function isOddAsEdge(rest: readonly Row[]): boolean {
  const ends = rest.map(({ cells }) => cells.slice(0, 2));
  return (
    rest.every(({ cells }) => cells[2]?.includes('.')) ||
    ends.some((pair) => pair.join() === '0,1') ||
    !ends.flat().includes('0')
  );
}

/**
 * The points for a row that reads like headings, but whose words are also nodes, as the visual areas
 * V1 and V2 are under R's headings.
 */
function pointsOfNamesakes(names: readonly string[], rest: readonly Row[]): number {
  if (names.some((name, k) => isText(name) && rest.every(({ cells }) => isNumeric(cells[k] ?? ''))))
    return LIKELY;
  if (!startsAsRDoes(names)) return -LIKELY;
  // As an edge, the row would be the only one that is listed twice.
  const edges = new Set(rest.map(({ cells }) => cells.join()));
  return edges.size === rest.length && edges.has(names.join()) ? LIKELY : 0;
}

/** The first row, where no name gives it away. It is a header if it is unlike the rows below. */
function firstRowAsHeader([first, ...rest]: readonly Row[]): Candidate {
  const layout = headedBy(first, rest);
  const { names = [] } = layout;
  if (rest.length === 0) return { ...layout, points: -SURE };
  const width = widthOf(rest);
  const overNumbers = names.filter((_, column) => column < width && !holdsWords(rest, column));
  const words = new Set(names.filter(isText));
  const recursIn = (columns: number): boolean =>
    rest.some(({ cells }) => cells.slice(0, columns).some((cell) => words.has(cell)));
  // A food web's predators head the columns and recur among its prey.
  const headsNumbers = (name: string, k: number): boolean =>
    isText(name) && !holdsWords(rest, k) && rest.some(({ cells }) => cells[k]);
  const isNew = !recursIn(2) || names.filter(headsNumbers).length > 1;
  const hasNumbers = names.some(isNumeric);
  const isOverSquare = rest.length === width && width > 3 && overNumbers.length === width;
  const isAllWords = names.every(isText) && !recursIn(MAX_SIDE_COLUMNS);
  const couldBeEdges =
    width < 3 ||
    (width === 3 && rest.every((row) => /^\d+$/.test(row.cells[0]) && Number(row.cells[2]) !== 0));
  const side = Math.max(0, names.findIndex(isNumeric));
  const numbered = names.slice(side, extentOf({ cells: names }));
  const hasIndex = names[0] === '' && rest.every(({ cells }) => /^\d+$/.test(cells[0]));

  const isSure =
    names[0] === '' &&
    ((isNew && isMostlyText(rest, 0)) || (hasIndex && !hasNumbers && words.size > 1));
  const isLikely =
    (isNew && !hasNumbers && (overNumbers.some(isText) || readsLikeHeader(names))) ||
    // The visual areas V1 and V2 may be nodes under R's headings of the same names.
    (/(^|,)V1,V2,V3(,|$)/.test(names.join()) && overNumbers.some(isText)) ||
    // Some brain areas and species are named by a number, so beside names or over a square most will do.
    (isNew && isOverSquare && 2 * words.size >= width) ||
    (isNew &&
      isMostlyText(rest, 0) &&
      overNumbers.length > 1 &&
      2 * overNumbers.filter(isText).length >= overNumbers.length) ||
    // pandas numbers the columns that have no names, and so do authors of food webs.
    (countsUp(names) && rest.length === width && !couldBeEdges) ||
    (names[0] === '0' && countsUp(names) && isMostlyText(rest, 0) && isMostlyText(rest, 1)) ||
    (countsUp(numbered) &&
      side > 0 &&
      (hasIndex
        ? // An index has gaps once rows have been filtered out.
          numbered[0] === '0' || countsUp(rest.map(({ cells }) => cells[0]))
        : numbered.length > 2 && rest.length !== numbered.length - 1 && isNew));
  if (!isSure && !isLikely && !hasNumbers && readsLikeHeader(names))
    return { ...layout, points: pointsOfNamesakes(names, rest) };
  const points = pointsOf([
    [true, -SURE],
    [
      !isSure && !isLikely && names.join() === '0,1,2' && rest.length > 3,
      isOddAsEdge(rest) ? SURE : SURE - LIKELY,
    ],
    [isSure, 2 * SURE],
    [!isSure && isLikely, SURE + LIKELY],
    // Words that never recur are headings or an edge apart from the rest, as many rows may be.
    [!isSure && !isLikely && isAllWords, lonelyShare(rest) > 0.2 ? SURE - LIKELY : SURE],
  ]);
  return { ...layout, points };
}

/** SNAP and numpy.savetxt put the names of the columns in a comment. */
function commentedNames({ leadingComments, table }: Sample, body: readonly Row[]): Row | undefined {
  const width = widthOf(body);
  const named = leadingComments.findLast(
    (row) =>
      namesBothEnds(row.cells) && (extentOf(row) === width || body.length === 0 || width < 2),
  );
  const last = leadingComments.at(-1);
  const isList = table.separator !== SPACES && last && extentOf(last) === width && width > 2;
  return named ?? (isList && last.cells.some(isText) ? last : undefined);
}

const varietyOf = ({ names }: Layout): number => new Set(names).size;

/** `isAtTop` is for a user who has said where the table starts. */
function candidateOf({ rows, table }: Sample, isAtTop: boolean): Candidate {
  if (isStackedByPandas(rows[0].cells) && rows[1]?.cells[0]) {
    return { names: rows[0].cells, headerLine: rows[0].line, body: rows.slice(1), points: LIKELY };
  }
  for (let at = 0; at < Math.min(isAtTop ? 1 : MAX_TITLE_ROWS, rows.length); at++) {
    const matrix = matrixHeader(rows, at);
    // Where groups stand over the names and beside them, the next row and column tell more apart.
    const finer =
      matrix && !isAtTop && at + 2 < rows.length ? matrixHeader(rows, at + 1) : undefined;
    if (
      matrix &&
      !(finer && varietyOf(finer) > varietyOf(matrix) && finer.nameColumn! > matrix.nameColumn!)
    )
      return matrix;
    if (namesBothEnds(rows[at].cells) && !rows[at].cells.some(isNumeric)) {
      return { ...headedBy(rows[at], rows.slice(at + 1)), points: SURE };
    }
  }
  return firstRowAsHeader(
    isAtTop ? rows : withoutGroups(withoutTitles(rows, table.separator === SPACES)),
  );
}

/** Tells titles, column names and data apart, and says what it skips. */
export function layoutOf(sample: Sample, reading: Reading): Layout {
  const { rows, table } = sample;
  const { firstRow, sourceField, targetField, weightField } = reading.options;
  const comment = commentedNames(sample, rows);
  const commented = { names: comment?.cells, headerLine: comment?.line };
  if (comment && namesBothEnds(comment.cells) && !namesBothEnds(rows[0].cells))
    return { ...commented, body: rows };

  const { points, ...layout } = candidateOf(sample, firstRow !== undefined);
  const at = rows.length - layout.body.length - 1;
  const place = placeOf(table, rows[at].line);
  const row = `${place} (${quoted(rows[at].cells.slice(0, 6).join(', '))})`;
  // A user who calls a column by a word in this row has said what the row is.
  const isCalled = [sourceField, targetField, weightField].some(
    (field) => isText(field) && rows[at].cells.includes(field!),
  );
  const question = `${row} could be data, or the names of the columns.`;
  const answer = judge(reading, { option: 'header', title: 'First row', question }, [
    {
      value: 'yes',
      label: 'Names',
      points: isCalled ? SURE : points,
      statement: `${row} is read as the names of the columns.`,
    },
    {
      value: 'no',
      label: 'Data',
      points: 0,
      statement: `${row} is read as data, not as names of columns.`,
    },
  ]);
  if (at > 0)
    reading.note(`The table starts at ${place.toLowerCase()}; the text above it is skipped.`);
  return answer === 'yes' ? layout : { ...commented, body: rows.slice(at) };
}
