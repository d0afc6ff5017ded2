import { zeros, type Matrix } from './matrix';
import { addScaled, dot } from './vector';

/**
 * The square lower triangular L with LLᵀ = ZZᵀ, that is Rᵀ of Zᵀ = QR, without forming ZZᵀ.
 * Modified Gram–Schmidt gives as accurate an R as reflections do, and unlike them it leaves an
 * exact zero between rows that share no column.
 */
export function triangularFactor({ rows, cols, data }: Matrix): Matrix {
  const factor = zeros(rows);
  const Z = data.slice();
  for (let k = 0; k < rows; k++) {
    const norm = Math.sqrt(dot(Z, k * cols, Z, k * cols, cols));
    factor.data[k * rows + k] = norm;
    if (norm === 0) continue;
    for (let c = 0; c < cols; c++) Z[k * cols + c] /= norm;
    for (let r = k + 1; r < rows; r++) {
      const along = dot(Z, r * cols, Z, k * cols, cols);
      factor.data[r * rows + k] = along;
      addScaled(Z, r * cols, -along, Z, k * cols, cols);
    }
  }
  return factor;
}
