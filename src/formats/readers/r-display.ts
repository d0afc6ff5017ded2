import { MAX_NODES } from '../../network/document';
import { InputError } from '../../network/input-error';
import { matrixVariable, type Content } from '../content';
import { tooManyNodes } from '../limits';
import { printedMatrix } from '../matrix/printed-matrix';
import type { Reading } from '../reading';
import { SPACES } from '../table/separator';
import { numberIn } from '../text/file-number';
import { linesOf, wordsOf } from '../text/lines';

const ROW_NUMBER = /^\[(\d+),\]$/;
const COLUMN_NUMBER = /^\[,\d+\]$/;
/** The prompt, and what R and pandas print about a matrix. */
const REMARK = /^\s*(>|\d+ x \d+ .*Matrix of class|\[\[ suppressing|\[\d+ rows x|$)/;

interface PrintedRow {
  readonly line: number;
  readonly name: string;
  readonly cells: string[];
}

/** Joins the blocks of columns in which a console prints a wide matrix, each under its own headings. */
function gather(text: string): { headings: string[]; rows: PrintedRow[] } {
  const [headings, rows]: [string[], PrintedRow[]] = [[], []];
  let [next, width] = [0, 0];
  for (const { number: line, text: printed } of linesOf(text)) {
    if (REMARK.test(printed)) continue;
    const words = wordsOf(printed.replace(/\\\s*$/, ''));
    if (words.length === 0) continue;
    if (words.length > 2 * MAX_NODES) throw tooManyNodes();
    const number = ROW_NUMBER.exec(words[0])?.[1];
    const isHeading =
      !number &&
      (/^\s/.test(printed) ||
        (rows.length + width === 0 && !/^\S+(\s+[-\d.]\S*)+\s*$/.test(printed)) ||
        COLUMN_NUMBER.test(words[0]));
    const isOmission = /omitted|max\.print|\.\.\./.test(printed);
    if (isHeading && !isOmission) {
      [next, width] = [0, words.length];
      if (headings.push(...words) > MAX_NODES) throw tooManyNodes();
      continue;
    }
    // A row's name may have spaces in it. A sparse matrix has a dot for each zero.
    const cells = words
      .splice(number || !width ? 1 : Math.max(1, words.length - width))
      .map((cell) => (cell === '.' ? '0' : cell));
    const name = number ? '' : words.join(' ');
    if (number === '1') next = 0;
    const row = (rows[next++] ??= { line, name, cells: [] });
    if (isOmission || row.name !== name || (number && Number(number) !== next)) {
      throw new InputError(
        `Line ${line} is not the next row of the matrix. Was all of it printed?`,
      );
    }
    if (next > MAX_NODES || row.cells.push(...cells) > MAX_NODES) throw tooManyNodes();
  }
  return { headings: headings.every((name) => COLUMN_NUMBER.test(name)) ? [] : headings, rows };
}

/** A matrix copied from the console of R or pandas. With names or words in it, it is a table. */
export function read(text: string, reading: Reading): Content {
  const { headings, rows } = gather(text);
  reading.note('A console prints rounded numbers. For every digit, save the matrix as CSV.');
  const isNamed = rows.some(({ name }) => name);
  const numbers = rows.map(({ cells }) => cells.map((cell) => numberIn(cell) ?? NaN));
  if (!isNamed && headings.length === 0 && !numbers.some((row) => row.includes(NaN))) {
    return { kind: 'variables', variables: [matrixVariable('', printedMatrix(numbers))] };
  }
  const header = { line: (rows[0]?.line ?? 2) - 1, name: '', cells: headings };
  const table = [...(headings.length > 0 ? [header] : []), ...rows].map(
    ({ line, name, cells }) => ({
      line,
      cells: isNamed ? [name, ...cells] : cells,
      isComment: false,
    }),
  );
  return { kind: 'tables', tables: [{ separator: SPACES, rows: () => table }] };
}
