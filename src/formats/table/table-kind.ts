import type { Reading } from '../reading';
import { numberIn } from '../text/file-number';
import { isText } from './cell-numbers';
import { endColumns, isStackedByPandas } from './column-names';
import { columnOf, isMostlyText } from './columns';
import { jointColumn, type EndPair } from './edge-ends';
import { judge, pointsOf, type Evidence } from './evidence';
import type { MatrixBlock } from './matrix-block';
import { staircaseOf } from './matrix-cells';
import { couldBeIndexedList } from './short-list';
import type { Layout, Sample } from './table';
import { declaredKind } from './table-edges';

/** An edge list of numbers alone seldom has more columns. */
const MAX_LIST_WIDTH = 8;
/** A matrix is mostly sparse, and a column of ids is not. */
const SPARSE_SHARE = 0.15;

/** In a short list, node 0 makes many zeros, but seldom at both ends of one edge. */
function meetInZeros({ source, target, overlap }: EndPair, width: number): boolean {
  const isZero = (cell: string): boolean => !cell || numberIn(cell) === 0;
  return (
    width > 3 ||
    overlap < 1 ||
    source.cells.some((cell, k) => isZero(cell) && isZero(target.cells[k]))
  );
}

/** Positive points speak for a matrix and negative ones for an edge list. */
function evidenceOfStatements(sample: Sample, layout: Layout, block: MatrixBlock): Evidence[] {
  const { names = [], body } = layout;
  return [
    [!endColumns(names).includes(-1) || isStackedByPandas(names), -30],
    [declaredKind(sample) || sample.declaredNodes || jointColumn(layout) >= 0, -30],
    [block.values.length === 0, -30],
    [body.length > 3 && staircaseOf(body, block.values), 20],
  ];
}

/** For a table with words down its side: the names of a matrix's rows, or the ends of edges. */
function evidenceOfWords(
  layout: Layout,
  block: MatrixBlock,
  ends: EndPair | undefined,
): Evidence[] {
  const { names, body } = layout;
  const width = block.values.length;
  const shares = block.values.slice(0, 20).map((k) => columnOf(layout, k).zeroShare);
  const isSparse = shares.reduce((sum, share) => sum + share, 0) > SPARSE_SHARE * shares.length;
  const areWords = ends?.areWords;
  const areCounts =
    ends &&
    !areWords &&
    meetInZeros(ends, width) &&
    Math.max(ends.source.zeroShare, ends.target.zeroShare) > SPARSE_SHARE;
  const rowNames = columnOf(layout, block.key).values;
  const rowsDiffer = rowNames.size > 0.8 * body.length;
  const isTwoMode = names && rowsDiffer && width > 1;
  return [
    [width === body.length && rowsDiffer && (!areWords || width > 3), 8],
    [block.values.some((k) => isText(names?.[k]) && rowNames.has(names![k])), 6],
    [isTwoMode && isSparse, 4],
    // Two columns of words without headings describe the rows, as a family and a species do.
    [isTwoMode && isSparse && !names[0] && !names[1] && !ends?.overlap, 10],
    [isTwoMode && width > 4, 3],
    [isTwoMode && names[0] === '' && !areWords, 4],
    [
      !ends ||
        (!areWords && !(ends.source.couldNameNodes && ends.target.couldNameNodes) && !isTwoMode),
      4,
    ],
    [!names && width > MAX_LIST_WIDTH && !areWords, 4],
    [areWords, -8],
    [areWords && ends.overlap > 0, -6],
    [
      ends?.areNamedAsPair &&
        !areCounts &&
        (areWords || width !== body.length || width <= MAX_LIST_WIDTH),
      -12,
    ],
    [names && endColumns(names).some((k) => k >= 0) && width < 3, -6],
    [!areWords && (!rowsDiffer || (!names && width !== body.length)) && width < 3, -3],
  ];
}

/** Two columns of ids among columns of measurements, as in a power grid's table of branches. */
function areIdsAmongFractions({ source, target, overlap }: EndPair, { body }: Layout): boolean {
  const pairs = new Set(source.cells.map((cell, k) => `${cell} ${target.cells[k]}`));
  const isFraction = (cell: string): boolean => Math.abs((numberIn(cell) ?? 0) % 1) > 0;
  return (
    body.length > 4 &&
    overlap > 0 &&
    pairs.size > 0.8 * body.length &&
    [...source.cells, ...target.cells].every((cell) => /^\d+$/.test(cell)) &&
    source.cells.every((cell, k) => cell !== target.cells[k]) &&
    2 * body.filter(({ cells }) => cells.some(isFraction)).length > body.length
  );
}

