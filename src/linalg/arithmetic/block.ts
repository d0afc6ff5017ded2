/**
 * A row-major matrix in some arithmetic. Each entry takes the same number of doubles, and zeros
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

/** rows × cols entries, from entry number `first` on, with these distances between them. */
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
  for (let r = 0, to = 0; r < rows; r++) {
    for (let c = 0; c < cols; c++) {
      const from = (first + r * rowStep + c * colStep) * width;
      for (let k = 0; k < width; k++) data[to++] = block.data[from + k];
    }
  }
  return { rows, cols, data };
}

export function transposed(block: Block): Block {
  return gather(block, 0, block.cols, 1, block.rows, block.cols);
}

/** As a column. */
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
  const { data } = block;
  const source = part.data;
  for (let r = 0, from = 0; r < part.rows; r++) {
    const to = ((row + r) * block.cols + col) * width;
    for (let k = 0; k < line; k++) data[to + k] = source[from++];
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

/** The doubles in one operand of a batched product: 8 MB. */
const BATCH_LENGTH = 2 ** 20;

/** How many blocks like this one to put side by side: one large product beats many thin ones. */
export function batchSize(block: Block): number {
  return Math.max(1, Math.floor(BATCH_LENGTH / block.data.length));
}
