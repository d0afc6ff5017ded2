import { expect, test } from 'vitest';
import { figure, table } from '../../../src/cli/output';

test('a figure has no more digits than are trusted', () => {
  expect([14, 3.9, 1, 0.5].map((digits) => figure(-1234.56789, digits))).toEqual([
    '-1234.57',
    '-1.23e+3',
    '-1e+3',
    '?',
  ]);
});

test('a table sets text left and numbers right', () => {
  expect(
    table(
      [
        ['a', '1'],
        ['long', '100'],
      ],
      1,
    ),
  ).toEqual(['a       1', 'long  100']);
});
