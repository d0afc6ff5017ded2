import { expect, it } from 'vitest';
import {
  formatBrief,
  formatEntry,
  formatExponential,
  formatNumber,
  formatPlain,
} from '../../../src/ui/kit/text/numbers';

it('prints no more digits than are trusted', () => {
  expect(formatNumber(-2.43987, 12)).toBe('−2.440');
  expect(formatNumber(-2.43987, 2.9)).toBe('−2.4');
  expect(formatNumber(1234.5, 2)).toBe('1.2e3');
  expect(formatNumber(1.23456e-9, 3)).toBe('1.23e−9');
  expect(formatNumber(5, 0)).toBe('?');
});

it('trusts a small entry less than its matrix', () => {
  expect(formatEntry(1.23456e-5, 1, 7)).toBe('1.2e−5');
  // An error of 1e-6 is a whole unit of the second digit.
  expect(formatEntry(1.23456e-5, 1, 6)).toBe('1e−5');
  expect(formatEntry(1.23456e-9, 1, 6)).toBe('≈ 0');
  expect(formatEntry(0, 1, 6)).toBe('0');
});

it('prints a determinant outside the range of a double', () => {
  expect(formatExponential(Math.log(2.5) - 1200 * Math.LN10, 12)).toBe('2.500e−1200');
  expect(formatExponential(Math.log(2.5) - 1200 * Math.LN10, 6)).toBe('2.5e−1200');
  expect(formatExponential(Math.log(9.99999) + 400 * Math.LN10, 12)).toBe('1.000e401');
});

it('keeps the size of a number that it shortens, and says when it rounds', () => {
  expect(formatBrief(1 / 3, 7)).toBe('≈0.3333');
  expect(formatBrief(1e-9 / 3, 7)).toBe('≈3e−10');
  expect(formatBrief(-0.00025, 7)).toBe('−2.5e−4');
  expect(formatBrief(1000000, 7)).toBe('1000000');
  expect(formatBrief(1234567.5, 7)).toBe('≈1.23e6');
  expect(formatBrief(-1.234e-100, 7)).toBe('≈−1e−100');
});

it('never prints NaN or Infinity', () => {
  for (const value of [NaN, Infinity, -Infinity])
    expect(formatNumber(value) + formatPlain(value)).toBe('——');
});
