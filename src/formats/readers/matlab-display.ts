import { MAX_NODES } from '../../network/document';
import type { Content } from '../content';
import { tooManyNodes } from '../limits';
import { printedMatrix } from '../matrix/printed-matrix';
import type { Reading } from '../reading';
import { requireNumber } from '../text/file-number';
import { linesOf, wordsOf } from '../text/lines';

/** A matrix copied from the command window: a common factor, then blocks of columns. */
export function read(text: string, reading: Reading): Content {
  const rows: number[][] = [];
  let [factor, next] = ['1', 0];
  for (const line of linesOf(text)) {
    const words = wordsOf(line.text);
    const place = `Line ${line.number}`;
    const isHeading = words.at(-1) === '=' || /^\d+[×x]\d+$/.test(words[0]);
    if (words.length === 0 || words[0] === '>>' || (isHeading && rows.length === 0)) continue;
    if (/^Columns?$/.test(words[0])) next = 0;
    else if (words.length === 2 && words[1] === '*') factor = words[0];
    else {
      const scale = requireNumber(factor, place);
      // Rounding undoes the error of the product: 0.0012 × 1e3 is 1.2.
      const values = words.map((word) =>
        Number((requireNumber(word, place) * scale).toPrecision(15)),
      );
      if (next >= MAX_NODES || values.length > MAX_NODES) throw tooManyNodes();
      if ((rows[next++] ??= []).push(...values) > MAX_NODES) throw tooManyNodes();
    }
  }
  reading.note('MATLAB displays rounded numbers. For every digit, paste mat2str(A, 17).');
  return printedMatrix(rows);
}
