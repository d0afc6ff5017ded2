import { expect, test } from 'vitest';
import { read, refusal } from './read';

const EDGES = '1>2:0.5 2>3:-2 3>1:3';

test.each([
  '   (3,1)   3.0000\n   (1,2)   0.5000\n   (2,3)  -2.0000\n',
  '>> sparse(A)\n\nans =\n\n 1.0e+03 *\n\n (3,1) 0.0030\n (1,2) 0.0005\n (2,3) -0.0020\n',
  'S = 3×3 sparse double matrix (3 nonzeros)\n (3,1) 3\n (1,2) 0.5\n (2,3) -2\n',
  'S =\n\nCompressed Column Sparse (rows = 3, cols = 3, nnz = 3 [33%])\n\n (3, 1) -> 3\n (1, 2) -> 0.5\n (2, 3) -> -2\n',
  '  (0, 1)\t0.5\n  (1, 2)\t-2.0\n  (2, 0)\t3.0',
  '3 x 3 sparse Matrix of class "dgCMatrix"\n      \n[1,] . 0.5  .\n[2,] . .   -2\n[3,] 3 .    .\n',
])('a sparse matrix is read from %j', async (text) => {
  expect(await read(text)).toMatchObject({ edges: EDGES, guesses: [] });
});

test.each([
  '     a   b  c\n[1,] 0 0.5  0\n[2,] 0 0.0 -2\n[3,] 3 0.0  0\n',
  '  [,1] [,2] [,3]\na 0 0.5 0\nb 0 0 -2\nc 3 0 0\n',
  '> m\n  a   b\na 0 0.5\nb 0 0.0\nc 3 0.0\n   c\na  0\nb -2\nc  0\n',
  '   a    b  \\\na  0  0.5\nb  0  0.0\nc  3  0.0\n\n   c\na  0\nb -2\nc  0\n',
  'target a b c\nsource\na 0 0.5 0\nb 0 0 -2\nc 3 0 0\n',
  '  from to weight\n0 a b 0.5\n1 b c -2.0\n2 c a 3.0\n',
  '# A tibble: 3 × 3\n  from to weight\n  <chr> <chr> <dbl>\n1 a b 0.5\n2 b c -2\n3 c a 3\n',
])('names are kept in %j', async (text) => {
  expect(await read(text)).toMatchObject({ edges: 'a>b:0.5 b>c:-2 c>a:3', guesses: [] });
});

test('a printout with entries left out is refused', async () => {
  expect(await refusal('  (0, 1)\t0.5\n  :\t:\n  (2, 0)\t3.0')).toContain('were not printed');
  expect(await refusal('S = 3×3 sparse double matrix (3 nonzeros)\n (3,1) 3\n')).toContain(
    'heading says 3',
  );
});
