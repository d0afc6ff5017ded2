import { MAX_NODES } from '../../network/document';
import { tooManyNodes } from '../limits';
import { quoted } from '../phrases';
import type { Reading } from '../reading';
import { pointsOf, certaintyOf } from './evidence';
import { extentOf, placeOf, rowsFrom, widthOf, type Row, type Sample } from './table';

const WHOLE = /^\d+$/;

/** The number of rows after the first, and the least and greatest number in their first two cells. */
function surveyOf(sample: Sample): { count: number; least: number; greatest: number } {
  let [count, least, greatest] = [0, Infinity, 0];
  for (const { cells, isComment } of rowsFrom(sample, sample.rows[1].line)) {
    if (isComment) continue;
    const ends = [cells[0], cells[1]].map((cell) => (WHOLE.test(cell) ? Number(cell) : NaN));
    [count, least, greatest] = [count + 1, Math.min(least, ...ends), Math.max(greatest, ...ends)];
    if (greatest > 100 * MAX_NODES) break;
  }
  return { count, least, greatest };
}

/** The numbers of nodes and of edges may have a line each. */
function withSizesOnOneLine(sample: Sample): Sample {
  const [nodes, edges, ...rest] = sample.rows;
  const isCount = (row: Row): boolean => extentOf(row) === 1 && WHOLE.test(row.cells[0]);
  if (rest.length < 2 || !isCount(nodes) || !isCount(edges)) return sample;
  const joined = {
    ...sample,
    rows: [{ ...edges, cells: [nodes.cells[0], edges.cells[0]] }, ...rest],
  };
  return surveyOf(joined).count === Number(edges.cells[0]) && extentOf(rest[0]) > 1
    ? joined
    : sample;
}

/**
 * Sets aside a first line of sizes: `n`, `n m` or `n n m`, for n nodes and m edges. It looks like an
 * edge, but its numbers describe the rest of the table.
 */
export function withoutSizeLine(whole: Sample, reading: Reading): Sample {
  const sample = withSizesOnOneLine(whole);
  const [first, ...rest] = sample.rows;
  const cells = first.cells.slice(0, extentOf(first));
  const width = widthOf(rest);
  const isCandidate =
    cells.length <= 3 &&
    cells.every((cell) => WHOLE.test(cell)) &&
    Number(cells[0]) > 1 &&
    rest.length > 1 &&
    width > 1 &&
    extentOf(rest[0]) === width &&
    !(cells.length === width && sample.rows.length === width);
  if (!isCandidate) return sample;

  const sizes = cells.map(Number);
  const nodes = Math.max(...sizes.slice(0, sizes.length === 3 ? 2 : 1));
  const { count, least, greatest } = surveyOf(sample);
  const isShorter = sizes.length < width;
  const isOverMatrix =
    isShorter && sizes.every((size) => size === count) && [0, 1].includes(width - count);
  const holdsIds = greatest <= nodes - Number(least === 0);
  const countsEdges = sizes.length > 1 && sizes.at(-1) === count;
  const isSquare = sizes.length === 3 && sizes[0] === sizes[1];
  const lead = pointsOf([
    // Most first lines are edges.
    [true, -6],
    [isOverMatrix, 12],
    [holdsIds && countsEdges, 5],
    [holdsIds && isSquare, 4],
    [holdsIds && isSquare && rest.slice(0, 20).every((row) => !WHOLE.test(row.cells[2] ?? '')), 2],
    // The edges are counted first.
    [sizes.length === 2 && sizes[0] === count && sizes[1] === greatest && count > greatest, 6],
    [holdsIds && sizes.length === 1 && nodes - greatest <= 1, 9],
    [countsEdges && sizes.length !== width, 4],
    [countsEdges && sizes.length === 2 && count > greatest, 4],
    [
      countsEdges && rest.every((row) => !row.cells.slice(0, 2).some((cell) => WHOLE.test(cell))),
      9,
    ],
  ]);
  const { settled, guessed } = certaintyOf(Math.abs(lead));
  const isSkipped = lead > 0;
  if (!isSkipped && settled) return sample;
  const line = `${placeOf(sample.table, first.line)} (${quoted(cells.join(' '))})`;
  reading.choose({
    option: 'firstRow',
    title: 'Starts at',
    answers: [first, rest[0]].map((row) => ({ value: `${row.line}`, label: `Row ${row.line}` })),
    preferred: `${(isSkipped ? rest[0] : first).line}`,
    guessed,
    doubt: guessed
      ? `${line} could be an edge, or give the size of the network.`
      : isSkipped
        ? `${line} is read as the size of the network.`
        : `${line} is read as an edge, though it looks like a size.`,
  });
  if (!isSkipped) return sample;
  if (isOverMatrix || !holdsIds) return { ...sample, rows: rest };
  if (nodes > MAX_NODES) throw tooManyNodes(nodes);
  const declaredNodes = Array.from({ length: nodes }, (_, k) => `${k + Math.min(least, 1)}`);
  return { ...sample, rows: rest, declaredNodes };
}
