// A few numbered edges beside an index have the shape of a small matrix, so only their cells can tell.
import { numberIn } from '../text/file-number';
import { isText } from './cell-numbers';
import { columnOf } from './columns';
import type { MatrixBlock } from './matrix-block';
import type { Layout } from './table';

/** Whether the second and third columns hold whole numbers that join up as edges do, with no edge listed twice. */
function couldBeEnds(layout: Layout): boolean {
  const [sources, targets] = [1, 2].map((k) =>
    layout.body.map(({ cells }) => numberIn(cells[k] ?? '') ?? NaN),
  );
  const { length } = sources;
  const loops = sources.filter((source, k) => source === targets[k]).length;
  return (
    [...sources, ...targets].every((id) => Number.isInteger(id) && id >= 0) &&
    new Set(sources.map((source, k) => `${source} ${targets[k]}`)).size === length &&
    new Set([...sources, ...targets]).size <= length + (length > 3 ? 2 : 1) &&
    2 * loops < length
  );
}

/** Whether a list without a header may have row numbers before its two ends. */
export function mayStartWithIndex(layout: Layout): boolean {
  const { names, body } = layout;
  return !names && body.length > 2 && columnOf(layout, 0).countsRows && couldBeEnds(layout);
}

/** pandas heads its columns 0, 1, 2 and R uses words. Other numbers are the names of nodes. */
function hasIndex(layout: Layout, { key }: MatrixBlock): boolean {
  const { countsRows, cells } = columnOf(layout, 0);
  if (!layout.names || key < 0) return countsRows;
  const headings = layout.names.slice(1);
  return (
    key === 0 &&
    cells.every((cell) => /^\d+$/.test(cell)) &&
    (headings.every(isText) || headings.every((name, k) => name === `${k}`))
  );
}

/** Whether a small table of numbers reads as well as an index, two ends and their weights. */
export function couldBeIndexedList(layout: Layout, block: MatrixBlock): boolean {
  const { body } = layout;
  const { values } = block;
  if (!hasIndex(layout, block) || !couldBeEnds(layout)) return false;
  const entries = body.map(({ cells }) => values.map((k) => numberIn(cells[k] ?? '') ?? 0));
  const looksLikeMatrix =
    entries.flat().every((entry) => entry === 0 || entry === 1) ||
    (body.length === values.length &&
      (entries.every((row, r) => row[r] === 0) ||
        entries.every((row, r) => row.every((entry, c) => entry === entries[c][r]))));
  const weights = columnOf(layout, 3);
  return !looksLikeMatrix && (weights.values.size === 0 || weights.zeroShare === 0);
}
