import { expect, test } from 'vitest';
import { fromRows } from '../../../src/linalg/matrix';
import { designDefaults } from '../../../src/state/design-defaults';

// prettier-ignore
test.each([
  ['a decay on the diagonal is no edge', [[-1, 0.0654], [0.01, -1]], 0.065, true],
  ['a negative edge counts by its size', [[0, -30], [2, 0]], 30, false],
  ['a network without edges still has a budget', [[0, 0], [0, 0]], 1, true],
])('%s', (_, rows, budget, keepSigns) => {
  expect(designDefaults({ A: fromRows(rows) })).toEqual({ budget, keepSigns });
});
