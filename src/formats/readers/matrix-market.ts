import { InputError } from '../../network/input-error';
import { matrixVariable, type Content } from '../content';
import { declaredMatrix } from '../matrix/array-variables';
import { counted, quoted } from '../phrases';
import type { Reading } from '../reading';
import { requireNumber } from '../text/file-number';
import { linesOf, wordsOf } from '../text/lines';

const BANNER =
  /^\s*%+\s*MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|integer|unsigned-integer|pattern|complex)\s+(general|symmetric|skew-symmetric|hermitian)\b/i;

function* dataLines(text: string): Generator<{ words: string[]; place: string }, void> {
  for (const line of linesOf(text)) {
    const words = wordsOf(line.text);
    if (words.length > 0 && !/^[%#]/.test(words[0])) yield { words, place: `Line ${line.number}` };
  }
}

/** An array lists its columns in turn, and only the lower triangle of a symmetric matrix. */
function* arrayOrder(rows: number, cols: number, symmetry: string): Generator<number[], void> {
  for (let col = 0; col < cols; col++) {
    const first = symmetry === 'general' ? 0 : symmetry === 'skew-symmetric' ? col + 1 : col;
    for (let row = first; row < rows; row++) yield [row, col];
  }
}

function indexIn(word: string, size: number, place: string): number {
  const index = Number(word);
  if (Number.isInteger(index) && index >= 1 && index <= size) return index - 1;
  throw new InputError(`${place}: ${quoted(word)} is not an index from 1 to ${size}.`);
}

export function read(text: string, reading: Reading): Content {
  const banner = BANNER.exec(text);
  if (!banner) {
    throw new InputError(
      'Line 1 must be like "%%MatrixMarket matrix coordinate real general", with a known format, field and symmetry.',
    );
  }
  const [format, field, symmetry] = banner.slice(1).map((word) => word.toLowerCase());
  const isArray = format === 'array';
  const lines = dataLines(text);
  const size = lines.next().value;
  if (size?.words.length !== (isArray ? 2 : 3) || !size.words.every((w) => /^\d+$/.test(w))) {
    const counted = isArray ? 'rows and columns' : 'rows, columns and entries';
    throw new InputError(`${size?.place ?? 'After line 1'}: expected the numbers of ${counted}.`);
  }
  const [rows, cols, declared] = size.words.map(Number);
  if (symmetry !== 'general' && rows !== cols) {
    throw new InputError(`${size.place}: a ${symmetry} matrix must be square.`);
  }
  const matrix = declaredMatrix(rows, cols);
  const stored = symmetry === 'skew-symmetric' ? rows - 1 : rows + 1;
  const expected = isArray
    ? symmetry === 'general'
      ? rows * cols
      : (rows * stored) / 2
    : declared;
  const width = (isArray ? 0 : 2) + (field === 'pattern' ? 0 : field === 'complex' ? 2 : 1);
  const order = arrayOrder(rows, cols, symmetry);

  let [count, repeated] = [0, 0];
  for (const { words, place } of lines) {
    if (++count > expected)
      throw new InputError(`${place}: the file declares only ${expected} entries.`);
    if (words.length !== width) {
      throw new InputError(`${place}: an entry has ${width} numbers here, not ${words.length}.`);
    }
    const [row, col] = isArray
      ? order.next().value!
      : [indexIn(words[0], rows, place), indexIn(words[1], cols, place)];
    const [value = 1, imaginary] = words.slice(isArray ? 0 : 2).map((w) => requireNumber(w, place));
    if (imaginary)
      throw new InputError(`${place}: the entry is complex, and weights must be real.`);
    if (matrix.data[row * cols + col] !== 0) repeated++;
    matrix.data[row * cols + col] += value;
    if (symmetry !== 'general' && row !== col) {
      matrix.data[col * cols + row] += symmetry === 'skew-symmetric' ? -value : value;
    }
  }
  if (count < expected) {
    throw new InputError(
      `The file is cut short: it declares ${expected} entries and has ${count}.`,
    );
  }
  if (repeated) {
    reading.note(`${counted(repeated, 'repeated entry is', 'repeated entries are')} summed.`);
  }
  return { kind: 'variables', variables: [matrixVariable('', matrix)] };
}
