import { transpose } from '../entrywise';

/**
 * A row-major matrix in the number format of some `Arithmetic`. Each entry takes the same number of doubles, and zeros
 * stand for zero, so entries can be moved about without knowing what they mean.
 */
export interface Operand {
  readonly rows: number;
  readonly cols: number;
  readonly data: Float64Array;
}

function widthOf({ rows, cols, data }: Operand): number {
  return data.length / (rows * cols);
}

/** From this many doubles on, a copy in bulk is worth the view that it needs. */
const LONG_RUN = 32;

function copyRun(
  to: Float64Array,
  at: number,
  from: Float64Array,
  start: number,
  length: number,
): void {
  if (length >= LONG_RUN) to.set(from.subarray(start, start + length), at);
  else for (let k = 0; k < length; k++) to[at + k] = from[start + k];
}

/** Copies rows × cols entries, starting at entry number `first`, with these strides between them. */
function gather(
  operand: Operand,
  first: number,
  rows: number,
  rowStep: number,
  cols: number,
  colStep: number,
): Operand {
  const width = widthOf(operand);
  const data = new Float64Array(rows * cols * width);
  const run = colStep === 1 ? cols : 1;
  for (let r = 0; r < rows; r++) {
    for (let c = 0; c < cols; c += run) {
      const from = first + r * rowStep + c * colStep;
      copyRun(data, (r * cols + c) * width, operand.data, from * width, run * width);
    }
  }
  return { rows, cols, data };
}

export function transposed(operand: Operand): Operand {
  if (widthOf(operand) === 1) return transpose(operand);
  return gather(operand, 0, operand.cols, 1, operand.rows, operand.cols);
}

/** The diagonal, as a column. */
export function diagonalOf(operand: Operand): Operand {
  return gather(operand, 0, operand.rows, operand.cols + 1, 1, 0);
}

export function columnsOf(operand: Operand, first: number, count = 1): Operand {
  return gather(operand, first, operand.rows, operand.cols, count, 1);
}

export function rowOf(operand: Operand, row: number): Operand {
  return gather(operand, row * operand.cols, 1, 0, operand.cols, 1);
}

/** The rows at these positions, in this order. */
export function rowsAt(operand: Operand, positions: readonly number[]): Operand {
  const line = operand.data.length / operand.rows;
  const data = new Float64Array(positions.length * line);
  positions.forEach((row, k) => copyRun(data, k * line, operand.data, row * line, line));
  return { rows: positions.length, cols: operand.cols, data };
}

/** The block whose rows and columns are both at these positions. */
export function blockAt(operand: Operand, positions: readonly number[]): Operand {
  return transposed(rowsAt(transposed(rowsAt(operand, positions)), positions));
}

/** A matrix of so many rows, with the operand's at these positions and zeros elsewhere. */
export function withRowsAt(operand: Operand, positions: readonly number[], rows: number): Operand {
  const line = operand.data.length / operand.rows;
  const data = new Float64Array(rows * line);
  positions.forEach((row, k) => copyRun(data, row * line, operand.data, k * line, line));
  return { rows, cols: operand.cols, data };
}

/** Overwrites the entries of `operand` from this corner on. */
export function place(operand: Operand, row: number, col: number, part: Operand): void {
  const width = widthOf(operand);
  const line = part.cols * width;
  for (let r = 0; r < part.rows; r++) {
    copyRun(operand.data, ((row + r) * operand.cols + col) * width, part.data, r * line, line);
  }
}

export function sideBySide(operands: readonly Operand[]): Operand {
  if (operands.length === 1) return operands[0];
  const { rows } = operands[0];
  const cols = operands.reduce((sum, operand) => sum + operand.cols, 0);
  const whole = { rows, cols, data: new Float64Array(rows * cols * widthOf(operands[0])) };
  let col = 0;
  for (const operand of operands) {
    place(whole, 0, col, operand);
    col += operand.cols;
  }
  return whole;
}

/** The doubles on one side of a batched product: 8 MB. A larger choice trades memory for speed. */
const BATCH_LENGTH = 2 ** 20;

/** How many operands like this one to put side by side: one large product beats many thin ones. */
export function batchSize(operand: Operand): number {
  return Math.max(1, Math.floor(BATCH_LENGTH / operand.data.length));
}
