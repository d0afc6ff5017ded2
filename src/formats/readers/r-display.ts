import { MAX_NODES } from '../../network/document';
import { InputError } from '../../network/input-error';
import { matrixVariable, type Content } from '../content';
import { tooManyNodes } from '../limits';
import type { Reading } from '../reading';
import { requireNumber } from '../text/file-number';
import { linesOf, wordsOf } from '../text/lines';
import { printedMatrix } from '../matrix/printed-matrix';

/** A matrix copied from R's console: blocks of columns, with `[,1]` above and `[1,]` beside them. */
export function read(text: string, reading: Reading): Content {
  const rows: number[][] = [];
  for (const line of linesOf(text)) {
    const [first, ...words] = wordsOf(line.text);
    const place = `Line ${line.number}`;
    if (!first || first === '>' || first.startsWith('[,')) continue;
    const number = Number(/^\[(\d+),\]$/.exec(first)?.[1]);
    if (!(number >= 1 && number <= rows.length + 1)) {
      throw new InputError(`${place} is not the next row of the matrix. Was all of it printed?`);
    }
    if (number > MAX_NODES || words.length > MAX_NODES) throw tooManyNodes();
    const values = words.map((word) => requireNumber(word, place));
    if ((rows[number - 1] ??= []).push(...values) > MAX_NODES) throw tooManyNodes();
  }
  reading.note('R prints rounded numbers. For every digit, save the matrix with write.csv.');
  return { kind: 'variables', variables: [matrixVariable('', printedMatrix(rows))] };
}
