import { transpose } from '../entrywise';

/**
 * A row-major matrix in the number format of some `Arithmetic`. Each entry takes the same number of doubles, and zeros
 * stand for zero, so entries can be moved about without knowing what they mean.
 */
export interface Block {
  readonly rows: number;
  readonly cols: number;
  readonly data: Float64Array;
}

function widthOf({ rows, cols, data }: Block): number {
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
  block: Block,
  first: number,
  rows: number,
  rowStep: number,
  cols: number,
  colStep: number,
): Block {
  const width = widthOf(block);
  const data = new Float64Array(rows * cols * width);
  const run = colStep === 1 ? cols : 1;
  for (let r = 0; r < rows; r++) {
    for (let c = 0; c < cols; c += run) {
      const from = first + r * rowStep + c * colStep;
      copyRun(data, (r * cols + c) * width, block.data, from * width, run * width);
    }
  }
  return { rows, cols, data };
}

export function transposed(block: Block): Block {
  if (widthOf(block) === 1) return transpose(block);
  return gather(block, 0, block.cols, 1, block.rows, block.cols);
}

/** The diagonal, as a column. */
export function diagonalOf(block: Block): Block {
  return gather(block, 0, block.rows, block.cols + 1, 1, 0);
}

export function columnsOf(block: Block, first: number, count = 1): Block {
  return gather(block, first, block.rows, block.cols, count, 1);
}

export function rowOf(block: Block, row: number): Block {
  return gather(block, row * block.cols, 1, 0, block.cols, 1);
}

/** Overwrites the entries of `block` from this corner on. */
export function place(block: Block, row: number, col: number, part: Block): void {
  const width = widthOf(block);
  const line = part.cols * width;
  for (let r = 0; r < part.rows; r++) {
    copyRun(block.data, ((row + r) * block.cols + col) * width, part.data, r * line, line);
  }
}

export function sideBySide(blocks: readonly Block[]): Block {
  if (blocks.length === 1) return blocks[0];
  const { rows } = blocks[0];
  const cols = blocks.reduce((sum, block) => sum + block.cols, 0);
  const whole = { rows, cols, data: new Float64Array(rows * cols * widthOf(blocks[0])) };
  let col = 0;
  for (const block of blocks) {
    place(whole, 0, col, block);
    col += block.cols;
  }
  return whole;
}

/** The doubles on one side of a batched product: 8 MB. A larger choice trades memory for speed. */
const BATCH_LENGTH = 2 ** 20;

/** How many blocks like this one to put side by side: one large product beats many thin ones. */
export function batchSize(block: Block): number {
  return Math.max(1, Math.floor(BATCH_LENGTH / block.data.length));
}
