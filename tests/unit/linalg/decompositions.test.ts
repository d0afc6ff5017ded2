import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { cholesky, inverseTransposed } from '../../../src/linalg/cholesky';
import { eigenvalues } from '../../../src/linalg/eigenvalues';
import { frobenius, scale } from '../../../src/linalg/entrywise';
import { expm } from '../../../src/linalg/exponential';
import { squaredSingularValues } from '../../../src/linalg/jacobi';
import { solve } from '../../../src/linalg/lu';
import { fromRows } from '../../../src/linalg/matrix';
import { multiply } from '../../../src/linalg/multiply';
import { symmetricEigen } from '../../../src/linalg/eigenvectors';
import { symmetricSpectrum } from '../../../src/linalg/symmetric-eigen';
import { plain, relativeError } from '../control/analysis/oracles';
import { randomMatrix } from './samples';

describe.each([1, 2, 7, 33, 101])('order %d, against ml-matrix', (n) => {
  const A = randomMatrix(n, n);
  const Z = randomMatrix(n, n, 2 * n);
  const S = multiply(Z, Z, { transposeB: true, symmetric: true });
  const falling = new EigenvalueDecomposition(plain(S)).realEigenvalues.reverse();

  test('Cholesky’s factor and its inverse', () => {
    const expected = new CholeskyDecomposition(plain(S)).lowerTriangularMatrix;
    const L = cholesky(S);
    expect(relativeError(L, expected)).toBeLessThan(1e-13);
    expect(relativeError(inverseTransposed(L), inverse(expected).transpose())).toBeLessThan(1e-13);
    expect(cholesky(scale(S, -1))).toBeNull();
  });

  test('solving', () => {
    expect(relativeError(solve(A, Z), inverse(plain(A)).mmul(plain(Z)))).toBeLessThan(1e-11);
    expect(solve(scale(A, 0), Z)).toBeNull();
  });

  test.each([1, 1e-200, 1e200])('symmetric eigenvalues and vectors, times %d', (factor) => {
    const { values, vectors } = symmetricEigen(scale(S, factor));
    expect(relativeError([[...values].map((x) => x / factor)], [falling])).toBeLessThan(1e-13);
    const V = plain(vectors);
    const diagonalized = V.mmul(plain(S)).mmul(V.transpose());
    expect(relativeError(diagonalized, Matrix.diag(falling))).toBeLessThan(1e-13);
    const last = symmetricSpectrum(scale(S, factor)).vector(n - 1);
    expect(Math.abs(V.getRowVector(n - 1).dot(Matrix.rowVector([...last])))).toBeCloseTo(1, 12);
  });

  test('singular values by rotations', () => {
    expect(relativeError([[...squaredSingularValues(Z)]], [falling])).toBeLessThan(1e-13);
  });

  test('general eigenvalues', () => {
    const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(plain(A));
    const { re, im } = eigenvalues(A);
    realEigenvalues.forEach((x, k) => {
      const distances = re.map((y, j) => Math.hypot(x - y, imaginaryEigenvalues[k] - im[j]));
      expect(Math.min(...distances)).toBeLessThan(1e-11);
    });
  });
});

test('rotations find eigenvalues far below the rounding of the largest', () => {
  const [large, small] = squaredSingularValues(
    fromRows([
      [3, 4],
      [0, 1e-40],
    ]),
  );
  expect(large).toBeCloseTo(25, 12);
  expect(small / (9e-80 / 25)).toBeCloseTo(1, 12);
});

test('the exponential of a stretched rotation', () => {
  const [c, s] = [Math.cos(6), Math.sin(6)];
  const found = expm(
    fromRows([
      [0, -12],
      [3, 0],
    ]),
  );
  expect(
    relativeError(found, [
      [c, -2 * s],
      [s / 2, c],
    ]),
  ).toBeLessThan(1e-13);
});

test.each([1e-200, 1e200])('a norm survives entries of %d', (size) => {
  expect(frobenius(fromRows([[3 * size, 4 * size]])) / size).toBeCloseTo(5, 14);
});
