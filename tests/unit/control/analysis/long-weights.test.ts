import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analysisOf, evaluate } from '../../../../src/control/analysis';
import { RESTS_ON_ROUNDING } from '../../../../src/control/refusals';
import { analyze } from '../../../../src/api/commands/analyze';
import { systemOf } from '../../../../src/control/system';
import { fromRows } from '../../../../src/linalg/matrix';
import { answer, relativeError } from './oracles';

const read = (name) => JSON.parse(readFileSync(`tests/reference/digits/${name}.json`, 'utf8'));
const consensus = read('consensus-thirds');

test.each(['logdet', 'trace-inverse', 'min-eigenvalue'])(
  'a %s that rests on the last digit of 1/3 is refused',
  async (metric) => {
    await expect(analyze(consensus, { metric })).rejects.toThrow(
      /last digits.*--outputs.*add inputs/,
    );
    expect(evaluate(systemOf(consensus), { metric })).toEqual(RESTS_ON_ROUNDING);
  },
);

test('so are its least energies, and its last eigenvalue has no digits', () => {
  const analysis = analysisOf(systemOf(consensus));
  expect(analysis.minimumEnergy(Float64Array.of(1, 0, 0, 0, 0, 0))).toEqual(RESTS_ON_ROUNDING);
  const { digits } = answer(analysis.spectrum());
  expect(digits.map((count) => count >= 4)).toEqual([true, true, true, true, true, false]);
});

test('its sound metrics keep their digits', async () => {
  expect((await analyze(consensus)).digits).toBeGreaterThanOrEqual(13);
  const shifted = await analyze(consensus, { metric: 'logdet', epsilon: 1e-3 });
  expect(shifted.digits).toBeGreaterThanOrEqual(10);
});

// det W = (a − b)², so the weights' rounding costs it what the subtraction does.
const twoLoops = (a, b) =>
  analysisOf({
    A: fromRows([
      [a, 0],
      [0, b],
    ]),
    B: fromRows([[1], [1]]),
    time: 'discrete',
    horizon: 2,
  });

test('a difference of long weights keeps only the digits that the subtraction leaves', () => {
  const smallest = { metric: 'min-eigenvalue' };
  // 2 × 2⁻⁵³ × (2/3) / 1e-10 = 1.5e-6.
  expect(answer(twoLoops(1 / 3, 1 / 3 + 1e-10).value(smallest)).digits).toBe(5);
  expect(
    answer(twoLoops(0.3333333333, 0.3333333334).value(smallest)).digits,
  ).toBeGreaterThanOrEqual(13);
});

test('long gains count too', () => {
  const B = fromRows([
    [1, 1],
    [0.3333333333333333, 0.33333333333333337],
  ]);
  const system = {
    A: fromRows([
      [0, 0],
      [0, 0],
    ]),
    B,
    time: 'discrete',
    horizon: 1,
  };
  expect(evaluate(system, { metric: 'logdet' })).toEqual(RESTS_ON_ROUNDING);
});

test('an endless sum that only rounding keeps finite has no value', () => {
  const A = fromRows([[0.9999999999999999]]);
  const analysis = analysisOf({ A, B: fromRows([[1]]), time: 'discrete', horizon: 'infinite' });
  for (const found of [analysis.gramian(), analysis.value({ metric: 'trace' })]) {
    expect(found.problem.message).toMatch(/stab/);
  }
});

test('a stable network that doubles take for unstable gets the full effort', async () => {
  const { network, expected } = read('stiff-triangular-12');
  const { value, ecm, digits } = await analyze(network, { metric: 'min-eigenvalue' });
  expect(value / expected.value).toBeCloseTo(1, 12);
  expect(relativeError(ecm, expected.ecm)).toBeLessThan(1e-9);
  expect(digits).toBeGreaterThanOrEqual(8);
});
