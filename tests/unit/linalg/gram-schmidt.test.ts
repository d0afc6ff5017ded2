import { Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { emptyBasis, extendBasis, rowBasis } from '../../../src/linalg/gram-schmidt';
import { multiply } from '../../../src/linalg/multiply';
import { plain, relativeError } from '../control/analysis/oracles';
import { randomMatrix } from './samples';

test('a faint remainder joins the basis, and a vector in its span does not', () => {
  const basis = emptyBasis();
  const extend = (...w) => [...extendBasis(basis, Float64Array.from(w))];
  expect(extend(2, 0, 0)).toEqual([2]);
  expect(extend(3, 0, 1e-200)).toEqual([3, 1e-200]);
  expect(extend(4, 0, 5)).toEqual([4, 5, 0]);
  expect(basis.vectors).toHaveLength(2);
});

test('pivoting finds the rank, and an orthonormal basis that gives back the rows', () => {
  const M = multiply(randomMatrix(1, 12, 5), randomMatrix(2, 5, 20));
  const { basis, coordinates, pivots } = rowBasis(M, 12, 1e-12);
  const Q = plain(basis);
  expect(pivots).toHaveLength(5);
  expect(relativeError(Q.mmul(Q.transpose()), Matrix.eye(5))).toBeLessThan(1e-14);
  expect(relativeError(plain(coordinates).mmul(Q), plain(M))).toBeLessThan(1e-14);
  expect(plain(coordinates).subMatrixRow(pivots).get(0, 1)).toBe(0);
  expect(rowBasis(M, 3).pivots).toEqual(pivots.slice(0, 3));
});