/** For a table of numbers alone, where the shape says most. */
function evidenceOfNumbers(
  sample: Sample,
  layout: Layout,
  block: MatrixBlock,
  ends: EndPair | undefined,
): Evidence[] {
  const { names, body } = layout;
  if (!ends?.source.couldNameNodes || !ends.target.couldNameNodes) return [[true, 8]];
  const { source, target, isLeading, areNamedAsPair } = ends;
  const width = block.values.length;
  const hasZero = body.some(({ cells }) => numberIn(cells[block.values[2]] ?? '') === 0);
  const areCounts =
    body.length > 3 &&
    (hasZero || meetInZeros(ends, width)) &&
    Math.min(source.zeroShare, target.zeroShare) > 2 * SPARSE_SHARE;
  const pairNames: Evidence = [areNamedAsPair && !areCounts && width !== body.length, -9];
  const isWideList = width > 3 && isLeading && areIdsAmongFractions(ends, layout);
  if (isWideList) return [pairNames, [body.length !== width || areNamedAsPair, -4]];
  if (!sample.isComplete || body.length !== width) {
    // A matrix whose columns alone have names must be square.
    const isLong = width <= MAX_LIST_WIDTH && body.length > width + (names ? 0 : 1);
    if (areCounts && (names || width > 3)) return [[true, 4]];
    if (width > 3) return [pairNames, [true, isLong ? -3 : 3]];
    if (isLong || body.length === 1) return [[true, -8]];
    return [pairNames, [true, hasZero ? 3 : -3]];
  }
  if (width > 3 || !isLeading)
    return [
      [true, 8],
      [areNamedAsPair && !areCounts && !hasZero && width <= MAX_LIST_WIDTH, -12],
      // A first column that counts up may be the index of a few edges.
      [width <= MAX_LIST_WIDTH && block.key < 0 && columnOf(layout, 0).countsRows, -4],
    ];
  // Nobody lists a zero weight or the same pair twice among two or three edges.
  const pairs = new Set(source.cells.map((cell, k) => `${cell} ${target.cells[k]}`));
  const isOdd =
    hasZero || pairs.size < body.length || source.cells.some((cell, k) => cell === target.cells[k]);
  const isZeroOne = body.every(({ cells }) =>
    block.values.every((k) => /^[01]?$/.test(cells[k] ?? '')),
  );
  return [
    [isOdd || isZeroOne || (block.key >= 0 && !names?.some(isText)), 3],
    [areNamedAsPair && !isOdd, -3],
  ];
}

/** Weighs the best reading of a table as a matrix against its best reading as an edge list. */
export function chooseKind(
  sample: Sample,
  layout: Layout,
  block: MatrixBlock,
  ends: EndPair | undefined,
  reading: Reading,
): 'matrix' | 'edges' {
  const { sourceField, targetField, signField, keep, labelField, align } = reading.options;
  const hasWords =
    ends?.areWords || [block.key, block.label].some((k) => isMostlyText(layout.body, k));
  const ofCells = pointsOf([
    [layout.nameColumn !== undefined, 60],
    ...(hasWords
      ? evidenceOfWords(layout, block, ends)
      : evidenceOfNumbers(sample, layout, block, ends)),
  ]);
  // An index and default headings both count up, so their shape and their agreement say nothing.
  const isShortList =
    Math.max(layout.body.length, block.values.length) <= MAX_LIST_WIDTH &&
    couldBeIndexedList(layout, block);
  const points = pointsOf([
    // An answer that only one kind of table needs says which kind this is.
    [(sourceField ?? targetField) !== undefined, -100],
    [(signField ?? keep) !== undefined, -6],
    [(labelField ?? align) !== undefined, 6],
    ...evidenceOfStatements(sample, layout, block),
    [true, isShortList ? Math.min(ofCells, ends?.areNamedAsPair ? -3 : 0) : ofCells],
  ]);
  const question = 'The table could be a matrix or an edge list.';
  return judge(reading, { option: 'table', title: 'The table is', question }, [
    { value: 'matrix', label: 'A matrix', points, statement: 'The table is read as a matrix.' },
    // A tie is shown as an edge list, which is the more common.
    {
      value: 'edges',
      label: 'An edge list',
      points: 0.5,
      statement: 'The table is read as an edge list.',
    },
  ]);
}
