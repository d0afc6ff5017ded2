import { EigenvalueDecomposition } from 'ml-matrix';
import { maxAbs } from './entrywise';
import { fromRows, toRows, type Matrix } from './matrix';

/**
 * All eigenvalues of a symmetric matrix in decreasing order, and as ROW k of `vectors` the unit
 * eigenvector of value k. This is ml-matrix's solver, which never ends unless the entries are finite.
 */
export function symmetricEigen(matrix: Matrix): { values: Float64Array; vectors: Matrix } {
  const unit = maxAbs(matrix) || 1;
  if (!matrix.data.every(Number.isFinite)) throw new RangeError('No eigenvalues found.');
  const scaled = toRows({ ...matrix, data: matrix.data.map((entry) => entry / unit) });
  const found = new EigenvalueDecomposition(scaled, { assumeSymmetric: true });
  return {
    values: Float64Array.from(found.realEigenvalues, (value) => value * unit).reverse(),
    vectors: fromRows(found.eigenvectorMatrix.transpose().to2DArray().reverse()),
  };
}
