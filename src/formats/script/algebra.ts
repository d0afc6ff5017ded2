import { solve } from '../../linalg/lu';
import { rowOf, zeros, type Matrix } from '../../linalg/matrix';
import { MAX_NODES } from '../../network/document';
import { InputError } from '../../network/input-error';
import { isWithinShape, tooManyNodes } from '../limits';

/** The script asks for something that is not worked out. The caller knows which line to name. */
export class NotEvaluated extends Error {}

export function expect(isPossible: unknown): asserts isPossible {
  if (!isPossible) throw new NotEvaluated();
}

/** Eight matrices of the largest size. A few words of a script can ask for any number of them. */
const MAX_ENTRIES = 8 * MAX_NODES ** 2;
/** This many multiplications take about as long as making one entry. */
const PRODUCTS_PER_ENTRY = 10;

export const isScalar = ({ data }: Matrix): boolean => data.length === 1;
export const isVector = ({ rows, cols }: Matrix): boolean => rows === 1 || cols === 1;
export const entryOf = ({ cols, data }: Matrix, r: number, c: number): number => data[r * cols + c];
export const scalar = (value: number): Matrix => ({
  rows: 1,
  cols: 1,
  data: Float64Array.of(value),
});

export function wholeNumber(matrix: Matrix | undefined): number {
  expect(matrix && isScalar(matrix) && Number.isInteger(matrix.data[0]) && matrix.data[0] >= 0);
  return matrix.data[0];
}

/** The operations on one script's matrices, within a limit on their work together. */
export class Algebra {
  private entries = 0;

  spend(entries: number): void {
    if (this.entries + entries > MAX_ENTRIES) {
      throw new InputError("The script's matrices are too large together.");
    }
    this.entries += entries;
  }

  make(rows: number, cols: number, entry: (r: number, c: number) => number): Matrix {
    const matrix = this.empty(rows, cols);
    for (let r = 0; r < rows; r++) {
      for (let c = 0; c < cols; c++) matrix.data[r * cols + c] = entry(r, c);
    }
    return matrix;
  }

  map(a: Matrix, apply: (value: number) => number): Matrix {
    return this.make(a.rows, a.cols, (r, c) => apply(entryOf(a, r, c)));
  }

  transpose(a: Matrix): Matrix {
    return this.make(a.cols, a.rows, (r, c) => entryOf(a, c, r));
  }

  entrywise(a: Matrix, b: Matrix, apply: (x: number, y: number) => number): Matrix {
    if (isScalar(a)) return this.map(b, (y) => apply(a.data[0], y));
    if (isScalar(b)) return this.map(a, (x) => apply(x, b.data[0]));
    expect(a.rows === b.rows && a.cols === b.cols);
    return this.make(a.rows, a.cols, (r, c) => apply(entryOf(a, r, c), entryOf(b, r, c)));
  }

  product(a: Matrix, b: Matrix): Matrix {
    expect(a.cols === b.rows);
    this.spend((a.data.length * b.cols) / PRODUCTS_PER_ENTRY);
    return this.make(a.rows, b.cols, (r, c) => {
      let sum = 0;
      for (let k = 0; k < a.cols; k++) sum += entryOf(a, r, k) * entryOf(b, k, c);
      return sum;
    });
  }

  /** MATLAB's `a \ b`, for a square a. */
  solve(a: Matrix, b: Matrix): Matrix {
    expect(a.rows === a.cols && a.rows === b.rows);
    this.spend((a.data.length * (a.rows + b.cols)) / PRODUCTS_PER_ENTRY + b.data.length);
    const solution = solve(a, b);
    expect(solution);
    return solution;
  }

  /** Numbers and blocks side by side. */
  beside(parts: readonly (number | Matrix)[]): Matrix {
    if (parts.every((part) => typeof part === 'number'))
      return this.make(1, parts.length, (_, c) => parts[c]);
    const blocks = parts.map((part) => (typeof part === 'number' ? scalar(part) : part));
    const filled = blocks.filter(({ data }) => data.length > 0);
    const rows = filled[0]?.rows ?? 0;
    expect(filled.every((block) => block.rows === rows));
    const matrix = this.empty(
      rows,
      filled.reduce((sum, { cols }) => sum + cols, 0),
    );
    let left = 0;
    for (const block of filled) {
      for (let r = 0; r < rows; r++) matrix.data.set(rowOf(block, r), r * matrix.cols + left);
      left += block.cols;
    }
    return matrix;
  }

  /** Blocks one under the other. An empty one counts for nothing, as in MATLAB. */
  stacked(parts: readonly Matrix[]): Matrix {
    const blocks = parts.filter(({ data }) => data.length > 0);
    const cols = blocks[0]?.cols ?? 0;
    expect(blocks.every((block) => block.cols === cols));
    const matrix = this.empty(
      blocks.reduce((sum, { rows }) => sum + rows, 0),
      cols,
    );
    let at = 0;
    for (const { data } of blocks) {
      matrix.data.set(data, at);
      at += data.length;
    }
    return matrix;
  }

  private empty(rows: number, cols: number): Matrix {
    if (!isWithinShape(rows, cols)) throw tooManyNodes(Math.max(rows, cols));
    this.spend(rows * cols);
    return zeros(rows, cols);
  }
}
