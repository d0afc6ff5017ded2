import { expect, it } from 'vitest';
import { seededRandom } from '../../../src/network/random';
import { roundToward } from '../../../src/network/rounding';
import { formatBound, formatRange } from '../../../src/ui/kit/text/numbers';

it('rounds a limit toward the safe side', () => {
  expect(formatBound('down', 3.452, 2)).toBe('3.4');
  expect(formatBound('up', 3.412, 2)).toBe('3.5');
  expect(formatBound('up', -3.452, 2)).toBe('−3.4');
  expect(formatBound('down', 0.99999)).toBe('0.9999');
  expect(formatBound('up', 9.9991)).toBe('10.00');
  expect(formatBound('down', 0.7499999999999999)).toBe('0.7500');
  expect(formatBound('down', Number.MAX_VALUE)).toBe('1.797e308');
});

it('brackets any number within one unit of the last digit', () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 500; trial++) {
    const value = (random() - 0.5) * 10 ** (60 * random() - 30);
    const digits = 1 + (trial % 6);
    const [low, high] = [roundToward('down', value, digits), roundToward('up', value, digits)];
    expect(low <= value && value <= high).toBe(true);
    expect(high - low).toBeLessThan(1.001 * Math.abs(value) * 10 ** (1 - digits));
  }
});

it('rounds a range inward, with the digits that keep it open', () => {
  expect(formatRange([-5.0517, 3.4517])).toBe('−5.051 to +3.451');
  expect(formatRange([-Infinity, -0.33333])).toBe('below −0.3334');
  expect(formatRange([1 - 1e-15, 1 + 1e-15])).toBe('too narrow to show');
  expect(formatRange([-2.000047, -1.999953])).toBe('−2.00004 to −1.99996');
});
