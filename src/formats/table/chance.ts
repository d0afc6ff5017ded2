import type { Matrix } from '../../linalg/matrix';

export function hasEmptyDiagonal({ rows, cols, data }: Matrix): boolean {
  for (let k = 0; k < rows; k++) if (data[k * cols + k] !== 0) return false;
  return true;
}

export function isSymmetric({ rows, cols, data }: Matrix): boolean {
  for (let r = 0; r < rows; r++)
    for (let c = 0; c < r; c++) if (data[r * cols + c] !== data[c * cols + r]) return false;
  return true;
}

/**
 * Roughly how often a square matrix would keep its empty diagonal and its symmetry, as far as it has
 * them, if its entries were shuffled. Both come easily to a small or sparse one.
 */
export function chanceOfPattern(matrix: Matrix): number {
  const { rows: size, data } = matrix;
  let chance = 1;
  if (hasEmptyDiagonal(matrix)) {
    const zeros = data.reduce((count, entry) => count + Number(entry === 0), 0);
    for (let k = 0; k < size; k++) chance *= (zeros - k) / (data.length - k);
  }
  if (isSymmetric(matrix)) {
    const counts = new Map<number, number>();
    for (const entry of data) counts.set(entry, (counts.get(entry) ?? 0) + 1);
    const agreement = [...counts.values()].reduce((sum, n) => sum + (n / data.length) ** 2, 0);
    chance *= agreement ** ((size * (size - 1)) / 2);
  }
  return chance;
}
