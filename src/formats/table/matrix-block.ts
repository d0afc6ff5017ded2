import { looseName } from './spelling';
import { isText } from './cell-numbers';
import { INDEX_NAME } from './column-names';
import { columnCount, columnOf, holdsWords, requireColumn, requireColumns } from './columns';
import type { ReadOptions } from '../read-options';
import { extentOf, widthOf, type Layout } from './table';

/** How many columns of ids, groups and names may stand before the numbers. */
export const MAX_SIDE_COLUMNS = 4;
export const REMARK_NAME = /^(notes?|remarks?|comments?|references?|refs?|description)\b/i;
/** Headings of numbers that describe each row's node. */
const TRAIT_NAME =
  /(\b|_)((bio|body ?)?mass|level|size|volume|degree|abundance|frequency|number of|module)(\b|_)/i;
const LABEL_NAME = /name|label|species|taxon|region/i;

/** A table read as a matrix: which columns hold what. A column is −1 where there is none. */
export interface MatrixBlock {
  /** The column that names the rows as the header names the columns. */
  readonly key: number;
  /** The column of the names that people should see, which may be the key. */
  readonly label: number;
  readonly values: readonly number[];
  /** No row may have more cells. */
  readonly width: number;
}

/** The number of columns at the left that describe the rows. */
function sideWidth(layout: Layout): number {
  const { names, body, nameColumn } = layout;
  const counts = body.every((row, k) => Number(row.cells[0]) === Number(body[0].cells[0]) + k);
  const isIndex =
    counts &&
    ((names &&
      INDEX_NAME.test(names[0]) &&
      (widthOf(body) !== body.length || /^(id|index)$/i.test(names[0]))) ||
      (body.length > 3 && widthOf(body) === body.length + 1));
  const isIdBeforeName =
    !holdsWords(body, 0) && holdsWords(body, 1) && columnOf(layout, 0).couldNameNodes;
  let side =
    nameColumn === undefined
      ? Number(names?.[0] === '' || isIndex || isIdBeforeName)
      : nameColumn + 1;
  const rowNames = new Set(body.map(({ cells }) => cells[nameColumn ?? 0]));
  const describesRows = (k: number): boolean =>
    k === 0
      ? holdsWords(body, 0)
      : !(names?.[k] && rowNames.has(names[k])) &&
        (holdsWords(body, k) ||
          (!!names &&
            /^(id|no\.?|#|code|)$/i.test(names[k] ?? 'x') &&
            columnOf(layout, k).values.size === body.length));
  while (side < columnCount(layout) && side <= MAX_SIDE_COLUMNS && describesRows(side)) side++;
  return side;
}

/** Of the columns of words, the last that tells the most rows apart: a name rather than a group. */
function nameAmong(layout: Layout, side: readonly number[]): number {
  const columns = side.map((k) => columnOf(layout, k)).filter(({ isText }) => isText);
  const most = Math.max(...columns.map(({ values }) => values.size));
  const best = columns.filter(({ values }) => values.size === most);
  return (best.find(({ name }) => LABEL_NAME.test(name)) ?? best[0])?.index ?? -1;
}

/** With no header to go by, a single long row is the odd one out rather than all the others. */
function usualWidth({ names, body }: Layout, side: number): number {
  if (names) return extentOf({ cells: names });
  const square = side + body.length;
  const fitsMost = 2 * body.filter((row) => extentOf(row) === square).length > body.length;
  return fitsMost ? square : widthOf(body);
}

export function matrixBlock(
  layout: Layout,
  { labelField, ignoreFields }: ReadOptions,
): MatrixBlock {
  const { names, body, nameColumn } = layout;
  const given =
    labelField === undefined
      ? undefined
      : labelField === 'none'
        ? -1
        : requireColumn(layout, labelField);
  const ignored = ignoreFields === undefined ? undefined : requireColumns(layout, ignoreFields);
  const all = Array.from({ length: columnCount(layout) }, (_, k) => k);
  const side = sideWidth(layout);
  const named = nameAmong(
    layout,
    all.slice(0, side).filter((k) => !ignored?.includes(k)),
  );
  const firstSide = side > 0 && !ignored?.includes(0) ? 0 : -1;
  const matched = ignored?.includes(nameColumn ?? -1) ? undefined : nameColumn;
  const key = given === -1 ? -1 : (matched ?? given ?? (named >= 0 ? named : firstSide));
  const isNumbered = key >= 0 && !columnOf(layout, key).isText;
  const isCode = LABEL_NAME.test(names?.[named] ?? '') && !LABEL_NAME.test(names?.[key] ?? 'name');
  const label = given ?? ((isNumbered || isCode) && named >= 0 ? named : key);

  const rowNames = new Set(body.map(({ cells }) => looseName(cells[key] ?? '')));
  const width = usualWidth(layout, side);
  const isTrait = (k: number): boolean =>
    key >= 0 && TRAIT_NAME.test(names?.[k] ?? '') && columnOf(layout, k).zeroShare === 0;
  const found = all.slice(side).filter(isTrait);
  // Where many headings are such words, they are the nodes' names.
  const traits = 2 * found.length < width - side ? found : [];
  const headings = new Set(names?.map(looseName));
  const hasEveryRow = [...rowNames].every((name) => headings.has(name));
  const isRemark = (k: number): boolean => {
    if (!names) return k >= side + body.length && holdsWords(body, k);
    const name = names[k] ?? '';
    if (name && rowNames.has(looseName(name))) return false;
    return (
      REMARK_NAME.test(name) ||
      holdsWords(body, k) ||
      traits.includes(k) ||
      (hasEveryRow && body.some(({ cells }) => isText(cells[k]))) ||
      (!name && key >= 0 && body.every(({ cells }) => !cells[k]))
    );
  };
  const isValue = (k: number): boolean => {
    if (k === key || k === label || ignored?.includes(k)) return false;
    if (k < side) return (given === -1 || ignored !== undefined) && !holdsWords(body, k);
    // A user who lists the columns to ignore has listed the remarks too.
    return ignored !== undefined || !isRemark(k);
  };
  const values = all.slice(0, width).filter(isValue);
  return {
    key,
    label,
    values,
    width: Math.max(
      width,
      ...all
        .slice(width)
        .filter((k) => !isValue(k))
        .map((k) => k + 1),
    ),
  };
}
