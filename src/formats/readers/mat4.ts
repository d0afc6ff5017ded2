import type { Matrix } from '../../linalg/matrix';
import { InputError } from '../../network/input-error';
import { ByteReader } from '../binary/byte-reader';
import { textRows } from '../binary/mat-elements';
import { numberArray, type NumberArray } from '../binary/number-array';
import type { Content, Variable } from '../content';
import {
  addEntry,
  complexVariable,
  declaredMatrix,
  denseVariables,
} from '../matrix/array-variables';

const PRECISIONS = ['f8', 'f4', 'i4', 'i2', 'u2', 'u1'];
const [FULL, TEXT, SPARSE] = [0, 1, 2];

/** Three columns (row, column, value), whose last row holds the size of the matrix. */
function sparseVariable(name: string, values: NumberArray, length: number): Variable {
  const [rows, cols] = [values.at(length - 1), values.at(2 * length - 1)];
  if (![rows, cols].every((size) => Number.isInteger(size) && size >= 0)) {
    throw new InputError(`The file is damaged: a sparse matrix is ${rows} × ${cols}.`);
  }
  const read = (): Matrix => {
    const matrix = declaredMatrix(rows, cols);
    for (let k = 0; k < length - 1; k++) {
      addEntry(matrix, values.at(k) - 1, values.at(length + k) - 1, values.at(2 * length + k));
    }
    return matrix;
  };
  return { kind: 'numbers', name, rows, cols, read };
}

function nextVariables(file: ByteReader): Variable[] {
  const start = file.offset;
  const [code, rows, cols, isComplex, nameLength] = Array.from({ length: 5 }, () => file.uint32());
  // The code's four decimal digits: byte order, zero, precision, kind.
  const [type, kind] = [PRECISIONS[Math.floor((code % 1000) / 10)], code % 10];
  if (!type || code >= 2000 || kind > SPARSE) {
    throw new InputError(`The file is damaged: no variable starts at byte ${start}.`);
  }
  const name = new TextDecoder().decode(file.take(nameLength)).split('\0')[0];
  const size = rows * cols * Number(type[1]);
  const values = numberArray(file.take(size), type, file.littleEndian);
  if (isComplex) file.skip(size);
  if (isComplex || (kind === SPARSE && cols > 3)) return [complexVariable(name)];
  if (kind === TEXT) return [{ kind: 'texts', name, texts: textRows(values, rows) }];
  if (kind !== FULL) return [sparseVariable(name, values, rows)];
  const shape = [rows, cols];
  return denseVariables({ name, shape, columnMajor: true, values, layerName: () => name });
}

/** MAT-file level 4: variables one after another, with no header before them. */
export function read(bytes: Uint8Array): Content {
  const isBigEndian = bytes[2] !== 0;
  const file = new ByteReader(bytes, !isBigEndian, 'The file');
  const variables: Variable[] = [];
  while (file.remaining > 0) variables.push(...nextVariables(file));
  return { kind: 'variables', variables };
}
