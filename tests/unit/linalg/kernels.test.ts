import { readFileSync } from 'node:fs';
import { CholeskyDecomposition, inverse } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { kernels } from '../../../src/linalg/kernels';
import { answer, plain, relativeError } from '../control/analysis/oracles';
import { randomMatrix, withoutWebAssembly } from './samples';

const load = async () => ({
  ...(await import('../../../src/linalg/multiply')),
  ...(await import('../../../src/linalg/sparse')),
  ...(await import('../../../src/linalg/qr')),
  ...(await import('../../../src/linalg/cholesky')),
  ...(await import('../../../src/linalg/scratch')),
  ...(await import('../../../src/linalg/arithmetic/outer-sum')),
  ...(await import('../../../src/linalg/arithmetic/wide')),
  ...(await import('../../../src/control/analysis')),
  ...(await import('../../../src/control/system')),
});
const simd = await load();
const fallback = await withoutWebAssembly(load);

test('the kernels load', () => expect(kernels).toBeDefined());

// Sizes on both sides of the tile, the block and the panel's depth.
const SHAPES = [
  [1, 1, 1],
  [3, 50, 2],
  [8, 8, 8],
  [13, 7, 1],
  [9, 515, 19],
  [133, 21, 130],
];

describe.each([
  ['WebAssembly', simd],
  ['TypeScript', fallback],
])('%s against ml-matrix', (_, engine) => {
  const { multiply, compress, multiplySparse, triangularFactor, doubleOuterSum } = engine;
  const { cholesky, inverseTransposed, allocate, withScratch } = engine;

  test.each(SHAPES)('products of %d × %d × %d', (rows, inner, cols) => {
    const plus = randomMatrix(3, rows, cols);
    for (const transposeA of [false, true]) {
      for (const transposeB of [false, true]) {
        const a = transposeA ? randomMatrix(1, inner, rows) : randomMatrix(1, rows, inner);
        const b = transposeB ? randomMatrix(2, cols, inner) : randomMatrix(2, inner, cols);
        const left = transposeA ? plain(a).transpose() : plain(a);
        const expected = left.mmul(transposeB ? plain(b).transpose() : plain(b)).add(plain(plus));
        const found = multiply(a, b, { transposeA, transposeB, plus });
        expect(relativeError(found, expected)).toBeLessThan(1e-14);
      }
    }
  });

  test.each(SHAPES)('products of borrowed arrays, %d × %d × %d', (rows, inner, cols) => {
    const [a, b] = [randomMatrix(1, rows, inner), randomMatrix(2, inner, cols)];
    const c = randomMatrix(3, cols, cols);
    const first = plain(a).mmul(plain(b));
    const second = first.mmul(plain(c)).add(first);
    // What is left of an arena of 2e6 doubles: all, enough for some steps, and nothing.
    for (const left of [2e6, 7e4, 4e4, 1e3, 0]) {
      withScratch(() => allocate(1.999e6).fill(NaN));
      withScratch(() => {
        allocate(Math.max(0, 2e6 - 8 - left));
        const ab = multiply(a, b);
        expect(relativeError(multiply(ab, c, { plus: ab }), second)).toBeLessThan(1e-14);
        expect(relativeError(ab, first)).toBeLessThan(1e-14);
      });
    }
  });

  test.each([1, 2, 7, 50])('Cholesky’s factor and its inverse, of size %d', (size) => {
    const Z = randomMatrix(5, size, 3 * size);
    const W = multiply(Z, Z, { transposeB: true, symmetric: true });
    const expected = new CholeskyDecomposition(plain(W)).lowerTriangularMatrix;
    const L = cholesky(W);
    expect(relativeError(L, expected)).toBeLessThan(1e-14);
    expect(relativeError(inverseTransposed(L), inverse(expected).transpose())).toBeLessThan(1e-14);
    for (const last of [0, NaN, Infinity]) {
      expect(cholesky({ ...W, data: W.data.with(-1, last) })).toBeNull();
    }
  });

  test.each(SHAPES)('sparse products of %d × %d × %d', (rows, inner, cols) => {
    const [a, b] = [randomMatrix(1, rows, inner, 0.3), randomMatrix(2, inner, cols)];
    const plus = randomMatrix(3, rows, cols);
    const expected = plain(a).mmul(plain(b)).add(plain(plus));
    expect(relativeError(multiplySparse(compress(a), b, plus), expected)).toBeLessThan(1e-14);
  });

  test.each(SHAPES)('ZZᵀ and its triangular factor, for %d × %d', (rows, cols) => {
    const Z = randomMatrix(4, rows, cols);
    const expected = plain(Z).mmul(plain(Z).transpose());
    const product = plain(multiply(Z, Z, { transposeB: true, symmetric: true }));
    expect(product.isSymmetric()).toBe(true);
    expect(relativeError(product, expected)).toBeLessThan(1e-14);
    const L = triangularFactor(Z);
    expect(L.data.every((entry, k) => k % rows <= k / rows || entry === 0)).toBe(true);
    expect(relativeError(plain(L).mmul(plain(L).transpose()), expected)).toBeLessThan(1e-14);
  });

  test.each([
    [1, 300],
    [7, 80],
    [300, 2],
  ])('sums of outer products, %d wide, of %d', (cols, count) => {
    const blocks = (seed) =>
      Array.from({ length: count }, (_, k) => randomMatrix(seed + k, 13, cols));
    const [lefts, plus] = [
      blocks(1),
      multiply(randomMatrix(1, 13), randomMatrix(1, 13), { transposeB: true }),
    ];
    for (const rights of [lefts, blocks(500)]) {
      const expected = lefts.reduce(
        (sum, left, k) => sum.add(plain(left).mmul(plain(rights[k]).transpose())),
        plain(plus),
      );
      expect(relativeError(doubleOuterSum(lefts, rights, plus), expected)).toBeLessThan(1e-14);
    }
  });

  test('shapes that do not fit are refused', () => {
    expect(() => multiply(randomMatrix(1, 2, 3), randomMatrix(1, 2, 3))).toThrow('2×3 by 2×3');
  });
});

test.each([7, 15, 39])('wide products of %d limbs agree to their last digits', (limbs) => {
  const [fast, slow] = [simd.wideArithmetic(limbs), fallback.wideArithmetic(limbs)];
  const a = fast.scale(fast.from(randomMatrix(1, 6, 70, 0.7)), 1, 7);
  const b = fast.scale(fast.from(randomMatrix(2, 70, 5)), 1, 3);
  const difference = fast.add(fast.multiply(a, b), slow.multiply(a, b), -1);
  expect(Math.max(...fast.logSizes(difference))).toBeLessThan(-fast.digits);
});

test.each(['analyze/medium-30', 'continuous/stable-infinite', 'ill-conditioned/one-input-20'])(
  'without WebAssembly the engine gives reference/%s',
  (name) => {
    const { network, expected } = JSON.parse(readFileSync(`tests/reference/${name}.json`, 'utf8'));
    const { ecm } = answer(
      fallback.analysisOf(fallback.systemOf(network)).centrality({ metric: 'logdet' }),
    );
    expect(relativeError(ecm, expected.ecm.logdet)).toBeLessThan(1e-7);
  },
);
