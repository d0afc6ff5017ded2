// Decides what the columns of a node table hold.
import { quoted } from '../phrases';
import type { Reading } from '../reading';
import { isNumeric } from '../table/cell-numbers';
import {
  axisOf,
  isGroupHeading,
  isKnownHeading,
  isMostlyDistinct,
  MISSING,
  rankAsLabel,
  type Column,
} from './columns';

/** The headings of the usual tables that have none, by their columns of numbers (n) and text (t). */
const USUAL_HEADINGS = new Map([
  // BrainNet Viewer's .node file.
  ['nnnnnt', ['x', 'y', 'z', 'group', 'size', 'label']],
  ['nnnnn', ['x', 'y', 'z', 'group', 'size']],
  // The Virtual Brain's centres.txt.
  ['tnnn', ['label', 'x', 'y', 'z']],
  ['nnnt', ['x', 'y', 'z', 'label']],
  ['nnn', ['x', 'y', 'z']],
]);

/** Codes such as 007, and integers too long for a double, would change if they became numbers. */
export function holdsNumbers({ cells }: Column): boolean {
  const isNumber = (cell: string): boolean => isNumeric(cell) && !/^0\d+$|^\d{16,}$/.test(cell);
  return cells.some(isNumber) && cells.every((cell) => MISSING.test(cell) || isNumber(cell));
}

export function withHeadings(columns: Column[], reading: Reading): Column[] {
  if (columns.some(({ heading }) => heading !== undefined)) return columns;
  const usual = USUAL_HEADINGS.get(
    columns.map((each) => (holdsNumbers(each) ? 'n' : 't')).join(''),
  );
  if (!usual) return columns;
  reading.note(`The node table has no header, so its columns are read as ${usual.join(', ')}.`);
  // BrainNet writes a hyphen for a node without a name.
  return columns.map(({ cells }, c) => ({
    heading: usual[c],
    cells: cells.map((cell) => (cell === '-' ? '' : cell)),
  }));
}

/** Unless the nodes need names, only a column that is headed as names gives them. */
export function labelColumn(columns: Column[], needsNames: boolean): Column | undefined {
  const texts = columns.filter((each) => !holdsNumbers(each) && each.cells.some(Boolean));
  const [headed] = texts
    .filter(({ heading }) => rankAsLabel(heading) > 1)
    .sort((a, b) => rankAsLabel(b.heading) - rankAsLabel(a.heading));
  if (headed || !needsNames) return headed;
  const distinct = (columns.length === 1 ? columns : texts).filter(
    ({ heading, cells }) =>
      isMostlyDistinct(cells) && !isGroupHeading(heading) && !(heading && holdsNumbers({ cells })),
  );
  return distinct.find(({ heading }) => rankAsLabel(heading) > 0) ?? distinct[0];
}

/** Whether there is a column of numbers for each node, and nothing else but their names. */
export function isMatrix(columns: Column[], size: number): boolean {
  const numbers = columns
    .filter(holdsNumbers)
    .filter(({ heading = '' }) => !axisOf(heading) && !isKnownHeading(heading));
  return size > 1 && numbers.length >= size && columns.length <= size + 1;
}

/** One stray word turns a column of numbers into text, which the user should hear of. */
export function noteStrayText({ cells }: Column, name: string, reading: Reading): void {
  const stray = cells.filter((cell) => !MISSING.test(cell) && !isNumeric(cell));
  if (stray.length === 0 || stray.length > cells.filter(isNumeric).length) return;
  reading.note(
    `The column ${quoted(name)} is read as text, since ${quoted(stray[0])} is not a number.`,
  );
}
