import { inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { solveQuadraticProgram } from '../../../src/control/design/quadratic-program';
import { seededRandom } from '../../../src/network/random';

test.each([1, 2, 3, 4, 5])(
  'the solution meets the Karush–Kuhn–Tucker conditions, seed %i',
  (seed) => {
    const random = seededRandom(seed);
    const centred = (rows, columns) => Matrix.rand(rows, columns, { random }).sub(0.5);
    const [root, normals, g] = [centred(4, 4), centred(9, 4), centred(4, 1).mul(20)];
    const H = root.mmul(root.transpose()).add(Matrix.eye(4));
    const constraints = normals.to2DArray().map((normal) => ({ normal, bound: random() }));
    const { x, multipliers } = solveQuadraticProgram(
      H.to2DArray(),
      g.to1DArray(),
      constraints,
      1e-12,
    );

    const [point, prices] = [x, multipliers].map((values) => Matrix.columnVector(values));
    const residual = Matrix.sub(g, inverse(H).mmul(point)).sub(normals.transpose().mmul(prices));
    expect(residual.norm()).toBeLessThan(1e-9);
    expect(Math.max(...multipliers)).toBeGreaterThan(0);
    normals
      .mmul(point)
      .to1DArray()
      .forEach((value, k) => {
        const slack = constraints[k].bound - value;
        expect(Math.min(slack, multipliers[k])).toBeCloseTo(0, 9);
      });
  },
);

test('constraints that contradict each other have no solution', () => {
  const constraints = [1, -1].map((sign) => ({ normal: [sign], bound: -1 }));
  expect(solveQuadraticProgram([[1]], [0], constraints, 1e-12)).toBeUndefined();
});
