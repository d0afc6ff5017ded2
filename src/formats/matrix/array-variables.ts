import { zeros, type Matrix } from '../../linalg/matrix';
import { InputError } from '../../network/input-error';
import type { NumberArray } from '../binary/number-array';
import type { Variable } from '../content';
import { isWithinShape, tooManyNodes } from '../limits';

const MAX_LAYERS = 2000;

/** Room for a matrix whose size a file has declared. */
export function declaredMatrix(rows: number, cols: number): Matrix {
  if (isWithinShape(rows, cols)) return zeros(rows, cols);
  throw tooManyNodes(Math.max(rows, cols));
}

export function addEntry(matrix: Matrix, row: number, col: number, value: number): void {
  const within = (index: number, size: number): boolean =>
    Number.isInteger(index) && index >= 0 && index < size;
  if (!within(row, matrix.rows) || !within(col, matrix.cols)) {
    throw new InputError(
      `The file is damaged: entry (${row + 1}, ${col + 1}) lies outside its ` +
        `${matrix.rows} × ${matrix.cols} matrix.`,
    );
  }
  matrix.data[row * matrix.cols + col] += value;
}

/** Compressed sparse storage: line k has the entries from starts[k] up to starts[k + 1]. */
export function eachCompressed(
  starts: NumberArray,
  lines: number,
  visit: (line: number, entry: number) => void,
): void {
  for (let line = 0; line < lines; line++) {
    const [start, end] = [starts.at(line), starts.at(line + 1)];
    if (!(end >= start))
      throw new InputError('The file is damaged: a sparse index runs backwards.');
    for (let entry = start; entry < end; entry++) visit(line, entry);
  }
}

export function complexVariable(name: string): Variable {
  return { kind: 'unreadable', name, reason: 'holds complex numbers, and weights must be real' };
}

interface DenseArray {
  name: string;
  shape: number[];
  columnMajor: boolean;
  values: NumberArray;
  /** The name of one matrix in a stack, as the file's own language indexes it. */
  layerName(axis: number, index: number): string;
}

/** A matrix, or each matrix of a three-dimensional stack such as one connectome per subject. */
export function denseVariables(array: DenseArray): Variable[] {
  const { name, columnMajor, values } = array;
  const shape = array.shape.length > 2 ? array.shape.filter((size) => size !== 1) : array.shape;
  const product = (sizes: number[]): number => sizes.reduce((all, size) => all * size, 1);
  const strides = shape.map((_, k) =>
    product(columnMajor ? shape.slice(0, k) : shape.slice(k + 1)),
  );
  const layer = (layerName: string, [down, across]: number[], start: number): Variable => {
    const [rows, cols] = [shape[down] ?? 1, shape[across] ?? 1];
    const [rowStep, colStep] = [strides[down] ?? 0, strides[across] ?? 0];
    const read = (): Matrix => {
      const matrix = declaredMatrix(rows, cols);
      for (let r = 0; r < rows; r++) {
        for (let c = 0; c < cols; c++) {
          matrix.data[r * cols + c] = values.at(start + r * rowStep + c * colStep);
        }
      }
      return matrix;
    };
    return { kind: 'numbers', name: layerName, rows, cols, read };
  };
  if (shape.length <= 2) return [layer(name, [0, 1], 0)];

  const fits = { 0: shape[1] === shape[2], 2: shape[0] === shape[1] };
  const axis = (columnMajor ? ([2, 0] as const) : ([0, 2] as const)).find((each) => fits[each]);
  if (shape.length > 3 || axis === undefined || shape[axis] > MAX_LAYERS) {
    return [{ kind: 'unreadable', name, reason: `is ${shape.join(' × ')}, which is no matrix` }];
  }
  return Array.from({ length: shape[axis] }, (_, index) =>
    layer(array.layerName(axis, index), axis ? [0, 1] : [1, 2], index * strides[axis]),
  );
}
