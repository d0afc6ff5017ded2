import { transpose } from '../../../linalg/entrywise';
import { rowBasis } from '../../../linalg/gram-schmidt';
import { copy, rowOf, zeros, type Matrix } from '../../../linalg/matrix';
import { multiply } from '../../../linalg/multiply';
import { seededRandom } from '../../../network/random';
import { rowsOf, stacked } from '../../curve/feedback';

/** A sequence of vectors, one to a row, as the product coordinates × basis. */
export interface LowRank {
  readonly coordinates: Matrix;
  readonly basis: Matrix;
}

/** What is left out, as a share of the whole. It is about 500 roundings, above the sketch's own noise. */
export const RANK_TOLERANCE = 1e-13;
/** The responses of real networks have rank 20 to 30, so the first sketch is usually the last. */
const FIRST_SKETCH = 40;
/** A sketch with this many vectors to spare has found the whole range (Halko et al., 2011, §4.2). */
const OVERSAMPLING = 5;

let probes = zeros(0);

/** Seeded, so that a result does not depend on what was computed before it. */
function probesOf(rows: number, cols: number): Matrix {
  if (probes.cols !== cols || probes.rows < rows) {
    const random = seededRandom(1);
    probes = { rows, cols, data: new Float64Array(rows * cols).map(() => random() - 0.5) };
  }
  return { rows, cols, data: probes.data.subarray(0, rows * cols) };
}

/** By the randomized range finder, which leaves nearly all of the work to matrix products. */
export function lowRankOf(rows: Matrix): LowRank {
  const full = Math.min(rows.rows, rows.cols);
  for (let size = FIRST_SKETCH; ; size *= 2) {
    const sketch = multiply(probesOf(size, rows.cols), rows, { transposeB: true });
    const found = rowBasis(sketch, Math.min(size, full), RANK_TOLERANCE).basis;
    if (found.rows + OVERSAMPLING > size && found.rows < full) continue;
    const range = found.rows > 0 ? found : zeros(1, rows.rows);
    return { coordinates: transpose(range), basis: copy(multiply(range, rows)) };
  }
}

/** One sequence in which those given take turns. */
export function interleaved(parts: readonly LowRank[]): LowRank {
  if (parts.length === 1) return parts[0];
  const basis = stacked(
    parts.flatMap((part) => rowsOf(part.basis)),
    parts[0].basis.cols,
  );
  const coordinates = zeros(parts.length * parts[0].coordinates.rows, basis.rows);
  let column = 0;
  parts.forEach((part, turn) => {
    for (let k = 0; k < part.coordinates.rows; k++)
      rowOf(coordinates, k * parts.length + turn).set(rowOf(part.coordinates, k), column);
    column += part.basis.rows;
  });
  return { coordinates, basis };
}
